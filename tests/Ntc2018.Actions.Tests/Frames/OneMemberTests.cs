using static Ntc2018.Actions.Tests.FrameChecks;
using static Ntc2018.Actions.Tests.Skeleton;

namespace Ntc2018.Actions.Tests;

public sealed class OneMemberTests
{
    private static readonly CombinationSet Uls = Shed.LoadSet.Fundamental(FactorSet.A1);

    private static MemberLoads Purlin => Shed.OnMember(At((0, 3, 5.5)), At((20, 3, 5.5)), tributaryWidth: M(2));

    [Fact]
    public void A_rafter_takes_pressure_times_width()
    {
        MemberLoads rafter = Shed.OnMember(At((10, 0, 5)), At((10, 6, 6)), tributaryWidth: M(5));
        rafter.HasLine("S1", (0, 4 / Slope, 6 * Slope, 4 / Slope));
        LoadResultant total = rafter.Case("S1").Resultant;
        Assert.Equal((-24, -72), (Math.Round(total.ForceZ.Kilonewtons, 9), Math.Round(total.MomentX.KilonewtonMeters, 9)));
        Assert.Equal(-10 / (6 * Slope), rafter.Case("G1").At(M(1)).Axial.KilonewtonsPerMeter, 1e-9);
        Assert.Equal(["frame.global-wind"], rafter.FrameNotes());
        Expect.OutOfRange("distanceFromStart", () => rafter.Case("S1").At(M(6.1)));
    }

    [Fact]
    public void A_purlin_has_components_normal_to_the_slope_and_down_it()
    {
        foreach (MemberLoads purlin in new[] { Purlin, Shed.OnMember(At((0, 9, 5.5)), At((20, 9, 5.5)), M(2)) })
        {
            MemberLoad weight = purlin.Case("G1").At(M(4));
            Assert.Equal(4 / Slope, weight.Normal.KilonewtonsPerMeter, 1e-9);
            Assert.Equal(4 / (6 * Slope), weight.Tangential.KilonewtonsPerMeter, 1e-9);
        }
    }

    [Fact]
    public void A_strip_is_cut_at_the_edge_and_the_wall_beside_it_is_named()
    {
        MemberLoads gable = Shed.OnMember(At((0, 0, 5)), At((0, 6, 6)), M(5));
        Assert.Equal(5, gable.Down("G1", 1), 1e-9);
        Assert.Contains("also lies in Wall -X", gable.NoteText("frame.other-surfaces"), StringComparison.Ordinal);
        Assert.Equal("Wall -X", Assert.Single(Shed.OnMember(At((0, 0, 5)), At((0, 6, 6)), M(5), "Wall -X").Surfaces).Name.English);
        Assert.Equal(5.1, Shed.OnMember(At((0.05, 0, 4.7)), At((0.05, 6, 5.7)), M(5)).Down("G1", 1), 1e-9);
    }

    [Fact]
    public void Left_is_as_seen_from_outside()
    {
        Assert.Equal(2 * (1 + 3), Shed.OnMember(At((1, 0, 5)), At((1, 6, 6)), leftWidth: M(2), rightWidth: M(3)).Down("G1", 1), 1e-9);
        Assert.Equal(2 * (2 + 1), Shed.OnMember(At((1, 6, 6)), At((1, 0, 5)), leftWidth: M(2), rightWidth: M(3)).Down("G1", 1), 1e-9);
        Expect.Refused("start", () => Shed.OnMember(At((0, 0, 5)), At((0, 6, 6)), M(2), M(0)), "swap left and right");
    }

    [Fact]
    public void A_ridge_purlin_takes_both_slopes_and_a_corner_column_both_walls()
    {
        MemberLoads ridge = Shed.OnMember(At((0, 6, 6)), At((5, 6, 6)), M(2));
        Assert.Equal((4, 1), (Math.Round(ridge.Down("G1", 1), 9), Math.Round(ridge.Normal.Z, 9)));
        Assert.Equal(2, Shed.OnMember(At((0.15, 0.25, 0)), At((0.15, 0.25, 5)), M(5)).Surfaces.Count);
    }

    [Fact]
    public void A_level_member_under_the_eaves_is_a_girt_or_must_be_named()
    {
        Assert.Equal(LoadedSurfaceKind.Wall, Assert.Single(Shed.OnMember(At((0, 0, 4.6)), At((5, 0, 4.6)), M(2)).Surfaces).Kind);
        Expect.Refused("surface", () => Shed.OnMember(At((0, 0.1, 4.6)), At((5, 0.1, 4.6)), M(2)), "Wall -Y", "Slope -Y");
    }

