using System.Globalization;
using System.IO.Compression;
using System.Security;
using System.Text;
using UnitsNet.Units;

namespace Ntc2018.Actions.Exchange.Tests;

/// <summary>Small tables of results, made up for the tests.</summary>
internal static class Tables
{
    /// <summary>A 4 m beam whose mesh is split at midspan, as SAP2000 exports it.</summary>
    public const string Beam = """
        TABLE:  Element Forces - Frames
        Frame;Station;OutputCase;CaseType;StepType;P;V2;V3;T;M2;M3;FrameElem
        Text;m;Text;Text;Text;KN;KN;KN;KN-m;KN-m;KN-m;Text
        7;0;G1;LinStatic;;-10;-20;0;0;0;0;7-1
        7;2;G1;LinStatic;;-10;0;0;0;0;20;7-1
        7;2;G1;LinStatic;;-10;0;0;0;0;20;7-2
        7;0;Neve è;LinStatic;;-4.5;-8;0;0;0;0;7-1
        7;2;Neve è;LinStatic;;-4.5;0;0;0;0;8;7-1
        7;2;Neve è;LinStatic;;-4.5;0;0;0;0;8;7-2
        7;0;W;LinStatic;;6;30;0;0;0;0;7-1
        7;2;W;LinStatic;;6;0;0;0;0;-30;7-1
        7;2;W;LinStatic;;6;-1;0;0;0;-30;7-2
        7;0;SLU;Combination;Max;1;1;1;1;1;1;7-1
        7;0;MODAL;LinModal;Mode;1;1;1;1;1;1;7-1
        """;

    public static readonly ResultComponent N = ResultComponent.Of("N", ForceUnit.Kilonewton), Moment = ResultComponent.Of("M", TorqueUnit.KilonewtonMeter);

    public static readonly ResultOptions KilonewtonsAndMeters = ResultOptions.Default.WithUnits(ForceUnit.Kilonewton, LengthUnit.Meter);

    public static LoadSet BeamLoads { get; } = LoadSet.Of(LoadCase.Structural("G1"), LoadCase.Snow("Neve è", M(100)), LoadCase.Wind("W"));

    public static CombinationSet BeamUls { get; } = BeamLoads.Fundamental(FactorSet.A1);

    public static ResultTable Read(string text, ResultOptions? options = null) => Read(Encoding.UTF8.GetBytes(text), options);

    public static ResultTable Read(byte[] bytes, ResultOptions? options = null) => ResultTable.Read(new MemoryStream(bytes), options ?? ResultOptions.Default);

    /// <summary>One node with N and M in each case.</summary>
    public static ResultTable Node(params (string Case, double N, double M)[] cases) =>
        ResultTable.Of([N, Moment], cases.Select(load => ("A", (Length?)null, load.Case, new[] { load.N, load.M })));

    public static double Number(IQuantity quantity) => (double)quantity.Value;

    /// <summary>Everything that a table holds, a line for each row and case.</summary>
    public static string[] Content(ResultTable table) =>
    [
        string.Join(", ", table.Components),
        .. table.Rows.SelectMany((place, row) => table.Cases.Select(load =>
            $"{place} {load}: {string.Join(" ", table.Components.Select(one => Number(table.Value(row, load, one.Name)).ToString("G10", CultureInfo.InvariantCulture)))}")),
    ];

    public static void Refused(string code, Action call, params string[] fragments)
    {
        InputError error = InputError.Of(Assert.ThrowsAny<Exception>(call))!;
        Assert.Equal(code, error.Code);
        Assert.NotEqual(error.Text.English, error.Text.Italian);
        Assert.All(fragments, fragment => Assert.Contains(fragment, error.Text.English, StringComparison.Ordinal));
    }

    /// <summary>A workbook from lines of cells parted by semicolons. One that looks like a number is numeric, unless an apostrophe starts it.</summary>
    public static byte[] Workbook(params (string Name, string Lines)[] sheets)
    {
        const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
        const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            string list = Each((name, i) => $"<sheet name='{name}' sheetId='{i}' r:id='s{i}'/>");
            Add("xl/workbook.xml", $"<workbook xmlns='{Main}' xmlns:r='{Links}'><sheets>{list}</sheets></workbook>");
            Add("xl/_rels/workbook.xml.rels", "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
                + Each((_, i) => $"<Relationship Id='s{i}' Type='{Links}/worksheet' Target='worksheets/sheet{i}.xml'/>") + "</Relationships>");
            foreach ((int i, string rows) in sheets.Select(sheet => string.Concat(sheet.Lines.Split('\n').Select(Row))).Index())
                Add($"xl/worksheets/sheet{i + 1}.xml", $"<worksheet xmlns='{Main}'><sheetData>{rows}</sheetData></worksheet>");

            void Add(string name, string xml)
            {
                using var writer = new StreamWriter(zip.CreateEntry(name).Open());
                writer.Write(xml);
            }
        }

        return bytes.ToArray();

        string Each(Func<string, int, string> xml) => string.Concat(sheets.Select((sheet, i) => xml(sheet.Name, i + 1)));

        static string Row(string line, int row) => $"<row r='{row + 1}'>" + string.Concat(line.Split(';').Select((cell, i) =>
            cell.Length == 0 ? ""
            : cell.All("-.0123456789".Contains) && cell.LastIndexOf('-') <= 0 ? $"<c r='{(char)('A' + i)}{row + 1}'><v>{cell}</v></c>"
            : $"<c r='{(char)('A' + i)}{row + 1}' t='inlineStr'><is><t>{SecurityElement.Escape(cell.TrimStart('\''))}</t></is></c>")) + "</row>";
    }
}
