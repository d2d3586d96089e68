namespace Ntc2018.Actions.Reports.Tests;

public sealed class FrameFigureTests
{
    private const string Name = "<b>B_1</b>";

    // Three frames at 4 m under a flat roof of 3 kN/m².
    private static readonly FrameLoads Frame = Load(FrameModel.Of(
        from x in new[] { 0, 4, 8 } from y in new[] { 0, 6 } from z in new[] { 0, 3 } select ($"{x}{y}{z}", ModelPoint.FromMeters(x, y, z)),
        new[] { 0, 4, 8 }.SelectMany(x => new[] { ($"A{x}", $"{x}00", $"{x}03"), ($"C{x}", $"{x}60", $"{x}63"),
            (x == 4 ? Name : $"B{x}", $"{x}03", $"{x}63") })));

    [Fact]
    public void Each_different_load_is_labelled()
    {
        Assert.Superset(new HashSet<string> { "12,00", "6,00", "aste fino a 12,00 kN/m" }, Figure.Of(Frame, "G1", ReportLanguage.Italian).Labels().ToHashSet());
        Expect.Refused("loadCase", () => Figure.Of(Frame, "Q"), "'Q'");
    }

    [Fact]
    public void A_report_has_the_table_of_the_chosen_members_with_their_names_as_text()
    {
        string html = new Report("Frame", ReportLanguage.English).Add(Frame).Add(Frame.Table(Name)).Add(Figure.Of(Frame, "W+X1")).ToHtml();
        Assert.Contains("&lt;b&gt;B_1&lt;/b&gt;", html, StringComparison.Ordinal);
        Assert.Contains("−12.00", html, StringComparison.Ordinal);
        Assert.DoesNotContain(Name, html, StringComparison.Ordinal);
    }

    private static FrameLoads Load(FrameModel model) => BuildingLoads.Of(
        Wind.Site(WindZone.Zone4, M(0)).Exposure(ExposureCategory.III).On(model.FitBuilding()), Snow.Site(SnowZone.II, M(0)),
        FloorBuildUp.Named("Roof").WithStructure("Slab", KPa(3))).OnFrame(model);
}
