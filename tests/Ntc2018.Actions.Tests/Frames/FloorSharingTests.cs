using static Ntc2018.Actions.Tests.FrameChecks;

namespace Ntc2018.Actions.Tests;

/// <summary>Floors of 3 kN/m² in bays of 6 m × 4 m.</summary>
public sealed class FloorSharingTests
{
    private const string Floor = "Floor at 3 m";

    private static Skeleton Bays => Skeleton.Grid([0, 6, 12], [0, 4, 8], 3, 6);

    [Fact]
    public void Two_way_gives_trapezoids_and_triangles_at_45_degrees()
    {
        FrameLoads frame = House.OnFrame(Bays.Model(), FrameOptions.Default.WithFloorSpan(SurfaceSpan.TwoWay)).Balanced();
        frame.Member("X0-1@3").HasLine("G1", (0, 0, 2, 12), (2, 12, 4, 12), (4, 12, 6, 0));
        frame.Member("Y0-0@3").HasLine("G1", (0, 0, 2, 6), (2, 6, 4, 0));
        Assert.DoesNotContain(Floor, frame.NoteText("frame.span-assumed"), StringComparison.Ordinal);
    }

    [Fact]
    public void A_floor_with_no_span_is_two_way_with_a_note()
    {
        FrameLoads frame = House.OnFrame(Bays.Model());
        Assert.Equal(12, frame.Member("X0-1@3").Down("G1", 3), 1e-9);
        Assert.Contains(Floor, frame.NoteText("frame.span-assumed"), StringComparison.Ordinal);
    }

    [Fact]
    public void One_way_loads_the_beams_across_the_span()
    {
        FrameLoads frame = House.OnFrame(Bays.Model(), FrameOptions.Default.WithFloorSpan(SurfaceSpan.AlongX)).Balanced();
        frame.Member("Y1-0@3").HasLine("G1", (0, 18, 4, 18));
        frame.Member("X0-1@3").HasLine("G1");
    }

    [Fact]
    public void A_part_has_its_own_span_and_need_not_be_convex()
    {
        ModelPoint[] ell = [.. new (double X, double Y)[] { (0, 0), (0, 8), (6, 8), (6, 4), (12, 4), (12, 0) }.Select(c => Skeleton.At((c.X, c.Y, 0)))];
        FrameOptions options = FrameOptions.Default.WithFloorSpan(SurfaceSpan.AlongX).WithSpan(Floor, SurfaceSpan.AlongY, ell);
        FrameLoads frame = House.OnFrame(Bays.Model(), options).Balanced();
        frame.Member("X0-1@3").HasLine("G1", (0, 12, 6, 12));
        frame.Member("X1-1@3").HasLine("G1", (0, 6, 6, 6));
        frame.Member("Y1-1@3").HasLine("G1", (0, 9, 4, 9));
        ModelPoint[] away = [Skeleton.At((20, 0, 3)), Skeleton.At((30, 0, 3)), Skeleton.At((30, 5, 3))];
        Expect.Refused("options", () => House.OnFrame(Bays.Model(), options.WithSpan(Floor, SurfaceSpan.TwoWay, away)), "covers nothing");
        Expect.Refused("part", () => options.WithSpan(Floor, SurfaceSpan.TwoWay, away[..2]), "2 corners");
    }

    [Fact]
    public void A_skew_beam_takes_half_the_span_each_side()
    {
        Skeleton skew = Skeleton.Grid([0, 12], [0, 8], 3, 6).Add("Skew", (3, 0, 3), (9, 8, 3));
        FrameLoads frame = House.OnFrame(skew.Model(), FrameOptions.Default.WithFloorSpan(SurfaceSpan.AlongX).WithCarrying("Skew")).Balanced();
        frame.Member("Skew").HasLine("G1", (0, 3 * 6 * 0.8, 10, 3 * 6 * 0.8));
        frame.Member("Y0-0@3").HasLine("G1", (0, 4.5, 8, 13.5));
    }

