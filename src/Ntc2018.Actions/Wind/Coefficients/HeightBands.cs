namespace Ntc2018.Actions;

/// <summary>Horizontal bands (tronchi) of a building, from the lowest, each with its top and its reference height ze, in metres.</summary>
internal sealed class HeightBands(params (double Top, double Reference)[] bands)
{
    public static readonly HeightBands None = new();
    public static readonly Citation Source = Citation.Circolare("§C3.3.8.1.1", in2008: "§C3.3.10.1");

    private static readonly Phrase UpToTheTop = new(
        "Give heights above the ground, up to the top of the building.", "Indicare quote dal suolo, fino alla sommità dell'edificio.");

    /// <summary>The heights as they were given.</summary>
    public IEnumerable<double> References => bands.Select(band => band.Reference);

    public bool AreStoreys { get; private init; }

    /// <summary>Each band takes the pressure at its top.</summary>
    public static HeightBands ByTops(IEnumerable<Length> tops, double height, string name) => new([.. CheckLevels(tops, height, name).Select(z => (z, z))]);

    /// <summary>Each band is centred on a floor and takes the pressure there. The last ends at its floor.</summary>
    public static HeightBands ByStoreys(IEnumerable<Length> levels, double height, string name)
    {
        double[] z = CheckLevels(levels, height, name);
        return new([.. z.Select((level, i) => ((level + z[Math.Min(i + 1, z.Length - 1)]) / 2, level))]) { AreStoreys = true };
    }

    /// <summary>Rising levels, none above the building.</summary>
    public static double[] CheckLevels(IEnumerable<Length> levels, double height, string name) =>
    [
        .. StoreyForces.CheckLevels(levels, name).Select((z, i) =>
            Check.Within(z, 0, height, Measure.Meters, null, UpToTheTop, $"{name}[{i}]")),
    ];

    /// <summary>The windward wall in 2018: nothing below z = b takes less than the pressure at b.</summary>
    public (double Top, double Reference)[] Windward(double h, double b) => Limit.AtMost(h, b)
        ? [(h, h)]
        : [(b, b), .. bands.Where(band => Limit.Above(band.Top, b)).Select(band => (band.Top, Math.Max(band.Reference, b))), (h, h)];

    /// <summary>Every face in 2008: these bands, cut again at the eaves, so that a wall does not take the pressure at the ridge.</summary>
    public (double Top, double Reference)[] Everywhere(double h, double eaves)
    {
        (double Top, double Reference)[] all = [.. bands, (h, h)];
        double atEaves = Math.Min(eaves, all.First(band => Limit.AtLeast(band.Top, eaves)).Reference);
        return [.. all.Where(band => Limit.Below(band.Top, eaves)), (eaves, atEaves), .. all.Where(band => Limit.Above(band.Top, eaves))];
    }
}
