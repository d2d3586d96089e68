using static Ntc2018.Actions.Tests.FrameChecks;

namespace Ntc2018.Actions.Tests;

/// <summary>The defaults for roofs and walls, against one-way strips worked by hand.</summary>
public sealed class SheetingTests
{
    private static readonly BuildingLoads Clad = Shed.WithWalls(TestBuildings.BuildUp("Panels", 1, 0));

    [Fact]
    public void Purlins_take_the_roof_and_leave_the_rafters_nothing()
    {
        FrameLoads frame = Shed.OnFrame(Skeleton.Purlined().Model()).Balanced();
        frame.Member("P4-1").HasLine("S1", (0, 1.6, 5, 1.6));
        frame.Member("P4-0").HasLine("G1", (0, 4 * Skeleton.Slope, 5, 4 * Skeleton.Slope));
        frame.Member("Ea").HasLine("S1", (0, 0.8, 20, 0.8));
        frame.Member("Ridge").HasLine("S1", (0, 1.6, 20, 1.6));
        Assert.Empty(frame.Member("R2a").Case("S1").Segments);
        Assert.Contains("R2a", frame.NoteText("frame.unloaded-members"), StringComparison.Ordinal);
        Assert.Contains("between purlins or girts (Slope", frame.NoteText("frame.default-spans"), StringComparison.Ordinal);
        Assert.Equal(0, frame.MomentDifference("S1").X.NewtonMeters, 1e-4);
    }

    [Fact]
    public void Eaves_and_ridge_beams_are_no_purlins()
    {
        FrameLoads frame = Shed.OnFrame(Skeleton.Portals().Model()).Balanced();
        double length = Math.Sqrt(37);
        frame.Member("R2a").HasLine("G1", (0, 10, length, 10));
        frame.Member("R0b").HasLine("S1", (0, 2 / Skeleton.Slope, length, 2 / Skeleton.Slope));
        Assert.Equal(0, frame.Member("Ridge").Weight("G1"));
    }

    [Fact]
    public void Columns_take_the_walls_and_the_end_rafters_the_gable()
    {
        FrameLoads frame = Clad.OnFrame(Skeleton.Purlined().Model()).Balanced();
        frame.Member("C2a").HasLine("G1", (0, 5, 5, 5));
        frame.Member("C0a").HasLine("G1", (0, 2.5 + 6, 5, 2.5 + 6));
        Assert.Equal(3, frame.Member("R0a").Weight("G1"), 1e-9);
    }

    [Fact]
    public void The_tie_of_a_gable_is_no_girt()
    {
        FrameLoads frame = Clad.OnFrame(Skeleton.Purlined().Add("Tie", (0, 0, 5), (0, 12, 5)).Add("Post", (0, 6, 0), (0, 6, 6)).Model()).Balanced();
        frame.Member("Post").HasLine("G1", (0, 6, 5, 6), (5, 6, 6, 0));
        Assert.Equal(0, frame.Member("Tie").Weight("G1"));
    }

    [Fact]
    public void Girts_take_their_bays_and_the_columns_a_bay_without_them()
    {
        FrameLoads frame = Clad.OnFrame(Skeleton.Purlined().Add("Low", (0, 0, 1), (15, 0, 1)).Add("High", (0, 0, 3), (15, 0, 3)).Model()).Balanced();
        frame.Member("Low").HasLine("G1", (0, 2, 15, 2));
        frame.Member("High").HasLine("G1", (0, 2, 15, 2));
        frame.Member("C3a").HasLine("G1", (0, 2.5, 5, 2.5));
        Assert.Equal(0, frame.Member("C2a").Weight("G1"));
        Assert.Equal(1, frame.Member("Ea").Down("G1", 7) - frame.Member("Ea").Down("G1", 17), 1e-9);
    }

    [Fact]
    public void Bracing_takes_nothing_unless_named()
    {
        FrameModel model = Skeleton.Portals().Add("Wall", (0, 0, 0), (5, 0, 5)).Add("Roof1", (0, 0, 5), (5, 6, 6)).Add("Roof2", (5, 0, 5), (0, 6, 6)).Model();
        FrameLoads frame = Clad.OnFrame(model).Balanced();
        Assert.All(["Wall", "Roof1", "Roof2"], name => Assert.All(frame.Member(name).Cases, each => Assert.Equal([0, 0, 0], each.Resultant.Force())));
        Assert.EndsWith("Wall, Roof1, Roof2.", frame.NoteText("frame.bracing"), StringComparison.Ordinal);

        // Each diagonal of the cross has a quarter of the bay: half of two side triangles, and half of the top and bottom ones.
        FrameLoads named = Clad.OnFrame(model, FrameOptions.Default.WithCarrying("Roof1", "Roof2")).Balanced();
        Assert.Equal(0.8 * 30 * 3 / 8, named.Member("Roof1").Weight("S1"), 1e-9);
    }

