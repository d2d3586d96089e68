using static Ntc2018.Actions.Tests.FrameChecks;

namespace Ntc2018.Actions.Tests;

/// <summary>Walls of 2 kN/m² in G1. The beams along X take no floor, which spans along them.</summary>
public sealed class WallWeightTests
{
    private static readonly FloorBuildUp Infill = TestBuildings.BuildUp("Infill", 2, 0);

    private static readonly FrameOptions AlongX = FrameOptions.Default.WithFloorSpan(SurfaceSpan.AlongX).WithSpan("Roof", SurfaceSpan.AlongX);

    /// <summary>Storeys of 3 m and 5 m.</summary>
    private static readonly BuildingLoads Block = TestBuildings.LoadsOn(Building.Rectangular(M(12), M(8), M(8)))
        .WithFloors([M(3)], TestBuildings.FloorLayers, ImposedLoad.For(UseCategory.A)).WithWalls(Infill);

    private static Skeleton Bays => Skeleton.Grid([0, 6, 12], [0, 4, 8], 3, 8);

    [Fact]
    public void An_infill_stands_on_the_beam_below_and_leans_on_both()
    {
        FrameLoads frame = Block.OnFrame(Bays.Add("Ground", (0, 0, 0), (12, 0, 0)).Model(), AlongX).Balanced();
        frame.Member("Ground").HasLine("G1", (0, 2 * 3, 12, 2 * 3));
        frame.Member("X0-0@3").HasLine("G1", (0, 2 * 5, 6, 2 * 5));
        frame.Member("X0-0@8").HasLine("G1");
        Assert.Equal(6 * (1.5 + 2.5), frame.Member("X0-0@3").TributaryArea.SquareMeters, 1e-9);
        Assert.Contains("Wall -Y", frame.NoteText("frame.wall-weight"), StringComparison.Ordinal);
        Assert.Contains(frame.Member("X0-0@3").Explain().Steps, step => step.Description.English == "Tributary area on Wall -Y, for its weight");
    }

    [Fact]
    public void With_no_beam_below_it_goes_down_the_columns()
    {
        FrameLoads frame = Block.OnFrame(Bays.Model(), AlongX).Balanced();
        frame.Member("C1-0@3").HasLine("G1", (0, 2 * 6, 3, 2 * 6));
        frame.Member("X0-0@3").HasLine("G1", (0, 2 * 5, 6, 2 * 5));
    }

    [Fact]
    public void A_stated_span_hangs_it() =>
        Block.OnFrame(Bays.Model(), AlongX.WithSpan("Wall -Y", SurfaceSpan.AlongX)).Balanced().Member("C1-0@8").HasLine("G1", (0, 2 * 6, 5, 2 * 6));

    [Fact]
    public void The_wall_of_a_shed_stands_on_a_ground_beam_but_hangs_from_girts()
    {
        Skeleton founded = Skeleton.Portals().Add("Ground", (0, 0, 0), (20, 0, 0));
        Shed.WithWalls(Infill).OnFrame(founded.Model()).Balanced().Member("Ground").HasLine("G1", (0, 2 * 5, 20, 2 * 5));
        Shed.WithWalls(Infill).OnFrame(founded.Add("Girt", (0, 0, 2), (20, 0, 2)).Model()).Balanced().Member("Girt").HasLine("G1", (0, 5, 20, 5));
    }

    [Theory, InlineData(1), InlineData(2), InlineData(3)]
    public void Centre_lines_inside_the_skin_with_rough_coordinates_give_the_same_load_and_no_peak(int seed)
    {
        var random = new Random(seed);
        FrameModel model = Skeleton.Grid([0.2, 6, 11.8], [0.2, 4, 7.8], 2.8, 7.8).Model(at => (at.X + Noise(), at.Y + Noise(), at.Z + Noise()));
        MemberLoads beam = Block.OnFrame(model, AlongX).Balanced().Member("X0-0@2.8");
        Assert.Equal(2 * 5, beam.Down("G1", 3), 0.03);
        Assert.All(beam.Case("G1").Segments, stretch => Assert.InRange(-stretch.StartLoad.Z.KilonewtonsPerMeter, 0, 10.5));

        double Noise() => 0.01 * (random.NextDouble() - 0.5);
    }
}
