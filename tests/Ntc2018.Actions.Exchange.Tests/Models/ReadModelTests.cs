using System.Text;
using System.Text.RegularExpressions;
using UnitsNet.Units;
using static Ntc2018.Actions.Exchange.Tests.Shed;

namespace Ntc2018.Actions.Exchange.Tests;

public class ReadModelTests
{
    public static TheoryData<string> Formats => ["s2k", "mgt", "saf"];

    [Theory, MemberData(nameof(Formats))]
    public void The_shed_is_read_from_a_path_in_any_culture(string format) => Examples.Saved(path =>
    {
        System.IO.File.WriteAllBytes(path, File(format));
        FrameModel model = Cultures.In("it-IT", () =>
            format == "s2k" ? Sap2000.ReadModel(path) : format == "mgt" ? Midas.ReadModel(path) : Exchange.Saf.ReadModel(path));
        AssertSame(Model, model);
        Assert.Equal((LengthUnit.Meter, ForceUnit.Kilonewton), (model.LengthUnit, model.ForceUnit));
        Assert.Empty(model.Notes);
    });

    [Fact]
    public void Coordinates_are_in_the_units_of_the_file()
    {
        (FrameModel Model, LengthUnit Length, ForceUnit Force)[] all =
        [
            (Read("s2k", S2k("N, mm, C", 0.001)), LengthUnit.Millimeter, ForceUnit.Newton),
            (Read("s2k", S2k("Kip, in, F", 0.0254)), LengthUnit.Inch, ForceUnit.KilopoundForce),
            (Read("mgt", Mgt("TONF, CM, KCAL, C", 0.01)), LengthUnit.Centimeter, ForceUnit.TonneForce),
            (Read("saf", Xlsx(Saf(isImperial: true, isYUp: true))), LengthUnit.Foot, ForceUnit.KilopoundForce),
        ];
        Assert.All(all, each => AssertSame(Model, each.Model));
        Assert.All(all, each => Assert.Equal((each.Length, each.Force), (each.Model.LengthUnit, each.Model.ForceUnit)));
        Assert.Contains("'Y vertical'", all[^1].Model.Notes.Single().Text.English);
    }

    [Theory, InlineData("s2k"), InlineData("mgt")]
    public void Any_encoding_and_line_end_reads_alike_and_is_kept_in_the_copy(string format)
    {
        string text = format == "s2k" ? S2k(pattern: "più") : Mgt(loadCase: "più");
        Encoding[] encodings = [new UTF8Encoding(false), Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.Latin1];
        foreach ((Encoding encoding, string lineEnd) in encodings.Zip(["\n", "\r\n", "\r\n", "\r", "\n"]))
        {
            string start = text[..text.IndexOf("più", StringComparison.Ordinal)].ReplaceLineEndings(lineEnd) + "più";
            FrameModel model = Read(format, [.. encoding.GetPreamble(), .. encoding.GetBytes(text.ReplaceLineEndings(lineEnd))]);
            AssertSame(Model, model);
            byte[] copy = Copy(format, Loads.OnFrame(model), Uls), expected = [.. encoding.GetPreamble(), .. encoding.GetBytes(start)];
            Assert.Equal(expected, copy[..expected.Length]);
            Assert.Equal(encoding.GetString(copy), encoding.GetString(copy).ReplaceLineEndings(lineEnd));
        }
    }

    [Theory]
    [InlineData("0,5", "1,234", 1.234), InlineData("0.5", "1.234", 1.234), InlineData("0,5", "5.2", 5.2), InlineData("0,5", "1,5E+02", 150)]
    [InlineData("0.5", "1,234.5", 1234.5), InlineData("0,5", "1.234.567", 1234567), InlineData("0,5   A=2.000,5", "1.234", 1234)]
    public void Sap2000_numbers_follow_the_regional_settings(string other, string text, double expected) =>
        Assert.Equal(expected, Read("s2k", Joints($"XorR={text}   Y={other}   Z=0")).Node("b").Point.X.Meters, 1e-9);

    [Fact]
    public void Sap2000_converts_cylindrical_and_turned_systems()
    {
        const string Systems = "TABLE:  \"COORDINATE SYSTEMS\"\n Name=C X=10 Y=0 Z=1 AboutZ=90 AboutY=0 AboutX=90\n Name=D X=0 Y=0 Z=0 AboutY=90\n";
        AssertAt(new(Math.Sqrt(3), 1, 4), "CoordType=Cylindrical XorR=2 T=30 Z=4");

        // The axes of C point along Y, Z and X; those of D along −Z, Y and X.
        AssertAt(new(13, 1, 3), "CoordSys=C XorR=1 Y=2 Z=3");
        AssertAt(new(3, 2, -1), "CoordSys=D XorR=1 Y=2 Z=3");
        AssertAt(new(7, 8, 9), "CoordType=Spherical XorR=1 GlobalX=7 GlobalY=8 GlobalZ=9");
        Assert.Contains("joints b.", Read("s2k", Joints("XorR=1 Y=2 Z=3 GlobalX=1 GlobalY=2 GlobalZ=2.9")).Notes.Single().Text.English);

        static void AssertAt(Xyz expected, string fields) =>
            Assert.InRange((Xyz.Of(Read("s2k", Systems + Joints(fields)).Node("b").Point) - expected).Norm, 0, 1e-12);
    }