    [Fact]
    public void A_brace_across_a_narrow_purlin_bay_is_still_a_brace() => Shed
        .OnFrame(Skeleton.Purlined().Add("Close", (0, 2.75, 5 + (2.75 / 6)), (20, 2.75, 5 + (2.75 / 6)))
            .Add("Brace", (5, 2, 16.0 / 3), (10, 2.75, 5 + (2.75 / 6)))
            .Model()).Member("P2-1").HasLine("S1", (0, 1.1, 5, 1.1));

    [Fact]
    public void Close_common_rafters_carry_though_they_rest_on_a_purlin()
    {
        Skeleton roof = Skeleton.Portals().Add("Purlin", (0, 3, 5.5), (20, 3, 5.5));
        foreach (int x in Enumerable.Range(1, 19).Where(x => x % 5 != 0))
            roof.Add($"Common{x}", (x, 0, 5), (x, 6, 6));
        Assert.Equal(2, Shed.OnFrame(roof.Model()).Balanced().Member("Common7").Down("G1", 3), 1e-9);
    }

    [Fact]
    public void Members_behind_others_steal_nothing()
    {
        Skeleton shed = Skeleton.Purlined().Add("TopGirt", (0, 0.1, 4.6), (20, 0.1, 4.6)).Add("Runway", (0, 11.55, 3), (20, 11.55, 3))
            .Add("Tie", (0, 3, 5.1), (20, 3, 5.1));
        FrameLoads frame = Clad.OnFrame(shed.Model()).Balanced();
        frame.Member("Ea").HasLine("S1", (0, 0.8, 20, 0.8));
        frame.Member("P2-1").HasLine("S1", (0, 1.6, 5, 1.6));
        frame.Member("C2b").HasLine("G1", (0, 5, 5, 5));
    }

    [Fact]
    public void The_bottom_chord_of_a_shallow_truss_takes_nothing()
    {
        Skeleton trusses = Skeleton.Grid([0, 4, 8, 12], [0, 8], 3, 6).Add("Chord", (4, 0, 5.6), (4, 8, 5.6));
        FrameLoads frame = House.OnFrame(trusses.Model()).Balanced();
        frame.Member("Y1-0@6").HasLine("G1", (0, 8, 8, 8));
        Assert.Equal(0, frame.Member("Chord").Weight("G1"));
    }

    [Fact]
    public void Centre_lines_inside_the_skin_take_the_rim_too()
    {
        Building skin = Building.Rectangular(M(20.4), M(12.6), M(5.15), Roof.DuoPitch(Skeleton.Pitch)).WithPlacement(Skeleton.At((-0.2, -0.3, 0)));
        FrameLoads frame = TestBuildings.LoadsOn(skin).OnFrame(Skeleton.Purlined().Model()).Balanced();
        MemberLoads purlin = frame.Member("P4-0");
        Assert.Equal(1.6, purlin.Down("S1", 2), 0.02);
        MemberForce end = Assert.Single(purlin.Case("S1").Forces);
        Assert.Equal((0, 0.2), (end.Distance.Meters, Math.Round(-end.Force.Z.Kilonewtons / purlin.Down("S1", 2), 9)));
    }

    [Fact]
    public void An_overhang_goes_to_the_last_member_with_a_note()
    {
        BuildingLoads loads = TestBuildings.LoadsOn(Building.Rectangular(M(20), M(12), M(5), Roof.DuoPitch(Skeleton.Pitch).WithOverhang(M(1))));
        FrameLoads frame = loads.OnFrame(Skeleton.Purlined().Model()).Balanced();
        frame.Member("Ea").HasLine("S1", (0, 1.6, 20, 1.6));
        Assert.Equal(1.6 * 22, frame.Member("Ea").Weight("S1"), 1e-9);
        Assert.Equal(1.6 * 6, frame.Member("P4-0").Weight("S1"), 1e-9);
        Assert.Contains("Slope -Y", frame.NoteText("frame.overhang"), StringComparison.Ordinal);
    }

