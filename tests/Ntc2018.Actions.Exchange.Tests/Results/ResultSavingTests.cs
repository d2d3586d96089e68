using System.Text;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;
using DocumentFormat.OpenXml.Validation;
using static Ntc2018.Actions.Exchange.Tests.Tables;

namespace Ntc2018.Actions.Exchange.Tests;

public sealed class ResultSavingTests
{
    private static readonly ResultEnvelope Envelope = Read(Beam).Envelope(BeamUls);

    [Fact]
    public void The_workbook_has_a_line_for_each_extreme_with_units_and_its_combination()
    {
        byte[] xlsx = Saved(Envelope, "e.XLSX", ResultLanguage.English);
        string name = Envelope.Rows[1].Minimum("M3").Combination.Name;
        object?[][] lines = Readers.Sheet(xlsx, "Envelope");
        Assert.Equal(
            ["Member", "Station [m]", "Part", "Component", "Extreme", "P [kN]", "V2 [kN]", "V3 [kN]", "T [kN·m]", "M2 [kN·m]", "M3 [kN·m]", "Combination"],
            lines[0]);
        Assert.Equal(["7", 2.0, "7-1", "M3", "min", -1.0, 0.0, 0.0, 0.0, 0.0, -25.0, name], lines[23]);
        Assert.Equal((37, 13, 13), (lines.Length, Readers.Sheet(xlsx, "Members").Length, Readers.Sheet(xlsx, "Summary").Length));
        object?[][] combinations = Readers.Sheet(xlsx, "Combinations");
        Assert.Equal(lines.Skip(1).Select(line => line[^1]).ToHashSet(), combinations.Skip(1).Select(line => line[0]).ToHashSet());
        Assert.Equal(["1·G1 + 1.5·W", 1.0, null, 1.5], combinations.Single(line => name.Equals(line[0]))[2..]);
        Assert.Equal("results.set-aside", Readers.Sheet(xlsx, "Notes")[1][0]);
        Assert.Equal(xlsx, Cultures.In("it-IT", () => Envelope.ToXlsx()));
    }

    [Fact]
    public void Every_sheet_is_valid_and_has_a_frozen_heading_and_filters()
    {
        using var document = SpreadsheetDocument.Open(new MemoryStream(Envelope.ToXlsx(ResultLanguage.Italian)), isEditable: false);
        Assert.Empty(new OpenXmlValidator().Validate(document).Select(error => error.Description));
        Assert.Equal(
            ["Inviluppo", "Elementi", "Riepilogo", "Combinazioni", "Note"],
            document.WorkbookPart!.Workbook!.Descendants<Sheet>().Select(sheet => sheet.Name!.Value));
        Assert.All(document.WorkbookPart.WorksheetParts.Select(part => part.Worksheet!), sheet =>
        {
            Assert.Equal(PaneStateValues.Frozen, sheet.Descendants<Pane>().Single().State!.Value);
            Assert.EndsWith($"{sheet.Descendants<Row>().Count()}", sheet.Descendants<AutoFilter>().Single().Reference!.Value, StringComparison.Ordinal);
        });
    }

    [Fact]
    public void The_CSV_file_follows_its_language()
    {
        string name = Envelope.Rows[1].Maximum("M3").Combination.Name;
        string[] english = Lines(ResultLanguage.English), italian = Lines(ResultLanguage.Italian);
        Assert.Equal($"'7,2,'7-1,M3,max,-19.75,0,0,0,0,38,{name},'1.3·G1 + 1.5·Neve è,results.set-aside", english[24]);
        Assert.Equal($"'7;2;'7-1;M3;max;-19,75;0;0;0;0;38;{name};'1,3·G1 + 1,5·Neve è;results.set-aside", italian[24]);
        Assert.StartsWith("\uFEFFElemento;Ascissa [m];Parte;Componente;Estremo;P [kN];", italian[0], StringComparison.Ordinal);
        Expect.Refused("path", () => Envelope.Save("envelope.xls"), ".xlsx or .csv");

        static string[] Lines(ResultLanguage language) => Encoding.UTF8.GetString(Saved(Envelope, "e.csv", language)).Split("\r\n");
    }

    [Fact]
    public void Bounds_and_kmod_have_their_columns()
    {
        CombinationSet seismic = LoadSet.Of(LoadCase.Structural("G"), LoadCase.Seismic("E", EarthquakeAxis.X)).Seismic();
        ResultTable table = Node(("G", -100, 5), ("E", 20, 40)).WithSpectra("E");
        object?[][] lines = Readers.Sheet(table.EnvelopeOver(ModificationFactors.Of(0.5, 0.5, 0.5, 0.5, 0.5), seismic).ToXlsx(), "Envelope");
        Assert.Equal(["N/kmod [kN]", "M/kmod [kN·m]", "N/kmod, other bound [kN]", "M/kmod, other bound [kN·m]", "Combination", "kmod"], lines[0][3..]);
        Assert.Equal(["A", "M", "max", -240.0, 90.0, -160.0, 90.0], lines[4][..7]);
        Assert.Equal(0.5, lines[4][8]);
    }

    [Fact]
    public void Names_stay_text_everywhere()
    {
        const string Name = "=1+<b>\"x\"\u0001";
        ResultEnvelope envelope = ResultTable.Of([N], [(Name, null, Name, [1])]).Envelope(LoadSet.Of(LoadCase.Structural(Name)).Characteristic());
        Assert.Equal(Name, Readers.Sheet(envelope.ToXlsx(), "Envelope")[1][0]);
        Assert.Contains("\r\n\"'=1+<b>\"\"x\"\"", Encoding.UTF8.GetString(Saved(envelope, "e.csv", ResultLanguage.English)), StringComparison.Ordinal);
        object[] shown = [envelope, envelope.Rows[0], envelope.Members[0], envelope.Maximum("N"), envelope.Table.Rows[0]];
        Assert.All(shown.Select(one => Notebook.Html(one)!), html =>
        {
            Assert.Contains("=1+&lt;b&gt;", html, StringComparison.Ordinal);
            Assert.DoesNotContain("+<b>", html, StringComparison.Ordinal);
        });
    }

    [Fact]
    public void A_sheet_that_a_spreadsheet_cannot_hold_is_refused()
    {
        ResultComponent[] components = [.. Enumerable.Range(0, 64).Select(i => ResultComponent.Of($"c{i}", N.Unit))];
        ResultTable table = ResultTable.Of(components, Enumerable.Range(0, 8192).Select(i => ("B", (Length?)M(i), "G", new double[64])));
        Refused("sheet-too-long", () => table.Envelope(LoadSet.Of(LoadCase.Structural("G")).Characteristic()).ToXlsx(), "1048576 lines", ".csv");
    }

    [Fact]
    public void A_report_gets_the_factors_the_extremes_the_members_and_the_combinations()
    {
        CalculationTable[] tables = [.. Envelope.Explain().Sections.SelectMany(section => section.Tables).TakeLast(3)];
        Assert.Equal(["Valori estremi e concomitanti", "Valori estremi di ogni elemento, non concomitanti", "Combinazioni di questi valori estremi"],
            tables.Select(table => table.Title.Italian));
        Assert.Equal([38.0, -19.75], new[] { 7, 2 }.Select(column => Readers.Number(tables[0].Rows[11][column].English.Replace('−', '-'))));
        Assert.Equal("M3 [kN·m]", tables[1].Columns[^1].ToString());
    }

    private static byte[] Saved(ResultEnvelope envelope, string name, ResultLanguage language) => Examples.Saved(path =>
        envelope.Save(Path.Combine(Path.GetDirectoryName(path)!, name), language));
}
