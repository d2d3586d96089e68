using static Ntc2018.Actions.Tests.Shapes;

namespace Ntc2018.Actions.Tests;

public sealed class BuildingTests
{
    public static TheoryData<int, double, string, string> Roofs => new()
    {
        { 0, 6, "flat roof", "Wall +X, 60 m²; Wall -X, 60 m²; Wall +Y, 120 m²; Wall -Y, 120 m²; Roof, 200 m²" },
        { 1, 7, "flat roof with a parapet of 1 m", "Roof, 200 m²; Parapet +X, 10 m²; Parapet -X, 10 m²; Parapet +Y, 20 m²; Parapet -Y, 20 m²" },
        { 2, 6, "flat roof with edges curved to 0.5 m", "Roof, 200 m²" },
        { 3, 6, "flat roof with edges chamfered at 45°", "Roof, 200 m²" },
        { 4, 16, "monopitch roof at 45°, low on side -Y", "Wall +X, 110 m²; Wall -X, 110 m²; Wall +Y, 320 m²; Wall -Y, 120 m²; Slope -Y, 282.8 m²" },
        { 5, 11, "duopitch roof at 45° along X", "Wall -X, 85 m²; Wall +Y, 120 m²; Wall -Y, 120 m²; Slope +Y, 141.4 m²; Slope -Y, 141.4 m²" },
        { 6, 16, "duopitch roof at 45° along Y", "Wall -X, 60 m²; Wall +Y, 220 m²; Wall -Y, 220 m²; Slope +X, 141.4 m²; Slope -X, 141.4 m²" },
        { 7, 6, "duopitch roof at -45° along X", "Wall -X, 35 m²; Wall +Y, 120 m²; Wall -Y, 120 m²; Slope +Y, 141.4 m²; Slope -Y, 141.4 m²" },
        { 8, 11, "hipped roof at 45°, ends at 45°", "Slope +X, 35.36 m²; Slope -X, 35.36 m²; Slope +Y, 106.1 m²; Slope -Y, 106.1 m²" },
        { 9, 6, "duopitch roof at 0° along X", "Wall -Y, 120 m²; Roof, 200 m²" },
    };

    [Theory]
    [MemberData(nameof(Roofs))]
    public void Each_roof_gives_its_faces(int index, double height, string name, string faces)
    {
        Roof[] roofs =
        [
            Roof.Flat(), Roof.FlatWithParapet(M(1)), Roof.FlatWithCurvedEdges(M(0.5)), Roof.FlatWithChamferedEdges(Deg(45)), Roof.MonoPitch(Deg(45)),
            Roof.DuoPitch(Deg(45)), Roof.DuoPitch(Deg(45), PlanAxis.Y), Roof.DuoPitch(Deg(-45)), Roof.Hipped(Deg(45)), Roof.DuoPitch(Deg(0)),
        ];
        Building building = Box(20, 10, 6, roofs[index]);
        Assert.Equal($"Building 20 m × 10 m, eaves at 6 m, {name}", building.ToString());
        Assert.EndsWith(faces, string.Join("; ", building.Faces), StringComparison.Ordinal);
        Close([20, 10, 6, height, 200],
            [building.Length.Meters, building.Width.Meters, building.EavesHeight.Meters, building.Height.Meters, building.PlanArea.SquareMeters]);
    }

    [Theory]
    [InlineData(20, 10, 50, 30)]
    [InlineData(10, 10, 50, 30)]
    [InlineData(10, 20, 30, 50)]
    public void The_end_pitch_of_a_hipped_roof_is_over_the_short_sides(double length, double width, double overX, double overY) =>
        Close([90, 90, 90, 90, overX, overX, overY, overY], [.. Box(length, width, 6, Roof.Hipped(Deg(30), Deg(50))).Faces.Select(f => f.Pitch.Degrees)]);

    [SeededProperty]
    public void The_faces_are_planar_and_close_over_the_plan(int seed)
    {
        Building building = AnyBuilding(seed);
        ModelPolygon[] faces = [.. building.Faces.Select(face => face.Polygon)];
        Close([0, 0, building.PlanArea.SquareMeters], [.. Enumerable.Range(0, 3).Select(k => faces.Sum(f => f.Area.SquareMeters * f.Normal.Xyz()[k]))], 1e-7);
        Assert.All(faces, f => Assert.All(f.Vertices, v => Assert.Equal(0, Dot(Minus(v.Xyz(), f.Centroid.Xyz()), f.Normal.Xyz()), 1e-8)));
    }

    [Fact]
    public void A_placed_building_is_turned_anticlockwise_about_its_origin()
    {
        Building building = Box(20, 10, 6).WithOpenings(BuildingSide.PlusY, M2(7)).WithPlacement(new ModelPoint(M(100), M(50), M(-2)), Deg(90));
        ModelPolygon wall = building.Faces[0].Polygon;
        Close([100, 70, -2, 90, 70, -2, 90, 70, 4, 100, 70, 4], [.. wall.Vertices.SelectMany(v => v.Xyz())]);
        Close([20, 5, 3], building.ToBuildingAxes(wall.Centroid).Xyz());
        Assert.Equal("60 m² at (95, 70, 1) m (0, 1, 0)", $"{wall} {wall.Normal}");
        Assert.Equal(("(100, 50, -2) m", 90), (building.Origin.ToString(), building.Rotation.Degrees));
        Assert.Equal((7, 0), (building.Openings(BuildingSide.PlusY).SquareMeters, building.Openings(BuildingSide.PlusX).SquareMeters));
        Close([0, 0.6, -0.8], new ModelDirection(0, 3, -4).Xyz());
    }

