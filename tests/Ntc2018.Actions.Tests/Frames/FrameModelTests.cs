namespace Ntc2018.Actions.Tests;

public sealed class FrameModelTests
{
    private static readonly (string, ModelPoint)[] Nodes = [("1", Skeleton.At((0, 0, 0))), ("2", Skeleton.At((3, 4, 0))), ("3", Skeleton.At((6, 8, 0)))];

    [Fact]
    public void Bad_lists_are_refused_by_name()
    {
        Expect.Refused("nodes", () => FrameModel.Of([.. Nodes, Nodes[0]], [("B", "1", "2")]), "'1'");
        Expect.Refused("members", () => FrameModel.Of(Nodes, [("B", "1", "2"), ("B", "2", "3")]), "'B'");
        Expect.Refused("members", () => FrameModel.Of(Nodes, [("B", "1", "9")]), "'B'", "'9'");
        Expect.Refused("members", () => FrameModel.Of(Nodes, [("B", "1", "1")]), "no length");
        Expect.Refused("members", () => FrameModel.Of(Nodes, []), "no member");
        Expect.Refused("shells", () => FrameModel.Of(Nodes, [], [("S", ["1", "2", "3"])]), "no area");
        Assert.Equal(5, FrameModel.Of(Nodes, [("B", "1", "2")]).Member("B").Length.Meters);
    }

    [SeededProperty(MaxTest = 20)]
    public void A_placed_shed_is_recovered(int seed)
    {
        double turn = Between(-Math.PI, Math.PI, seed);
        (double, double, double) Move((double X, double Y, double Z) p) =>
            (300 + (p.X * Math.Cos(turn)) - (p.Y * Math.Sin(turn)), -70 + (p.X * Math.Sin(turn)) + (p.Y * Math.Cos(turn)), p.Z - 2);
        FrameModel model = (seed % 2 == 0 ? Skeleton.Purlined() : Skeleton.Portals().Without(name => name is "Ea" or "Eb" or "Ridge")).Model(Move);
        Building fit = model.FitBuilding();
        Assert.Equal([12, 20], new[] { fit.Length.Meters, fit.Width.Meters }.Select(size => Math.Round(size, 6)).Order());
        Assert.Equal((5, -2, RoofShape.DuoPitch), (Math.Round(fit.EavesHeight.Meters, 6), fit.Origin.Z.Meters, fit.Roof.Shape));
        Assert.Equal(Skeleton.Pitch.Degrees, fit.Roof.Pitch.Degrees, 1e-6);
        Assert.InRange(fit.Rotation.Degrees, -45, 45);
        Assert.All(fit.Faces.SelectMany(face => face.Polygon.Vertices), corner => Assert.Contains(model.Nodes, node =>
            Math.Abs((node.Point.X - corner.X).Meters) + Math.Abs((node.Point.Y - corner.Y).Meters) + Math.Abs((node.Point.Z - corner.Z).Meters) < 1e-6));
    }

    [Fact]
    public void Each_shape_of_roof_is_recovered()
    {
        Skeleton box = Skeleton.Grid([0, 6, 12], [0, 4, 8], 3, 6);
        Assert.Equal("Building 12 m × 8 m, eaves at 6 m, flat roof", box.Model().FitBuilding().ToString());
        Assert.Equal(4, box.Model().FitBuilding(groundLevel: M(2)).EavesHeight.Meters);
        Roof mono = box.Model(p => p.Z == 6 ? p with { Z = 6.24 - (p.X / 50) } : p).FitBuilding().Roof;
        Assert.Equal((BuildingSide.PlusX, 0.02), (mono.LowSide, Math.Round(Math.Tan(mono.Pitch.Radians), 9)));
        Assert.Equal(-Skeleton.Pitch.Degrees, Skeleton.Portals().Model(p => p.Z == 6 ? p with { Z = 4 } : p).FitBuilding().Roof.Pitch.Degrees, 1e-9);
        Roof uneven = Skeleton.Portals().Model(p => p.Z == 6 ? p with { Y = 1 } : p).FitBuilding().Roof;
        Assert.Equal((45, 11), (Math.Round(uneven.Pitch.Degrees, 9), Math.Round(1 / Math.Tan(uneven.RightPitch!.Value.Radians), 9)));
    }

    [Fact]
    public void An_even_overhang_is_recovered()
    {
        Building fit = Skeleton.Portals().Add("TailA", (5, 0, 5), (5, -0.6, 4.9)).Add("TailB", (5, 12, 5), (5, 12.6, 4.9))
            .Add("EndA", (0, 6, 6), (-0.6, 6, 6)).Add("EndB", (20, 6, 6), (20.6, 6, 6)).Model().FitBuilding();
        Assert.Equal([20, 12, 5, 0.6], new[] { fit.Length, fit.Width, fit.EavesHeight, fit.Roof.Overhang }.Select(size => Math.Round(size.Meters, 9)));
    }

    [Fact]
    public void Rounding_changes_no_shape()
    {
        var random = new Random(1);
        Building fit = Skeleton.Purlined().Model(p => (p.X + (random.NextDouble() / 200), p.Y + (random.NextDouble() / 200), p.Z + (random.NextDouble() / 200)))
            .FitBuilding();
        Assert.Equal((0, fit.Roof.Pitch), (fit.Rotation.Degrees, fit.Roof.RightPitch));
        Assert.Equal(Skeleton.Pitch.Degrees, fit.Roof.Pitch.Degrees, 0.1);
    }

    [Fact]
    public void Other_shapes_are_refused_with_the_reason()
    {
        Refused(new Skeleton().Add("B", (0, 0, 3), (5, 0, 3)).Model(), "no upright columns");
        Refused(Skeleton.Grid([0, 5], [0], 3).Model(), "one plane");
        Refused(Skeleton.Grid([0, 6, 12], [0, 4, 8], 3).Without(name => name is "C2-2@3" or "X1-2@3" or "Y2-1@3").Model(), "corner (12; 8) m");
        Refused(Skeleton.Grid([0, 4, 8, 12], [0, 4, 8], 3).Without(name => name is "X1-2@3").Model(), "recess from (4; 8) m to (8; 8) m");
        Refused(Skeleton.Portals().Add("Canopy", (5, 0, 3), (5, -2, 3)).Model(), "2 m beyond its columns");
        Refused(Skeleton.Portals().Add("Mast", (10, 2, 5), (10, 2, 9)).Model(), "the nearest is a");
        Refused(Skeleton.Grid([0, 9], [0, 3, 6, 9, 12], 5).Model(p => p is (_, 3 or 9, 5) ? p with { Z = 6 } : p), "the nearest is a");

        static void Refused(FrameModel model, string why) =>
            Assert.Contains(why, Assert.Throws<InvalidOperationException>(() => model.FitBuilding()).Message, StringComparison.Ordinal);
    }
}
