namespace Ntc2018.Actions.Exchange;

/// <summary>A SAF workbook of load sheets alone.</summary>
internal static class SafWorkbook
{
    // An update deletes whatever the workbook neither holds nor ignores.
    private const string IgnoredGroups = "StructuralElements;SupportsAndHinges;Results";

    private static readonly string[] OtherLoads =
    [
        "StructuralPointActionFree", "StructuralCurveActionFree", "StructuralSurfaceActionFree", "StructuralPointMoment", "StructuralCurveMoment",
        "StructuralSurfaceActionDistribution",
    ];

    public static void Write(Stream stream, IEnumerable<object> preamble, SafTable[] tables, SafSource? source)
    {
        string description = string.Join("\n", preamble);
        object?[][] model =
        [
            ["Description", description.Length <= NameRule.LongestInCell ? description : $"Notes: {CombinationExport.CodesOf(preamble.OfType<Note>())}"],
            ["SAF Version", "2.1.0"],
            ["Global coordinate system", (source?.Axes ?? SafAxes.Usual).Name],
            ["LCS of cross-section", "ZYX"],
            ["System of units", source is { IsImperial: true } ? "Imperial" : "Metric"],
            ["National code", "EC-UNI-EN (Italian NA)"],
            ["Ignored objects", string.Join(";", SafTable.LoadSheets.Except(tables.Select(table => table.Name)).Concat(OtherLoads))],
            ["Ignored groups", IgnoredGroups],
        ];
        XlsxFile.Write(stream, [("Model", model), .. tables.Select(table => (table.Name, table.Rows.Prepend([.. table.Headings])))]);
    }
}
