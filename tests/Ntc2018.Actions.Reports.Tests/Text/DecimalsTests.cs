using System.Text.RegularExpressions;
using System.Xml.Linq;
using static Ntc2018.Actions.Reports.Tests.Read;

namespace Ntc2018.Actions.Reports.Tests;

public sealed class DecimalsTests
{
    // qp(10 m) = 0.919 kN/m², h/d = 10 / 26 and cpe = 0.7 + 0.1 · h/d = 0.738: p = 0.919 · (0.738 − 0.2) and 0.919 · (0.738 + 0.3).
    [Fact]
    public void Each_kind_of_quantity_has_its_decimals()
    {
        XElement body = English.Add(Samples.Exposure().On(Building.Rectangular(M(26), M(30), M(10))).Explain()).Body();

        Assert.Equal(
            ["Wall -X", "Windward", "300.0", "10.00", "0.92", "0.74", "0.20 / −0.30", "0.49", "0.95"], body.Table("Net pressures")[2].Take(9));
    }

    [Fact]
    public void A_typed_value_keeps_its_digits_and_a_small_one_is_not_rounded_away()
    {
        string[] cells = English.Add(FloorBuildUp.Named("A").WithLayer("B", KPa(0.125))).Add(Snow.Site(SnowZone.II, M(1000.5)))
            .Add(Samples.Exposure().At(M(10)).ExplainFriction(0.01)).Body().Texts("td");

        Assert.Superset(new HashSet<string> { "0.125 kN/m²", "1000.5 m", "0.0092 kN/m²" }, cells.ToHashSet());
    }

    [Theory]
    [InlineData(Edition.Ntc2018)]
    [InlineData(Edition.Ntc2008)]
    public void Every_line_redone_from_its_printed_numbers_gives_its_printed_result(Edition edition)
    {
        (string Numbers, string Result)[] lines =
        [
            .. from row in Samples.Everything(ReportLanguage.English, edition).Body().Descendants("tr")
               let cells = row.Elements("td").ToArray()
               where cells.Length == 4 && (string?)cells[2].Attribute("class") == "result"
               let numbers = string.Concat(cells[1].Nodes()
                   .Select(node => node is XElement e ? e.Name == "sup" ? $"^({e.Value})" : e.Value : ((XText)node).Value))
                   .Split("= ")
               where numbers.Length > 2 && !Regex.IsMatch(Regex.Replace(numbers[^1], "ln|log|exp|sin|cos|tan|abs|min|max|π", ""), @"\p{L}")
               select (numbers[^1], Regex.Match(cells[2].Value, @"−?[\d.]+(e-?\d+)?").Value),
        ];

        Assert.InRange(lines.Length, 100, int.MaxValue);
        Assert.All(lines, line => Assert.Equal(Number(line.Result), Arithmetic.Evaluate(line.Numbers).Value, 1.0001 * LastPlace(line.Result)));
    }

    // A whole number of more than four digits, as Reynolds' is, has four that count.
    private static double LastPlace(string printed) =>
        Math.Pow(10, printed.Split('.') is [_, var decimals] ? -decimals.Length : Math.Max(printed.Length - 4, 0));
}
