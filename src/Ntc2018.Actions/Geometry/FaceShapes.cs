namespace Ntc2018.Actions;

/// <summary>Draws the faces of a <see cref="BuildingSolid"/>.</summary>
internal sealed class FaceShapes(BuildingSolid solid)
{
    private const double Vertical = 90;

    private RoofForm Roof => solid.Roof;

    /// <summary>The four walls in the order of <see cref="BuildingSide"/>, the roof faces, any parapets, then the vertical faces of a sawtooth.</summary>
    public FaceShape[] All() =>
        [.. Sides.All.Select(Wall), .. solid.Slopes.Select(Slope), .. Sides.All.Select(Parapet).OfType<FaceShape>(), .. Risers()];

    private static Vec3 Right(BuildingSide side) => Vec3.Up.Cross(side.Normal());

    private static Outline Under(BuildingSide side, IReadOnlyList<Vec3> top) =>
        new(side.Normal(), [top[0] with { Z = 0 }, top[top.Count - 1] with { Z = 0 }, .. top.Reverse()]);

    private static Outline Over(BuildingSide side, Vec3[] foot, double level) =>
        new(side.Normal(), [.. foot, .. new[] { foot.Last(), foot[0] }.Where(end => Limit.Below(end.Z, level)).Select(end => end with { Z = level })]);

    // The line where a wall meets the roof, from left to right as seen from outside.
    private Vec3[] Top(BuildingSide side)
    {
        if (side.FacesX() == Roof.Left.FacesX())
        {
            double rise = (side == Roof.Left ? solid.Profile[0] : solid.Profile.Last()).Rise;
            Vec3 middle = solid.Middle(side) + ((solid.Eaves + rise) * Vec3.Up), half = solid.Along(side) / 2 * Right(side);
            return [middle - half, middle + half];
        }

        Vec3 start = solid.Middle(side) - (solid.Along(side) / 2 * solid.Across);
        IEnumerable<Vec3> line = solid.Profile.Select(corner => start + (corner.At * solid.Across) + ((solid.Eaves + corner.Rise) * Vec3.Up));
        return [.. Right(side).Dot(solid.Across) > 0 ? line : line.Reverse()];
    }

    private FaceShape Wall(BuildingSide side)
    {
        Vec3[] top = Top(side);
        List<List<Vec3>> runs = [[top[0]]];
        for (int i = 1; i < top.Length; i++)
        {
            bool isStep = Right(side).Dot(top[i] - top[i - 1]) == 0;
            if (!isStep)
                runs.Last().Add(top[i]);
            if (isStep || (Roof.Shape != RoofShape.Sawtooth && i + 1 < top.Length && top[i].Z < Math.Min(top[i - 1].Z, top[i + 1].Z)))
                runs.Add([top[i]]);
        }

        var wall = new FaceShape(BuildingFaceKind.Wall, side, Vertical, Under(side, top));
        return runs.Count == 1 ? wall : wall with { Pieces = [.. runs.Select(run => Under(side, run))] };
    }

    private FaceShape Slope(BuildingSolid.RoofSlope slope, int index)
    {
        double from = 0 - Roof.Overhang, x = solid.Length + Roof.Overhang, y = solid.Width + Roof.Overhang;
        var plan = new Outline(Vec3.Up, new(from, from, 0), new(x, from, 0), new(x, y, 0), new(from, y, 0));
        foreach (HalfSpace border in solid.Borders(index))
            plan = plan.Split(border).Inside!;
        var outline = new Outline(slope.Plane.Normal, [.. plan.Vertices.Select(point => point with { Z = solid.Eaves + slope.Plane.Rise(point) })]);
        return new(BuildingFaceKind.Roof, slope.Side, slope.Degrees, outline)
        {
            Number = !Roof.IsFolded ? 0 : Roof.Shape == RoofShape.MultiSpan ? (index / 2) + 1 : index + 1,
            IsChord = Roof.Shape == RoofShape.Vault,
        };
    }

    // It fills the space between the top of the wall and its own level, so a high roof interrupts it. There its outline has no height.
    private FaceShape? Parapet(BuildingSide side)
    {
        if (Roof.Parapet is null)
            return null;
        double level = solid.Eaves + solid.Parapet;
        Vec3[] top = Top(side);
        List<Vec3> foot = [];
        List<Outline> pieces = [];
        for (int i = 1; i < top.Length; i++)
        {
            (Vec3 a, Vec3 b) = (top[i - 1], top[i]);
            if (Limit.AtLeast(Math.Min(a.Z, b.Z), level) || Right(side).Dot(b - a) == 0)
                continue;
            Vec3[] ends = [.. new[] { a, b }.Select(end => Limit.AtMost(end.Z, level) ? end : a + ((level - a.Z) / (b.Z - a.Z) * (b - a)))];
            if (foot.Count > 0 && Limit.Above(Right(side).Dot(ends[0] - foot.Last()), 0))
                foot.AddRange([foot.Last() with { Z = level }, ends[0] with { Z = level }]);
            foot.AddRange(ends);
            pieces.Add(Over(side, ends, level));
        }

        Vec3[] corners = [.. foot.Where((point, i) => i == 0 || Limit.Above((point - foot[i - 1]).Norm, 0))];
        return pieces.Count == 0 ? null : new(BuildingFaceKind.Parapet, side, Vertical, Over(side, corners, level)) { Pieces = pieces };
    }

    private IEnumerable<FaceShape> Risers()
    {
        BuildingSide side = Roof.Eaves.Opposite();
        double bay = solid.DepthFrom(side) / Roof.Bays;
        Vec3 half = solid.Along(side) / 2 * Right(side), rise = bay * RoofProfile.Tangent(Roof.Degrees) * Vec3.Up;
        for (int i = 1; Roof.Shape == RoofShape.Sawtooth && i < Roof.Bays; i++)
        {
            Vec3 foot = solid.Middle(Roof.Left) + (i * bay * solid.Across) + (solid.Eaves * Vec3.Up);
            yield return new(BuildingFaceKind.Wall, side, Vertical, new(side.Normal(), foot - half, foot + half, foot + half + rise, foot - half + rise))
            {
                Number = Roof.Eaves == Roof.Left ? i : i + 1,
            };
        }
    }
}