    [Fact]
    public void Wind_steps_where_its_zones_do()
    {
        MemberLoads purlin = Purlin;
        foreach (BuildingLoadCase wind in Shed.Cases.Where(each => each.Name[0] == 'W'))
        {
            foreach (MemberSegment segment in purlin.Case(wind.Name).Segments)
            {
                double[] xs = [segment.Start.Meters + 1e-4, segment.End.Meters - 1e-4];
                Assert.All(xs, x => Assert.Equal(-2 * wind.ForceAt([x, 3, 5.5], [0, -1, 6])[2], purlin.Down(wind.Name, x), 1e-5));
            }
        }

        Assert.True(purlin.Case("W+X1").Segments.Count > 1);
    }

    [Fact]
    public void A_member_on_no_surface_is_refused_with_its_distance()
    {
        Expect.Refused("start", () => Shed.OnMember(At((5, -2, 0)), At((5, -2, 4)), M(5)), "2 m from the nearest, Wall -Y");
        Expect.Refused("end", () => Shed.OnMember(At((5, 0, 0)), At((5, 0, 0)), M(5)), "same point");
        Expect.OutOfRange("tributaryWidth", () => Shed.OnMember(At((5, 0, 0)), At((5, 0, 5)), M(0)));
        Assert.Single(Shed.OnMember(At((5, -2, 0)), At((5, -2, 4)), M(5), tolerance: M(2)).Surfaces);
    }

    [Fact]
    public void An_overhang_outside_the_strip_gets_a_note()
    {
        BuildingLoads loads = TestBuildings.LoadsOn(Building.Rectangular(M(20), M(12), M(5), Roof.DuoPitch(Pitch).WithOverhang(M(0.6))));
        Assert.Contains("0.6083 m", loads.OnMember(At((10, 0, 5)), At((10, 6, 6)), M(5)).NoteText("frame.beyond-ends"), StringComparison.Ordinal);
        Assert.Contains("0.1083 m", loads.OnMember(At((5, 0, 5)), At((10, 0, 5)), M(1)).NoteText("frame.beyond-side"), StringComparison.Ordinal);
    }

    [Fact]
    public void The_envelope_is_the_worst_of_every_combination_at_every_section()
    {
        MemberLoads purlin = Purlin;
        ModificationFactors kmod = ModificationFactors.Of(0.6, 0.7, 0.8, 0.9, 1.1);
        double[][] sections = [.. Enumerable.Range(0, 40).Select(i => purlin.Cases.Select(c => c.At(M(0.25 + (i / 2.0))).Normal.NewtonsPerMeter).ToArray())];
        (double Load, double Kmod)[] all = [.. from c in Uls from loads in sections.DistinctBy(section => Math.Round(section.Sum(), 6))
                                               select (c.Terms.Sum(t => t.Factor * loads[Shed.LoadSet.IndexOf(t.Case.Name)]), kmod.At(c.Duration))];
        MemberEnvelope envelope = purlin.Envelope(Uls), timber = purlin.EnvelopeOver(kmod, Uls);
        Assert.Equal(all.Min(each => each.Load), envelope.Minimum.NewtonsPerMeter, 1e-6);
        Assert.Equal(all.Max(each => each.Load), envelope.Maximum.NewtonsPerMeter, 1e-6);
        Assert.Equal(all.Max(each => each.Load / each.Kmod), timber.Maximum.NewtonsPerMeter, 1e-6);
        Assert.Equal(LoadDuration.Permanent, timber.MaximumCombination.Duration);
        Assert.Equal(envelope.Maximum.NewtonsPerMeter, purlin.Combined(envelope.MaximumCombination).At(envelope.MaximumAt).Normal.NewtonsPerMeter, 1e-6);
        Assert.All(new[] { envelope, timber, purlin.Envelope(Uls, purlin.Tangent) }, each => Expect.Explained(each));
        Expect.Refused("combinations", () => purlin.Envelope(House.LoadSet.Characteristic()), "another load set");
    }

    [Fact]
    public void The_explanation_gives_pressure_times_width()
    {
        CalculationTable table = Expect.Explained(Purlin.Case("G1")).Sections[^1].Tables[0];
        Assert.Equal(["G1", "Slope -Y", "down", "0", "20", "2", "2", "4"], Assert.Single(table.Rows).Select(cell => cell.English));
        Expect.Explained(Purlin);
        FrameLoads frame = Shed.OnFrame(Purlined().Model());
        Assert.Contains(
            Expect.Explained(frame).Sections[^1].Tables[0].Rows, row => row[0].English == "Slope -Y" && row[2].English == "between purlins or girts");
        Assert.Contains(
            Expect.Explained(frame.Table("P4-1", "R2a")).Sections[^1].Tables[1].Rows,
            row => string.Join(' ', row.Select(cell => cell.English)) == "P4-1 S1 0 5 Z -1.6 -1.6");
    }
}