    [Fact]
    public void A_parapet_rests_on_the_beam_below_it()
    {
        BuildingLoads loads = TestBuildings.LoadsOn(Building.Rectangular(M(12), M(8), M(3), Roof.FlatWithParapet(M(1))));
        MemberLoads beam = loads.OnFrame(Skeleton.Grid([0, 4, 8, 12], [0, 8], 3).Model()).Balanced().Member("X1-0@3");
        Assert.Equal((LoadedSurfaceKind.Parapet, 4), (Assert.Single(beam.Surfaces).Kind, Math.Round(beam.TributaryArea.SquareMeters, 9)));
    }

    [Fact]
    public void Hips_carry_the_ends_of_a_hipped_roof()
    {
        Skeleton roof = Skeleton.Grid([0, 12], [0, 8], 3).Add("Ridge", (4, 4, 7), (8, 4, 7)).Add("Hip", (0, 0, 3), (4, 4, 7))
            .Add("H2", (0, 8, 3), (4, 4, 7)).Add("H3", (12, 0, 3), (8, 4, 7)).Add("H4", (12, 8, 3), (8, 4, 7));
        FrameLoads frame = TestBuildings.LoadsOn(Building.Rectangular(M(12), M(8), M(3), Roof.Hipped(Deg(45)))).OnFrame(roof.Model()).Balanced();

        // Half of the two triangles of 8 m² in plan beside it.
        Assert.Equal(2 * 8 * Math.Sqrt(2), frame.Member("Hip").Weight("G1"), 1e-9);
    }

    [Fact]
    public void A_surface_with_nothing_in_it_is_refused_unless_left_out()
    {
        FrameModel model = Skeleton.Purlined().Without(name => name is "C0a" or "C0b" or "R0a" or "R0b").Model();
        Expect.Refused("model", () => Shed.OnFrame(model), "Wall -X", "0.5 m", "WithoutSurfaces");
        FrameLoads frame = Shed.OnFrame(model, FrameOptions.Default.WithoutSurfaces("Parete -X"));
        Assert.Contains("Wall -X", frame.NoteText("frame.surfaces-left-out"), StringComparison.Ordinal);
        double wall = Shed.Case("W+X1").Patches.Where(patch => patch.Surface!.Name.English == "Wall -X").Sum(patch => patch.Total.X.Newtons);
        Assert.Equal(Shed.Case("W+X1").Resultant.ForceX.Newtons - wall, frame.Resultant("W+X1").ForceX.Newtons, 1e-6);
    }

    [Fact]
    public void A_member_just_beyond_the_tolerance_is_named()
    {
        FrameModel model = Skeleton.Portals().Add("Girt", (0, -0.6, 2.5), (20, -0.6, 2.5)).Model();
        Assert.EndsWith("Girt.", Clad.OnFrame(model).NoteText("frame.beyond-tolerance"), StringComparison.Ordinal);
        Clad.OnFrame(model, FrameOptions.Default.WithTolerance(M(0.6))).Member("Girt").HasLine("G1", (0, 3.75, 20, 3.75));
    }

    [Fact]
    public void The_caller_overrides_the_defaults()
    {
        FrameModel model = Skeleton.Purlined().Model();
        Assert.Equal(10, Shed.OnFrame(model, FrameOptions.Default.WithSpan("Slope -Y", SurfaceSpan.AlongX)).Balanced().Member("R2a").Down("G1", 1), 1e-9);
        Shed.OnFrame(model, FrameOptions.Default.WithNotCarrying("P2-1")).Balanced().Member("P4-1").HasLine("S1", (0, 2.4, 5, 2.4));
        Expect.Refused("options", () => Shed.OnFrame(model, FrameOptions.Default.WithSpan("Slope", SurfaceSpan.AlongX)), "Slope -Y");
        Expect.Refused("options", () => Shed.OnFrame(model, FrameOptions.Default.WithCarrying("p2-1")), "'p2-1'");
        Expect.Refused("options", () => Shed.OnFrame(model, FrameOptions.Default.WithSpan("Wall -X", SurfaceSpan.AlongX)), "right angles");
    }

    [Fact]
    public void The_uprights_of_a_trussed_gable_do_not_take_the_wall_from_its_girts()
    {
        Skeleton shed = Skeleton.Portals().Add("Girt", (0, 0, 2.5), (0, 12, 2.5)).Add("Tie", (0, 0, 5), (0, 12, 5));
        for (int y = 1; y < 12; y++)
            shed.Add($"V{y}", (0, y, 5), (0, y, 6 - (Math.Abs(y - 6) / 6.0)));
        Assert.Equal(12 * (2.5 + 1.25), Shed.OnFrame(shed.Model()).Balanced().Member("Girt").TributaryArea.SquareMeters, 1e-9);
    }
}
