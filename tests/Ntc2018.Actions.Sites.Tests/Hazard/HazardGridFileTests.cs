using System.IO.Compression;
using System.Text;
using static Ntc2018.Actions.Sites.Tests.MadeUpGrid;

namespace Ntc2018.Actions.Sites.Tests;

public sealed class HazardGridFileTests
{
    private static readonly string Italian = "Pericolosità sismica – All. B, \"Tab. 1; ag in g/10\r\n\r\n" + Text.Replace(',', ';')
        .Replace('.', ',').Replace("\n", "\r\n");

    private static readonly Dictionary<string, string> Forms = new()
    {
        ["semicolons, decimal commas and a title"] = Italian,
        ["tabs"] = Text.Replace(',', '\t'),
        ["quoted decimal commas"] = EachLine(line => "\"" + line.Replace(",", "\",\"").Replace('.', ',') + "\""),
        ["lower case and Fo"] = Text.ToLowerInvariant().Replace("f0", "_fo").Replace("tc", " Tc*"),
        ["no OBJECTID"] = EachLine(line => line.Split(',', 2)[1]),
        ["columns reversed"] = EachLine(line => string.Join(",", Enumerable.Reverse(line.Split(',')))),
        ["rows reversed"] = string.Join("\n", Text.Split('\n').Skip(1).Reverse().Prepend(Header)),
        ["blank and empty rows"] = Text.Replace("\n", "\n\n, ,,\n"),
        ["padding and trailing delimiters"] = EachLine(line => line.Replace(",", " , ") + ","),
        ["a row of units"] = Text.Replace(Header, Header + "\n,,°,°,g/10,-,s"),
        ["exponents and long decimals"] = Italian.Replace(";2,4;", ";24,0E-1;").Replace(";2,52;", ";2,52000000000000000000000;"),
        ["carriage returns"] = Text.Replace('\n', '\r'),
        ["a header on line 100"] = new string('\n', 99) + Text,
    };

    public static TheoryData<string> FormNames => [.. Forms.Keys];

