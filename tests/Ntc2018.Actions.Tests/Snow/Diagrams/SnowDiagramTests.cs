namespace Ntc2018.Actions.Tests;

public sealed class SnowDiagramTests
{
    private static readonly SnowSite Site = Snow.Site(SnowZone.IAlpine, M(100));
    private static readonly SnowRoof Shed = Site.DuoPitch(Deg(30), Deg(45)).WithWidths(M(6), M(4));

    [Fact]
    public void A_roof_without_a_size_has_no_diagram()
    {
        SnowRoof roof = Site.MonoPitch(Deg(45));
        Assert.Null(roof.Cases[0].Diagram);
        SnowAssert.Vertices(roof.WithWidths(M(5)).Cases[0], 0, 0.4, 5, 0.4);
        SnowAssert.Outline(roof.WithWidths(M(5)).Cases[0], 0, 0, 5, 5);
        Expect.Refused("widths", () => roof.WithWidths(M(5), M(5)), "has 2 values but needs 1");
        Expect.Refused("widths", () => roof.WithWidths(null!));
        Expect.OutOfRange("widths", () => roof.WithWidths(M(0)));
        Expect.Refused("widths", () => Shed.WithWidths(M(5), M(5)), "already");
        Expect.Refused("widths", () => Site.DuoPitch(Deg(10), Deg(90)).WithWidths(M(5), M(5)), "90°");
    }

    [Fact]
    public void A_jump_is_two_vertices_and_gives_its_greater_side()
    {
        SnowDiagram diagram = Shed.Cases[2].Diagram!;
        SnowAssert.Vertices(Shed.Cases[2], 0, 0.8, 6, 0.8, 6, 0.2, 10, 0.2);
        SnowAssert.Outline(Shed.Cases[2], 0, 0, 6, 3.4641, 10, -0.5359);
        SnowAssert.Close([1200, 1200, 300, 300], new[] { 0, 6, 6.001, 10 }.Select(x => diagram.At(M(x)).Pascals));
        SnowAssert.Close([1039.23048, 212.13203], new[] { 1, 7 }.Select(x => diagram.OnSlopeAt(M(x)).Pascals));
        SnowDiagram rising = Site.DuoPitch(Deg(10)).WithWidths(M(5), M(5)).Cases[1].Diagram!;
        SnowAssert.Close([600, 1200], [rising.At(M(4.999)).Pascals, rising.At(M(5)).Pascals]);
        Assert.Equal("Snow over 10 m: resultant 8.4 kN/m", diagram.ToString());
        Assert.Equal("x = 6 m: μ = 0.2, qs = 0.3 kN/m²", diagram.Vertices[2].ToString());
        Assert.Equal("x = 6 m, z = 3.464 m", diagram.Outline[1].ToString());
        Expect.OutOfRange("x", () => diagram.At(M(10.001)), "from 0 m to 10 m");
        Expect.OutOfRange("x", () => diagram.OnSlopeAt(M(-0.001)));
    }

    [Fact]
    public void The_load_is_linear_between_vertices()
    {
        SnowDiagram drift = Site.Cylindrical(M(20), M(2)).Cases[1].Diagram!;
        SnowAssert.Close([180, 900, 540, 720, 360], new[] { 1, 5, 7, 12, 19 }.Select(x => drift.At(M(x)).Pascals));
    }

    [SeededProperty]
    [Trait("Category", "Batch")]
    public void Batches_equal_single_points_and_add_up_to_the_resultant(int a, int b)
    {
        SnowRoof roof = (a & 1) == 0
            ? Site.MultiPitch(Deg(Between(0, 59, a)), Deg(Between(0, 59, b)), M(Between(1, 9, b)), M(3), 2 + (b & 3))
            : Site.BesideTallerBuilding(M(20), M(Between(1, 30, a)), M(Between(1, 9, b)));
        SnowDiagram diagram = roof.Cases[1].Diagram!;
        double step = diagram.Width.Meters / 400;
        double[] x = [.. Enumerable.Range(0, 400).Select(i => (i + 0.5) * step)], plan = new double[400], slope = new double[400];
        diagram.Loads(x, plan);
        diagram.LoadsOnSlope(x, slope);
        Assert.Equal(x.Select(at => diagram.At(M(at)).Pascals), plan);
        Assert.Equal(x.Select(at => diagram.OnSlopeAt(M(at)).Pascals), slope);
        Assert.Equal(1, plan.Sum() * step / diagram.Resultant.NewtonsPerMeter, 1e-3);
    }

    [Fact]
    [Trait("Category", "Batch")]
    public void A_bad_batch_is_refused()
    {
        SnowDiagram diagram = Shed.Cases[0].Diagram!;
        double[] x = [1, double.NaN];
        Expect.OutOfRange("xInMeters", () => diagram.Loads(x, new double[2]), "xInMeters[1]");
        Expect.Refused("resultsInPascals", () => diagram.Loads(x, new double[3]), "needs 2");
        Expect.Refused("resultsInPascals", () => diagram.LoadsOnSlope(x, x), "overlaps");
    }
}
