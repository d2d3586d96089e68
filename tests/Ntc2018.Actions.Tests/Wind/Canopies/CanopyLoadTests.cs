namespace Ntc2018.Actions.Tests;

public sealed class CanopyLoadTests
{
    private static readonly CanopyLoads Mono = OpenCountry.In2018.MonoPitchCanopy(M(8), M(10), M(5), Deg(30));
    private static readonly CanopyLoads Duo = OpenCountry.In2018.DuoPitchCanopy(M(8), M(10), M(5), Deg(30), blockage: 1);

    [Fact]
    public void A_monopitch_force_acts_a_quarter_from_the_windward_edge()
    {
        Assert.Equal(
            [
                "Wind +X, downward: 1.2 at 2 5", "Wind +X, upward: -1.8 at 2 5", "Wind −X, downward: 1.2 at 6 5", "Wind −X, upward: -1.8 at 6 5",
                "Wind +Y, downward: 0.2 at 4 2.5", "Wind +Y, upward: -0.5 at 4 2.5", "Wind −Y, downward: 0.2 at 4 7.5", "Wind −Y, upward: -0.5 at 4 7.5",
            ],
            Layout(Mono));
        Assert.Equal(Enum.GetValues<WindDirection>().SelectMany(d => new WindDirection?[] { d, d }), Mono.Cases.Select(c => c.Direction));

        // A = 80 / cos 30° = 92.376 m², and F = 0.836686 · 1.2 · A.
        CanopyForce force = Mono.Cases[0].Forces.Single();
        Assert.Equal(92.376, Mono.SlopeArea.SquareMeters, 1e-3);
        Assert.Equal(92.748, force.Normal.Kilonewtons, 1e-3);
        Assert.Equal(46.374, force.Horizontal.Kilonewtons, 1e-3);
        Assert.Equal(-80.322, force.Vertical.Kilonewtons, 1e-3);
        Assert.Equal("Wind +X, downward: 92.75 kN on slope 1 at (2, 5, 1.536) m", Mono.Cases[0].ToString());
        Assert.Equal("Canopy with cF = +1.2 or -1.8: 8 load cases", Mono.ToString());
    }

    [Fact]
    public void A_duopitch_canopy_is_loaded_on_both_slopes_or_on_one()
    {
        Assert.Equal(
            [
                "Wind ±X, downward: 0.9 at 2 5, 0.9 at 6 5", "Wind ±X, downward, slope 1: 0.9 at 2 5", "Wind ±X, downward, slope 2: 0.9 at 6 5",
                "Wind ±X, upward: -1.4 at 2 5, -1.4 at 6 5", "Wind ±X, upward, slope 1: -1.4 at 2 5", "Wind ±X, upward, slope 2: -1.4 at 6 5",
                "Wind +Y, downward: 0.2 at 2 2.5, 0.2 at 6 2.5", "Wind +Y, upward: -1.4 at 2 2.5, -1.4 at 6 2.5",
                "Wind −Y, downward: 0.2 at 2 7.5, 0.2 at 6 7.5", "Wind −Y, upward: -1.4 at 2 7.5, -1.4 at 6 7.5",
                "Wind ±X, upward, unblocked: -1.1 at 2 5, -1.1 at 6 5",
                "Wind ±X, upward, unblocked, slope 1: -1.1 at 2 5", "Wind ±X, upward, unblocked, slope 2: -1.1 at 6 5",
                "Wind +Y, upward, unblocked: -0.5 at 2 2.5, -0.5 at 6 2.5", "Wind −Y, upward, unblocked: -0.5 at 2 7.5, -0.5 at 6 7.5",
            ],
            Layout(Duo));
        Assert.Null(Duo.Cases[5].Direction);
        Assert.Equal("Vento ±X, verso l'alto, falda 2", Duo.Cases[5].Name.Italian);
        Assert.Equal([17.390, -17.390], Duo.Cases[0].Forces.Select(f => Math.Round(f.Horizontal.Kilonewtons, 3)));
        Assert.Equal(OpenCountry.Qp5 * 0.9, Duo.Cases[1].PressureAt(M(4), M(0)).Kilopascals, 1e-5);
        Assert.Equal(0, Duo.Cases[1].PressureAt(M(4.001), M(0)).Pascals);
    }

