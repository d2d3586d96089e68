using static Ntc2018.Actions.Tests.FrameChecks;
using static Ntc2018.Actions.Tests.Skeleton;

namespace Ntc2018.Actions.Tests;

/// <summary>Members under shapes other than a plain shed.</summary>
public sealed class OtherStructureTests
{
    private static readonly WindExposure Exposure = Wind.Site(WindZone.Zone4, M(0)).Exposure(ExposureCategory.III);

    // A vault of radius 10 m over 12 m, with its centre 3 m below the ground.
    private static readonly double HalfAngle = Math.Asin(0.6);
    private static readonly BuildingLoads Vaulted = TestBuildings.LoadsOn(Building.Rectangular(M(10), M(12), M(5), Roof.Vault(M(2))));

    private static BuildingLoads Bare => TestBuildings.LoadsOn(Building.Rectangular(M(12), M(8), M(6)));

    [Fact]
    public void Arches_take_a_vault_and_purlins_take_it_from_them()
    {
        var arches = new Skeleton();
        foreach (int x in new[] { 0, 5, 10 })
        {
            arches.Add($"A{x}", (x, 0, 0), OnVault(x, 0)).Add($"B{x}", (x, 12, 0), OnVault(x, 8)).Add($"Tie{x}", OnVault(x, 0), OnVault(x, 8));
            for (int i = 0; i < 8; i++)
                arches.Add($"Arch{x}-{i}", OnVault(x, i), OnVault(x, i + 1));
        }

        double weight = 2 * 5 * 10 * HalfAngle / 4;
        Assert.Equal(weight, Vaulted.OnFrame(arches.Model()).Balanced().Member("Arch5-1").Weight("G1"), 0.002 * weight);
        for (int i = 0; i <= 8; i++)
            arches.Add($"Purlin{i}", OnVault(0, i), OnVault(10, i));
        FrameLoads frame = Vaulted.OnFrame(arches.Model()).Balanced();
        Assert.Equal(2 * weight, frame.Member("Purlin2").Weight("G1"), 0.01 * weight);
        Assert.Equal(0, frame.Member("Arch5-1").Weight("G1"));
    }

    [Fact]
    public void A_strip_on_a_vault_is_measured_along_the_curve() =>
        Assert.Equal(2 * 1.5, Vaulted.OnMember(At(OnVault(0, 1)), At(OnVault(10, 1)), M(1.5)).Down("G1", 5), 1e-6);

    [Fact]
    public void A_drift_in_a_valley_slopes_along_the_rafters()
    {
        BuildingLoads loads = TestBuildings.LoadsOn(Building.Rectangular(M(10), M(16), M(5), Roof.MultiSpan(2, Deg(45))));
        FrameLoads frame = loads.OnFrame(Grid([0, 5, 10], [0, 4, 8, 12, 16], 5).Without(name => name.StartsWith("C1-1", StringComparison.Ordinal))
            .Model(p => p is (_, 4 or 12, 5) ? p with { Z = 9 } : p)).Balanced();

        // In the valley μ2 = 1.6, and at the ridge μ1 = 0.4.
        double root = Math.Sqrt(2);
        MemberLoads rafter = frame.Member("Y1-1@5");
        string drift = rafter.Cases.Where(each => each.Name[0] == 'S').MaxBy(each => rafter.Weight(each.Name))!.Name;
        rafter.HasLine(drift, (0, 0.4 * 5 / root, 4 * root, 1.6 * 5 / root));
    }

