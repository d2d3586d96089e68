using System.Text;
using static Ntc2018.Actions.Exchange.Tests.Examples;
using static Ntc2018.Actions.Exchange.Tests.Readers;

namespace Ntc2018.Actions.Exchange.Tests;

public class EveryFormatTests
{
    private static readonly Dictionary<string, Action<string, CombinationList>> ToPath = new()
    {
        ["s2k"] = (path, list) => Sap2000.Write(path, list),
        ["e2k"] = (path, list) => Etabs.Write(path, list),
        ["mgt"] = (path, list) => Midas.Write(path, list),
        ["saf"] = (path, list) => Saf.Write(path, list),
        ["csv"] = (path, list) => Csv.Write(path, list),
        ["csv-it"] = (path, list) => Csv.Write(path, list, CsvDialect.ItalianExcel),
        ["json"] = Json.Write,
    };

    public static TheoryData<string> Formats => [.. ToPath.Keys];

    public static TheoryData<string> Programs => ["s2k", "e2k", "mgt", "saf"];

    public static TheoryData<string> Western => ["e2k", "mgt"];

    public static TheoryData<string> Unicode => ["saf", "csv", "csv-it", "json"];

    [Theory, MemberData(nameof(Formats))]
    public void A_union_of_full_short_and_reduced_lists_reads_back_with_its_negative_factors(string format)
    {
        CombinationList list = EveryType.Seismic().Union(EveryType.Fundamental(FactorSet.A1).ShortList())
            .Union(EveryType.Frequent().ReducedList([1, 2, 3, 4, -5, 6, 7, 8, 9, 10, 11]));
        Term[] read = RoundTrip(format, list);
        Assert.Equal(list.SelectMany(c => c.Terms.Select(t => new Term(c.Name, t.Case.Name, t.Factor))), read);
        Assert.Contains(read, term => term is { Case: "T", Factor: -0.9 });
    }

    [Theory, MemberData(nameof(Formats))]
    public void The_bytes_do_not_depend_on_the_culture(string format)
    {
        byte[] In(string culture) => Cultures.In(culture, () => Saved(path => ToPath[format](path, EveryType.Seismic().ShortList())));
        Assert.Equal(In("en-US"), In("it-IT"));
        Assert.Equal(In("en-US"), In("sv-SE"));
    }

    [Theory, MemberData(nameof(Formats))]
    public void A_long_number_is_rounded_to_20_characters_and_no_sooner(string format)
    {
        double Written(double psi) =>
            RoundTrip(format, LoadSet.Of(LoadGroup.Reversible(LoadCase.Variable("V", 1, 1, psi))).QuasiPermanent()).Min(t => t.Factor);
        Assert.Equal(-1.234567890123e-5, Written(1.234567890123456e-5));
        Assert.Equal(-0.00123456789012346, Written(1.234567890123456e-3));
    }

    [Theory, MemberData(nameof(Formats))]
    public void Names_that_look_like_syntax_stay_text(string format)
    {
        string[] names = ["=1+1", "a b=c", "x _", "_", "-1", "$ LOAD CASES", "più ÿ~", "'a", "1E3", "a*NAME="];
        Assert.Equal(names, RoundTrip(format, Named(names)).Select(term => term.Case));
    }

    [Theory, MemberData(nameof(Unicode))]
    public void Unicode_formats_hold_any_text(string format)
    {
        string[] names = ["a\"b", "a,b;c", "a\r\nb", "c\rd", "e\nf", " pad ", "ΔT 🌨", "<&>", "_x0041_", "\t=1", "a\u0001\u000B\uFFFF", "back\\",
            new('n', 32_766)];
        Assert.Equal(names, RoundTrip(format, Named(names)).Select(term => term.Case));
        Expect.Refused("combinations", () => RoundTrip(format, Named(new string('n', 32_767))), $"'{new string('n', 60)}...'", "32767 characters", "32766");
    }

    [Theory, MemberData(nameof(Formats))]
    public void Half_a_surrogate_pair_is_refused(string format) => Expect.Refused("combinations", () => RoundTrip(format, Named("a\uD800")), "surrogate");

    [Theory, MemberData(nameof(Western)), InlineData("s2k")]
    public void Line_formats_refuse_what_they_cannot_escape(string format)
    {
        foreach ((string name, string reason) in new[] { ("a\"b", "escape [\"]"), ("a\nb", "escape U+000A"), ("a\u0085b", "U+0085"),
            (" a", "spaces"), ("a ", "spaces") })
        {
            Expect.Refused("combinations", () => RoundTrip(format, Named("G", name)), $"'{name}'", reason, "Rename it");
        }
    }

    [Theory, InlineData("s2k", "SAP2000", 100), InlineData("e2k", "ETABS", 100), InlineData("mgt", "MIDAS", 20)]
    public void A_name_is_never_cut(string format, string program, int longest)
    {
        Assert.Equal(longest, RoundTrip(format, Named(new string('n', longest))).Single().Case.Length);
        Expect.Refused("combinations", () => RoundTrip(format, Named(new string('n', longest + 1))), program, $"the most is {longest}");
    }

    [Theory, MemberData(nameof(Programs))]
    public void Names_that_a_program_would_merge_are_refused(string format)
    {
        Expect.Refused("combinations", () => RoundTrip(format, Named("Q", "q")), "'Q'", "case 'q'");
        Expect.Refused("combinations", () => RoundTrip(format, Named("Q", "Q ")), "'Q '");
        Expect.Refused("combinations", () => RoundTrip(format, Named("Q ", "Q")), "'Q '");
        Expect.Refused("combinations", () => RoundTrip(format, Named("sls_ch_1")), "'sls_ch_1'", "combination 'SLS_CH_1'");
    }