    [Fact]
    public void A_flat_roof_spans_between_its_closer_members()
    {
        Skeleton roof = Skeleton.Grid([0, 6, 12], [0, 8], 3, 6)
            .Add("P2", (0, 2, 6), (12, 2, 6)).Add("P4", (0, 4, 6), (12, 4, 6)).Add("P6", (0, 6, 6), (12, 6, 6));
        House.OnFrame(roof.Model()).Balanced().Member("P2").HasLine("G1", (0, 4, 12, 4));
    }

    [Fact]
    public void Storey_forces_torques_and_temperature_reach_the_members()
    {
        BuildingLoads loads = House.WithEarthquake(TestBuildings.Spectrum, SeismicStructure.ConcreteFrame).WithTemperature(ThermalStructure.ProtectedConcrete);
        FrameLoads frame = loads.OnFrame(Bays.Model()).Balanced();
        Assert.Equal(0, frame.MomentDifference("EX").Y.NewtonMeters, 1e-3);
        double torque = loads.Case("EX_T").Resultant.MomentZ.NewtonMeters;
        Assert.Equal(torque, frame.Resultant("EX_T").MomentZ.NewtonMeters, 1e-9 * Math.Abs(torque));
        Skeleton slab = Bays.Shell("Slab", (0, 0, 3), (12, 0, 3), (12, 8, 3), (0, 8, 3));
        Assert.Equal(torque, loads.OnFrame(slab.Model()).Balanced().Resultant("EX_T").MomentZ.NewtonMeters, 1e-9 * Math.Abs(torque));
        Assert.Equal(10, frame.Member("C1-1@3").Case("T").TemperatureChange.Kelvins, 1e-12);
    }

    [Fact]
    public void Shells_take_their_own_area_and_the_beams_the_rest()
    {
        Skeleton mixed = Bays.Shell("Ell", (0, 0, 3), (12, 0, 3), (12, 4, 3), (6, 4, 3), (6, 8, 3), (0, 8, 3));
        FrameLoads frame = House.OnFrame(mixed.Model(), FrameOptions.Default.WithFloorSpan(SurfaceSpan.AlongY)).Balanced();
        Assert.Equal(-3, frame.ShellLoad("Ell", "G1").Z.KilonewtonsPerSquareMeter, 1e-9);
        frame.Member("X1-1@3").HasLine("G1", (0, 6, 6, 6));
        frame.Member("X0-1@3").HasLine("G1");
        Assert.Contains("Ell", frame.NoteText("frame.shell-mean"), StringComparison.Ordinal);
    }

    [Fact]
    public void The_rim_of_a_meshed_slab_goes_to_the_nodes_of_its_edge()
    {
        Skeleton slab = Bays.Without(name => name[0] != 'C' && name.EndsWith("@3", StringComparison.Ordinal));
        foreach ((int x, int y) in from x in Enumerable.Range(0, 12) from y in Enumerable.Range(0, 8) select (x, y))
            slab.Shell($"S{x}-{y}", (x, y, 3), (x + 1, y, 3), (x + 1, y + 1, 3), (x, y + 1, 3));
        FrameModel model = slab.Model(p => (0.2 + (p.X * 11.6 / 12), 0.2 + (p.Y * 7.6 / 8), p.Z));
        FrameLoads frame = House.OnFrame(model).Balanced();
        Assert.All(model.Shells, shell => Assert.Equal(-3, frame.ShellLoad(shell.Name, "G1").Z.KilonewtonsPerSquareMeter, 1e-9));
        Assert.Equal(-3 * 0.2 * 11.6 / 12, frame.NodeLoad(model.Shell("S3-0").Nodes[0].Name, "G1").Z.Kilonewtons, 1e-9);
        Assert.DoesNotContain(Floor, frame.NoteText("frame.span-assumed"), StringComparison.Ordinal);
    }
}
