using static Ntc2018.Actions.Tests.ShapedBuildings;
using static Ntc2018.Actions.Tests.Shapes;
using static Ntc2018.Actions.Tests.Winds;

namespace Ntc2018.Actions.Tests;

public sealed class ShapedRoofWindTests
{
    private const WindDirection PlusX = WindDirection.PlusX, PlusY = WindDirection.PlusY, MinusY = WindDirection.MinusY;

    [Fact]
    public void Each_of_two_unequal_slopes_takes_its_own_pitch()
    {
        // Tab. C3.3.V: -0.6 at 15°, -0.4 at 30°. Tab. C3.3.IX: -0.6 and -0.45. Tab. C3.3.X, zone A: -0.9 and -1.
        BuildingWind wind = New.On(Box(40, 20, 10, Roof.DuoPitch(Deg(15), Deg(30))));
        Close([-0.45, -0.6], Roofs(wind.CasesFor(PlusY)[0]));
        Close([-0.4, -0.6], Roofs(wind.CasesFor(MinusY)[0]));
        Close([-1, -0.5, -0.9, -0.5], Roofs(wind.CasesFor(PlusX)[0]));
        Expect.Explained(wind);
        Expect.Refused("building", () => New.On(Box(40, 20, 10, Roof.DuoPitch(Deg(5), Deg(30)))), "both over 5°");

        // The ridge is at y = 13.66 m and h = 13.66 m, so J is 2.732 m deep.
        BuildingWind local = wind.WithLocalZones(M2(10));
        Assert.Equal(13.660 + 1.366, local.CasesFor(PlusY)[0].Zone("Slope +Y", "J").Polygon.Centroid.Y.Meters, 1e-3);
        Assert.Equal(13.660 - 1.366, local.CasesFor(MinusY)[0].Zone("Slope -Y", "J").Polygon.Centroid.Y.Meters, 1e-3);
    }

    [Fact]
    public void Gables_follow_layout_c()
    {
        // At 15°: the first slope -0.6 or +0.2; a trough -1 then -0.6, at 0.6 from the third span.
        BuildingWind wind = New.On(Box(40, 30, 8, Roof.MultiSpan(3, Deg(15))));
        Close([-0.6, -1, -0.6, -0.6, -0.36, -0.6], Roofs(wind.CasesFor(PlusY)[0]));
        Close([-0.6, -0.36, -0.6, -0.6, -1, 0.2], Roofs(wind.CasesFor(MinusY)[2]));
        Close([-0.9, -0.5], [.. Roofs(wind.CasesFor(PlusX)[0]).Distinct()]);

        // h = 9.34 m, so e/10 = 1.868 m and e/4 = 4.67 m.
        WindLoadCase local = wind.WithLocalZones(M2(10)).CasesFor(PlusY)[0];
        Assert.Equal(["F:8.72 F:8.72 G:57.27 H:125.28", "J:74.72 I:125.28"], [local.Map("Slope +Y, bay 1"), local.Map("Slope -Y, bay 2")]);
        Close([-2.5, -0.7, -1.5, -0.42], [Cpe("+Y, bay 1", "F"), Cpe("-Y, bay 2", "J"), Cpe("+Y, bay 2", "F"), Cpe("-Y, bay 3", "J")]);
        Expect.Refused("loadedArea", () => New.On(Box(40, 30, 8, Roof.MultiSpan(3, Deg(46)))).Cladding(M2(1)), "45°");
        Assert.Equal(["A", "B"], New.On(Box(40, 30, 8, Roof.MultiSpan(3, Deg(5)))).CasesFor(PlusY)[0].Zones.Where(IsRoof).Select(z => z.Name).Distinct());

        double Cpe(string slope, string zone) => local.Zone("Slope " + slope, zone).ExternalCoefficient;
    }