    [Theory]
    [MemberData(nameof(FormNames))]
    public void Every_way_of_saving_gives_the_same_result(string form) => AssertSame(Cultures.In("it-IT", () => Load(Forms[form])));

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("utf-32")]
    [InlineData("windows-1252")]
    public void Every_encoding_gives_the_same_result(string name)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        foreach (string text in new[] { Italian, Forms["no OBJECTID"] })
        {
            AssertSame(HazardGrid.Load(new MemoryStream([.. encoding.GetPreamble(), .. encoding.GetBytes(text)])));
            if (name != "utf-32")
                AssertSame(HazardGrid.Load(new MemoryStream(encoding.GetBytes(text))));
        }
    }

    [Fact]
    public void The_unit_of_ag_is_checked_against_the_values()
    {
        AssertSame(Load(Write(agScale: 0.1), HazardGridUnit.G));
        Damaged(() => Load(Write(agScale: 0.1)), "line 2, column 23 (T475ag)", "looks like ag in g, not g/10", "HazardGridUnit.G.");
        Damaged(() => Load(Text, HazardGridUnit.G), "line 2, column 23 (T475ag)", "HazardGridUnit.TenthsOfG");
        Damaged(() => Load(With(2, 23, "0.319")), "looks like ag in g");
        Damaged(() => Load(With(2, 23, "0.32")), "cannot follow");
    }

    [Theory]
    [InlineData(4, 6, "2.4x", "line 4, column 6 (T30F0): '2.4x' is not a number.")]
    [InlineData(4, 6, "2.4.1", "'2.4.1' is not a number.")]
    [InlineData(4, 6, ".", "'.' is not a number.")]
    [InlineData(4, 6, "NaN", "line 4, column 6 (T30F0): 'NaN' is outside")]
    [InlineData(4, 6, " ", "line 4, column 6 (T30F0): the value is missing.")]
    [InlineData(4, 6, "24951", "'24951' is outside 2.2 to 5")]
    [InlineData(4, 7, "0.01", "(T30Tc): '0.01' is outside 0.05 to 1")]
    [InlineData(4, 29, "11", "(T2475ag): '11' is outside 0.01 to 10")]
    [InlineData(4, 3, "46", "(LON): '46' is outside 6 to 19")]
    [InlineData(4, 4, "13", "(LAT): '13' is outside 35 to 48")]
    [InlineData(4, 2, "10.002", "(ID): '10.002' is not a whole number")]
    [InlineData(4, 2, "10000", "line 4, column 2 (ID): node 10000 is also on line 2")]
    [InlineData(2, 5, "0.04", "line 2, column 8 (T50ag): '0.45' cannot follow '0.04' in T30ag")]
    [InlineData(2, 8, "0.39", "line 2, column 8 (T50ag): '0.39' cannot follow")]
    [InlineData(4, 6, "2,42", "line 4, column 32: the row is longer than the header")]
    [InlineData(4, 1, "\"3", "line 4, column 1: a quote is not closed")]
    [InlineData(1, 9, "T50X", "line 1, column T50F0: the header lacks")]
    [InlineData(1, 1, "id", "line 1, column ID: the header has it twice, as columns 1 and 2")]
    [InlineData(2, 3, "13.15", "line 2, column LON or LAT: nodes 10000, 10001, 10223, 10222 do not form a cell")]
    [InlineData(2, 3, "12.05", "lines 2, 3, 6, 5")]
    [InlineData(2, 4, "47.12", "lines 2, 3, 6, 5")]
    public void A_damaged_file_is_refused_with_line_and_column(int line, int column, string value, string message) =>
        Damaged(() => Load(With(line, column, value)), message);

    [Fact]
    public void Line_numbers_count_titles_and_blank_lines()
    {
        Damaged(() => Load("Title\r\n\r\n" + With(4, 6, "x").Replace("\n", "\r\n\r\n")), "line 9, column 6");
        Damaged(() => Load(Text[..^30]), "line 10,", "missing");
        Damaged(() => Load(Text + new string('9', 100_000)), "line 11,");
        Damaged(() => Load(Forms["no OBJECTID"].Replace("10223", "#N/D")), "line 6, column 1 (ID): '#N/D'");
    }

    [Fact]
    public void Other_files_are_refused()
    {
        Damaged(() => Load(""), "no header");
        Damaged(() => Load(new string('\n', 100) + Text), "no header");
        Damaged(() => Load(Header), "line 2", "no node");
        Damaged(() => Load("PK\u0003\u0004"), "workbook");
        Damaged(() => HazardGrid.Load(new MemoryStream([0xD0, 0xCF, 0x11, 0xE0])), "workbook");
        Expect.Refused("stream", () => HazardGrid.Load((Stream)null!));
        Expect.Refused("stream", () => HazardGrid.Load(new GZipStream(new MemoryStream(), CompressionMode.Compress)), "write-only");
        Expect.Refused("path", () => HazardGrid.Load(" "));
        Expect.Refused("path", () => HazardGrid.Load("a\0.csv"), "no file name may have");
        Expect.Refused("path", () => HazardGrid.Load(Path.GetTempPath()), "folder");
        Expect.OutOfRange("unit", () => Load(Text, 0));
        Expect.OutOfRange("unit", () => HazardGrid.Load("missing.csv", 0));
        Assert.Throws<FileNotFoundException>(() => HazardGrid.Load("missing.csv"));
    }

    [Fact]
    public void A_file_over_50_MB_is_refused_before_it_is_read()
    {
        string path = Path.GetTempFileName();
        using var file = new FileStream(path, FileMode.Create, FileAccess.ReadWrite, FileShare.ReadWrite);
        try
        {
            file.Write(Encoding.UTF8.GetBytes(Text));
            file.Flush();
            AssertSame(HazardGrid.Load(path));
            file.SetLength(50_000_001);
            file.Position = 0;
            Damaged(() => HazardGrid.Load(file), "over 50 MB");
            Assert.Equal(0, file.Position);
        }
        finally
        {
            file.Dispose();
            File.Delete(path);
        }
    }

    [Fact]
    public void A_stream_that_cannot_seek_is_read_and_is_cut_off_at_50_MB()
    {
        AssertSame(HazardGrid.Load(Unseekable(Encoding.UTF8.GetBytes(Text))));
        Damaged(() => HazardGrid.Load(Unseekable(new byte[50_000_001])), "over 50 MB");

        static GZipStream Unseekable(byte[] bytes)
        {
            var packed = new MemoryStream();
            using (var zip = new GZipStream(packed, CompressionLevel.Fastest))
                zip.Write(bytes);
            return new(new MemoryStream(packed.ToArray()), CompressionMode.Decompress);
        }
    }

    [Fact]
    public void Random_damage_gives_a_grid_of_plausible_values_or_a_clear_refusal()
    {
        var random = new Random(20080114);
        byte[] telling = "\"\",,;;\t\n\r\0#.-e019 "u8.ToArray();
        int refused = 0;
        for (int run = 0; run < 2000; run++)
        {
            List<byte> bytes = [.. Encoding.UTF8.GetBytes(run % 2 == 0 ? Text : Italian)];
            for (int edits = random.Next(1, 4); edits > 0; edits--)
            {
                int at = random.Next(bytes.Count);
                bytes.RemoveRange(at, Math.Min(random.Next(random.Next(10) == 0 ? 400 : 2), bytes.Count - at));
                bytes.Insert(at, random.Next(4) == 0 ? (byte)random.Next(256) : telling[random.Next(telling.Length)]);
            }

            try
            {
                SeismicHazard hazard = HazardGrid.Load(new MemoryStream([.. bytes])).At(Point(0.5, 0.5), 600);
                Assert.InRange(hazard.PeakGroundAcceleration.StandardGravity, 0.15, 0.35);
            }
            catch (Exception error) when (error is InvalidDataException or ArgumentOutOfRangeException { ParamName: "point" })
            {
                Assert.Matches(@"line \d+|off the hazard grid", error.Message);
                refused++;
            }
        }

        Assert.InRange(refused, 1000, 1990);
    }

    private static string EachLine(Func<string, string> change) => string.Join("\n", Text.TrimEnd().Split('\n').Select(change));

    private static void AssertSame(HazardGrid grid)
    {
        Assert.Equal(9, grid.NodeCount);
        foreach (GeoPoint point in new[] { Point(0.3, 0.4), Point(1, 0.5), Point(1.7, 1.2) })
            AssertValues(Values(Grid.At(point, 712)), grid.At(point, 712));
    }

    private static void Damaged(Func<HazardGrid> load, params string[] fragments)
    {
        string message = Assert.Throws<InvalidDataException>(load).Message;
        Assert.All(fragments, fragment => Assert.True(message.Contains(fragment, StringComparison.Ordinal), message));
    }
}
