using System.Globalization;
using System.IO.Compression;
using System.Security;
using System.Text;
using static System.FormattableString;

namespace Ntc2018.Actions.Exchange.Tests;

/// <summary>
/// A shed of 10 m by 12 m, with eaves at 5 m and its ridge along X at 6 m, as each program would export it. It has three frames,
/// purlins every 2 m in plan, and one shell that fills a bay of a wall.
/// </summary>
internal static class Shed
{
    /// <summary>In the first bay, 2 m in plan from the eaves.</summary>
    public const string InnerPurlin = "102";

    public const string Shell = "900";

    private static readonly (double Y, double Z)[] Section =
        [(0, 0), (0, 5), (2, 16 / 3.0), (4, 17 / 3.0), (6, 6), (8, 17 / 3.0), (10, 16 / 3.0), (12, 5), (12, 0)];

    public static (int Id, double X, double Y, double Z)[] Nodes { get; } =
        [.. from frame in Enumerable.Range(0, 3) from i in Enumerable.Range(0, 9) select ((10 * frame) + i + 1, 5.0 * frame, Section[i].Y, Section[i].Z)];

    public static (int Id, int Start, int End)[] Members { get; } =
    [
        .. from frame in Enumerable.Range(0, 3) from i in Enumerable.Range(1, 8) let node = (10 * frame) + i select (node, node, node + 1),
        .. from bay in Enumerable.Range(0, 2) from i in Enumerable.Range(2, 7) let node = (10 * bay) + i select (99 + node, node, node + 10),
    ];

    public static int[] Corners { get; } = [1, 11, 12, 2];

    /// <summary>With qsk = 1 kN/m², a temperature change, an earthquake, and a hoist on a rafter.</summary>
    public static BuildingLoads Loads { get; } = BuildingLoads.Of(
        Wind.Site(WindZone.Zone3, M(10)).Exposure(ExposureCategory.III)
            .On(Building.Rectangular(M(10), M(12), M(5), Roof.DuoPitch(Angle.FromRadians(Math.Atan(1 / 6.0))))),
        Snow.Site(SnowZone.II, M(10)), FloorBuildUp.Named("Roof").WithStructure("Sheet", KPa(0.1)).WithLayer("Insulation", KPa(0.05)))
        .WithTemperature(ThermalStructure.ExposedSteel).WithEarthquake(Examples.Spectrum, Sec(0.3), Sec(0.3))
        .WithLoads("G2", LoadPoint.Downward(ModelPoint.FromMeters(5, 3, 5.5), KN(7)));

    public static CombinationList Uls { get; } = Loads.LoadSet.Fundamental(FactorSet.A1).ShortList().Filter(c => c.Factor("W+X1") > 0);

    public static FrameModel Model { get; } = FrameModel.Of(
        Nodes.Select(n => ($"{n.Id}", ModelPoint.FromMeters(n.X, n.Y, n.Z))), Members.Select(m => ($"{m.Id}", $"{m.Start}", $"{m.End}")),
        [(Shell, [.. Corners.Select(id => $"{id}")])]);

    public static string S2k(string units = "KN, m, C", double meters = 1, string pattern = "DEAD") => string.Join("\r\n",
    [
        "File shed.$2k was saved on m/d/yy at h:mm:ss", " ",
        "TABLE:  \"CONNECTIVITY - AREA\"", $"   Area={Shell}   Joint1=1   Joint2=11   Joint3=12   Joint4=2", " ",
        "TABLE:  \"CONNECTIVITY - FRAME\"", .. Members.Select(m => $"   Frame={m.Id}   JointI={m.Start}   JointJ={m.End}   IsCurved=No"), " ",
        "TABLE:  \"JOINT COORDINATES\"",
        .. Nodes.Select(n => Invariant(
            $"   Joint={n.Id}   CoordSys=GLOBAL   CoordType=Cartesian   XorR={n.X / meters} _\r\n        Y={n.Y / meters}   Z={n.Z / meters}")), " ",
        "TABLE:  \"LOAD PATTERN DEFINITIONS\"", $"   LoadPat={pattern}   DesignType=Dead   SelfWtMult=1.05", " ",
        "TABLE:  \"PROGRAM CONTROL\"", $"   ProgramName=SAP2000   Version=25.2.0   CurrUnits=\"{units}\"", " ",
        "END TABLE DATA", "",
    ]);

    public static string Mgt(string units = "KN   , M, KJ, C", double meters = 1, string loadCase = "DEAD") => string.Join("\r\n",
    [
        "; A shed", "*UNIT    ; Unit System", "; FORCE, LENGTH, HEAT, TEMPER", $"   {units}", "",
        "*STRUCTYPE", "     0, 1, 1, NO, YES, 9.806, 10, NO, NO, NO", "",
        "*NODE", .. Nodes.Select(n => Invariant($"   {n.Id}, {n.X / meters}, {n.Y / meters}, {n.Z / meters}")), "",
        "*ELEMENT", .. Members.Select(m => $"   {m.Id}, BEAM  ,    1,    1, \\\r\n     {m.Start}, {m.End}, 0, 0"),
            $"   {Shell}, PLATE , 1, 1, 1, 11, 12, 2, 1, 0", "",
        "*STLDCASE", $"   {loadCase} , D , ", "", "*USE-STLD, " + loadCase, "*SELFWEIGHT", "0, 0, -1.05, ", "",
        "*LOADCOMB", "   NAME=OWN, GEN, ACTIVE, 0, 0, , 0, 0, 0, 1", $"        ST, {loadCase}, 1", "", "*ENDDATA", "",
    ]);

