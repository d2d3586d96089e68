using System.Globalization;
using System.IO.Compression;
using System.Xml.Linq;
using static Ntc2018.Actions.Sites.Tests.MadeUpGrid;

namespace Ntc2018.Actions.Sites.Tests;

public sealed class HazardGridWorkbookTests
{
    private static readonly string Nodes = string.Join("\n", Text.TrimEnd().Split('\n').Skip(1).Select(line => line.Split(',', 2)[1]));

    [Theory]
    [InlineData(",,", "TR={0},,", "ID,LON,LAT", "ag,Fo,T*C")]
    [InlineData("ID,LON,LAT", ",TR = {0} anni,", ",,", "ag [g/10],F0,Tc* (s)")]
    [InlineData("ID,LON,LAT", "{0},{0},{0}", ",°,°", "AG,FO,TC")]
    [InlineData("ID,LON,LAT", "T{0}ag,T{0}F0,T{0}Tc", ",,", "ag,F0,Tc")]
    public void A_return_period_may_stand_above_its_three_columns(string upper, string period, string lower, string parameters)
    {
        string text = "Tabella 1\n" + TwoRows(upper, period, lower, parameters);
        AssertSame(Load(text));
        AssertSame(HazardGrid.Load(Workbook("Notes", text)));
    }

    [Fact]
    public void Columns_that_each_have_their_period_may_be_in_any_order() => AssertSame(Load(string.Join("\n",
        TwoRows(",,", "{0},{0},{0}", "ID,LON,LAT", "ag,Fo,Tc").Split('\n').Select(line => line.Split(','))
            .Select(cells => string.Join(",", [.. cells[4..], .. cells[..4]])))));

    [Fact]
    public void A_workbook_with_a_header_of_one_row_is_read() => AssertSame(HazardGrid.Load(Workbook(Text)));

    [Fact]
    public void A_workbook_of_Excel_97_is_read() => AssertSame(HazardGrid.Load(typeof(MadeUpGrid).Assembly.GetManifestResourceStream("made-up-grid.xls")!));

    [Fact]
    public void A_fault_in_a_workbook_has_its_row_and_column()
    {
        Assert.Contains("line 5, column 6 (T30F0): 'n.d.' is not a number", Refusal(Workbook("\n" + With(4, 6, "n.d."))).Text.English,
            StringComparison.Ordinal);
        string text = TwoRows(",,", "TR={0},,", "ID,LON,LAT", "ag,Fo,Tc");
        Assert.Contains("riga 1, colonna T72ag: la colonna manca", Refusal(Workbook(text.Replace("TR=72", ""))).Text.Italian, StringComparison.Ordinal);
        Assert.Equal("grid-no-header", Refusal(Workbook("1,2,3", "a,b")).Code);
        Assert.Equal("grid-workbook-unreadable", Refusal(new MemoryStream(Workbook(Text).ToArray()[..900])).Code);
    }

    [Fact]
    public void A_workbook_that_unpacks_to_over_100_MB_is_refused()
    {
        var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true))
        using (Stream entry = zip.CreateEntry("xl/sharedStrings.xml", CompressionLevel.Fastest).Open())
        {
            byte[] block = new byte[1_000_001];
            for (int i = 0; i < 100; i++)
                entry.Write(block);
        }

        Assert.Equal("grid-too-large", Refusal(new MemoryStream(bytes.ToArray())).Code);
    }

    [Fact]
    public void An_endless_line_is_refused_without_being_copied()
    {
        byte[] bytes = [.. "a\r\n\r\n"u8, .. Enumerable.Repeat((byte)',', 4_900_000)];
        long before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Contains("line 3, column 1: the line has over 100000", Refusal(new MemoryStream(bytes)).Text.English, StringComparison.Ordinal);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 4 * bytes.Length);
    }

    private static string TwoRows(string upper, string period, string lower, string parameters) =>
        $"{upper},{string.Join(",", Periods.Select(years => period.Replace("{0}", $"{years}")))}\n{lower},{string.Join(",", Periods.Select(_ => parameters))}\n{Nodes}";

    private static InputError Refusal(Stream file) => InputError.Of(Assert.Throws<InvalidDataException>(() => HazardGrid.Load(file)))!;

    private static void AssertSame(HazardGrid grid)
    {
        Assert.Equal(9, grid.NodeCount);
        for (int i = 0; i < 81; i++)
            AssertValues(Values(i / 9, i % 9), grid.At(Point(i / 27, i / 9 % 3), Periods[i % 9]), 2e-5);
    }

    /// <summary>An .xlsx file with one sheet for each text of comma-separated cells. Like Excel, it stores no empty cell or row.</summary>
    private static MemoryStream Workbook(params string[] sheets)
    {
        XNamespace main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
        XNamespace links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        XNamespace package = "http://schemas.openxmlformats.org/package/2006/relationships";
        var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true))
        {
            Add("xl/workbook.xml", new(main + "workbook", new XElement(main + "sheets", sheets.Select((_, i) =>
                new XElement(main + "sheet", new XAttribute("name", $"S{i}"), new XAttribute("sheetId", i + 1), new XAttribute(links + "id", $"r{i}"))))));
            Add("xl/_rels/workbook.xml.rels", new(package + "Relationships", sheets.Select((_, i) => new XElement(
                package + "Relationship", new XAttribute("Id", $"r{i}"), new XAttribute("Type", $"{links}/worksheet"),
                new XAttribute("Target", $"s{i}.xml")))));
            for (int i = 0; i < sheets.Length; i++)
                Add($"xl/s{i}.xml", new(main + "worksheet", new XElement(main + "sheetData", sheets[i].Split('\n').Select(Row))));

            void Add(string name, XElement content)
            {
                using Stream entry = zip.CreateEntry(name).Open();
                content.Save(entry);
            }
        }

        return new(bytes.ToArray());

        XElement? Row(string line, int row) => line.Length == 0 ? null
            : new(main + "row", new XAttribute("r", row + 1), line.Split(',').Select((cell, column) => Cell(cell, row, column)));

        XElement? Cell(string text, int row, int column) => text.Length == 0 ? null : new(
            main + "c", new XAttribute("r", $"{(column < 26 ? "" : "A")}{(char)('A' + (column % 26))}{row + 1}"),
            new XAttribute("t", double.TryParse(text, CultureInfo.InvariantCulture, out _) ? "n" : "str"), new XElement(main + "v", text));
    }
}