    [Fact]
    public void Sap2000_names_what_it_leaves_out_and_joins_the_records_of_a_polygon()
    {
        FrameModel model = Read("s2k", S2k().Replace("END TABLE DATA", """
            TABLE:  "Connectivity - Frame"
               Frame="arch 1"   JointI=2   JointJ=8   IsCurved=Yes
            TABLE:  "CONNECTIVITY - CABLE"
               Cable=tie   JointI=2   JointJ=8
            TABLE:  "CONNECTIVITY - AREA"
               Area=gable   NumJoints=5   Joint1=1   Joint2=2   Joint3=5   Joint4=8
               Area=gable   Joint1=9
            TABLE:  "AREA SECTION ASSIGNMENTS"
               Area=900   Section=None
            END TABLE DATA
            """));
        Assert.Equal(66, model.Shells.Single().Area.SquareMeters, 1e-9);
        Assert.Equal(["arch 1", "tie", "900"], LeftOut(model));
    }

    [Fact]
    public void Midas_reads_triangles_and_changes_of_unit_and_names_solids()
    {
        FrameModel model = Read("mgt", Mgt().Replace("*ENDDATA",
            "*unit\nN, MM\n*NODE\n99, 0, 0, 2500\n*ELEMENT\n901, PLATE, 1, 1, 1, 11, 99, 0\n902, SOLID, 1\n*ENDDATA"));
        Assert.Equal(6.25, model.Shell("901").Area.SquareMeters, 1e-9);
        Assert.Equal(LengthUnit.Millimeter, model.LengthUnit);
        Assert.Equal(["902"], LeftOut(model));
    }

    [Fact]
    public void Saf_splits_polylines_and_names_arcs_under_a_title_row()
    {
        Dictionary<string, List<string>> sheets = Saf();
        sheets["StructuralCurveMember"] = ["Members of the shed", "", "NAME|Nodes|Segments", "P|1;2;5|Line;line", "A|2;5;8|Circular Arc"];
        sheets["StructuralSurfaceMember"].Add("V|1;2;5;8;9|Line;Circular Arc;Line;Line");
        sheets["StructuralCurveMemberRib"] = ["Name", "R"];
        FrameModel model = Read("saf", Xlsx(sheets));
        Assert.Equal([("P/1", "1", "2"), ("P/2", "2", "5")], model.Members.Select(m => (m.Name, m.Start.Name, m.End.Name)));
        Assert.Equal(["A", "V", "R"], LeftOut(model));
    }

