namespace Ntc2018.Actions.Exchange;

/// <summary>The commands of MIDAS that define cases and combinations.</summary>
internal static class MidasDefinitions
{
    private const int TermsInLine = 6;

    private static readonly string[] HeaderEnds = ["0, 0", "0, 0, 0", "0, 0, 0, 1"];

    /// <param name="export">The cases.</param>
    /// <param name="selfWeight">The factor of the case that takes the self-weight.</param>
    public static IEnumerable<string> Cases(CombinationExport export, double selfWeight)
    {
        string[] cases = ["", "*STLDCASE", .. export.Cases.Select(load => $"   {export.Names[load.Name]}, {CaseTypes.Of(load).Midas},")];
        return export.SelfWeight is { } own ? [.. cases, "", Use(export, own), "", "*SELFWEIGHT", $"   0, 0, {ModelText.Number(-selfWeight)},"] : cases;
    }

    /// <summary>The command after which loads belong to a case.</summary>
    public static string Use(CombinationExport export, LoadCase load) => $"*USE-STLD, {export.Names[load.Name]}";

    public static IEnumerable<string> Combinations(CombinationExport export, MidasHeader? header)
    {
        string headerEnd = HeaderEnds[(int)(header ?? MidasHeader.NineFields) - 1];
        return export.Combinations.SelectMany(combination => export.Terms(combination)
            .Select(term => $"{Analysis(export, term.Case)}, {export.Names[term.Case.Name]}, {ModelText.Number(term.Factor)}")
            .InRunsOf(TermsInLine).Select(run => "        " + string.Join(", ", run))
            .Prepend($"   NAME={export.Names[combination.Name]}, GEN, ACTIVE, 0, 0, {CombinationExport.Title(combination)}, {headerEnd}"))
            .Prepend("*LOADCOMB").Prepend("");
    }

    private static string Analysis(CombinationExport export, LoadCase load) =>
        !export.Names.IsSpectrum(load) ? "ST" : load.Type == ActionType.SeismicTorque ? "ES" : "RS";
}
