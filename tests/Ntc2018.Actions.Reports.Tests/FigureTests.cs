using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using static Ntc2018.Actions.Reports.Tests.Read;

namespace Ntc2018.Actions.Reports.Tests;

public sealed class FigureTests
{
    private const ReportLanguage It = ReportLanguage.Italian;

    // qp = 0.390625 · 2.352, and 0.390625 · 1.8005 below zmin.
    [Fact]
    public void The_profile_runs_from_the_ground_to_the_point()
    {
        Figure figure = Figure.Of(Samples.Exposure().At(M(10)), It);
        (double X, double Y)[] curve = Curve(figure);
        double zero = (double)Label(figure, "0,0").Attribute("x")!;

        Assert.Contains("qp(10,00 m) = 0,92 kN/m²", figure.Labels());
        Assert.Equal(1.8005 / 2.352, (curve[0].X - zero) / (curve[^1].X - zero), 0.002);
        Assert.Equal("Peak velocity pressure over the height", figure.ToString());
    }

    // On rock: the plateau is 0.2 · 2.4 g, TD = 4 · 0.2 + 1.6 s and Se(TD) = 0.48 · 0.3 / 2.4 g.
    [Fact]
    public void A_spectrum_is_drawn_to_its_axes_with_its_corners()
    {
        Figure figure = Figure.Of(Samples.Ground().Horizontal());
        (double X, double Y)[] curve = Curve(figure);
        double Level(string tick) => (double)figure.Drawing().Elements(Svg + "text").Last(text => text.Value == tick).Attribute("y")!;

        Assert.Superset(new HashSet<string> { "TB", "TC = 0.300 s; Se = 0.480 g", "TD = 2.400 s; Se = 0.060 g", "Se [g]", "T [s]" },
            figure.Labels().ToHashSet());
        Assert.Equal(0.28 / 0.1, (curve[0].Y - curve.Min(p => p.Y)) / (Level("0.2") - Level("0.3")), 0.02);
        Assert.Equal((double)Label(figure, "4.0").Attribute("x")!, curve[^1].X, 0.2);
    }

    [Fact]
    public void Several_curves_have_a_legend()
    {
        ResponseSpectrum elastic = Samples.Ground().Horizontal();

        Assert.Equal(["Spettro elastico orizzontale, ξ = 5%", "Spettro di progetto orizzontale, q = 1,5"],
            Figure.Of([elastic, elastic.Design(1.5)], It).Labels().TakeLast(2));
        Assert.Equal(["Standard fire curve", "External fire curve"],
            Figure.Of([FireCurve.Standard, FireCurve.External], Duration.FromMinutes(60)).Labels().TakeLast(2));
        Assert.Equal(
            ["Vento × 1,5", "Sisma"], Figure.Of(LateralComparison.Of(Samples.WindForces(), Samples.Analysis()), It).Labels().TakeLast(2));
    }

    // The top level takes 0.390625 · 2.570 · 1.2 kN/m² over 30 m × 1.75 m.
    [Fact]
    public void Shears_are_steps_with_their_values()
    {
        Figure figure = Figure.Of(Samples.WindForces());

        Assert.Equal(["374.0", "285.4", "180.6", "63.2"], figure.Labels().TakeLast(4));
        Assert.Equal(5, Curve(figure).Select(point => point.X).Distinct().Count());
    }

    // qsk = 1 kN/m²; μ = 0.8 at 20° and 0.4 at 45°.
    [Fact]
    public void Snow_cases_are_drawn_to_one_scale_over_the_roof()
    {
        Figure figure = Figure.Of(Samples.SnowSite().DuoPitch(Deg(20), Deg(45)).WithWidths(M(8), M(2)), It);
        (double X, double Y)[] first = figure.Drawing().Element(Svg + "polygon")!.Points();

        Assert.Equal(
            ["0,80 (μ = 0,80)", "0,40 (μ = 0,40)", "Caso I", "senza vento", "0,40 (μ = 0,40)", "Caso II"], figure.Labels().Skip(1).Take(6));
        Assert.Equal(0.8, (first[2].X - first[0].X) / (first[^1].X - first[0].X), 0.001);
        Assert.Equal(2, (first[0].Y - first[1].Y) / (first[^1].Y - first[^2].Y), 0.01);
        Assert.Equal(["10", "0", "8"], figure.Labels().TakeLast(3));
    }

    [Fact]
    public void A_roof_without_a_size_is_schematic() =>
        Assert.Equal(["Not to scale", "α = 20°", "α = 45°"], Figure.Of(Samples.SnowSite().DuoPitch(Deg(20), Deg(45))).Labels().TakeLast(3));

