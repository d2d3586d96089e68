using System.Xml.Linq;
using static Ntc2018.Actions.Reports.Tests.Read;

namespace Ntc2018.Actions.Reports.Tests;

public sealed class AxonometryTests
{
    // The ridge is at 8 + 10 · tan 15°.
    [Fact]
    public void A_building_has_its_dimensions_and_axes() =>
        Assert.Equal(["40,00 m", "20,00 m", "10,68 m", "8,00 m", "X", "Y", "Z"], Figure.Of(Loads(Samples.Shed()), ReportLanguage.Italian).Labels());

    [Fact]
    public void The_plan_is_that_of_the_walls_and_a_flat_roof_has_one_height()
    {
        Assert.Equal(["40.00 m", "20.00 m"], Figure.Of(Loads(Samples.Shed(Roof.DuoPitch(Deg(15)).WithOverhang(M(1))))).Labels().Take(2));
        Assert.Equal(["40.00 m", "20.00 m", "8.00 m", "X"], Figure.Of(Loads(Samples.Shed(Roof.Flat()))).Labels().Take(4));
    }

    [Fact]
    public void Every_shape_stays_on_the_sheet()
    {
        Building[] buildings =
        [
            Building.Rectangular(M(1), M(300), M(2)), Building.Rectangular(M(8), M(8), M(150)), Samples.Shed(Roof.Vault(M(4))),
            Samples.Shed(Roof.MultiSpan(3, Deg(20))), Samples.Shed(Roof.Hipped(Deg(30)).WithOverhang(M(2))), Samples.Shed(Roof.FlatWithParapet(M(1))),
        ];
        foreach (BuildingLoads loads in buildings.Select(Loads))
        {
            foreach (XElement svg in new[] { Figure.Of(loads), Figure.Of(loads.Cases[0]), Figure.Of(loads.Cases[^1]) }.Select(Read.Drawing))
            {
                double height = (double)svg.Attribute("height")!;
                Assert.All(svg.Elements().Where(shape => shape.Attribute("points") is not null).SelectMany(Read.Points),
                    point => Assert.True(point is { X: >= 0 and <= 640, Y: >= 0 } && point.Y <= height, $"{loads}: {point}"));
            }
        }
    }

    // Case II has μ = 0.4 on one slope and 0.8 on the other, on plan: 0.4 · cos 15° and 0.8 · cos 15° of true area.
    [Fact]
    public void A_case_shows_the_load_on_each_surface() => Assert.Superset(
        new HashSet<string> { "Slope -Y", "Slope +Y", "[kN/m²]", "0.39", "0.77" }, Figure.Of(Loads(Samples.Shed()).Case("S2")).Labels().ToHashSet());

    // 1 + 0.5 kN/m², with no variable action in the quasi-permanent combination.
    [Fact]
    public void Patches_that_overlap_are_added_up()
    {
        BuildingLoads loads = Loads(Samples.Shed(Roof.Flat()));

        Assert.Contains("1.50", Figure.Of(loads.Combined(loads.LoadSet.QuasiPermanent().Single())).Labels());
        Expect.Refused("loadCase", () => Figure.Of((StructureLoadCase)null!));
        Expect.Refused("structure", () => Figure.Of((StructureLoads)null!));
    }

    [Fact]
    public void A_report_draws_the_drifts_and_the_callers_own_loads()
    {
        static ModelPoint At(double x, double y) => new(M(x), M(y), M(8));
        BuildingLoads loads = Loads(Samples.Shed(Roof.FlatWithParapet(M(1)))).WithLoads(
            "G2", LoadPoint.Downward(At(5, 5), KN(12)), LoadLine.Downward(At(20, 2), At(20, 18), ForcePerLength.FromKilonewtonsPerMeter(3)),
            LoadPatch.Downward([At(30, 5), At(35, 5), At(35, 10), At(30, 10)], KPa(0.25)));
        XElement[] figures = [.. English.Add(loads).Body().Elements("figure")];
        string[] Labels(string caption) => figures.Single(figure => figure.Element("figcaption")!.Value.Contains(caption)).Texts(Svg + "text");

        // μ = 2 kN/m³ · 1 m / 1 kN/m² against the parapet.
        Assert.Contains("0.80 … 2.00", Labels("S2: "));
        Assert.Superset(new HashSet<string> { "12.0 kN", "3.00 kN/m", "0.25" }, Labels("Loads added to G2").ToHashSet());
    }

    private static BuildingLoads Loads(Building building) => BuildingLoads.Of(
        Samples.Exposure().On(building), Samples.SnowSite(), FloorBuildUp.Named("Tetto").WithStructure("Travi", KPa(1)).WithLayer("Manto", KPa(0.5)));
}
