using static Ntc2018.Actions.Tests.ShapedBuildings;
using static Ntc2018.Actions.Tests.Shapes;

namespace Ntc2018.Actions.Tests;

public sealed class RoofShapeTests
{
    private static readonly double Root2 = Math.Sqrt(2);

    [Fact]
    public void Unequal_pitches_meet_nearer_the_steeper_side()
    {
        // Slopes of 1 and 1/2 over 12 m: the ridge is 4 m from the left wall and 4 m above the eaves.
        Building house = Box(10, 12, 5, Roof.DuoPitch(Deg(45), Angle.FromRadians(Math.Atan(0.5))));
        Assert.Equal(9, house.Height.Meters, 1e-9);
        Close([84, 84, 50, 50, 10 * Math.Sqrt(80), 40 * Root2], Areas(house));
        Assert.Equal("Slope -Y", house.Faces[5].Name.English);
        Assert.Equal(2, house.Faces[5].Polygon.Centroid.Y.Meters, 1e-9);
    }

    [Fact]
    public void An_overhang_carries_the_slopes_on_all_round()
    {
        Building house = Box(10, 8, 5, Roof.DuoPitch(Deg(45)).WithOverhang(M(1)));
        Close([56, 56, 50, 50, 60 * Root2, 60 * Root2], Areas(house));
        Assert.Equal(4, house.Faces[5].Polygon.Vertices.Min(v => v.Z.Meters), 1e-9);
        Assert.Equal(14, Box(10, 8, 5, Roof.MonoPitch(Deg(45)).WithOverhang(M(1))).Height.Meters, 1e-9);
    }

    [Fact]
    public void A_multi_span_roof_has_two_slopes_a_bay()
    {
        Building shed = Box(10, 12, 5, Roof.MultiSpan(3, Deg(45)));
        Close([72, 72, 50, 50, .. Enumerable.Repeat(20 * Root2, 6)], Areas(shed));
        Assert.Equal(["Slope -Y, bay 1", "Slope +Y, bay 1", "Slope -Y, bay 2"], shed.Faces.Skip(4).Take(3).Select(f => f.Name.English));
        Assert.Equal("Falda +Y, campata 3", shed.Faces[^1].Name.Italian);
    }

    [Theory]
    [InlineData(BuildingSide.MinusY, 90, 50, "Riser, bay 1", 1)]
    [InlineData(BuildingSide.PlusY, 50, 90, "Riser, bay 2", -1)]
    public void A_sawtooth_has_a_vertical_face_between_its_teeth(BuildingSide low, double plusY, double minusY, string first, double normal)
    {
        Building shed = Box(10, 12, 5, Roof.Sawtooth(3, Deg(45), low));
        Close([84, 84, plusY, minusY, 40 * Root2, 40 * Root2, 40 * Root2, 40, 40], Areas(shed));
        Assert.Equal((first, BuildingFaceKind.Wall, normal), (shed.Faces[7].Name.English, shed.Faces[7].Kind, shed.Faces[7].Polygon.Normal.Y));
        Close([5, 4, 7], shed.Faces[7].Polygon.Centroid.Xyz());
    }

    [Fact]
    public void A_vault_is_24_chords_of_its_circle()
    {
        Building hall = Box(10, 20, 5, Roof.Vault(M(10)));
        BuildingFace[] chords = [.. hall.Faces.Skip(4)];
        Close([.. Enumerable.Repeat(200 * Math.Sin(Math.PI / 48), 24)], [.. chords.Select(f => f.Polygon.Area.SquareMeters)]);
        Assert.All(chords.SelectMany(f => f.Polygon.Vertices), v => Assert.Equal(10, double.Hypot(v.Y.Meters - 10, v.Z.Meters - 5), 1e-9));
        Assert.Equal("Vault 1", chords[0].Name.English);
        Close([86.25, 15], [chords[0].Pitch.Degrees, hall.Height.Meters]);

        // The middle of the first arc is 2.1 cm outside its chord.
        (double sin, double cos) = Math.SinCos(Math.PI / 48);
        Assert.Empty(hall.FacetsOffEnvelope([5, 10 - (10 * cos), 5 + (10 * sin)], [0, -cos, sin]));
        Assert.Single(hall.FacetsOffEnvelope([5, 10 - (10.02 * cos), 5 + (10.02 * sin)], [0, -cos, sin]));
    }

    [Fact]
    public void A_parapet_fills_the_gaps_up_to_its_level()
    {
        // On a gable, 1 m of parapet leaves six triangles of 0.5 m² beside ridges 2 m high; 3 m leaves 36 m² less 12 m² of gables.
        Close([3, 3, 10, 10], Areas(Box(10, 12, 5, Roof.MultiSpan(3, Deg(45)).WithParapet(M(1))))[^4..]);
        Close([24, 24, 30, 30], Areas(Box(10, 12, 5, Roof.MultiSpan(3, Deg(45)).WithParapet(M(3))))[^4..]);
        Assert.Equal(["Parapet +X", "Parapet -X", "Parapet -Y"],
            Box(10, 12, 5, Roof.MonoPitch(Deg(45)).WithParapet(M(1))).Faces.Skip(5).Select(f => f.Name.English));
    }

