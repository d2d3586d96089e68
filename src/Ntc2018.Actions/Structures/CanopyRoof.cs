namespace Ntc2018.Actions;

/// <summary>The slopes of a canopy as surfaces of a load model.</summary>
internal sealed class CanopyRoof
{
    private readonly CanopyShape _shape;

    public CanopyRoof(CanopyShape shape, LoadDraft draft)
    {
        _shape = shape;
        Slopes = [.. Enumerable.Range(1, shape.Slopes).Select(slope => draft.Add(Surface(slope, draft.Placement)))];
    }

    public LoadedSurface[] Slopes { get; }

    /// <summary>Patches that cover every slope with one load.</summary>
    public IEnumerable<LoadPatch> Covered(Traction traction) => Slopes.SelectMany(slope => slope.Covered(traction));

    /// <summary>A pressure on a part of a slope, positive downwards.</summary>
    public IEnumerable<LoadPatch> Pressed(CanopyPiece piece, double pascals)
    {
        LoadedSurface slope = Slopes[piece.Slope - 1];
        HalfSpace[] region = [new(new(-1, 0, 0), -piece.FromX), new(new(1, 0, 0), piece.ToX), new(new(0, -1, 0), -piece.FromY), new(new(0, 1, 0), piece.ToY)];
        return slope.Covered(new(-pascals * slope.Normal)).Select(patch => patch.Inside(region)).OfType<LoadPatch>();
    }

    /// <summary>A weight, in newtons a metre, along the edge at X = 0 or at the span.</summary>
    public LoadLine AlongEdge(double x, double weight)
    {
        LoadedSurface slope = Slopes[_shape.SlopeAt(x) - 1];
        return new(At(x, 0), At(x, _shape.Length), -weight * Vec3.Up, -weight * Vec3.Up, slope.Placement, slope);
    }

    private Vec3 At(double x, double y) => new(x, y, _shape.LevelAt(x));

    private LoadedSurface Surface(int slope, Placement placement)
    {
        CanopyPiece plan = _shape.Whole(slope);
        var outline = new Outline(
            new(-Math.Sin(_shape.Radians(slope)), 0, Math.Cos(_shape.Radians(slope))),
            At(plan.FromX, 0), At(plan.ToX, 0), At(plan.ToX, plan.ToY), At(plan.FromX, plan.ToY));
        Phrase name = _shape.Slopes == 1 ? new("Roof", "Copertura") : Phrase.Of($"Slope {slope}", $"Falda {slope}");
        return new(name, LoadedSurfaceKind.Roof, [outline], placement) { IsTwoSided = true, Level = _shape.LevelAt(_shape.Run / 2) };
    }
}
