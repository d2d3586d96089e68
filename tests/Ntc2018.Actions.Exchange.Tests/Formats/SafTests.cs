using System.IO.Compression;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using static Ntc2018.Actions.Exchange.Tests.Examples;
using static Ntc2018.Actions.Exchange.Tests.Readers;

namespace Ntc2018.Actions.Exchange.Tests;

public class SafTests
{
    [Fact]
    public void The_sheets_follow_the_documentation()
    {
        byte[] book = Saved(path => Saf.Write(path, Slu1, selfWeightCase: "G1"));
        Assert.Equal(
            ["SAF Version|2.1.0", "Global coordinate system|Z vertical", "LCS of cross-section|ZYX", "System of units|Metric",
                "National code|EC-UNI-EN (Italian NA)",
                "Ignored objects|StructuralPointAction;StructuralCurveAction;StructuralSurfaceAction;StructuralCurveActionThermal;"
                    + "StructuralSurfaceActionThermal;StructuralPointActionFree;StructuralCurveActionFree;StructuralSurfaceActionFree;"
                    + "StructuralPointMoment;StructuralCurveMoment;StructuralSurfaceActionDistribution",
                "Ignored groups|StructuralElements;SupportsAndHinges;Results"],
            Rows(book, "Model").Skip(1));
        Assert.StartsWith("Description|Ntc2018.Actions", Rows(book, "Model")[0]);
        Assert.EndsWith($"do not apply that weight again.\n{Slu1.Notes.Single()}", Rows(book, "Model")[0]);
        Assert.Equal(
            ["Name|Load group type|Relation|Load type", "LG1|Permanent|Standard", "LG2|Permanent|Standard", "LG3|Variable|Standard|Snow"],
            Rows(book, "StructuralLoadGroup"));
        Assert.Equal(
            ["Name|Action type|Load group|Load type|Duration", "G1|Permanent|LG1|Self weight", "G2|Permanent|LG2|Others", "Snow|Variable|LG3|Snow|Short"],
            Rows(book, "StructuralLoadCase"));
        Assert.Equal(
            "Name|Description|Category|Type|Load factor 1|Multiplier 1|Load case name 1|Load factor 2|Multiplier 2|Load case name 2|Load factor 3|Multiplier 3|Load case name 3",
            Rows(book, "StructuralLoadCombination")[0]);
        Assert.Equal(
            [
                Slu1Name, $"NTC 2018 Fundamental combination ULS A1. Notes: {Slu1.Notes.Single().Code}", "ULS (Ultimate Limit State)", "Linear",
                1.3, 1.0, "G1", 1.5, 1.0, "G2", 1.5, 1.0, "Snow",
            ],
            Sheet(book, "StructuralLoadCombination")[1]);
    }

    [Fact]
    public void The_workbook_is_valid_and_holds_no_clock_time()
    {
        byte[] book = Workbook(Named("=1+1", "a\r\n\u0001", " _x0041_ "));
        using var document = SpreadsheetDocument.Open(new MemoryStream(book), isEditable: false);
        Assert.Empty(new OpenXmlValidator().Validate(document));
        using var zip = new ZipArchive(new MemoryStream(book));
        Assert.All(zip.Entries, entry => Assert.Equal(new DateTime(2000, 1, 1), entry.LastWriteTime.DateTime));
    }

    [Fact]
    public void Each_type_of_case_has_its_action_type_and_duration()
    {
        byte[] book = Workbook(EveryType.SeismicMasses());
        Assert.Equal(
            [
                "G1|Permanent|LG1|Others", "G2|Permanent|LG2|Others", "P|Permanent|LG3|Prestress", "Q|Variable|LG4|Static|Medium",
                "W+X|Variable|LG5|Wind|Short",
                "Neve più|Variable|LG6|Snow|Medium", "T|Variable|LG7|Temperature|Medium", "Crane|Variable|LG8|Others|Long", "A|Accidental|LG9|Others",
                "EX|Variable|LG10|Seismic|Instantaneous", "EX_T|Variable|LG11|Seismic|Instantaneous",
            ],
            Rows(book, "StructuralLoadCase").Skip(1));
        Assert.Equal(
            [
                "LG5|Variable|Standard|Wind", "LG6|Variable|Standard|Snow", "LG7|Variable|Standard|Temperature", "LG8|Variable|Standard|Storage",
                "LG9|Accidental|Standard", "LG10|Seismic|Standard", "LG11|Seismic|Standard",
            ],
            Rows(book, "StructuralLoadGroup").Skip(5));
    }