    [Fact]
    public void Every_input_reads_back()
    {
        Roof unequal = Roof.DuoPitch(Deg(20), Deg(35), PlanAxis.Y).WithOverhang(M(0.8)).WithSnowGuards();
        Close([20, 35, 0.8], [unequal.Pitch.Degrees, unequal.RightPitch!.Value.Degrees, unequal.Overhang.Meters]);
        Assert.Equal((PlanAxis.Y, true, 1, null), (unequal.Ridge, unequal.HasSnowGuards, unequal.Bays, unequal.LowSide));
        Assert.Equal("duopitch roof at 20° and 35° along Y with an overhang of 0.8 m, with snow guards", unequal.ToString());
        Roof teeth = Roof.Sawtooth(4, Deg(20), BuildingSide.PlusX).WithParapet(M(1.2));
        Assert.Equal((4, BuildingSide.PlusX, PlanAxis.Y, 1.2), (teeth.Bays, teeth.LowSide, teeth.Ridge, teeth.ParapetHeight!.Value.Meters));
        Assert.Equal("sawtooth roof of 4 bays at 20°, low on side +X with a parapet of 1.2 m", teeth.ToString());
        Close([3, 40, 2, 45, 10], [
            Roof.Vault(M(3)).Rise!.Value.Meters, Roof.Hipped(Deg(20), Deg(40)).EndPitch!.Value.Degrees, Roof.FlatWithCurvedEdges(M(2)).EdgeRadius!.Value.Meters,
            Roof.FlatWithChamferedEdges(Deg(45)).ChamferSlope!.Value.Degrees, Roof.DuoPitch(Deg(10)).RightPitch!.Value.Degrees]);
        Assert.Equal(["vault rising 3 m along X", "roof of 2 duopitch bays at 9° along X"], [$"{Roof.Vault(M(3))}", $"{Roof.MultiSpan(2, Deg(9))}"]);
        Roof flat = Roof.Flat();
        Assert.True(flat is { RightPitch: null, EndPitch: null, Ridge: null, Rise: null, ParapetHeight: null, HasSnowGuards: false });
    }

    [Fact]
    public void Permanent_openings_are_part_of_the_openings()
    {
        const BuildingSide Side = BuildingSide.PlusX;
        Building shed = Box(10, 12, 5).WithPermanentOpenings(Side, M2(4));
        Close([4, 4, 9, 4, 4], [.. new[]
        {
            shed.Openings(Side), shed.PermanentOpenings(Side), shed.WithOpenings(Side, M2(9)).Openings(Side),
            shed.WithOpenings(Side, M2(9)).PermanentOpenings(Side), shed.WithOpenings(Side, M2(1)).Openings(Side),
        }.Select(area => area.SquareMeters)]);
        Expect.OutOfRange("area", () => shed.WithPermanentOpenings(Side, M2(60.1)), "60 m²");
        Expect.OutOfRange("side", () => shed.WithPermanentOpenings(0, M2(1)));
    }

    [Fact]
    public void Roofs_that_cannot_stand_are_refused()
    {
        Expect.OutOfRange("bays", () => Roof.MultiSpan(1, Deg(10)), "DuoPitch");
        Expect.OutOfRange("bays", () => Roof.Sawtooth(501, Deg(10)));
        Expect.OutOfRange("rightPitch", () => Roof.DuoPitch(Deg(10), Deg(-10)));
        Expect.OutOfRange("length", () => Roof.Flat().WithOverhang(M(-0.1)));
        Expect.Refused("length", () => Roof.FlatWithParapet(M(1)).WithOverhang(M(1)), "one kind of edge");
        Expect.Refused("height", () => Roof.FlatWithCurvedEdges(M(1)).WithParapet(M(1)), "one kind of edge");
        Expect.Refused("roof", () => Box(30, 10, 5, Roof.Vault(M(5.01))), "semicircle");
        Expect.Refused("roof", () => Box(30, 10, 5, Roof.Vault(M(5)).WithOverhang(M(0.1))), "86.25°");
        Expect.Refused("roof", () => Box(30, 10, 2, Roof.DuoPitch(Deg(10), Deg(45)).WithOverhang(M(2))), "overhang", "ground");
    }

    // The area vectors of a closed surface add up to nothing, so those of the walls and the roof equal the plan's.
    [SeededProperty(MaxTest = 60)]
    public void The_faces_close_the_building(int seed)
    {
        Building building = AnyShaped(seed, edges: false);
        double[] sum = [.. Enumerable.Range(0, 3).Select(k => building.Faces.Sum(f => f.Polygon.Area.SquareMeters * f.Polygon.Normal.Xyz()[k]))];
        Close([0, 0, building.PlanArea.SquareMeters], sum, 1e-7);
        Assert.Distinct(AnyShaped(seed).Faces.Select(f => f.Name.English));
    }

    [Fact]
    public void Facets_beside_a_folded_roof_are_off_the_envelope()
    {
        Building shed = Box(10, 12, 5, Roof.MultiSpan(3, Deg(45)).WithOverhang(M(1)));
        double[] centroids = [0, 2, 6.9, 0, 4, 5.5, -0.9, -0.9, 4.1, -1.1, 1, 6, 5, 3, 6, 5, 3, 6, double.NaN, 1, 6];
        double[] normals = [-1, 0, 0, -1, 0, 0, 0, -1, 1, 0, -1, 1, 0, 1, 1, 0, -1, 1, 0, -1, 1];
        Assert.Equal([1, 3, 5, 6], shed.FacetsOffEnvelope(centroids, normals));
    }

    private static double[] Areas(Building building) => [.. building.Faces.Select(face => face.Polygon.Area.SquareMeters)];
}