    [Fact]
    public void A_room_in_the_middle_of_a_bay_rests_on_the_beams_of_its_neighbours()
    {
        (Length, Length)[] room = [(M(1), M(1)), (M(5), M(1)), (M(5), M(3)), (M(1), M(3))];
        BuildingLoads loads = Bare.WithFloor(Floor(UseCategory.A).WithVoid(room)).WithFloor(Floor(UseCategory.E1).WithName("Archive").WithOutline(room));
        FrameLoads frame = loads.OnFrame(Grid([0, 6, 12], [0, 4, 8], 3, 6).Model(), FrameOptions.Default.WithFloorSpan(SurfaceSpan.AlongY)).Balanced();
        frame.Member("X0-0@3").HasLine("G1", (0, 6, 6, 6));
        frame.Member("X0-0@3").HasLine("Q_E1", (1, 6, 5, 6));
        frame.Member("X0-1@3").HasLine("Q_E1", (1, 6, 5, 6));
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(0, 1)]
    public void A_balcony_hangs_from_the_beam_beside_it(double x, double y)
    {
        BuildingLoads loads = House.WithFloor(Floor(UseCategory.C1).WithName("Balcony").WithRectangle(M(1), M(-1.5), M(3), M(1.5)));
        FrameLoads frame = loads.OnFrame(Grid([0, 6, 12], [0, 4, 8], 3, 6).Model(), FrameOptions.Default.WithFloorSpan(SurfaceSpan.Along(new(x, y, 0))));
        frame.Balanced().Member("X0-0@3").HasLine("Q_C1", (1, 4.5, 4, 4.5));
        Assert.Contains("Balcony at 3 m, 1.5 m", frame.NoteText("frame.overhang"), StringComparison.Ordinal);
        Assert.Equal(-13.5 * 0.75, frame.MomentDifference("Q_C1").X.KilonewtonMeters, 1e-9);
    }

    [Fact]
    public void Lines_and_points_go_to_their_member_or_their_surface_or_the_nearest()
    {
        ForcePerLength two = ForcePerLength.FromKilonewtonsPerMeter(2);
        StructureLoads loads = Shed.WithAction(LoadCase.Variable("Crane", 1, 0.9, 0.8))
            .WithLoads("Crane", LoadLine.Downward(At((2, 1, 3)), At((12, 1, 3)), two), LoadPoint.Downward(At((7, 1.2, 3)), KN(30)))
            .WithAction(LoadCase.NonStructural("Plant"))
            .WithLoads("Plant", LoadLine.Downward(At((1, 3.5, 5 + (3.5 / 6))), At((7, 3.5, 5 + (3.5 / 6))), two),
                LoadPoint.Downward(At((10, 4.5, 5.75)), KN(5)))
            .WithAction(LoadCase.NonStructural("Lamp")).WithLoads("Lamp", LoadPoint.Downward(At((7, 6, 4)), KN(1)));
        FrameLoads frame = loads.OnFrame(Purlined().Add("Runway1", (0, 1, 3), (10, 1, 3)).Add("Runway2", (10, 1, 3), (20, 1, 3)).Model()).Balanced();
        frame.Member("Runway1").HasLine("Crane", (2, 2, 10, 2));
        frame.Member("Runway2").HasLine("Crane", (0, 2, 2, 2));
        Assert.Equal(7, Assert.Single(frame.Member("Runway1").Case("Crane").Forces).Distance.Meters, 1e-9);
        frame.Member("P4-0").HasLine("Plant", (1, 2, 5, 2));
        Assert.Equal(5, frame.Member("R2a").Weight("Plant"), 1e-9);
        Assert.Contains("Lamp", frame.NoteText("frame.load-moved"), StringComparison.Ordinal);

        MemberLoads rafter = loads.OnMember(At((5, 0, 5)), At((5, 6, 6)), M(5));
        MemberForce crossing = Assert.Single(rafter.Case("Plant").Forces);
        Assert.Equal((-9, 3.5), (Math.Round(crossing.Force.Z.Kilonewtons, 9), Math.Round(crossing.Distance.Meters / Slope, 9)));
        Assert.Contains("Plant", rafter.Envelope(loads.LoadSet.Characteristic()).NoteText("frame.forces-not-in-envelope"), StringComparison.Ordinal);
    }

