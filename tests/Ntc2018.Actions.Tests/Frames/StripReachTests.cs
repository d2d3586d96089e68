using static Ntc2018.Actions.Tests.FrameChecks;
using static Ntc2018.Actions.Tests.Skeleton;

namespace Ntc2018.Actions.Tests;

/// <summary>Strips that run on into a surface that their member does not lie in, and the wind that a member is given.</summary>
public sealed class StripReachTests
{
    private const string GlobalWind = "frame.global-wind";

    private static readonly Building Box = Building.Rectangular(M(12), M(8), M(6));

    [Fact]
    public void A_floor_beam_takes_its_share_of_the_next_room()
    {
        BuildingLoads rooms = TestBuildings.LoadsOn(Box)
            .WithFloor(BuildingFloor.At(M(3), TestBuildings.FloorLayers, ImposedLoad.For(UseCategory.A))
                .WithRectangle(M(0), M(0), M(7), M(8)).WithName("Flat"))
            .WithFloor(BuildingFloor.At(M(3), TestBuildings.FloorLayers, ImposedLoad.For(UseCategory.C3)).WithRectangle(M(7), M(0), M(5), M(8)));
        MemberLoads beam = rooms.OnMember(At((6, 0, 3)), At((6, 4, 3)), M(6));
        Assert.Equal([3 * 6, 2 * 4, 5 * 2], [beam.Down("G1", 2), beam.Down("Q_A", 2), beam.Down("Q_C3", 2)], (a, b) => Math.Abs(a - b) < 1e-9);
        Assert.Empty(beam.FrameNotes());

        MemberLoads named = rooms.OnMember(At((6, 0, 3)), At((6, 4, 3)), M(6), surface: "Flat at 3 m");
        Assert.Equal(3 * 4, named.Down("G1", 2), 1e-9);
        Assert.Contains("frame.other-surfaces", named.FrameNotes());
    }

    [Fact]
    public void A_roof_beam_takes_its_share_of_the_next_block()
    {
        var both = StructureLoads.Join(TestBuildings.LoadsOn(Box), TestBuildings.LoadsOn(Box.WithPlacement(At((12, 0, 0)))));
        MemberLoads beam = both.OnMember(At((11, 0, 6)), At((11, 8, 6)), M(6));
        Assert.Equal(2 * 6, beam.Down("G1", 4), 1e-9);
        Assert.Contains(GlobalWind, beam.FrameNotes());
    }

    [Fact]
    public void A_parapet_is_in_the_strip_or_in_a_note()
    {
        BuildingLoads loads = TestBuildings.LoadsOn(Building.Rectangular(M(20), M(12), M(5), Roof.FlatWithParapet(M(1.2))));
        MemberLoads girt = loads.OnMember(At((5, 0, 4.2)), At((10, 0, 4.2)), leftWidth: M(2), rightWidth: M(1));
        Assert.Equal(5 * 3, girt.TributaryArea.SquareMeters, 1e-9);
        Assert.Equal([GlobalWind], girt.FrameNotes());
        Assert.Contains("1.2 m", loads.OnMember(At((5, 0, 0)), At((5, 0, 5)), M(5)).NoteText("frame.beyond-ends"), StringComparison.Ordinal);
    }

    [Fact]
    public void Global_wind_is_noted_on_members_and_frames_but_not_on_the_building()
    {
        BuildingLoads local = BuildingLoads.Of(Shed.Wind.WithLocalZones(M2(10)), Shed.SnowSite, Shed.RoofBuildUp);
        Assert.Empty(Shed.FrameNotes());
        Assert.All(Results(Shed), result => Assert.Contains("WithLocalZones", result.NoteText(GlobalWind), StringComparison.Ordinal));
        Assert.All(Results(local), result => Assert.DoesNotContain(GlobalWind, result.FrameNotes()));

        static IExplainable[] Results(BuildingLoads loads)
        {
            (MemberLoads purlin, FrameLoads frame) = (loads.OnMember(At((0, 3, 5.5)), At((5, 3, 5.5)), M(2)), loads.OnFrame(Purlined().Model()));
            return [purlin, purlin.Envelope(loads.LoadSet.Characteristic()), frame, frame.Member("P2-0")];
        }
    }
}
