namespace Ntc2018.Actions.Tests;

public sealed class CircularWallTests
{
    // The values at 30° and the drag come from a separate integration of [C3.3.4] to [C3.3.6].
    [Theory]
    [InlineData(ReynoldsRow.HalfMillion, 5e5, -2.2, -0.4, 85, 135, 0.1132, -2.1471, 0.259761)]
    [InlineData(ReynoldsRow.TwoMillion, 2e6, -1.9, -0.7, 80, 120, 0.1049, -1.6805, 0.385589)]
    [InlineData(ReynoldsRow.TenMillion, 1e7, -1.5, -0.8, 75, 105, 0.1363, -1.0377, 0.501594)]
    public void Table_C3_3_XVIII(ReynoldsRow row, double re, double cpm, double cpb, double am, double ab, double at30, double at90, double drag)
    {
        CircularWallCoefficients wall = PressureCoefficients.CircularWall(row);
        Assert.Equal(re, wall.ReynoldsNumber);
        Assert.Equal(drag, wall.DragCoefficient, 2e-6);
        Assert.Equal([cpm, cpb, am, ab, 2.0 / 3, wall.DragCoefficient], Expect.Explained(wall).Steps.Select(s => s.Value!.Value));
        (double, double)[] points =
            [(0, 1), (30, at30), (am, cpm), (am + 1e-6, cpm), (90, at90), (-90, at90), (270, at90), (-360, 1), (ab, cpb * 2 / 3), (180, cpb * 2 / 3)];
        foreach ((double angle, double cpe) in points)
        {
            Assert.Equal(cpe, wall.At(Deg(angle)), 5.1e-5);
            Calculation why = wall.ExplainAt(Deg(angle));
            Assert.Equal(cpe, why["cpe"].Value!.Value, 5.1e-5);
            Assert.All(why.Steps.Where(s => s.Substitution is not null), s =>
                Assert.Equal(s.Value!.Value, Arithmetic.Evaluate($"{s.Substitution}").Value, 2e-3));
        }
    }

    [Fact]
    public void A_row_is_tabulated_every_15_degrees()
    {
        CircularWallCoefficients wall = PressureCoefficients.CircularWall(ReynoldsRow.TenMillion);
        CalculationTable table = wall.Explain().Sections[0].Tables.Single();
        Assert.Equal(13, table.Rows.Count);
        Assert.Equal("90 | -1.15 | 0.9024 | -1.038", OpenCountry.Row(table, 6));
        Assert.Equal("Re = 10000000: cpm = -1.5 at 75°, cpb = -0.8 from 105°", wall.ToString());
    }

    // Up to 5 m, vm = 28 · 0.2 · ln(50) m/s.
    [Theory]
    [InlineData(5e5, new[] { 5e5 })]
    [InlineData(1e6, new[] { 5e5, 2e6 })]
    [InlineData(2e6, new[] { 2e6 })]
    [InlineData(3e6, new[] { 2e6, 1e7 })]
    [InlineData(1e7, new[] { 1e7 })]
    [InlineData(1.01e7, new[] { 1e7 }, "wind.reynolds-above-table")]
    public void The_neighbouring_rows_are_checked(double reynolds, double[] rows, params string[] notes)
    {
        CircularWallLoads wall = OpenCountry.In2018.CircularWall(M(reynolds * 1.5e-5 / (5.6 * Math.Log(50))), M(1));
        Assert.Equal(reynolds, wall.ReynoldsNumber, 1e-3);
        Assert.Equal(rows, wall.Cases.Select(c => c.Coefficients.ReynoldsNumber));
        Expect.Notes(wall, [.. notes, "wind.circular-wall-smooth"]);
        Assert.Equal(rows.Length, Expect.Explained(wall).Steps.Count(s => s.Symbol.ToString() == "cpm"));
    }

    [Fact]
    public void A_tall_wall_takes_the_diameter_below_and_the_top_above()
    {
        CircularWallLoads wall = OpenCountry.In2018.CircularWall(M(4), M(10));
        CircularWallCase last = wall.Cases[^1];
        Assert.Equal(OpenCountry.Qp5, last.PressureAt(Deg(0), M(4)).Kilopascals, 1e-5);
        Assert.Equal(OpenCountry.Qp10 * -1.5, last.PressureAt(Deg(75), M(4.001)).Kilopascals, 1e-5);
        Assert.Equal(0.501594 * 4 * ((OpenCountry.Qp5 * 4) + (OpenCountry.Qp10 * 6)), last.Drag.Kilonewtons, 1e-3);
        Assert.Equal(0.501594 * 4 * ((OpenCountry.Qp5 * 8) + (OpenCountry.Qp10 * 42)), last.OverturningMoment.KilonewtonMeters, 1e-3);
        Assert.Equal("Circular wall. Re = 2000000: F = 14.86 kN; Re = 10000000: F = 19.32 kN", wall.ToString());
        Assert.Equal("b 4 m; ν 0.000015 m²/s; Re 6877054", OpenCountry.LastSteps(wall));
        IReadOnlyList<CalculationTable> tables = wall.Explain().Sections[^1].Tables;
        Assert.Equal("4 | 0.8367 | 5841954", OpenCountry.Row(tables[0], 0));
        Assert.Equal("10000000 | 19.32 | 101.7", OpenCountry.Row(tables[1], 1));

        CircularWallCase banded = wall.WithBands([M(10), M(5)]).Cases[^1];
        Assert.Equal([0.8367, 1.0475, 1.0475], new[] { 5, 5.001, 10 }.Select(z => Math.Round(banded.PressureAt(Deg(0), M(z)).Kilopascals, 4)));
    }

    [Fact]
    public void A_low_wall_takes_its_top_and_a_tall_one_the_rows_of_every_band()
    {
        Assert.Equal(OpenCountry.Qp10, OpenCountry.In2018.CircularWall(M(20), M(10)).Cases[0].PressureAt(Deg(0), M(0)).Kilopascals, 1e-5);

        // Re is 9.0e6 at z = b = 6 m and 1.28e7 at the top.
        Assert.Equal([2e6, 1e7], OpenCountry.In2018.CircularWall(M(6), M(30)).Cases.Select(c => c.Coefficients.ReynoldsNumber));
    }

    [Fact]
    public void Bad_input_is_refused()
    {
        WindExposure wind = OpenCountry.In2018;
        CircularWallLoads wall = wind.CircularWall(M(4), M(10));
        Expect.OutOfRange("reynolds", () => PressureCoefficients.CircularWall(0));
        Expect.OutOfRange("height", () => wind.CircularWall(M(4), M(20.01)), "§C3.3.8.3", "five diameters");
        Expect.OutOfRange("height", () => wind.CircularWall(M(4), M(0)));
        Expect.OutOfRange("height", () => wind.CircularWall(M(50), M(201)), "200 m");
        Expect.OutOfRange("diameter", () => wind.CircularWall(M(0.34), M(1)), "Re = 500000", "CNR-DT 207");
        Expect.Refused("diameter", () => OpenCountry.In2008.CircularWall(M(4), M(10)), "Cylinder");
        Expect.OutOfRange("tops", () => wall.WithBands([M(5), M(3.9)]), "tops[1]", "from 4 m to 10 m");
        Expect.Refused("tops", () => wall.WithBands([]));
        Expect.OutOfRange("z", () => wall.Cases[0].PressureAt(Deg(0), M(10.01)), "from 0 m to 10 m");
        Expect.OutOfRange("angle", () => wall.Cases[0].PressureAt(Deg(361), M(1)), "from -360° to 360°");
    }
}