    [Theory]
    [InlineData(true, 0, 5, 3, -1, 0, 0)]
    [InlineData(true, -0.01, 5, 3, -7, 0, 0)]
    [InlineData(false, -0.011, 5, 3, -1, 0, 0)]
    [InlineData(true, 0.01, 5, 3, -1, 0, 0)]
    [InlineData(false, 0.011, 5, 3, -1, 0, 0)]
    [InlineData(true, 20.01, 10.01, -0.01, 1, 0, 0)]
    [InlineData(false, 20.011, 5, 3, 1, 0, 0)]
    [InlineData(false, 20, 10.011, 3, 1, 0, 0)]
    [InlineData(false, 20, -0.011, 3, 1, 0, 0)]
    [InlineData(false, 20, 5, -0.011, 1, 0, 0)]
    [InlineData(false, 0, 5, 3, 1, 0, 0)]
    [InlineData(false, 5, 0, 3, 0, 1, 0)]
    [InlineData(true, 5, 0, 3, 0.087, -1, 0)]
    [InlineData(false, 5, 0, 3, 0.088, -1, 0)]
    [InlineData(true, 0, 5, 11.01, -1, 0, 0)]
    [InlineData(false, 0, 4, 10.011, -1, 0, 0)]
    [InlineData(true, 5, 2, 8.014, 0, -1, 1)]
    [InlineData(false, 5, 2, 8.015, 0, -1, 1)]
    [InlineData(false, 5, 2, 7.985, 0, -1, 1)]
    [InlineData(false, 5, 2, 8, 0, 1, -1)]
    [InlineData(false, 5, 2, 8, 0, 1, 1)]
    [InlineData(true, 5, 5, 11, 0, 1, 1)]
    [InlineData(true, 5, 5, 11, 0, -1, 1)]
    [InlineData(true, 5, 5.005, 11.005, 0, -1, 1)]
    [InlineData(false, 5, 6, 12, 0, -1, 1)]
    [InlineData(false, 5, 0, 3, 0, 0, 0)]
    [InlineData(false, 5, 0, double.NaN, 0, -1, 0)]
    [InlineData(false, 5, 0, 3, 0, double.NaN, 0)]
    [InlineData(false, 5, 0, double.PositiveInfinity, 0, -1, 0)]
    public void A_facet_matches_within_a_centimetre_and_five_degrees(bool matches, double x, double y, double z, double nx, double ny, double nz) =>
        Assert.Equal(matches ? [] : [1], Box(20, 10, 6, Roof.DuoPitch(Deg(45))).FacetsOffEnvelope([5, 10, 1, x, y, z], [0, 1, 0, nx, ny, nz]));

    [Fact]
    public void The_tolerance_can_be_set_and_a_valley_notches_its_gable()
    {
        Building valley = Box(20, 10, 6, Roof.DuoPitch(Deg(-45)));
        Assert.Equal([1, 2], valley.FacetsOffEnvelope([0.3, 1, 4, 0.31, 1, 4, 0, 5, 4], [-1, 0, 0, -1, 0, 0, -1, 0, 0], M(0.3)));
    }

    [Fact]
    public void Bad_input_is_refused()
    {
        Building box = Box(20, 10, 6);
        Expect.OutOfRange("length", () => Box(0.009, 10, 6), "from 0.01 m to 10000 m");
        Expect.OutOfRange("width", () => Box(20, 10_001, 6));
        Expect.OutOfRange("eavesHeight", () => Box(20, 10, 0));
        Expect.Refused("roof", () => Box(20, 10, 5, Roof.DuoPitch(Deg(-45))), "valley");
        Expect.OutOfRange("pitch", () => Roof.MonoPitch(Deg(-1)), "from 0° to 80°");
        Expect.OutOfRange("pitch", () => Roof.DuoPitch(Deg(81)), "from -80° to 80°");
        Expect.OutOfRange("pitch", () => Roof.Hipped(Deg(0)), "from 0.1° to 80°");
        Expect.OutOfRange("endPitch", () => Roof.Hipped(Deg(10), Deg(0)));
        Expect.OutOfRange("lowSide", () => Roof.MonoPitch(Deg(10), 0));
        Expect.OutOfRange("ridge", () => Roof.DuoPitch(Deg(10), 0));
        Expect.OutOfRange("height", () => Roof.FlatWithParapet(M(0)));
        Expect.OutOfRange("radius", () => Roof.FlatWithCurvedEdges(M(0)));
        Expect.OutOfRange("slope", () => Roof.FlatWithChamferedEdges(Deg(91)));
        Expect.OutOfRange("area", () => box.WithOpenings(BuildingSide.PlusX, M2(60.1)), "to 60 m²");
        Expect.OutOfRange("side", () => box.WithOpenings(0, M2(1)));
        Expect.OutOfRange("side", () => box.Openings(0));
        Expect.Refused("origin", () => box.WithPlacement(null!));
        Expect.Refused("x", () => _ = new ModelDirection(0, 0, 0), "zero");
        Expect.OutOfRange("z", () => ModelPoint.FromMeters(0, 0, double.NaN));
        Expect.Refused("centroidsInMeters", () => box.FacetsOffEnvelope([1, 2, 3, 4], [1, 2, 3, 4]), "has 4 values but needs 6");
        Expect.Refused("normals", () => box.FacetsOffEnvelope([1, 2, 3], []));
        Expect.OutOfRange("tolerance", () => box.FacetsOffEnvelope([], [], M(-1)));
    }
}
