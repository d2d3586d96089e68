namespace Ntc2018.Actions;

/// <summary>What acts on the outside of a zone.</summary>
/// <param name="Coefficient">The zone's name and its one or two cpe.</param>
/// <param name="ReferenceHeight">ze, in metres.</param>
/// <param name="Group">Zones of one group take their lower or upper values together; the two groups vary independently.</param>
internal sealed record ZoneLabel(ZoneCoefficient Coefficient, double ReferenceHeight, int Group = 0)
{
    /// <summary>On an overhang, the zone of the wall below, whose pressure acts on the underside.</summary>
    public ZoneLabel? Below { get; init; }

    /// <summary>Under a diagonal wind, the zone that the second direction gives the same place.</summary>
    public ZoneLabel? Crossed { get; init; }

    public string Name => Below is null ? Coefficient.Name : $"{Coefficient.Name} {ZoneCoefficient.Overhang}";

    /// <summary>One zone in horizontal bands. Halving the list keeps the search short on a tall building.</summary>
    public static Layout<ZoneLabel> Banded(ZoneCoefficient coefficient, (double Top, double Reference)[] bands)
    {
        int half = bands.Length / 2;
        return half == 0
            ? new(new ZoneLabel(coefficient, bands[0].Reference))
            : new(HalfSpace.Below(bands[half - 1].Top), Banded(coefficient, [.. bands.Take(half)]), Banded(coefficient, [.. bands.Skip(half)]));
    }
}
