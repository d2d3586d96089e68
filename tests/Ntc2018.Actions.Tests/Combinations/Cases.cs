namespace Ntc2018.Actions.Tests;

/// <summary>Short names for load cases and groups.</summary>
internal static class Cases
{
    public static readonly LoadCase G1 = LoadCase.Structural("G1");
    public static readonly LoadCase G2 = LoadCase.NonStructural("G2");
    public static readonly LoadCase Q = LoadCase.Imposed("Q", UseCategory.A);
    public static readonly LoadCase H = LoadCase.Imposed("H", UseCategory.H);
    public static readonly LoadCase S = LoadCase.Snow("S", M(200));
    public static readonly LoadCase W = LoadCase.Wind("W");
    public static readonly LoadCase T = LoadCase.Thermal("T");
    public static readonly LoadCase P = LoadCase.Prestress("P");
    public static readonly LoadCase Blast = LoadCase.Accidental("Blast");
    public static readonly LoadCase Ex = LoadCase.Seismic("Ex", EarthquakeAxis.X);
    public static readonly LoadCase Ey = LoadCase.Seismic("Ey", EarthquakeAxis.Y);
    public static readonly LoadCase Ez = LoadCase.Seismic("Ez", EarthquakeAxis.Z);
    public static readonly LoadCase Mx = LoadCase.SeismicTorque("Mx", EarthquakeAxis.X);
    public static readonly LoadCase My = LoadCase.SeismicTorque("My", EarthquakeAxis.Y);

    public static CombinationSet Uls(params LoadItem[] actions) => LoadSet.Of(actions).Fundamental(FactorSet.A1);

    public static LoadGroup Spans(int count) =>
        LoadGroup.Pattern([.. Enumerable.Range(0, count).Select(i => LoadCase.Imposed($"Q{i}", UseCategory.A))]);

    public static string[] Formulas(IEnumerable<Combination> combinations) => [.. combinations.Select(c => c.Formula)];

    public static double[] Factors(LoadSet loads, Combination combination) => [.. loads.Cases.Select(c => combination.Factor(c.Name))];
}
