using static Ntc2018.Actions.Reports.Tests.Read;

namespace Ntc2018.Actions.Reports.Tests;

public sealed class ZoneMapTests
{
    [Fact]
    public void An_overhang_is_drawn_around_the_dashed_walls()
    {
        Figure figure = Map(Roof.Flat().WithOverhang(M(5)), ReportLanguage.Italian);
        (double X, double Y)[] walls = figure.Drawing().Descendants(Svg + "polyline").Single(line => line.Attribute("stroke-dasharray") is not null).Points();
        (double X, double Y)[] roof = figure.Drawing().Descendants(Svg + "polyline").First().Points();
        Assert.Equal(40.0 / 50, (walls.Max(p => p.X) - walls.Min(p => p.X)) / (roof.Max(p => p.X) - roof.Min(p => p.X)), 0.002);
        Assert.Contains("A sporto", figure.Labels());
    }

    // f/d = 0.25: B is -0.95, on each side of the crown and in the key.
    [Fact]
    public void The_chords_of_a_vault_are_drawn_as_their_zones() => Assert.Equal(3, Map(Roof.Vault(M(5))).Labels().Count(label => label == "−0.95"));

    [Fact]
    public void The_risers_of_a_sawtooth_are_in_the_key() => Assert.Contains("Risers of the teeth", Map(Roof.Sawtooth(3, Deg(20))).Labels());

    private static Figure Map(Roof roof, ReportLanguage language = ReportLanguage.English) =>
        Figure.Of(Samples.Exposure().On(Building.Rectangular(M(40), M(20), M(10), roof)), WindDirection.PlusY, language);
}
