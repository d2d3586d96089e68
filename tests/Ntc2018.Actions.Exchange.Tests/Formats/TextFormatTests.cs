using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using static Ntc2018.Actions.Exchange.Tests.Examples;
using static Ntc2018.Actions.Exchange.Tests.Readers;

namespace Ntc2018.Actions.Exchange.Tests;

public class TextFormatTests
{
    private static readonly string ShortListCode = Slu1.Notes.Single().Code;

    [Fact]
    public void Sap2000_has_the_tables_and_fields_of_an_export() => Assert.Equal(Windows($"""
        File loads.s2k was saved on m/d/yy at h:mm:ss

        TABLE:  "PROGRAM CONTROL"
           ProgramName=SAP2000   Version=19.2.1   CurrUnits="KN, m, C"

        TABLE:  "LOAD PATTERN DEFINITIONS"
           LoadPat=G1   DesignType=Dead   SelfWtMult=0
           LoadPat=G2   DesignType="Super Dead"   SelfWtMult=0
           LoadPat=Snow   DesignType=Snow   SelfWtMult=0

        TABLE:  "LOAD CASE DEFINITIONS"
           Case=G1   Type=LinStatic   InitialCond=Zero
           Case=G2   Type=LinStatic   InitialCond=Zero
           Case=Snow   Type=LinStatic   InitialCond=Zero

        TABLE:  "CASE - STATIC 1 - LOAD ASSIGNMENTS"
           Case=G1   LoadType="Load pattern"   LoadName=G1   LoadSF=1
           Case=G2   LoadType="Load pattern"   LoadName=G2   LoadSF=1
           Case=Snow   LoadType="Load pattern"   LoadName=Snow   LoadSF=1

        TABLE:  "COMBINATION DEFINITIONS"
           ComboName=SLU1   ComboType="Linear Add"   AutoDesign=No   CaseType="Linear Static"   CaseName=G1   ScaleFactor=1.3   SteelDesign=None   ConcDesign=None   AlumDesign=None   ColdDesign=None _
                Notes="NTC 2018 Fundamental combination ULS A1. Notes: {ShortListCode}"
           ComboName=SLU1   CaseType="Linear Static"   CaseName=G2   ScaleFactor=1.5
           ComboName=SLU1   CaseType="Linear Static"   CaseName=Snow   ScaleFactor=1.5

        END TABLE DATA
        """), Text(w => Sap2000.Write(w, Slu1)));

    [Fact]
    public void Sap2000_takes_a_self_weight_case_and_a_decimal_comma()
    {
        string text = Encoding.Latin1.GetString(Saved(path => Sap2000.Write(path, Slu1, selfWeightCase: "G1", decimalComma: true)));
        Assert.Equal(["1", "0", "0"], Table(text, "LOAD PATTERN DEFINITIONS").Select(row => row["SelfWtMult"]));
        Assert.Equal(["1,3", "1,5", "1,5"], Table(text, "COMBINATION DEFINITIONS").Select(row => row["ScaleFactor"]));
        Assert.Contains("Version=19.2.1", text);
    }

    [Fact]
    public void Sap2000_keeps_lines_within_240_characters_and_names_the_edition()
    {
        string text = Text(w => Sap2000.Write(w, LoadSet.Of(Edition.Ntc2008, LoadCase.Structural(new string('n', 98) + " n")).Frequent()));
        Assert.All(text.Split("\r\n"), line => Assert.InRange(line.Length, 0, 240));
        Assert.Equal("NTC 2008 Frequent combination SLS", Table(text, "COMBINATION DEFINITIONS").Single()["Notes"]);
    }

