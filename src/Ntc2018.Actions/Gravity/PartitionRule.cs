namespace Ntc2018.Actions;

/// <summary>The uniform load that may stand for the partitions of dwellings and offices, §3.1.3.</summary>
internal static class PartitionRule
{
    public static readonly Citation Source = Citation.Decree("§3.1.3", in2008: "§3.1.3.1");

    private const double Heaviest = 5000;

    // From the weight of a metre of wall in N/m to the load in N/m².
    private static readonly Bands<double> Loads = new Bands<double>().UpTo(1000, 400).UpTo(2000, 800).UpTo(3000, 1200).UpTo(4000, 1600).Beyond(2000);

    public static FloorLayer Layer(double newtonsPerMeter, Edition edition, string name)
    {
        if (Limit.Above(newtonsPerMeter, Heaviest))
        {
            Phrase wayOut = new(
                "A heavier partition has no equivalent uniform load: model it as a line load where it stands.",
                "Un divisorio più pesante non ha un carico uniforme equivalente: va modellato come carico lineare nella sua posizione.");
            throw Check.OutOfRange(name, newtonsPerMeter, Measure.KilonewtonsPerMeter,
                new("at most 5 kN for each metre of wall", "al più 5 kN per metro di parete"), Source[edition], wayOut, max: Heaviest);
        }

        Phrase weight = Measure.KilonewtonsPerMeter.Show(newtonsPerMeter);
        return new(
            Phrase.Of($"Partitions of {weight} (dwellings and offices only)", $"Divisori da {weight} (solo abitazioni e uffici)"),
            isStructural: false, Loads.At(newtonsPerMeter), Source)
        {
            PartitionWeight = ForcePerLength.FromNewtonsPerMeter(newtonsPerMeter),
        };
    }
}
