using System.Xml.Linq;
using static Ntc2018.Actions.Reports.Tests.Read;

namespace Ntc2018.Actions.Reports.Tests;

public sealed class UserTextTests
{
    [Theory]
    [InlineData("<b>A & \"B\"</b> &amp; ]]> <!--")]
    [InlineData("piano -1 tipo TB")]
    [InlineData("qp = 0.7376 · ce (T1)")]
    [InlineData("x_1^2 {0} 1.5 | *più* 🏗")]
    public void Names_stay_text_in_HTML_and_DOCX(string name) => Shows(name, name);

    [Fact]
    public void A_name_is_not_typeset_in_a_formula_a_note_or_a_caption()
    {
        LoadSet loads = LoadSet.Of(LoadCase.Structural("piano -1 TB"), LoadCase.Variable("Qk -2", 0.5, 0.3, 0.1), LoadCase.Accidental("urto -3 Fh"));
        string html = Italian.Add(loads).Add(loads.Frequent().Envelope(("piano -1 TB", KN(-2)), ("Qk -2", KN(1)))).ToHtml();

        Assert.Contains("1 · piano -1 TB + 0,3 · Qk -2", html);
        Assert.Contains("1 · (−2,0) + 0,3 · 1,0", html);
        Assert.DoesNotMatch("piano −|T<sub>B|</sub> [-−]2|urto −|F<sub>h", html);
    }

    [Fact]
    public void A_title_cannot_leave_the_header_of_the_page() =>
        Assert.Contains(@"content: 'L\000027 \00005C \00003C /style\00003E '", new Report(@"L'\</style>", ReportLanguage.Italian).ToHtml());

    [Fact]
    public void What_XML_cannot_hold_is_marked_not_dropped() => Shows("a\0b\u001Bc\uD800d\uDC00e\uFFFFf\tg", "a�b�c�d�e�f g");

    [Theory]
    [InlineData("*a* _b_ `c` |d| ~e~ $f$ \\", @"\*a\* \_b\_ \`c\` \|d\| \~e\~ \$f\$ \\")]
    [InlineData("<i>a</i> &lt;", "&lt;i&gt;a&lt;/i&gt; &amp;lt;")]
    [InlineData("see ![a](b)", @"see ![a]\(b)")]
    [InlineData("[a]: b", @"\[a]: b")]
    [InlineData("# a", @"\# a")]
    [InlineData("    - a", @"\- a")]
    [InlineData("12. a", @"12\. a")]
    [InlineData("===", @"\===")]
    public void Text_is_not_read_as_Markdown(string text, string escaped) =>
        Assert.Equal($"# Shed\n\n{escaped}\n", English.AddText(text).ToMarkdown());

    [Fact]
    public void A_name_cannot_break_a_Markdown_table() =>
        Assert.Contains(@"| a\|b c | g", English.Add(FloorBuildUp.Named("Floor").WithLayer("a|b\nc", KPa(1))).ToMarkdown());

    [SeededProperty]
    public bool Any_characters_give_well_formed_HTML(int seed)
    {
        var random = new Random(seed);
        string text = "a" + new string([.. Enumerable.Range(0, 12).Select(_ => (char)random.Next(random.Next(2) == 0 ? 128 : 0x10000))]);
        return new Report(text, ReportLanguage.Italian).AddChapter(text).Body().Texts("h1", "h2").Length == 2;
    }

    private static void Shows(string name, string shown)
    {
        Report report = new Report(name, ReportLanguage.Italian).AddChapter(name).AddText(name)
            .Add(FloorBuildUp.Named(name).WithLayer(name, KPa(1))).Add(LoadSet.Of(LoadCase.Structural(name)).Characteristic());
        (XElement html, XElement docx) = (report.Body(), report.ValidDocx());

        Assert.Equal([shown, $"1. {shown}"], html.Texts("h1", "h2"));
        Assert.Contains(shown, html.Texts("p"));
        Assert.Contains($"1.1. Carichi permanenti: {shown}", html.Texts("h3"));
        Assert.Equal(2, html.Texts("td").Count(cell => cell == shown));
        Assert.Equal([shown], docx.Styled("Title"));
        Assert.Equal(2, docx.Styled("ReportTableText").Count(cell => cell == shown));
    }
}