    [Fact]
    public void A_sawtooth_follows_layouts_a_and_b()
    {
        BuildingWind wind = New.On(Box(40, 40, 8, Roof.Sawtooth(4, Deg(15))));
        Close([-0.6, -0.6, -0.8, -1], Roofs(wind.CasesFor(MinusY)[0]));
        Assert.Contains(wind.CasesFor(PlusY), c => Roofs(c).SequenceEqual([-0.6, -0.48, -0.36, -0.36]));
        Assert.Contains(wind.CasesFor(PlusY), c => Roofs(c).SequenceEqual([0.2, -0.4, -0.4, -0.4]));
        Assert.Equal(-0.4, wind.CasesFor(PlusY)[0].Zone("Riser, bay 1", "Leeward").ExternalCoefficient);
        Assert.Equal(0.7267, wind.CasesFor(MinusY)[0].Zone("Riser, bay 1", "Windward").ExternalCoefficient, 1e-4);
        Expect.Notes(wind, "wind.sawtooth");

        // e/4 = 5.34 m from the high edge of each tooth, which is 10 m wide.
        WindLoadCase along = wind.WithLocalZones(M2(10)).CasesFor(PlusX)[0];
        Assert.Equal(20 - 2.67, along.Zone("Slope -Y, bay 2", "Fa").Polygon.Centroid.Y.Meters, 1e-3);
        Assert.Equal("Slope -Y, bay 1", along.Zones.Single(z => z.Name == "Fb").Face.Name.English);
    }

    [Fact]
    public void A_vault_has_three_zones_across_and_those_of_a_flat_roof_along()
    {
        // f/d = 0.25 and h/d = 0.5: A -0.75 or +0.1333, B -0.95, C -0.4, at ze = 12.5 m.
        BuildingWind wind = New.On(Box(40, 20, 10, Roof.Vault(M(5))));
        Close([.. Enumerable.Repeat(-0.75, 6), .. Enumerable.Repeat(-0.95, 12), .. Enumerable.Repeat(-0.4, 6)], Roofs(wind.CasesFor(PlusY)[0]));
        Close([.. Enumerable.Repeat(-0.4, 6), .. Enumerable.Repeat(-0.95, 12), .. Enumerable.Repeat(0.4 / 3, 6)], Roofs(wind.CasesFor(MinusY)[2]));
        Assert.Equal((-0.95 * Qp(12.5)) - (0.2 * Qp(15)), wind.CasesFor(PlusY)[0].Zone("Vault 12", "B").NetPressure.Pascals, 1e-9);
        Close([-0.8, -0.2], [.. Roofs(wind.CasesFor(PlusX)[0]).Distinct()]);
        Assert.Contains(wind.WithLocalZones(M2(10)).CasesFor(PlusX)[0].Zones, zone => zone.Name == "F");
        Expect.OutOfRange("loadedArea", () => wind.Cladding(M2(9.9)), "cpe,1", "§C3.3.8.1.7");
        Assert.Equal(-2.7 * Qp(11), New.On(Box(40, 20, 10, Roof.Vault(M(1)))).Cladding(M2(1)).Zones.Min(z => z.MinPressure.Pascals), 1e-9);
    }

    [Fact]
    public void In_2008_a_vault_goes_by_the_slope_of_each_chord()
    {
        double[] cpe = Roofs(Old.On(Box(40, 20, 10, Roof.Vault(M(10)))).CasesFor(PlusY)[0]);
        Close([0.8, (0.03 * 56.25) - 1, -0.4, -0.4], [cpe[0], cpe[4], cpe[11], cpe[23]]);
    }

    [Fact]
    public void In_2008_a_row_of_roofs_is_reduced_and_dragged()
    {
        BuildingWind wind = Old.On(Box(40, 30, 8, Roof.MultiSpan(3, Deg(45))));
        WindLoadCase across = wind.CasesFor(PlusY)[0];
        Close([0.35, -0.4, 0.2625, -0.4, 0.2625, -0.3], Roofs(across));
        Assert.Equal(0.10 * Qp(13) * 1200, across.Friction!.ForceY.Newtons, 1e-6);
        Assert.Null(wind.CasesFor(PlusX)[0].Friction);
        Expect.Notes(wind, "wind.multi-span-2008");

        // Each gable is 240 m² and three triangles of 25 m².
        BuildingWind rough = wind.WithFriction(SurfaceFinish.Rough);
        Assert.Equal(Qp(13) * (120 + (0.02 * 630)), rough.CasesFor(PlusY)[0].Friction!.ForceY.Newtons, 1e-6);
        Expect.Explained(rough);
    }

