using System.Globalization;
using System.Xml.Linq;
using static Ntc2018.Actions.Reports.Tests.Read;

namespace Ntc2018.Actions.Reports.Tests;

public sealed class TableTests
{
    [Fact]
    public void A_table_has_a_caption_units_a_legend_and_aligned_decimals()
    {
        Report report = Italian.Add(Samples.WindForces().Explain());
        XElement table = report.Body().Elements("table").Last();

        Assert.Equal("Tabella 2. Tagli di piano", table.ElementsBeforeSelf().Last().Value);
        Assert.Equal(["zi[m]", "Fi[kN]", "Vi[kN]", "Mi[kN·m]"], table.Texts("th"));
        Assert.Equal("zi: quota; Fi: forza; Vi: taglio; Mi: momento al piede del piano.", report.Asides()[^1]);
        Assert.Equal(["3,50", "7,00", "10,50", "14,00"], table.Element("tbody")!.Elements().Select(row => row.Element("td")!.Value));
    }

    [Fact]
    public void Folding_a_long_list_of_pairs_keeps_them_all_in_order()
    {
        Calculation spectrum = Samples.Ground().Horizontal().Design(3).Explain();
        string[][] rows =
            [.. English.Add(spectrum).Body().Elements("table").Last().Element("tbody")!.Elements().Select(row => row.Texts("td"))];

        Assert.Equal(
            spectrum.Sections[^1].Tables[0].Rows.SelectMany(row => row).Select(cell => Number(cell.English)),
            Enumerable.Range(0, 3).SelectMany(fold => rows.SelectMany(row => row.Skip(2 * fold).Take(2))).Where(cell => cell.Length > 0).Select(Number),
            (expected, printed) => Math.Abs(expected - printed) < 0.00056);
    }

    [Fact]
    public void A_table_too_wide_for_the_page_is_continued_with_its_row_names()
    {
        BuildingWind wind = Samples.Exposure().On(Samples.Shed(), [-0.5, -0.3, 0, 0.2, 0.4, 0.6]);
        XElement body = English.Add(wind.Explain()).Body();
        XElement[] continued = [.. body.Elements("p").Where(p => p.Value.EndsWith("(continued)", StringComparison.Ordinal))];

        Assert.NotEmpty(continued);
        Assert.All(continued, caption => Assert.Equal(["Face", "Zone"], caption.ElementsAfterSelf().First().Texts("th").Take(2)));
        Assert.All(wind.Cases, load => Assert.Single(body.Texts("th"), $"p({load.Name})[kN/m²]"));
        Assert.All(body.Elements("table"),
            table => Assert.InRange(double.Parse(table.Attribute("style")!.Value[6..^1], CultureInfo.InvariantCulture), 1, 100));
    }

    [Fact]
    public void The_codes_expressions_and_negative_numbers_are_typeset()
    {
        string html = Italian.Add(LoadSet.Of(LoadCase.Structural("G1"), LoadCase.Wind("Qk-1")).Fundamental(FactorSet.A1))
            .Add(PressureCoefficients.Walls(0.75)).ToHtml();

        Assert.Contains(
            "γ<sub>G1</sub>·G<sub>1</sub> + γ<sub>G2</sub>·G<sub>2</sub> + γ<sub>P</sub>·P + γ<sub>Q1</sub>·Q<sub>k1</sub>", html);
        Assert.Contains("<td>1,3·G1 + 1,5·Qk-1</td>", html);
        Assert.Contains(">−0,45<", html);
    }
}
