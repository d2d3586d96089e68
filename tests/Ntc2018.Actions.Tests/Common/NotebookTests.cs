using System.Net;
using System.Text.RegularExpressions;

namespace Ntc2018.Actions.Tests;

public sealed partial class NotebookTests
{
    private static readonly WindExposure Suburb = Wind.Site(WindZone.Zone4, M(0)).Exposure(ExposureCategory.III);

    [Fact]
    public void A_result_is_a_table_of_its_properties_in_an_engineers_units()
    {
        string[] rows = Rows(Suburb.At(Length.FromCentimeters(1000)));
        Assert.Equal(["Height|10 m", "ExposureCoefficient|2.138", "PeakPressure|1.047 kN/m²", "MeanVelocity|25.79 m/s"], rows[1..5]);

        // Iv = 1 / ln(10 / 0.1), and L = 300 · (10 / 200)^(0.67 + 0.05 · ln 0.1).
        Assert.Equal(["TurbulenceIntensity|0.2171", "TurbulenceScale|56.91 m"], rows[5..]);
        Assert.Contains("Horizontal|1 kN/m", Rows(ImposedLoad.For(UseCategory.A)));
        Assert.Contains("Value|25 kN/m³", Rows(UnitWeight.ReinforcedConcrete));
        Assert.Contains("Mass|61.18 t", Rows(TestBuildings.LoadsOn(TestBuildings.Box()).SeismicMasses[0]));
        Assert.DoesNotContain(Rows(ImposedLoad.For(UseCategory.A).Footprint), row => row.StartsWith("Spacing", StringComparison.Ordinal));
    }

    [Fact]
    public void Notes_are_shown_and_long_lists_are_cut()
    {
        StoreyForces forces = Suburb.StoreyForces(M(10), Enumerable.Range(1, 30).Select(i => M(3 * i)), 1);
        string[] storeys = Rows(forces).Single(row => row.StartsWith("Storeys", StringComparison.Ordinal)).Split("<br>");
        Assert.Equal((13, "…"), (storeys.Length, storeys[^1]));
        Assert.All([forces, (object)forces.Explain()], shown =>
            Assert.Contains("<b>Note</b> [wind.dynamic-above-80m]", Notebook.Html(shown), StringComparison.Ordinal));
        Assert.Contains("|SLS_QP_1: 1·G", Rows(LoadSet.Of(LoadCase.Structural("G")).QuasiPermanent()));
    }

    [Fact]
    public void A_calculation_shows_its_steps_and_tables()
    {
        string[] rows = Rows(Suburb.StoreyForces(M(8), [M(4), M(10)], 1.2).Explain());
        Assert.Equal("Wind zone|4|NTC 2018 §3.3.1", rows[0]);
        Assert.Contains(
            "Reference velocity pressure|q<sub>r</sub> = 0.5 · ρ · v<sub>r</sub><sup>2</sup> / 1000 = 0.5 · 1.25 · 28<sup>2</sup> / 1000 = 0.49 kN/m²|NTC 2018 §3.3.6 [3.3.6]", rows);
        Assert.Equal(["<b>zi [m]</b>|<b>Fi [kN]</b>|<b>Vi [kN]</b>|<b>Mi [kN·m]</b>", "4|40.16|70.33|462.3"], rows[^3..^1]);
    }

    [Fact]
    public void Users_text_stays_text_and_other_values_are_left_alone()
    {
        FloorBuildUp floor = FloorBuildUp.Named("<script>").WithLayer("<script>", KPa(1));
        Assert.All([floor, (object)floor.Explain()], shown => Assert.DoesNotContain("<script>", Notebook.Html(shown), StringComparison.Ordinal));
        Assert.Contains("Name|<script>", Rows(floor));
        Assert.Null(Notebook.Html("text", formatterOf: typeof(WindPoint)));
    }

    private static string[] Rows(object value) =>
        [.. Row().Matches(Notebook.Html(value)!).Select(row => string.Join('|', row.Groups[1].Captures.Select(cell => WebUtility.HtmlDecode(cell.Value))))];

    [GeneratedRegex("<tr>(?:<td[^>]*>(.*?)</td>)+</tr>")]
    private static partial Regex Row();
}