    [Fact]
    public void Snow_that_overhangs_the_eaves_reaches_the_eaves_beam_or_the_rafters()
    {
        BuildingLoads loads = TestBuildings.LoadsOn(Building.Rectangular(M(20), M(12), M(5), Roof.DuoPitch(Pitch).WithOverhang(M(0.4))), altitude: 1200);
        StructureLoadCase snow = loads.Cases.First(each => each.Lines.Count > 0);
        double edge = -snow.Lines.First(line => line.Start.Y.Meters < 1).StartLoad.Z.KilonewtonsPerMeter;
        double slope = -snow.Patches.First(patch => patch.Polygon.Centroid.Y.Meters < 6).Tractions[0].Z.KilonewtonsPerSquareMeter * Slope;
        loads.OnFrame(Purlined().Model()).Balanced().Member("Ea").HasLine(snow.Name, (0, (1.4 * slope) + edge, 20, (1.4 * slope) + edge));
        MemberLoads inset = loads.OnMember(At((10, 0, 5)), At((10, 6, 6)), M(5));
        Assert.Equal(-5 * edge, Assert.Single(inset.Case(snow.Name).Forces).Force.Z.Kilonewtons, 1e-9);
    }

    [Fact]
    public void Posts_carry_a_wall_and_a_sign()
    {
        Skeleton posts = new Skeleton().Add("A", (0, 0, 0), (0, 0, 3)).Add("B", (3, 0, 0), (3, 0, 3)).Add("C", (6, 0, 0), (6, 0, 3));
        Assert.Equal(9, Exposure.FreeStandingWall(M(6), M(3)).OnFrame(posts.Model()).Balanced().Member("B").TributaryArea.SquareMeters, 1e-9);
        MemberLoads post = Exposure.Signboard(M(6), M(2), M(2)).OnFrame(posts.Model()).Balanced().Member("B");
        Assert.Equal((6, 2), (Math.Round(post.TributaryArea.SquareMeters, 9), Math.Round(post.Case("W1").Segments[0].Start.Meters, 9)));
    }

    [Fact]
    public void Rafters_carry_a_canopy()
    {
        StructureLoads canopy = StructureLoads.Of(Exposure.MonoPitchCanopy(M(6), M(6), M(3), Deg(0)), Snow.Site(SnowZone.II, M(0)), TestBuildings.RoofLayers);
        canopy.OnFrame(Grid([0, 3, 6], [0, 6], 3).Model()).Balanced().Member("Y1-0@3").HasLine("G1", (0, 6, 6, 6));
    }

    [Fact]
    public void Joined_blocks_share_a_row_of_columns()
    {
        BuildingLoads annex = TestBuildings.LoadsOn(Building.Rectangular(M(6), M(8), M(3)).WithPlacement(At((12, 0, 0))));
        Skeleton both = Grid([0, 6, 12, 18], [0, 4, 8], 3, 6)
            .Without(name => name.EndsWith("@6", StringComparison.Ordinal) && (name[1] == '3' || name[..2] == "X2"));
        StructureLoads works = StructureLoads.Join(House, annex);
        FrameOptions options = works.Surfaces.Where(surface => surface.Kind != LoadedSurfaceKind.Wall)
            .Aggregate(FrameOptions.Default, (all, surface) => all.WithSpan(surface.Name.English, SurfaceSpan.AlongX));
        works.OnFrame(both.Model()).Balanced();
        works.OnFrame(both.Model(), options).Balanced().Member("Y2-0@3").HasLine("G1", (0, 9 + 6, 4, 9 + 6));
    }

    private static BuildingFloor Floor(UseCategory use) => BuildingFloor.At(M(3), TestBuildings.FloorLayers, ImposedLoad.For(use));

    private static (double, double, double) OnVault(double x, int eighths)
    {
        (double sin, double cos) = Math.SinCos(HalfAngle * (eighths - 4) / 4);
        return (x, Math.Round(6 + (10 * sin), 9), Math.Round((10 * cos) - 3, 9));
    }
}
