using static Ntc2018.Actions.Exchange.S2kText;

namespace Ntc2018.Actions.Exchange;

/// <summary>The tables of SAP2000 that define load patterns, cases and combinations.</summary>
internal static class S2kDefinitions
{
    /// <param name="export">The cases and combinations.</param>
    /// <param name="text">The way numbers are written.</param>
    /// <param name="selfWeight">The multiplier of the case that takes the self-weight.</param>
    public static (string Title, IEnumerable<string[]> Records)[] Of(CombinationExport export, S2kText text, double selfWeight)
    {
        string[] names = [.. export.Cases.Select(load => export.Names[load.Name])];
        return
        [
            ("LOAD PATTERN DEFINITIONS", export.Cases.Select(string[] (load, i) =>
            [
                Field("LoadPat", names[i]), Field("DesignType", CaseTypes.Of(load).Sap2000),
                text.Field("SelfWtMult", load == export.SelfWeight ? selfWeight : 0), .. AutoLoad(load),
            ])),
            ("LOAD CASE DEFINITIONS", names.Select(name => new[] { Field("Case", name), "Type=LinStatic", "InitialCond=Zero" })),
            ("CASE - STATIC 1 - LOAD ASSIGNMENTS", names.Select(name => new[]
            {
                Field("Case", name), Field("LoadType", "Load pattern"), Field("LoadName", name), "LoadSF=1",
            })),
            ("COMBINATION DEFINITIONS", export.Combinations.SelectMany(combination => Records(export, combination, text))),
        ];
    }

    // For these the program could make loads of its own.
    private static string[] AutoLoad(LoadCase load) => load.Type == ActionType.Wind || load.Class == ActionClass.Seismic ? ["AutoLoad=None"] : [];

    private static IEnumerable<string[]> Records(CombinationExport export, Combination combination, S2kText text)
    {
        string name = Field("ComboName", export.Names[combination.Name]), notes = Field("Notes", export.Description(combination));
        return export.Terms(combination).Select(string[] (term, i) =>
        [
            name,
            .. OnFirst(i, "ComboType=\"Linear Add\"", "AutoDesign=No"),
            Field("CaseType", export.Names.IsSpectrum(term.Case) ? "Response Spectrum" : "Linear Static"),
            Field("CaseName", export.Names[term.Case.Name]), text.Field("ScaleFactor", term.Factor),
            .. OnFirst(i, "SteelDesign=None", "ConcDesign=None", "AlumDesign=None", "ColdDesign=None", notes),
        ]);
    }
}