    [Fact]
    public void Etabs_has_the_sections_of_an_export() => Assert.EndsWith(Windows("""

        $ PROGRAM INFORMATION
          PROGRAM  "ETABS"  VERSION "19.1.0"

        $ CONTROLS
          UNITS  "KN"  "M"  "C"

        $ LOAD PATTERNS
          LOADPATTERN "G1"  TYPE  "Dead"  SELFWEIGHT  1
          LOADPATTERN "G2"  TYPE  "Super Dead"  SELFWEIGHT  0
          LOADPATTERN "Snow"  TYPE  "Snow"  SELFWEIGHT  0

        $ LOAD CASES
          LOADCASE "G1"  TYPE  "Linear Static"  INITCOND  "PRESET"
          LOADCASE "G1"  LOADPAT  "G1"  SF  1
          LOADCASE "G2"  TYPE  "Linear Static"  INITCOND  "PRESET"
          LOADCASE "G2"  LOADPAT  "G2"  SF  1
          LOADCASE "Snow"  TYPE  "Linear Static"  INITCOND  "PRESET"
          LOADCASE "Snow"  LOADPAT  "Snow"  SF  1

        $ LOAD COMBINATIONS
          COMBO "SLU1"  TYPE "Linear Add"
          COMBO "SLU1"  LOADCASE "G1"  SF 1.3
          COMBO "SLU1"  LOADCASE "G2"  SF 1.5
          COMBO "SLU1"  LOADCASE "Snow"  SF 1.5

          END
        $ END OF MODEL FILE
        """), Encoding.Latin1.GetString(Saved(path => Etabs.Write(path, Slu1, selfWeightCase: "G1"))));

    [Fact]
    public void Sap2000_is_in_UTF8_and_makes_no_wind_or_earthquake_of_its_own()
    {
        byte[] file = Saved(path => Sap2000.Write(path, Named("più", "ΔT", "RİJİT")));
        Assert.Equal("File"u8.ToArray(), file[..4]);
        Assert.Equal(["più", "ΔT", "RİJİT"], Table(Encoding.UTF8.GetString(file), "LOAD PATTERN DEFINITIONS").Select(row => row["LoadPat"]));
        Assert.Equal(
            ["W+X", "EX", "EX_T"],
            Table(Text(w => Sap2000.Write(w, EveryType.SeismicMasses())), "LOAD PATTERN DEFINITIONS")
                .Where(row => row.GetValueOrDefault("AutoLoad") == "None").Select(row => row["LoadPat"]));
    }

    [Fact]
    public void Etabs_takes_a_decimal_comma_and_every_released_form_of_the_call()
    {
        Assert.Contains("LOADCASE \"G1\"  SF 1,3\r\n", Encoding.Latin1.GetString(Saved(path => Etabs.Write(path, Slu1, decimalComma: true))));
        string plain = Text(w => Etabs.Write(w, Slu1));
        Assert.Contains("LOADCASE \"G1\"  SF 1.3\r\n", plain);
        Assert.Equal([plain, plain], [Text(w => Etabs.Write(w, Slu1, null)), Text(w => Etabs.Write(w, Slu1, default))]);
    }

    [Fact]
    public void Midas_refers_to_a_spectrum_as_RS_and_to_its_eccentricity_as_ES()
    {
        LoadSet loads = LoadSet.Of(LoadCase.Structural("G1"), LoadCase.Seismic("EX", EarthquakeAxis.X), LoadCase.SeismicTorque("MX", EarthquakeAxis.X));
        ExportOptions options = ExportOptions.Default.WithSpectrumCase("EX", "RX").WithSpectrumCase("MX", "RX");
        string text = Encoding.Latin1.GetString(Saved(path => Midas.Write(path, loads.Seismic(), options)));
        Assert.Contains("*STLDCASE\r\n   G1, D,\r\n\r\n*LOADCOMB", text);
        Assert.All(["RS, RX, 1, ES, RX, 1", "RS, RX, -1, ES, RX, 1", "RS, RX, -1, ES, RX, -1"], terms => Assert.Contains($"ST, G1, 1, {terms}\r\n", text));
        Assert.Contains("*USE-STLD, G1\r\n\r\n*SELFWEIGHT\r\n   0, 0, -1,\r\n", Text(w => Midas.Write(w, loads.Seismic(), options.WithSelfWeight("G1"))));
        Refused("options", w => Midas.Write(w, loads.Seismic(), options.WithSpectrumCase("G1", "RX")), "'G1' is Structural", "seismic");
        Refused("options", w => Midas.Write(w, loads.Seismic(), options.WithSpectrumCase("EY", "RY")), "'EY'");
        Refused("options", w => Midas.Write(w, loads.Seismic(), options.WithSpectrumCase("EX", "R,X")), "[,]");
    }

