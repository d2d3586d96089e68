using static Ntc2018.Actions.Tests.Zone3;

namespace Ntc2018.Actions.Tests;

public sealed class FreeStandingWallTests
{
    private static readonly FreeStandingWall Wall = Exposure().FreeStandingWall(length: M(20), height: M(2.5));

    [Fact]
    public void The_check_cases()
    {
        Assert.Equal([2489.6, 1540.4, 1229.2, 933.6], Zones(Wall).Select(cp => Math.Round(cp * Qp5, 1)));
        Assert.Equal([2.65, 1.89, 1.49, 1.2], Zones(Wall.WithReturns(M(1.25), M(1.25))));
        Assert.Equal([1.925, 1.545, 1.345, 1.2], Zones(Wall.WithReturns(M(1.25), M(1.25)).WithSolidity(0.9)));
        Assert.Equal([2.1, 1.8, 1.4, 1.2], Zones(Wall.WithReturns(M(9), M(0))));
        Assert.Equal([1.2, 1.2, 1.2, 1.2], Zones(Wall.WithSolidity(0.8)));
        Expect.Notes(Wall, "wind.eurocode");
    }

    [Theory]
    [InlineData(2, 2.3, 1.4)]
    [InlineData(3, 2.3, 1.4)]
    [InlineData(5, 2.9, 1.8)]
    [InlineData(10, 3.4, 2.1)]
    [InlineData(40, 3.4, 2.1)]
    public void Free_ends_follow_the_length(double ratio, double a, double b)
    {
        FreeStandingWall wall = Exposure(edition: Edition.Ntc2008).FreeStandingWall(M(2 * ratio), M(2));
        Near(a * Qp5, wall.PressureAt(M(0.6)).Pascals);
        Near(b * Qp5, wall.PressureAt(M(0.61)).Pascals);
        Near(a * Qp5, wall.PressureAt(M((2 * ratio) - 0.6)).Pascals);
        Expect.Explained(wall);
    }

    // 0.75 m at 3.2, 4.25 m at 1.98, 5 m at 1.58 and 10 m at 1.2 sum to 30.715 m, with a first moment of 264.343 m².
    [Fact]
    public void The_cases_take_either_direction_and_either_end()
    {
        double force = Qp5 * 2.5 * 30.715, torque = Qp5 * 2.5 * (307.15 - 264.343);
        Assert.Equal(["W1", "W2", "W3", "W4"], Wall.Cases.Select(c => c.Name));
        Near(force, Wall.Force.Newtons);
        Assert.All(Wall.Cases.Zip([1, 1, -1, -1]), each => Near(each.Second * force, each.First.Resultant.ForceY.Newtons));
        Assert.All(Wall.Cases.Zip([-1, 1, 1, -1]), each => Near(each.Second * torque, each.First.Resultant.MomentZ.NewtonMeters));
        Near(1.5 * force, Wall.LoadSet.Fundamental(FactorSet.A1).Max(c => Wall.Combined(c).Resultant.ForceY.Newtons));
    }

    [Fact]
    public void A_parapet_takes_the_wind_of_its_top_edge_and_turns_with_its_placement()
    {
        FreeStandingWall parapet = OpenCountry.In2018.FreeStandingWall(M(20), M(1)).WithBaseLevel(M(9)).WithPlacement(ModelPoint.FromMeters(3, 4, 0), Deg(90));
        Near(3.4 * OpenCountry.Qp10, parapet.PressureAt(M(0)).Kilopascals);
        LoadResultant total = parapet.Case("W1").Resultant;
        Near(-parapet.Force.Newtons, total.ForceX.Newtons);
        Near(-9.5 * parapet.Force.Newtons, total.MomentY.NewtonMeters);
        Assert.Equal("(3, 14, 0) m", total.Point.ToString());
    }

    [Fact]
    public void Shelter_holds_for_its_direction_and_not_near_the_ends()
    {
        FreeStandingWall one = Wall.WithShelter(plusY: 0.5, minusY: 1), both = Wall.WithShelter(0.5, 0.5);
        Assert.Equal(Zones(Wall), Zones(one));
        Assert.True(one.Case("W1").Resultant.ForceY < -one.Case("W3").Resultant.ForceY);
        Assert.Equal([3.2, 1.98, 0.79, 0.6], Zones(both));
        Near(0.99 * Qp5, both.PressureAt(M(2.51)).Pascals);
        Near(1.98 * Qp5, both.PressureAt(M(17.5)).Pascals);
        Expect.Notes(both, "wind.eurocode", "wind.wall-shelter");
    }

