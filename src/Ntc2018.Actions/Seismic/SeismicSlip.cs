namespace Ntc2018.Actions;

/// <summary>The note for a seismic input that the rules accept, but that no real site or building has.</summary>
internal static class SeismicSlip
{
    /// <summary>Null if the value, in SI, is from <paramref name="least"/> to <paramref name="greatest"/>.</summary>
    public static Note? Outside(double least, double greatest, double value, Measure unit, Phrase what, Clause clause) =>
        Limit.AtLeast(value, least) && Limit.AtMost(value, greatest) ? null : new("seismic.implausible-input", clause, Phrase.Of(
            $"{what}: {unit.Show(value)} is not plausible. It is used as given: check the value and its unit.",
            $"{what}: {unit.Show(value)} non è plausibile. Il valore è usato così com'è: controllarlo insieme all'unità di misura."));
}