    [Fact]
    public void An_overhang_takes_the_wall_below_in_place_of_the_interior()
    {
        // h/d = 0.5: walls +0.75, -0.9 and -0.4. The roof is -0.8 for 10 m, then -0.2.
        BuildingWind wind = New.On(Box(40, 20, 10, Roof.Flat().WithOverhang(M(1))));
        WindLoadCase load = wind.CasesFor(PlusY)[0];
        Close([-1.55, -1.55, -1, 0.1, 0.2], [At(20, -0.5), At(-0.5, -0.5), At(20, 0), At(-0.5, 5), At(20, 20.5)]);
        Assert.Equal("A:400 B:400 A overhang:10 B overhang:10 A overhang:10 B overhang:10 B overhang:42 A overhang:42", load.Map("Roof"));
        Assert.Contains("recalled", Assert.Single(wind.Notes, note => note.Code == "wind.overhang").Text.English, StringComparison.Ordinal);
        Assert.Equal((-2.5 - 1) * Qp(10), wind.Cladding(M2(1)).Zones.Single(z => z.Name == "F overhang").MinPressure.Pascals, 1e-9);
        Assert.Equal(-1.2 * Qp(10), Old.On(wind.Building).CasesFor(PlusY)[0].Zones.Min(z => z.NetPressure.Pascals), 1e-9);

        // 924 m² of roof, 124 m² under the overhang, 400 m² of side walls.
        Assert.Equal(0.01 * Qp(10) * 1448, wind.WithFriction(SurfaceFinish.Smooth).CasesFor(PlusY)[0].Friction!.ForceY.Newtons, 1e-6);

        double At(double x, double y) => load.PressureAt(ModelPoint.FromMeters(x, y, 10), new ModelDirection(0, 0, 1)).Pascals / Qp(10);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void No_tolerance_takes_a_roof_out_over_an_undeclared_overhang(double overhang)
    {
        WindLoadCase load = New.On(Box(40, 20, 10, Roof.Flat().WithOverhang(M(overhang)))).Cases[0];
        Pressure At(double beyond) => load.PressureAt(ModelPoint.FromMeters(-overhang - beyond, 5, 10), new ModelDirection(0, 0, 1), M(0.6));
        Assert.Equal(At(0).Pascals, At(0.25).Pascals);
        Assert.DoesNotContain("tolerance", Expect.Refused("point", () => At(0.26), "Roof.WithOverhang").Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_parapet_across_the_wind_is_a_wall_with_returns()
    {
        // 2.1 to 0.3 m from each end, 1.8 to 2 m, 1.4 to 4 m, then 1.2.
        BuildingWind wind = New.On(Box(44, 20, 10, Roof.FlatWithParapet(M(1))));
        WindLoadCase load = wind.Cases[0];
        Assert.Equal("A:0.3 A:0.3 B:1.7 B:1.7 C:2 C:2 D:12", load.Map("Parapet -X"));
        Close([2.1, 1.8, 1.4, 1.2], [.. "ABCD".Select(zone => load.Zone("Parapet -X", $"{zone}").NetPressure.Pascals / Qp(11))]);
        Close([-2.1, -0.7], [load.Zone("Parapet +X", "A").NetPressure.Pascals / Qp(11), load.Zone("Parapet +Y", "Side").NetPressure.Pascals / Qp(11)]);
        Assert.Equal(((1.075 * 200) + (2 * 27.38)) * Qp(11), load.Resultant.ForceX.Newtons, 1e-6);
        Assert.Equal(1.2 * Qp(11), Old.On(wind.Building).Cases[0].Zone("Parapet -X", "D").NetPressure.Pascals, 1e-9);
        Assert.Equal(0.01 * Qp(11) * (880 + 880 + 176), wind.WithFriction(SurfaceFinish.Smooth).Cases[0].Friction!.ForceX.Newtons, 1e-6);
    }

    [Fact]
    public void A_parapet_that_the_roof_interrupts_may_have_a_free_end_and_shelters_nothing()
    {
        BuildingWind wind = New.On(Box(40, 20, 10, Roof.MonoPitch(Deg(4)).WithParapet(M(1)))).WithLocalZones(M2(10));
        Assert.Equal(3.4 * Qp(11), wind.Cases[0].Zone("Parapet -X", "A").NetPressure.Pascals, 1e-9);
        Assert.Equal(-1.8, wind.Cases[0].Zone("Slope -Y", "F").ExternalCoefficient);
        Expect.Explained(wind);
    }

    // Tab. C3.3.XIV: K -1.2 and J -1.0 at 15°; K -0.3 and J -0.6 at 45°.
    [Theory]
    [InlineData(15, -1.2)]
    [InlineData(45, -0.6)]
    public void Where_a_hip_meets_the_ridge_the_greater_suction_wins(double pitch, double cpe)
    {
        Building house = Box(40, 20, 10, Roof.Hipped(Deg(pitch)));
        var point = ModelPoint.FromMeters(10.5, 10.5, 10 + (9.5 * Math.Tan(double.DegreesToRadians(pitch))));
        WindLoadCase load = New.On(house, [0]).WithLocalZones(M2(10)).CasesFor(PlusY)[0];
        Assert.Equal(cpe * Qp(house.Height.Meters), load.PressureAt(point, house.Faces[6].Polygon.Normal).Pascals, 1e-9);
    }

    [SeededProperty(MaxTest = 30)]
    public void Convex_zones_tile_each_face_and_are_found_again_from_their_points(int seed, int variant)
    {
        Building building = AnyShaped(seed).WithPlacement(ModelPoint.FromMeters(70, -30, 4), Deg(Between(0, 360, variant)));
        BuildingWind wind = (variant & 3) switch
        {
            0 => Old.On(building),
            1 => New.On(building).WithDiagonalCases(0.75),
            2 => New.On(building).WithTorsionalCases(0.1),
            _ => New.On(building).WithLocalZones(M2(10)),
        };
        var random = new Random(seed);
        WindLoadCase load = wind.Cases[random.Next(wind.Cases.Count)];
        Assert.All(building.Faces, face =>
            Assert.Equal(face.Polygon.Area.SquareMeters, load.Zones.Where(zone => zone.Face == face).Sum(zone => zone.Area.SquareMeters), 1e-6));
        Assert.All(load.Zones, zone => Assert.True(IsConvex(zone.Polygon), $"{building}: {zone}"));
        WindPressureZone[] zones = [.. load.Zones.Where(zone => zone.Area.SquareMeters > 1e-4)];
        double[] found = new double[zones.Length];
        load.Pressures([.. zones.SelectMany(zone => zone.Polygon.AnyPoint(random).Xyz())], [.. zones.SelectMany(zone => zone.Polygon.Normal.Xyz())], found);
        Close([.. zones.Select(zone => zone.NetPressure.Pascals)], found);
        Assert.Distinct(wind.Cases.Select(c => c.Name));
    }

    [SeededProperty(MaxTest = 16)]
    public void Placement_changes_nothing_else(int seed, bool old)
    {
        Building building = AnyShaped(seed);
        WindExposure wind = old ? Old : New;
        BuildingWind here = wind.On(building), there = wind.On(building.WithPlacement(ModelPoint.FromMeters(300, -70, 12), Deg(90)));
        Assert.Equal(here.Cases.SelectMany(c => c.Zones).Select(z => z.NetPressure.Pascals),
            there.Cases.SelectMany(c => c.Zones).Select(z => z.NetPressure.Pascals));
        double[] r = here.Cases[^1].Resultant.Six();
        Close([-r[1], r[0], r[2], -r[4], r[3], r[5]], there.Cases[^1].Resultant.Six(), 1e-4);
        Expect.Explained(there);
    }

    [SeededProperty(MaxTest = 12)]
    public void Cladding_covers_any_shape(int seed)
    {
        Building building = AnyShaped(seed);
        Assert.Equal(building.Faces.Sum(f => f.Polygon.Area.SquareMeters), New.On(building).Cladding(M2(10)).Zones.Sum(z => z.Area.SquareMeters), 1e-6);
    }

    private static bool IsRoof(WindPressureZone zone) => zone.Face.Kind == BuildingFaceKind.Roof;

    private static double[] Roofs(WindLoadCase load) => [.. load.Zones.Where(IsRoof).Select(zone => Math.Round(zone.ExternalCoefficient, 11))];

    private static bool IsConvex(ModelPolygon polygon)
    {
        double[][] corners = [.. polygon.Vertices.Select(v => v.Xyz())];
        return corners.Select((a, i) => (a, edge: Minus(corners[(i + 1) % corners.Length], a)))
            .All(side => corners.All(p => Dot(Cross(side.edge, Minus(p, side.a)), polygon.Normal.Xyz()) > -1e-6));
    }
}