    [Theory]
    [InlineData("A", "Domestic", "Medium"), InlineData("B1 B2", "Offices", "Medium"), InlineData("C1 C2 C3 C4 C5", "Congregation", "Medium")]
    [InlineData("D1 D2", "Shopping", "Medium"), InlineData("E1 E2 K", "Storage", "Long"), InlineData("F", "Vehicle < 30kN", "Medium")]
    [InlineData("G", "Vehicle > 30kN", "Medium"), InlineData("H", "Roofs", "Medium"), InlineData("I", "Storage", "Medium")]
    public void Each_use_has_its_load_type(string categories, string type, string duration)
    {
        byte[] book = Workbook(LoadSet.Of([.. categories.Split(' ').Select(Enum.Parse<UseCategory>).Select(use =>
            use < UseCategory.I ? LoadCase.Imposed($"{use}", use) : LoadCase.Imposed($"{use}", use, 1, 1, 1))]).QuasiPermanent());
        Assert.All(Sheet(book, "StructuralLoadGroup").Skip(1), row => Assert.Equal(type, row[3]));
        Assert.All(Sheet(book, "StructuralLoadCase").Skip(1), row => Assert.Equal(duration, row[4]));
    }

    [Theory, InlineData(999.9, "Short"), InlineData(1000, "Medium")]
    public void Snow_lasts_longer_from_1000_m(double altitude, string duration) =>
        Assert.Equal(duration, Sheet(Workbook(LoadSet.Of(LoadCase.Snow("S", M(altitude))).Frequent()), "StructuralLoadCase")[1][4]);

    [Fact]
    public void Groups_keep_the_relations_that_the_format_allows() => Assert.Equal(
        ["LG1|Permanent|Together", "LG2|Variable|Exclusive|Storage", "LG3|Variable|Standard|Wind"],
        Rows(Workbook(LoadSet.Of(
            LoadGroup.Together(LoadCase.Structural("Ga"), LoadCase.Structural("Gb")),
            LoadGroup.Exclusive(LoadCase.Imposed("H", UseCategory.H), LoadCase.Snow("S", M(0))),
            LoadGroup.Together(LoadCase.Wind("We"), LoadCase.Wind("Wi"))).QuasiPermanent()), "StructuralLoadGroup").Skip(1));

    [Fact]
    public void Each_kind_of_combination_has_its_category() => Assert.Equal(
        ["SLS (Serviceability Limit State)", "ALS (Accidental Limit State)", "ULS (Ultimate Limit State)", "Not defined"],
        Sheet(Workbook(EveryType.QuasiPermanent().Union(EveryType.Accidental()).Union(EveryType.Seismic().ShortList()).Union(EveryType.SeismicMasses())),
            "StructuralLoadCombination").Skip(1).Select(row => row[2]).Distinct());

    [Fact]
    public void An_accidental_combination_has_no_type() =>
        Assert.All(Sheet(Workbook(EveryType.Accidental().ShortList()), "StructuralLoadCombination").Skip(1), row => Assert.Null(row[3]));

    [Fact]
    public void Notes_that_overflow_a_cell_leave_their_codes()
    {
        CombinationList list = LoadSet.Of(LoadCase.Structural("G"), LoadCase.Accidental(new string('n', 32_766))).Frequent();
        Assert.Equal($"Description|Notes: {list.Notes.Single().Code}", Rows(Workbook(list), "Model")[0]);
    }

    [Fact]
    public void Too_many_terms_and_a_closed_stream_are_refused()
    {
        Assert.Equal("G99", RoundTrip("saf", WithTerms(99))[^1].Case);
        Expect.Refused("combinations", () => Workbook(WithTerms(100)), "100 terms", "SAF", "99");
        Expect.Refused("stream", () => Saf.Write(new MemoryStream([], writable: false), Slu1), "writable");
        Expect.Refused("stream", () => Saf.Write((Stream)null!, Slu1));
    }

    [Fact]
    public void A_workbook_too_large_for_memory_is_refused()
    {
        LoadGroup together = LoadGroup.Together([.. Enumerable.Range(1, 84).Select(i => LoadCase.Structural($"H{i}"))]);
        CombinationSet list = LoadSet.Of([together, .. Permanent(15).LoadSet.Cases]).Fundamental(FactorSet.A1);
        Expect.Refused("combinations", () => Workbook(list), "65536 rows of 301 columns", "10000000");
    }

    private static string[] Rows(byte[] book, string sheet) => [.. Sheet(book, sheet).Select(row => string.Join("|", row))];
}