    /// <summary>The sheets of the SAF workbook, to change before <see cref="Xlsx"/>. A row is its cells, parted by bars.</summary>
    public static Dictionary<string, List<string>> Saf(bool isImperial = false, bool isYUp = false)
    {
        double unit = isImperial ? 0.3048 : 1;
        return new()
        {
            ["Model"] = ["Name|Shed", $"Global coordinate system|{(isYUp ? 'Y' : 'Z')} vertical", $"System of units|{(isImperial ? "Imperial" : "Metric")}"],
            ["StructuralPointConnection"] =
            [
                "Name|Coordinate X [m]|Coordinate Y [m]|coordinate z",
                .. Nodes.Select(n => Invariant($"{n.Id}|{n.X / unit}|{(isYUp ? n.Z : n.Y) / unit}|{(isYUp ? -n.Y : n.Z) / unit}")),
            ],
            ["StructuralCurveMember"] = ["Nodes|Name|Segments", .. Members.Select(m => $"{m.Start}; {m.End}|{m.Id}|Line")],
            ["StructuralSurfaceMember"] = ["Name|Nodes|Edges", $"{Shell}|1;11;12;2|Line;Line;Line;Line"],
            ["StructuralLoadGroup"] = ["Name|Load group type|Relation", "NTC_LG1|Permanent|Standard"],
            ["StructuralLoadCase"] = ["Name|Load type|Load group|Action type|Id", "DEAD|Self weight|NTC_LG1|Permanent|x", " | "],
        };
    }

    /// <summary>A workbook with its texts in its cells, and no shared strings.</summary>
    public static byte[] Xlsx(Dictionary<string, List<string>> sheets)
    {
        const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main", Type = "application/vnd.openxmlformats-";
        const string Link = "http://schemas.openxmlformats.org/officeDocument/2006/relationships", Package = "http://schemas.openxmlformats.org/package/2006/";
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            Add("[Content_Types].xml", $"<Types xmlns='{Package}content-types'><Default Extension='rels' ContentType='{Type}package.relationships+xml'/>"
                + $"<Default Extension='xml' ContentType='{Type}officedocument.spreadsheetml.worksheet+xml'/>"
                + $"<Override PartName='/xl/workbook.xml' ContentType='{Type}officedocument.spreadsheetml.sheet.main+xml'/></Types>");
            Add("_rels/.rels",
                $"<Relationships xmlns='{Package}relationships'><Relationship Id='a' Type='{Link}/officeDocument' Target='xl/workbook.xml'/></Relationships>");
            Add("xl/workbook.xml", $"<workbook xmlns='{Main}' xmlns:r='{Link}'><sheets>"
                + string.Concat(sheets.Keys.Select((name, i) => $"<sheet name='{name}' sheetId='{i + 1}' r:id='{name}'/>")) + "</sheets></workbook>");
            Add("xl/_rels/workbook.xml.rels", $"<Relationships xmlns='{Package}relationships'>"
                + string.Concat(sheets.Keys.Select(name => $"<Relationship Id='{name}' Type='{Link}/worksheet' Target='/xl/{name}.xml'/>"))
                    + "</Relationships>");
            foreach ((string name, List<string> rows) in sheets)
            {
                Add($"xl/{name}.xml", $"<worksheet xmlns='{Main}'><sheetData>" + string.Concat(rows.Select((row, r) =>
                    $"<row r='{r + 1}'>{string.Concat(row.Split('|').Select((text, c) => Cell($"{(char)('A' + c)}{r + 1}", text)))}</row>"))
                        + "</sheetData></worksheet>");
            }

            void Add(string name, string xml)
            {
                using Stream entry = zip.CreateEntry(name).Open();
                entry.Write(Encoding.UTF8.GetBytes(xml));
            }
        }

        return bytes.ToArray();

        static string Cell(string place, string text) => double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _)
            ? $"<c r='{place}'><v>{text}</v></c>"
            : $"<c r='{place}' t='inlineStr'><is><t>{SecurityElement.Escape(text)}</t></is></c>";
    }

    public static byte[] File(string format) => format == "saf" ? Xlsx(Saf()) : Encoding.UTF8.GetBytes(format == "s2k" ? S2k() : Mgt());

    public static FrameModel Read(string format, string text) => Read(format, Encoding.UTF8.GetBytes(text));

    public static FrameModel Read(string format, byte[] file) => format switch
    {
        "s2k" => Sap2000.ReadModel(new MemoryStream(file)),
        "mgt" => Midas.ReadModel(new MemoryStream(file)),
        _ => Exchange.Saf.ReadModel(new MemoryStream(file)),
    };

    /// <summary>A loaded copy of the file that the model was read from.</summary>
    public static byte[] Copy(string format, FrameLoads frame, CombinationList list, ExportOptions? options = null)
    {
        using var copy = new MemoryStream();
        _ = format switch
        {
            "s2k" => Sap2000.WriteModel(copy, frame, list, options),
            "mgt" => Midas.WriteModel(copy, frame, list, options),
            _ => Exchange.Saf.WriteModel(copy, frame, list, options),
        };
        return copy.ToArray();
    }

    public static void AssertSame(FrameModel expected, FrameModel actual)
    {
        Assert.Equal(expected.Nodes.Select(node => node.Name), actual.Nodes.Select(node => node.Name));
        Assert.All(expected.Nodes.Zip(actual.Nodes), pair => Assert.InRange((Xyz.Of(pair.First.Point) - Xyz.Of(pair.Second.Point)).Norm, 0, 1e-9));
        Assert.Equal(expected.Members.Select(m => (m.Name, m.Start.Name, m.End.Name)), actual.Members.Select(m => (m.Name, m.Start.Name, m.End.Name)));
        Assert.Equal(expected.Shells.Select(Text), actual.Shells.Select(Text));

        static string Text(FrameShell shell) => $"{shell.Name}: {string.Join(' ', shell.Nodes.Select(node => node.Name))}";
    }
}