    [Fact]
    public void A_caller_adds_the_weight_that_resists_overturning()
    {
        ModelPoint start = ModelPoint.FromMeters(0, 0, 2.5), end = ModelPoint.FromMeters(20, 0, 2.5);
        StructureLoads heavy = Wall.WithAction(LoadCase.Structural("G1"))
            .WithLoads("G1", LoadLine.Downward(start, end, ForcePerLength.FromKilonewtonsPerMeter(10)));
        Near(-180, heavy.LoadSet.Fundamental(FactorSet.EQU).Max(c => heavy.Combined(c).Resultant.ForceZ.Kilonewtons));
    }

    [Fact]
    public void An_open_fence_is_a_lattice()
    {
        FreeStandingWall fence = Wall.WithSolidity(0.5);
        Assert.Equal([0.8, 0.8, 0.8, 0.8], Zones(fence));
        Expect.Notes(fence, "wind.wall-as-lattice");
    }

    [Fact]
    public void A_dynamic_coefficient_under_1_spares_no_zone()
    {
        Assert.Equal(Zones(Wall), Zones(Exposure().WithDynamicCoefficient(0.85).FreeStandingWall(M(20), M(2.5))));
        Assert.Equal(3.84, Zones(Exposure().WithDynamicCoefficient(1.2).FreeStandingWall(M(20), M(2.5)))[0]);
    }

    [SeededProperty]
    public void The_patches_tile_the_wall_and_the_force_is_continuous(int size, int solid, int corner, int sheltered)
    {
        (double l, double phi, double r) = (Between(0.2, 40, size), Between(0.8, 0.999, solid), Between(0, 3, corner));
        FreeStandingWall Make(double length, double solidity, double back) =>
            Exposure().FreeStandingWall(M(length), M(2)).WithSolidity(solidity).WithReturns(M(back), M(back / 2)).WithShelter(Between(0.3, 1, sheltered), 1);
        FreeStandingWall wall = Make(l, phi, r);
        Assert.All(wall.Cases, c => Near(2 * l, c.Patches.Sum(patch => patch.Polygon.Area.SquareMeters), 1e-9));
        Near(wall.Force.Newtons, wall.Cases.Max(c => Math.Abs(c.Resultant.ForceY.Newtons)), 1e-9);
        Assert.InRange(Make(1.001 * l, phi + 0.001, r).Force / wall.Force, 1, 1.01);
        Assert.InRange(Make(l, phi, r + 0.01).Force / wall.Force, 0.99, 1.01);
    }

    [Fact]
    public void Bad_input_is_refused()
    {
        Expect.OutOfRange("length", () => Exposure().FreeStandingWall(M(0), M(2)));
        Expect.OutOfRange("height", () => Exposure().FreeStandingWall(M(1), M(201)));
        Expect.OutOfRange("distanceFromEnd", () => Wall.PressureAt(M(20.01)), "to 20 m");
        Expect.OutOfRange("level", () => Wall.WithBaseLevel(M(198)), "200 m");
        Expect.OutOfRange("solidity", () => Wall.WithSolidity(0));
        Expect.OutOfRange("solidity", () => Wall.WithSolidity(1.01));
        Expect.OutOfRange("atEnd", () => Wall.WithReturns(M(0), M(-1)));
        Expect.OutOfRange("minusY", () => Wall.WithShelter(1, 0.29), "from 0.3 to 1");
    }

    /// <summary>cp,net in each zone from the end at X = 0. Both ends' zone C stop at the middle, so D is read from the case itself.</summary>
    private static double[] Zones(FreeStandingWall wall)
    {
        Expect.Explained(wall);
        double inD = wall.Case("W3").Patches.First(patch => patch.Polygon.Vertices.Max(v => v.X.Meters) > 12).Tractions[0].Y.Pascals;
        return [.. new[] { 0.5, 2, 9 }.Select(x => wall.PressureAt(M(x)).Pascals).Append(-inD).Select(p => Math.Round(p / Qp5, 4))];
    }
}
