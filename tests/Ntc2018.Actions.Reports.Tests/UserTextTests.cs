using System.Xml.Linq;
using static Ntc2018.Actions.Reports.Tests.Read;

namespace Ntc2018.Actions.Reports.Tests;

public sealed class UserTextTests
{
    [Theory]
    [InlineData("<b>A & \"B\"</b> &amp; ]]> <!--")]
    [InlineData("x_1^2 {0} 1.5 | *più* 🏗")]
    public void Names_stay_text_in_HTML_and_DOCX(string name) => Shows(name, name);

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
