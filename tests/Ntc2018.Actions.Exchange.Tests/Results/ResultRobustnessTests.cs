using System.Text;
using System.Text.RegularExpressions;
using static Ntc2018.Actions.Exchange.Tests.Tables;

namespace Ntc2018.Actions.Exchange.Tests;

public sealed class ResultRobustnessTests
{
    private const string Reactions = "Node;Load;FX (kN);FY (kN);FZ (kN)\n";

    private static readonly string[] Clean = Content(Read(Beam));

    [Fact]
    public void Every_encoding_and_line_end_reads_alike()
    {
        Encoding[] encodings = [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32, Encoding.Latin1];
        foreach (Encoding encoding in encodings)
        {
            foreach (string text in new[] { "\n", "\r\n", "\r" }.Select(Beam.ReplaceLineEndings))
            {
                Assert.Equal(Clean, Content(Read(encoding.GetBytes(text))));
                Assert.Equal(Clean, Content(Read([.. encoding.GetPreamble(), .. encoding.GetBytes(text)])));
            }
        }
    }

    [Theory]
    [InlineData(@"\.", ",")]
    [InlineData(";", ",")]
    [InlineData(";", "\t")]
    [InlineData(";", " ; ")]
    [InlineData("[^;\n]+", "\"$0\"")]
    [InlineData("\n", ";;\n;;;\n\n")]
    [InlineData("(?m)^", ";")]
    [InlineData("^", "sep=;\nCapannone; rev. 2\n\n")]
    [InlineData(";-", ";−")]
    [InlineData(";20;", ";+2.0E+01;")]
    [InlineData("OutputCase;CaseType", "output case;CASE TYPE")]
    public void A_table_as_people_save_it_reads_like_the_clean_one(string pattern, string replacement) =>
        Assert.Equal(Clean, Cultures.In("it-IT", () => Content(Read(Regex.Replace(Beam, pattern, replacement)))));

    [Fact]
    public void A_workbook_reads_like_its_text() => Assert.Equal(Clean, Content(Read(Workbook(("Foglio1", Beam)))));

    [Fact]
    public void The_order_of_the_lines_does_not_matter()
    {
        string[] lines = Beam.Split('\n');
        Assert.Equal(Clean.Order(), Content(Read(string.Join('\n', lines.Take(3).Concat(lines.Skip(3).Reverse())))).Order());
    }

    [Theory]
    [InlineData("1.234,5", 1234.5)]
    [InlineData("-1,234,567.25", -1234567.25)]
    [InlineData("1 234,5", 1234.5)]
    [InlineData("0,234", 0.234)]
    [InlineData(".5", 0.5)]
    [InlineData("0.1234567890123456789", 0.1234567890123456789)]
    public void A_number_that_leaves_no_doubt_is_read(string text, double value)
    {
        ResultTable table = Read($"{Reactions}1;G;0;0;{text}");
        Assert.Equal(value, Number(table.Value(0, "G", "FZ")));
        Expect.Notes(table);
    }

    [Fact]
    public void A_comma_that_could_part_thousands_is_never_read_in_silence()
    {
        Expect.Notes(Read($"{Reactions}1;G;12;0;1,234"), "results.decimal-comma");
        Refused("mixed-decimal-marks", () => Read($"{Reactions}1;G;0.5;0;1,234"), "Line 2", "'0.5'", "'1,234'");
        Refused("mixed-decimal-marks", () => Read($"{Reactions}1;G;-12.500;0;0\n2;G;0;0;0,25"), "Line 3", "in '-12.500'");
        Assert.Equal("1 G: 0.5 0.125 1.25", Content(Read($"{Reactions}1;G;0.5;0,125;1,25"))[1]);
        Refused("cells-shifted", () => Read($"{Reactions.Replace(';', ',')}1,G,0,5,0,1"), "Line 2");
    }

    [Theory]
    [InlineData("1;G;1;#N/A;3", "not-a-number", "Line 2: FY is '#N/A'")]
    [InlineData("1;G;1;2;3\n\n2;G;1;2", "not-a-number", "Line 4: FZ is ''")]
    [InlineData("1;G;1;NaN;3", "not-a-number", "FY")]
    [InlineData("1;G;1;1e99;3", "not-a-number", "FY")]
    [InlineData("1;G;1;2;3\n;Q;1;2;3", "name-missing", "Line 3")]
    [InlineData("1;;1;2;3", "name-missing", "Line 2")]
    [InlineData("1;G;1;2;3\n;;4;5;6", "name-missing", "Line 3")]
    [InlineData("", "table-empty", "no results")]
    public void A_faulty_line_is_named(string lines, string code, string fragment) => Refused(code, () => Read(Reactions + lines), fragment);

    [Fact]
    public void Faulty_headings_and_files_are_refused()
    {
        Refused("heading-repeated", () => Read("Node;Load;FZ (kN);FZ (N)\n1;G;1;1000"), "FZ");
        Refused("unit-unknown", () => Read("Node;Load;FZ (Ton)\n1;G;1", KilonewtonsAndMeters), "'Ton'");
        Refused("cells-shifted", () => Read("Joint  OutputCase  F3\n   Kip\n    1           G   1", KilonewtonsAndMeters), "Line 2");
        Assert.Equal("FZ [N]", Content(Read("Node;Load;FZ\nPlinti\n;;N\n1;G;1", KilonewtonsAndMeters))[0]);
        Refused("unit-twice", () => Read("Node;Load;FZ (kN)\n;;N\n1;G;1"), "FZ (kN)", "'N'");
        Assert.Equal("FX [N], FZ [N]", Content(Read("Node;Load;FX（N）;FZ (N)\n-;-;-;N\n1;G;1;1", KilonewtonsAndMeters))[0]);
        Refused("unit-mismatch", () => Read("Node;Load;FZ (kN/m)\n1;G;1", KilonewtonsAndMeters), "kN/m");
        Refused("no-results", () => Read(""));
        Refused("workbook-damaged", () => Read(Workbook(("A", Beam))[..300]));
        Refused("workbook-damaged", () => Read([0xD0, 0xCF, 0x11, 0xE0, 1, 2, 3]));
        Refused("not-a-number", () => Read(Workbook(("A", Reactions + "1;G;1;x;3"))), "Sheet 'A', row 2");
    }

