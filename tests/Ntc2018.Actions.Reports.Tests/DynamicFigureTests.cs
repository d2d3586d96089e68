namespace Ntc2018.Actions.Reports.Tests;

public sealed class DynamicFigureTests
{
    private static readonly WindExposure Town = Wind.Site(WindZone.Zone3, M(0)).Exposure(ExposureCategory.IV);

    private static readonly DynamicResponse Tower =
        Town.DynamicResponse(M(30), M(100), Frequency.FromHertz(0.46), 0.1).WithMass(LinearDensity.FromKilogramsPerMeter(270000), 1.35);

    [Fact]
    public void The_figure_has_three_widths_and_marks_the_structure()
    {
        Figure figure = Figure.Of(Tower, ReportLanguage.Italian);
        Assert.Superset(new HashSet<string> { "b = 15 m", "b = 30 m", "b = 60 m", "h [m]", "200" }, figure.Labels().ToHashSet());
        Assert.Contains(figure.Labels(), label => label.StartsWith("cd = 0,89", StringComparison.Ordinal));
        Assert.Equal("Dynamic coefficient against height and width, for n1·h = 46 m/s and δs = 0.1", figure.ToString());
    }

    [Theory]
    [InlineData(DynamicShape.Vertical, 200)]
    [InlineData(DynamicShape.Vertical, 0)]
    [InlineData(DynamicShape.Horizontal, 20)]
    public void The_curves_stay_within_the_profile_of_the_wind(DynamicShape shape, double level) =>
        Assert.Contains("b = 60 m", Figure.Of(Tower.WithShape(shape, M(level))).Labels());

    [Fact]
    public void A_report_shows_the_steps_of_cd() => Assert.Contains(
        "Resonance factor", new Report("Tower", ReportLanguage.English).Add(Town.WithDynamicCoefficient(Tower).At(M(100))).ToMarkdown(),
        StringComparison.Ordinal);
}