    [Fact]
    public void Csv_refuses_a_table_of_ten_thousand_exclusive_cases_before_it_lists_them()
    {
        LoadSet loads = LoadSet.Of(LoadGroup.Exclusive([.. Enumerable.Range(1, 10_000).Select(i => LoadCase.Wind($"W{i}"))]));
        Refused("combinations", w => Csv.Write(w, loads.Characteristic()), "10001 rows of 10005 columns", "100000000 cells");
    }

    [Theory, InlineData(MidasHeader.EightFields, "0, 0"), InlineData(MidasHeader.NineFields, "0, 0, 0"), InlineData(MidasHeader.TenFields, "0, 0, 0, 1")]
    public void Midas_has_the_header_of_each_version(MidasHeader header, string end) => Assert.EndsWith("\r\n" + Windows($"""

        *STLDCASE
           G1, D,
           G2, D,
           Snow, S,

        *LOADCOMB
           NAME=SLU1, GEN, ACTIVE, 0, 0, NTC 2018 Fundamental combination ULS A1, {end}
                ST, G1, 1.3, ST, G2, 1.5, ST, Snow, 1.5

        *ENDDATA
        """), Encoding.Latin1.GetString(Saved(path => Midas.Write(path, Slu1, header))));

    [Fact]
    public void Midas_puts_six_terms_on_a_line_and_at_most_150_in_a_combination()
    {
        string text = Text(w => Midas.Write(w, WithTerms(13)));
        Assert.Equal([6, 6, 1], text.Split("\r\n").Select(line => Regex.Count(line, " ST, ")).Where(count => count > 0));
        Assert.Contains("SLS, 0, 0, 0\r\n", text);
        Assert.EndsWith("G150, 1\r\n\r\n*ENDDATA\r\n", Text(w => Midas.Write(w, WithTerms(150))));
        Refused("combinations", w => Midas.Write(w, WithTerms(151)), "SLS_CH_1 has 151 terms", "MIDAS", "150");
        Refused("header", w => Midas.Write(w, Slu1, 0));
    }

    [Theory, InlineData("a,b", "[,]"), InlineData("a;b", "[;]"), InlineData("a\\", "[\\]"), InlineData("*ENDDATA", "with *"),
        InlineData("name=a", "with NAME=")]
    public void Midas_refuses_its_separators_and_keywords(string name, string reason) => Refused("combinations", w => Midas.Write(w, Named(name)), reason);

    [Fact]
    public void Each_type_of_case_has_its_name_in_each_program()
    {
        CombinationList list = EveryType.SeismicMasses();
        Assert.Equal(
            "Dead|Super Dead|Prestress|Live|Wind|Snow|Temperature|Other|Other|Quake|Quake".Split('|'),
            Table(Text(w => Sap2000.Write(w, list)), "LOAD PATTERN DEFINITIONS").Select(row => row["DesignType"]));
        Assert.Equal(
            "Dead|Super Dead|Other|Live|Wind|Snow|Other|Other|Other|Seismic|Seismic".Split('|'),
            Regex.Matches(Text(w => Etabs.Write(w, list)), "TYPE  \"(.*)\"  SELFWEIGHT  0").Select(m => m.Groups[1].Value));
        Assert.Equal("D D PS L W S T USER USER E E".Split(' '), Regex.Matches(Text(w => Midas.Write(w, list)), ", ([A-Z]+),\r").Select(m => m.Groups[1].Value));
    }

    [Fact]
    public void Csv_has_a_row_for_each_combination_and_Italian_Excel_gets_a_byte_order_mark()
    {
        Assert.Equal(
            Windows($"Combination,Kind,LimitState,FactorSet,Notes,G1,G2,Snow\nSLU1,Fundamental,Ultimate,A1,{ShortListCode},1.3,1.5,1.5"),
            Encoding.UTF8.GetString(Saved(path => Csv.Write(path, Slu1))));
        Assert.Equal(
            Windows($"\uFEFFCombination;Kind;LimitState;FactorSet;Notes;G1;G2;Snow\nSLU1;Fundamental;Ultimate;A1;{ShortListCode};1,3;1,5;1,5"),
            Encoding.UTF8.GetString(Saved(path => Csv.Write(path, Slu1, CsvDialect.ItalianExcel))));
        Assert.Equal(1 + 1024, Text(w => Csv.Write(w, Permanent(10))).Count(letter => letter == '\n'));
    }