    [Fact]
    public void Input_past_a_limit_is_refused()
    {
        Refused("row-repeated", () => Read(Reactions + string.Concat(Enumerable.Repeat("1;G;1;2;3\n", 101))), "over 100 rows");
        Assert.Equal(100, Read(Reactions + string.Concat(Enumerable.Repeat("1;G;1;2;3\n", 100))).Rows.Count);
        Refused("table-too-large", () => Read(Reactions + string.Concat(Enumerable.Range(0, 10_001).Select(i => $"1;c{i};1;2;3\n"))), "10000 load cases");
        Refused("table-too-large", () => Read(Reactions + string.Concat(Enumerable.Range(0, 6000).Select(i => $"{i};c{i};1;2;3\n"))), "100000000 values");
        Refused("too-many-sheets", () => Read(Workbook([.. Enumerable.Range(0, 1001).Select(i => ($"S{i}", ""))])), "1000 sheets");
        Refused("line-too-long", () => Read(new string('x', 100_001)), "Line 1");
        Refused("malformed-csv", () => Read(Reactions + "1;G;1;2;3\n" + new string('x', 300_000)), "Line 3");
        Refused("file-too-large", () => ResultTable.Read(new Unseekable([], announced: 500_000_001), ResultOptions.Default), "500 MB");
    }

    [Fact]
    public void A_long_read_reports_its_progress_and_can_be_cancelled()
    {
        string text = Reactions + string.Concat(Enumerable.Range(0, 20_000).Select(i => $"{i};Self weight;1;2;3\n"));
        foreach (byte[] bytes in new[] { Encoding.UTF8.GetBytes(text), Workbook(("A", text[..text.IndexOf('\n', 200_000)])) })
        {
            List<double> shares = [];
            ResultTable.Read(new MemoryStream(bytes), ResultOptions.Default, new Reporter(shares.Add));
            Assert.Equal(shares.Order(), shares);
            Assert.True(shares is [> 0 and < 0.7, _, .., 1]);
            using var source = new CancellationTokenSource();
            Assert.ThrowsAny<OperationCanceledException>(() =>
                ResultTable.Read(new MemoryStream(bytes), ResultOptions.Default, new Reporter(_ => source.Cancel()), source.Token));
        }
    }

    [Fact]
    public void A_stream_need_not_seek_and_a_file_may_be_open_elsewhere()
    {
        foreach (byte[] bytes in new[] { Encoding.UTF8.GetBytes(Beam), Workbook(("A", Beam)) })
        {
            using var stream = new Unseekable(bytes);
            Assert.Equal(Clean, Content(ResultTable.Read(stream, ResultOptions.Default)));
            Assert.True(stream.CanRead);
            Examples.Saved(path =>
            {
                using var open = new FileStream(path, FileMode.Create, FileAccess.ReadWrite, FileShare.Read, bufferSize: 0);
                open.Write(bytes);
                Assert.Equal(Clean, Content(ResultTable.Read(path)));
                Expect.Refused("sheet", () => ResultTable.Read(path, sheet: "B"), "no table of results named 'B'");
            });
        }
    }

    [Fact]
    public void A_damaged_file_is_read_or_refused_with_its_cause()
    {
        string[] texts = [Beam, ResultFormatTests.Printed, ResultFormatTests.Dat, ResultFormatTests.Pairs];
        string[] pieces = ["", "\n", ";", ",", "\"", " ", "(", "-", "1e400", "\0", "Max", "TABLE:", "é", "[]", "=", "\t", "Load", "0,5"];
        for (int seed = 0; seed < 1200; seed++)
        {
            var random = new Random(seed);
            string text = texts[seed % texts.Length];
            for (int edits = random.Next(1, 5), at; edits > 0; edits--)
                text = text.Remove(at = random.Next(text.Length - 12), random.Next(random.Next(12) + 1)).Insert(at, pieces[random.Next(pieces.Length)]);
            byte[] bytes = seed % 12 == 0 ? Workbook(("A", text)) : Encoding.UTF8.GetBytes(text);
            if (seed % 5 == 0)
                bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
            Exception? error = Record.Exception(() =>
            {
                ResultTable table = Read(bytes, KilonewtonsAndMeters);
                table.Explain();
                Assert.True(double.IsFinite(Number(table.Envelope(BeamUls).Maximum(table.Components[0].Name).Value)));
            });
            Assert.True(error is null || (error is InvalidDataException or ArgumentException && InputError.Of(error) is not null), $"Seed {seed}: {error}");
        }
    }

    private sealed class Reporter(Action<double> report) : IProgress<double>
    {
        public void Report(double value) => report(value);
    }

    /// <summary>Gives three bytes at a time. With a length to announce, it seeks like a large file.</summary>
    private sealed class Unseekable(byte[] bytes, long announced = 0) : MemoryStream(bytes)
    {
        public override bool CanSeek => announced > 0;

        public override long Length => announced;

        public override int Read(byte[] buffer, int offset, int count) => base.Read(buffer, offset, Math.Min(count, 3));
    }
}