    [Theory]
    [InlineData(WindDirection.PlusX, "x", -1, "Wall -X")]
    [InlineData(WindDirection.MinusX, "x", 1, "Wall +X")]
    [InlineData(WindDirection.PlusY, "y", 1, "Wall -Y")]
    [InlineData(WindDirection.MinusY, "y", -1, "Wall +Y")]
    public void The_wind_arrives_on_the_side_of_the_first_zone(WindDirection direction, string axis, int side, string windward)
    {
        Figure figure = Figure.Of(Samples.Exposure().On(Building.Rectangular(M(30), M(30), M(8))), direction);
        double At(string label) => (double)Label(figure, label).Attribute(axis)!;

        Assert.Equal((side, side), (Math.Sign(At("Wind") - At("A")), Math.Sign(At("A") - At("B"))));
        Assert.Superset(new HashSet<string> { "−0.80", "−0.20 / +0.20", "cpe", "Roof plan, 30 m × 30 m" }, figure.Labels().ToHashSet());
        Assert.Equal("Windward", figure.Labels()[Array.IndexOf(figure.Labels(), windward) - 2]);
    }

    // qp(10 m) = 0.9189 kN/m² and cpe = −0.8.
    [Fact]
    public void A_load_case_shows_net_pressures() => Assert.Superset(
        new HashSet<string> { "−0,74", "p [kN/m²]", "Sopravento", "Parete +Y" },
        Figure.Of(Samples.Exposure().On(Building.Rectangular(M(30), M(30), M(10)), [0]).Cases[0], It).Labels().ToHashSet());

    [Fact]
    public void A_report_draws_a_figure_in_its_own_language_in_every_format()
    {
        Report report = Italian.Add(Figure.Of(Samples.WindForces(), ReportLanguage.English));
        Match image = Regex.Match(report.ToMarkdown(), @"!\[Figura 1\. Tagli di piano\]\(data:image/svg\+xml;base64,(.+)\)");

        Assert.Contains("63,2", report.Body().Texts(Svg + "text"));
        Assert.Contains(Encoding.UTF8.GetString(Convert.FromBase64String(image.Groups[1].Value)), report.ToHtml());
        Assert.Contains(">63,2<", Encoding.UTF8.GetString(Convert.FromBase64String(image.Groups[1].Value)));
    }

    [Fact]
    public void Extreme_results_stay_on_the_sheet()
    {
        WindExposure wind = Samples.Exposure();
        Figure[] figures =
        [
            Figure.Of(wind.At(M(0))), Figure.Of(wind.WithTopography(1e12).At(M(200))), Figure.Of(wind.StoreyForces(M(1), [M(0)], 0)),
            Figure.Of(wind.StoreyForces(M(1), [M(3)], -1)), Figure.Of(wind.StoreyForces(M(1), [M(3)], 1e-300)),
            Figure.Of([FireCurve.Standard], Sec(1e15)),
            Figure.Of(Samples.SnowSite().MonoPitch(Deg(90))), Figure.Of(Samples.SnowSite().MonoPitch(Deg(0))),
            Figure.Of(Samples.SnowSite().BesideTallerBuilding(M(1e6), M(0.01), M(1e6))),
            Figure.Of(Samples.SnowSite().MultiPitch(Deg(30), Deg(30), M(2), M(2), bays: 40)), Figure.Of(Samples.Ground().Displacement()),
            Figure.Of(wind.On(Building.Rectangular(M(10_000), M(0.01), M(0.01))), WindDirection.MinusY),
            Figure.Of(wind.On(Building.Rectangular(M(40), M(40), M(200))).Cladding(M2(1))),
        ];

        Assert.All(figures.Select(figure => figure.Drawing()), svg => Assert.All(
            svg.Elements().SelectMany(e => e.Attribute("points") is not null ? e.Points() : e.Name == Svg + "text"
                ? [((double)e.Attribute("x")!, (double)e.Attribute("y")!)] : []),
            point => Assert.True(point is ( >= 0 and <= 640, >= 0) && point.Item2 <= (double)svg.Attribute("height")!,
                $"{point} in {svg.Element(Svg + "title")}")));
    }

    [Fact]
    public void Bad_arguments_are_refused()
    {
        Expect.Refused("point", () => Figure.Of(default(WindPoint)), "WindExposure.At");
        Expect.Refused("roof", () => Figure.Of((SnowRoof)null!));
        Expect.Refused("spectrum", () => Figure.Of((ResponseSpectrum)null!));
        Expect.Refused("spectra", () => Figure.Of(Array.Empty<ResponseSpectrum>()));
        Expect.Refused(
            "spectra", () => Figure.Of([Samples.Ground().Horizontal(), Samples.Ground(Edition.Ntc2008).Horizontal()]), "each edition");
        Expect.OutOfRange("duration", () => Figure.Of([FireCurve.Standard], Sec(59)), "at least 1 min");
        Expect.OutOfRange("direction", () => Figure.Of(Samples.Exposure().On(Samples.Shed()), (WindDirection)5));
        Expect.OutOfRange("language", () => Figure.Of(Samples.WindForces(), 0));
    }

    private static XElement Label(Figure figure, string text) => figure.Drawing().Elements(Svg + "text").First(label => label.Value == text);

    private static (double X, double Y)[] Curve(Figure figure) =>
        figure.Drawing().Elements(Svg + "polyline").Single(line => line.Attribute("stroke")!.Value == "#0072B2").Points();
}