    [Theory, InlineData("csv"), InlineData("json")]
    public void Data_formats_tell_names_apart_exactly(string format) =>
        Assert.Equal(["Q", "q", "SLS_CH_1"], RoundTrip(format, Named("Q", "q", "SLS_CH_1")).Select(term => term.Case));

    [Theory, MemberData(nameof(Programs))]
    public void A_combination_of_nothing_keeps_its_place(string format) =>
        Assert.Equal([new Term("SLS_QP_1", "W", 0)], RoundTrip(format, LoadSet.Of(LoadCase.Wind("W")).QuasiPermanent()));

    [Theory, MemberData(nameof(Formats))]
    public void An_empty_list_has_no_terms(string format) => Assert.Empty(RoundTrip(format, Snowy.Frequent().ReducedList([])));

    [Theory, MemberData(nameof(Formats))]
    public void A_refusal_leaves_the_old_file_and_nothing_beside_it(string format) => Assert.Equal("old"u8.ToArray(), Saved(path =>
    {
        File.WriteAllText(path, "old");
        Expect.Refused("combinations", () => ToPath[format](path, Permanent(20)), "1048576 combinations", "1000000", "ReducedList");
        Expect.Refused("combinations", () => ToPath[format](path, null!));
    }));

    [Theory, MemberData(nameof(Western))]
    public void A_file_is_in_the_western_code_page(string format)
    {
        Assert.Contains("più", Encoding.Latin1.GetString(Saved(path => ToPath[format](path, Named("più")))));
        Expect.Refused("combinations", () => RoundTrip(format, Named("Ā")), "lacks U+0100");
    }

    [Fact]
    public void A_writer_whose_encoding_would_change_a_name_is_refused_before_the_first_byte()
    {
        Action<TextWriter, CombinationList>[] western = [(w, c) => Etabs.Write(w, c), (w, c) => Midas.Write(w, c)];
        Encoding strict = Encoding.GetEncoding("us-ascii", EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);
        foreach (Action<TextWriter, CombinationList> write in western)
        {
            RefusedIn(new UTF8Encoding(false), "combinations", w => write(w, Named("G~", "più")), "misread [ù] in UTF-8");
            RefusedIn(strict, "combinations", w => write(w, Named("G", "più")), "us-ascii");
        }

        RefusedIn(Encoding.Latin1, "combinations", w => Csv.Write(w, Named("ΔT")), "iso-8859-1");
        RefusedIn(Encoding.Latin1, "loads", w => Csv.WriteCases(w, Named("ΔT").LoadSet), "iso-8859-1");
        RefusedIn(Encoding.ASCII, "name", w => Sap2000.WriteSpectrum(w, Spectrum, "più"), "us-ascii");

        static void RefusedIn(Encoding encoding, string parameter, Action<TextWriter> write, string reason)
        {
            var stream = new MemoryStream();
            Expect.Refused(parameter, () => write(new StreamWriter(stream, encoding) { AutoFlush = true }), reason);
            Assert.Equal(0, stream.Length);
        }
    }

    [Fact]
    public void A_writer_is_required_flushed_and_left_open()
    {
        Action<TextWriter>[] all =
        [
            w => Sap2000.Write(w, Slu1), w => Etabs.Write(w, Slu1), w => Midas.Write(w, Slu1), w => Csv.Write(w, Slu1), w => Csv.WriteCases(w, Snowy),
            w => Json.Write(w, Named("G")), w => Sap2000.WriteSpectrum(w, Spectrum, "S"), w =>
                OpenSees.WriteSpectrum(w, Spectrum, UnitsNet.Units.LengthUnit.Meter),
        ];
        foreach (Action<TextWriter> write in all)
        {
            var stream = new MemoryStream();
            write(new StreamWriter(stream) { NewLine = "?" });
            Assert.True(stream.CanWrite);
            Assert.Equal(Text(write), Encoding.UTF8.GetString(stream.ToArray()));
            Expect.Refused("writer", () => write(null!));
        }
    }

    [Fact]
    public void Notes_become_short_ascii_comments()
    {
        CombinationList list = EveryType.Fundamental(FactorSet.A1).ShortList();
        foreach ((string text, string mark) in new[] { (Text(w => Etabs.Write(w, list)), "$"), (Text(w => Midas.Write(w, list)), ";") })
        {
            string comments = Comments(text, mark);
            Assert.StartsWith("Ntc2018.Actions, NTC 2018. Fundamental combination, ULS A1: ", comments);
            Assert.Contains("No case includes the weight", comments);
            Assert.All(list.Notes, note => Assert.Contains(note.ToString().Replace("§", "par. ").Replace("ψ", "psi"), comments));
            Assert.All(text.Split("\r\n").Where(line => line.StartsWith(mark[0])), line => Assert.Matches("^[ -~]{1,102}$", line));
        }

        Assert.Contains("Case pi<U+00F9><U+005C>~ includes the weight", Comments(Text(w => Etabs.Write(w, Named("più\\~"), "più\\~")), "$"));
    }

    [Fact]
    public void Only_a_structural_case_can_carry_the_self_weight()
    {
        Refused("selfWeightCase", w => Sap2000.Write(w, Slu1, "G2"), "'G2' is NonStructural");
        Refused("selfWeightCase", w => Etabs.Write(w, Slu1, "g1"), "'g1'", "G1, G2, Snow");
    }
}