    [Theory]
    [InlineData(20, 4.27206, 1)]
    [InlineData(-20, 4.27206, -1)]
    public void Ridges_and_valleys_hang_from_their_highest_level(double pitch, double z, int push)
    {
        IReadOnlyList<CanopyForce> forces = OpenCountry.In2018.DuoPitchCanopy(M(8), M(10), M(5), Deg(pitch)).Cases[0].Forces;
        Assert.All(forces, f => Assert.Equal(z, f.Point.Z.Meters, 1e-5));
        Assert.Equal([push, -push], forces.Select(f => Math.Sign(f.Horizontal.Newtons)));
    }

    [Fact]
    public void Bays_reduce_only_the_wind_across_the_ridges_and_each_direction_has_its_blockage()
    {
        foreach (CanopyLoads canopy in new[] { Duo.WithBay(2, 5).WithBlockageAlongRidge(0), Duo.WithBlockageAlongRidge(0).WithBay(2, 5) })
        {
            Assert.Equal(
                [0.81, 0.81, 0.81, -0.98, -0.98, -0.98, 0.2, -0.5, 0.2, -0.5, -0.77, -0.77, -0.77],
                canopy.Cases.Select(c => Math.Round(c.Forces[0].Coefficient, 9)));
            Expect.Notes(canopy, "wind.multi-bay-canopy");
            Assert.Contains(Expect.Explained(canopy).Sections, s => s.Title.English == "Coefficients for wind along the ridge");
        }
    }

    [Fact]
    public void The_2008_pressures_are_uniform()
    {
        CanopyLoads mono = OpenCountry.In2008.WithDynamicCoefficient(1.1).MonoPitchCanopy(M(8), M(4), M(5), Deg(30));
        Assert.Equal(["Wind ±X, downward: 1.8 at 4 2", "Wind ±X, upward: -1.8 at 4 2"], Layout(mono));
        Assert.Equal(OpenCountry.Qp5 * 1.8 * 1.1, mono.Cases[0].PressureAt(M(8), M(4)).Kilopascals, 1e-5);
        CanopyLoads duo = OpenCountry.In2008.DuoPitchCanopy(M(8), M(10), M(10), Deg(30));
        Assert.Equal(
            [
                "Wind +X, downward: 1.2 at 2 5, -0.6 at 6 5", "Wind +X, upward: -1.2 at 2 5, -0.6 at 6 5",
                "Wind −X, downward: -0.6 at 2 5, 1.2 at 6 5", "Wind −X, upward: -0.6 at 2 5, -1.2 at 6 5",
            ],
            Layout(duo));
        Expect.Explained(duo);
        Expect.Notes(duo, "wind.canopy-2008");
    }

    [Fact]
    public void The_explanation_lists_every_force()
    {
        Assert.Equal("d 8 m; b 10 m; n 2; A 46.19 m²", OpenCountry.LastSteps(Duo));
        CalculationTable table = Duo.Explain().Sections[^1].Tables.Single();
        Assert.Equal(24, table.Rows.Count);
        Assert.Equal(["Case", "Slope", "cF", "F [kN]", "x [m]", "y [m]", "z [m]"], table.Columns.Select(c => c.ToString()));
        Assert.Equal("Wind ±X, downward | 2 | 0.9 | 34.78 | 6 | 5 | 3.845", OpenCountry.Row(table, 1));
    }