    [Theory]
    [InlineData("s2k", "END TABLE DATA", "", "file-cut-short", "END TABLE DATA")]
    [InlineData("s2k", "PROGRAM CONTROL", "OTHER", "field-missing", "CurrUnits")]
    [InlineData("s2k", "KN, m, C", "KN, yd, C", "value-unknown", "'KN, yd, C'")]
    [InlineData("s2k", "Z=6", "Z=six", "not-a-number", "Z is 'six'")]
    [InlineData("s2k", "Z=6", "Z=NaN", "not-a-number", "Line 55")]
    [InlineData("s2k", "Z=6", "Z=6,000", "number-ambiguous", "Z=6,000")]
    [InlineData("s2k", "   Z=6", "", "field-missing", "Z is missing")]
    [InlineData("s2k", "Frame=7 ", "Frame=\"7 ", "malformed-record", "Line 13")]
    [InlineData("s2k", "JointJ=9 ", "JointJ=99 ", "node-unknown", "'99'")]
    [InlineData("s2k", "Frame=7 ", "Frame=8 ", "name-repeated", "'8'")]
    [InlineData("s2k", "Joint1=1 ", "NumJoints=5 Joint1=1 ", "field-missing", "Line 4")]
    [InlineData("s2k", "CoordSys=GLOBAL", "CoordSys=OTHER", "value-unknown", "OTHER")]
    [InlineData("mgt", "*ENDDATA", "", "file-cut-short", "*ENDDATA")]
    [InlineData("mgt", "*UNIT", "*OTHER", "field-missing", "*UNIT")]
    [InlineData("mgt", ", M,", ", YD,", "value-unknown", "'YD'")]
    [InlineData("mgt", "5, 0, 6, 6", "5, 0, 6,5, 6", "too-many-fields", "with a point")]
    [InlineData("mgt", "   5, 0, 6, 6", "   N5, 0, 6, 6", "not-a-number", "Line 14")]
    [InlineData("saf", "Metric", "Nautical", "value-unknown", "Metric, Imperial")]
    [InlineData("saf", "System of units", "Other", "field-missing", "System of units")]
    [InlineData("saf", "Z vertical", "W vertical", "value-unknown", "minus Y vertical")]
    [InlineData("saf", "5|0|6|6", "5|0|6|", "field-missing", "Sheet StructuralPointConnection, row 6: Coordinate Z")]
    [InlineData("saf", "5|0|6|6", "5|0|6|6 m", "not-a-number", "'6 m'")]
    [InlineData("saf", "Nodes|Name", "Nodes|Label", "field-missing", "StructuralCurveMember")]
    public void A_fault_is_named_in_both_languages(string format, string good, string bad, string code, string fragment)
    {
        byte[] file = format == "saf"
            ? Xlsx(Saf().ToDictionary(sheet => sheet.Key, sheet => sheet.Value.ConvertAll(row => row.Replace(good, bad))))
            : Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(File(format)).Replace(good, bad));
        InputError error = Refusal(() => Read(format, file));
        Assert.Equal(code, error.Code);
        Assert.Contains(fragment, error.Text.English);
        Assert.NotEqual(error.Text.English, error.Text.Italian);
    }

    [Fact]
    public void Another_format_and_an_oversized_file_are_refused()
    {
        Assert.Equal("file-not-text", Refusal(() => Read("s2k", File("saf"))).Code);
        Assert.Equal("file-not-workbook", Refusal(() => Read("saf", File("mgt"))).Code);
        Assert.Equal("file-cut-short", Refusal(() => Read("mgt", File("s2k"))).Code);
        Assert.Equal("file-too-large", Refusal(() => Midas.ReadModel(new Huge())).Code);
        Assert.Equal("too-many-lines", Refusal(() => Read("mgt", new string('\n', 10_000_001))).Code);
        Assert.Equal("line-too-long", Refusal(() => Read("s2k", Joints("XorR=" + new string('1', 100_000)))).Code);
        Expect.Refused("stream", () => Sap2000.ReadModel((Stream)null!));
        Expect.Refused("path", () => Exchange.Saf.ReadModel(" "));
    }

    [Theory, MemberData(nameof(Formats))]
    public void A_damaged_file_is_read_or_refused_with_a_reason(string format)
    {
        string[] junk = ["", "\"", "=", ",", ";", " _\n", "\\\n", "\n", "*", "|", "-", "1E999", "1E15", "\0", "TABLE:", "Name", "0", "é"];
        int refused = 0;
        for (int seed = 0; seed < 200; seed++)
        {
            var random = new Random(seed);
            byte[] file = format == "saf" ? DamagedBook(random) : Encoding.UTF8.GetBytes(Damaged(format == "s2k" ? S2k() : Mgt(), random));
            if (seed % 5 == 0)
                file[random.Next(file.Length)] = (byte)random.Next(256);
            if (Record.Exception(() => Read(format, file)) is { } error && ++refused > 0)
                Assert.True(error is InvalidDataException && InputError.Of(error) is not null, $"Seed {seed}: {error}");
        }

        Assert.InRange(refused, 30, 199);

        string Damaged(string text, Random random)
        {
            int at = random.Next(text.Length + 1);
            return text[..at] + junk[random.Next(junk.Length)] + text[Math.Min(text.Length, at + random.Next(12))..];
        }

        byte[] DamagedBook(Random random)
        {
            Dictionary<string, List<string>> sheets = Saf();
            List<string> rows = sheets.Values.ElementAt(random.Next(sheets.Count));
            int row = random.Next(rows.Count);
            rows[row] = Damaged(rows[row], random);
            return Xlsx(sheets);
        }
    }

    private static string Joints(string fields) => $"""
        TABLE:  "PROGRAM CONTROL"
           Version=19.2   CurrUnits="KN, m, C"
        TABLE:  "JOINT COORDINATES"
           Joint=a   XorR=-1   Y=0   Z=0
           Joint=b   {fields}
        TABLE:  "CONNECTIVITY - FRAME"
           Frame=1   JointI=a   JointJ=b
        END TABLE DATA
        """;

    private static IEnumerable<string> LeftOut(FrameModel model) =>
        model.Notes.Where(note => note.Code == "model.left-out").Select(note => Regex.Match(note.Text.English, @": (.*)\. Any").Groups[1].Value);

    private static InputError Refusal(Func<object> read) => InputError.Of(Assert.Throws<InvalidDataException>(read))!;

    private sealed class Huge : MemoryStream
    {
        public override long Length => 200_000_001;
    }
}
