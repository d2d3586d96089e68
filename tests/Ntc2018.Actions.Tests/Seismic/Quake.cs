namespace Ntc2018.Actions.Tests;

/// <summary>Short ways to start a seismic chain. The defaults give S = 1.34, TC = 0.5197 s and TD = 2.6 s.</summary>
internal static class Quake
{
    public static Acceleration G(double value) => Acceleration.FromStandardGravity(value);

    public static SeismicGround Ground(
        SoilCategory soil = SoilCategory.C, double ag = 0.25, double fo = 2.4, double tc = 0.35,
        TopographicCategory topography = TopographicCategory.T1, Edition edition = Edition.Ntc2018, SeismicLimitState? state = null)
    {
        var hazard = new SeismicHazard(G(ag), fo, Sec(tc));
        return Seismic.Site(state is null ? hazard : hazard.WithLimitState(state.Value), edition).Ground(soil, topography);
    }

    public static double InG(this ResponseSpectrum spectrum, double period) => spectrum.At(Sec(period)).StandardGravity;

    public static Length[] Levels(int count) => [.. Enumerable.Range(1, count).Select(i => M(3 * i))];

    public static Mass[] Masses(int count, double tonnes = 100) => [.. Enumerable.Repeat(Mass.FromTonnes(tonnes), count)];

    /// <summary>The symbols of the last section, in order.</summary>
    public static string Symbols(this Calculation calculation) =>
        string.Join(" ", calculation.Sections[^1].Steps.Select(s => s.Symbol.ToString()).Where(s => s.Length > 0));

    /// <summary>The code of the refusal of a call that its object cannot answer.</summary>
    public static string Refusal(Func<object> call) => InputError.Of(Assert.Throws<InvalidOperationException>(call))!.Code;

    public static string Row(this CalculationTable table, int index) => string.Join(" | ", table.Rows[index]);
}