    [Fact]
    public void Csv_marks_names_that_a_spreadsheet_would_work_out() =>
        Assert.Contains(",'=1+1,'+a,'-a,'@a,''a,'01,W+X\r\n", Text(w => Csv.Write(w, Named("=1+1", "+a", "-a", "@a", "'a", "01", "W+X"))));

    [Fact]
    public void Csv_refuses_a_repeated_heading_and_an_undefined_dialect()
    {
        Refused("combinations", w => Csv.Write(w, Named("Notes")), "CSV", "'Notes'", "heading");
        Refused("dialect", w => Csv.Write(w, Slu1, 0));
        Refused("loads", w => Csv.WriteCases(w, null!));
    }

    [Fact]
    public void Csv_lists_the_cases_with_their_groups_and_psi()
    {
        var loads = LoadSet.Of(LoadCase.Structural("=G"), LoadGroup.Exclusive(LoadCase.Imposed("Q", UseCategory.A), LoadCase.Wind("W")));
        Assert.Equal(Windows("\uFEFF" + """
            Case;Type;Category;Action;Group;Psi0;Psi1;Psi2
            '=G;Structural;;1;;;;
            Q;Imposed;A;2;Exclusive;0,7;0,5;0,3
            W;Wind;;2;Exclusive;0,6;0,2;0
            """), Encoding.UTF8.GetString(Saved(path => Csv.WriteCases(path, loads, CsvDialect.ItalianExcel))));
    }

    [Fact]
    public void Json_keeps_cases_groups_notes_and_combinations()
    {
        Note note = Slu1.Notes.Single();
        string text = Encoding.UTF8.GetString(Saved(path => Json.Write(path, Slu1)));
        Assert.StartsWith("{\n  \"edition\": 2018,\n", text);
        Assert.EndsWith("}\n", text);
        JsonNode json = JsonNode.Parse(text)!;
        Assert.Equal([note.Code, $"{note.Clause}", note.Text.English, note.Text.Italian],
            "code clause english italian".Split(' ').Select(key => (string)json["notes"]![0]![key]!));
        Same("""
            [{"name":"G1","type":"Structural"},{"name":"G2","type":"NonStructural","wellDefined":false,"mayBeAbsent":false},
             {"name":"Snow","type":"Snow","altitudeInMeters":100,"psi0":0.5,"psi1":0.2,"psi2":0}]
            """, json["cases"]);
        Same($$"""
            [{"name":"{{Slu1Name}}","kind":"Fundamental","limitState":"Ultimate","factorSet":"A1","leading":["Snow"],
              "terms":[{"case":"G1","factor":1.3},{"case":"G2","factor":1.5},{"case":"Snow","factor":1.5}]}]
            """, json["combinations"]);

        json = JsonNode.Parse(Text(w => Json.Write(w, EveryType.SeismicMasses())))!;
        Same("""{"name":"G2","type":"NonStructural","wellDefined":false,"mayBeAbsent":true}""", json["cases"]![1]);
        Same("""{"name":"Q","type":"Imposed","category":"A","psi0":0.7,"psi1":0.5,"psi2":0.3}""", json["cases"]![3]);
        Same("""{"name":"EX","type":"Seismic","axis":"X","limitState":"Ultimate"}""", json["cases"]![9]);
        Same("""{"group":"Reversible","members":[{"case":"T"}]}""", json["actions"]![6]);

        static void Same(string expected, JsonNode? actual) => Assert.Equal(JsonNode.Parse(expected)!.ToJsonString(), actual!.ToJsonString());
    }

    [Fact]
    public void Json_escapes_only_what_the_writer_cannot_hold()
    {
        Assert.Contains("\"Δ+T\"", Text(w => Json.Write(w, Named("Δ+T"))));
        Assert.Contains("\"Δ+T\"", Encoding.UTF8.GetString(Saved(path => Json.Write(path, Named("Δ+T")))));
        var stream = new MemoryStream();
        Json.Write(new StreamWriter(stream, Encoding.ASCII), Named("Δ+T"));
        Assert.Equal("Δ+T", (string?)JsonNode.Parse(stream.ToArray())!["cases"]![0]!["name"]);
    }

    private static string Windows(string lines) => (lines.Replace("SLU1", Slu1Name) + "\n").ReplaceLineEndings("\r\n");
}
