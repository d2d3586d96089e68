namespace Ntc2018.Actions.Exchange.Tests;

internal static class Examples
{
    public static LoadSet Snowy { get; } = LoadSet.Of(LoadCase.Structural("G1"), LoadCase.NonStructural("G2"), LoadCase.Snow("Snow", M(100)));

    /// <summary>Only 1.3 G1 + 1.5 G2 + 1.5 Snow.</summary>
    public static CombinationList Slu1 { get; } = Snowy.Fundamental(FactorSet.A1).ShortList();

    public static string Slu1Name { get; } = Slu1.Single().Name;

    /// <summary>One case of each type, in the order of <see cref="ActionType"/>.</summary>
    public static LoadSet EveryType { get; } = LoadSet.Of(
        LoadCase.Structural("G1"), LoadCase.NonStructural("G2", mayBeAbsent: true), LoadCase.Prestress("P"), LoadCase.Imposed("Q", UseCategory.A),
        LoadCase.Wind("W+X"), LoadCase.Snow("Neve più", M(1200)), LoadGroup.Reversible(LoadCase.Thermal("T")), LoadCase.Variable("Crane", 0.9, 0.8, 0.5),
        LoadCase.Accidental("A"), LoadCase.Seismic("EX", EarthquakeAxis.X), LoadCase.SeismicTorque("EX_T", EarthquakeAxis.X));

    public static ResponseSpectrum Spectrum { get; } = Seismic.Site(new SeismicHazard(Acceleration.FromStandardGravity(0.2), 2.5, Sec(0.455)))
        .Ground(SoilCategory.A, TopographicCategory.T1).Horizontal();

    /// <summary>[3.2.2] for <see cref="Spectrum"/>, in g.</summary>
    public static double Ordinate(double t) =>
        t < 0.455 / 3 ? 0.2 + (0.3 * t / (0.455 / 3)) : t < 0.455 ? 0.5 : t < 2.4 ? 0.5 * 0.455 / t : 0.5 * 0.455 * 2.4 / (t * t);

    /// <summary>One combination, in which each of these cases has the factor 1.</summary>
    public static CombinationList Named(params string[] names) => LoadSet.Of([.. names.Select(LoadCase.Structural)]).Characteristic();

    public static CombinationList WithTerms(int terms) => Named([.. Enumerable.Range(1, terms).Select(i => $"G{i}")]);

    /// <summary>2 to the power of <paramref name="cases"/> combinations.</summary>
    public static CombinationSet Permanent(int cases) =>
        LoadSet.Of([.. Enumerable.Range(1, cases).Select(i => LoadCase.Structural($"G{i}"))]).Fundamental(FactorSet.A1);

    public static string Text(Action<TextWriter> write)
    {
        using var writer = new StringWriter();
        write(writer);
        return writer.ToString();
    }

    /// <summary>The call is refused, and has written nothing.</summary>
    public static void Refused(string parameter, Action<TextWriter> write, params string[] fragments) =>
        Assert.Empty(Text(writer => Expect.Refused(parameter, () => write(writer), fragments)));

    public static byte[] Saved(Action<string> write)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory();
        try
        {
            write(Path.Combine(folder.FullName, "model"));
            return File.ReadAllBytes(Assert.Single(folder.GetFiles()).FullName);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}