    [Fact]
    [Trait("Category", "Batch")]
    public void The_pressures_have_the_resultant_and_the_position_of_the_forces()
    {
        const int cells = 80;
        double[] x = [.. Enumerable.Range(0, cells * cells).Select(i => ((i / cells) + 0.5) * 8 / cells)];
        double[] y = [.. Enumerable.Range(0, cells * cells).Select(i => ((i % cells) + 0.5) * 10 / cells)];
        double[] p = new double[x.Length];
        double cell = 80 / Math.Cos(Math.PI / 6) / x.Length;
        foreach (CanopyCase loadCase in Mono.Cases.Concat(Duo.Cases))
        {
            loadCase.Pressures(x, y, p);
            double total = loadCase.Forces.Sum(f => f.Normal.Newtons);
            Assert.Equal(total, p.Sum() * cell, 1e-6);
            Assert.Equal(loadCase.Forces.Average(f => f.Point.X.Meters), p.Zip(x, (a, b) => a * b).Sum() / p.Sum(), 1e-3);
            Assert.Equal(loadCase.Forces.Average(f => f.Point.Y.Meters), p.Zip(y, (a, b) => a * b).Sum() / p.Sum(), 1e-3);
            Assert.DoesNotContain(p, value => value * total < 0);
            Assert.Equal(p[100], loadCase.PressureAt(M(x[100]), M(y[100])).Pascals);
        }
    }

    [Fact]
    [Trait("Category", "Batch")]
    public void Bad_spans_are_refused()
    {
        CanopyCase loadCase = Mono.Cases[0];
        double[] two = [1, 1];
        Expect.Refused("yInMeters", () => loadCase.Pressures(two, [1], new double[2]));
        Expect.Refused("resultsInPascals", () => loadCase.Pressures(two, two, new double[1]));
        Expect.Refused("resultsInPascals", () => loadCase.Pressures(two, [1, 1], two), "overlaps xInMeters");
        Expect.Refused("resultsInPascals", () => loadCase.Pressures([1, 1], two, two), "overlaps yInMeters");
        Expect.OutOfRange("xInMeters", () => loadCase.Pressures([1, double.NaN], two, new double[2]), "xInMeters[1]");
        Expect.OutOfRange("yInMeters", () => loadCase.Pressures(two, [11, 1], new double[2]), "yInMeters[0] = 11 m", "to 10 m");
    }

    [Fact]
    public void Bad_input_is_refused()
    {
        WindExposure wind = OpenCountry.In2018;
        CanopyLoads old = OpenCountry.In2008.DuoPitchCanopy(M(8), M(10), M(5), Deg(10));
        Expect.OutOfRange("span", () => wind.MonoPitchCanopy(M(0), M(10), M(5), Deg(0)));
        Expect.OutOfRange("length", () => wind.MonoPitchCanopy(M(8), M(0), M(5), Deg(0)));
        Expect.OutOfRange("height", () => wind.MonoPitchCanopy(M(8), M(10), M(0), Deg(0)));
        Expect.OutOfRange("height", () => wind.MonoPitchCanopy(M(8), M(10), M(201), Deg(0)), "200 m");
        Expect.OutOfRange("height", () => wind.DuoPitchCanopy(M(8), M(10), M(1), Deg(-20)), "at least 1.456 m", "below the ground");
        Expect.OutOfRange("height", () => OpenCountry.In2008.MonoPitchCanopy(M(8), M(10), M(10.01), Deg(0)), "largest plan dimension");
        Expect.OutOfRange("x", () => Mono.Cases[0].PressureAt(M(8.01), M(1)), "to 8 m");
        Expect.OutOfRange("x", () => Mono.Cases[0].PressureAt(M(-0.01), M(1)));
        Expect.OutOfRange("y", () => Mono.Cases[0].PressureAt(M(1), M(-0.01)));
        Expect.Refused("bay", () => Mono.WithBay(1, 3), "duopitch");
        Expect.Refused("bay", () => old.WithBay(1, 3));
        Expect.Refused("blockage", () => old.WithBlockageAlongRidge(0.5), "NTC 2018");
    }

    private static IEnumerable<string> Layout(CanopyLoads canopy) => canopy.Cases.Select(c => $"{c.Name}: "
        + string.Join(", ", c.Forces.Select(f => FormattableString.Invariant($"{f.Coefficient:0.###} at {f.Point.X.Meters} {f.Point.Y.Meters}"))));
}
