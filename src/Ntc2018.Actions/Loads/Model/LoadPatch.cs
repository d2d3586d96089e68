namespace Ntc2018.Actions;

/// <summary>
/// A flat convex polygon with a load for each unit of its true area (carico di superficie), linear over it.
/// Patches may overlap, and then add up.
/// </summary>
public sealed class LoadPatch : AppliedLoad
{
    /// <summary>A patch over the whole of one piece of a surface. <see cref="Split"/> makes the smaller ones.</summary>
    internal LoadPatch(LoadedSurface surface, Outline piece, Traction traction)
        : base(surface, surface.Placement) => (Piece, Outline, Traction) = (surface.IndexOf(piece), piece, traction);

    private LoadPatch(Outline outline, Vec3 pascals)
        : base(null, Placements.Identity) => (Outline, Traction) = (outline, new(pascals));

    /// <summary>The patch, in model coordinates.</summary>
    public ModelPolygon Polygon => new(Outline, Placement);

    /// <summary>The load at each vertex of <see cref="Polygon"/>, in model axes.</summary>
    public IReadOnlyList<ModelVector<Pressure>> Tractions =>
        Outline.Vertices.Select(v => new ModelVector<Pressure>(Placement.VectorToModel(PascalsAt(v)), pascals => Pressure.FromPascals(pascals))).Freeze();

    /// <summary>In the structure's axes. Its normal is that of the surface.</summary>
    internal Outline Outline { get; private set; }

    internal Traction Traction { get; private set; }

    /// <summary>The place in <see cref="LoadedSurface.Pieces"/> of the piece that the patch lies on.</summary>
    internal int Piece { get; private set; }

    /// <summary>
    /// The cuts that made the patch out of its piece. A point is in the patch if no excess is above zero, so a point on the border
    /// of two neighbours is in exactly one, and a point just off the edge of the piece is in the patch beside it.
    /// </summary>
    internal HalfSpace[] Cuts { get; private set; } = [];

    /// <summary>αA or αn, if the load was reduced by one. Seismic masses take the whole load.</summary>
    internal double Reduction { get; private set; } = 1;

    internal override Vec3 Middle => Outline.Centroid;

    /// <summary>A uniform weight.</summary>
    /// <param name="corners">From 3 to 1,000 corners of a flat convex polygon, in model coordinates and in either order.</param>
    /// <param name="load">For each unit of true area, positive downwards.</param>
    /// <exception cref="ArgumentException">The polygon is not flat to 1 cm, is not convex or has no area, or the load is over a million kN for each unit.</exception>
    public static LoadPatch Downward(IEnumerable<ModelPoint> corners, Pressure load) =>
        new(GivenPolygons.Convex(corners), -LoadLimit.Of(load.Pascals, Measure.KilonewtonsPerSquareMeter) * Vec3.Up);

    /// <summary>A uniform load in any direction, by its components along the model's axes. Z is up.</summary>
    /// <exception cref="ArgumentException">As for <see cref="Downward"/>.</exception>
    public static LoadPatch Of(IEnumerable<ModelPoint> corners, Pressure x, Pressure y, Pressure z) =>
        new(GivenPolygons.Convex(corners), Components(x.Pascals, y.Pascals, z.Pascals, Measure.KilonewtonsPerSquareMeter));

    /// <summary>The polygon and the whole force.</summary>
    public override string ToString() => $"Patch of {Polygon}: {Total}";

    /// <summary>The whole traction at a point, in the structure's axes.</summary>
    internal Vec3 PascalsAt(Vec3 point) => Traction.At(point, Outline.Normal);

    /// <summary>The parts inside and outside a half-space; null where there is none. Points on the cut belong to the inside.</summary>
    internal (LoadPatch? Inside, LoadPatch? Outside) Split(HalfSpace cut)
    {
        (Outline? inside, Outline? outside) = Outline.Split(cut);
        if (inside is null || outside is null)
            return inside is null ? (null, this) : (this, null);
        return (Part(inside, [(cut, true)]), Part(outside, [(cut, false)]));
    }

    /// <summary>A part whose outline is known, with the cuts that made it and the side of each that it lies on.</summary>
    internal LoadPatch Part(Outline outline, IEnumerable<(HalfSpace Cut, bool Inside)> path)
    {
        LoadPatch copy = Copy<LoadPatch>();
        (copy.Outline, copy.Cuts) = (outline, [.. Cuts, .. path.Select(step => step.Inside ? Border(step.Cut) : Border(step.Cut).Opposite)]);
        return copy;

        static HalfSpace Border(HalfSpace cut) => cut with { Offset = cut.Offset + Limit.Tolerance };
    }

    /// <summary>The part inside a convex region, or null.</summary>
    internal LoadPatch? Inside(IEnumerable<HalfSpace> region)
    {
        LoadPatch? rest = this;

        // Two regions that share a side must give its points to the same one, so each side is cut from one direction only.
        foreach (HalfSpace side in region)
            rest = side.IsCanonical() ? rest?.Split(side).Inside : rest?.Split(side.Opposite).Outside;
        return rest;
    }

    /// <summary>The parts outside a convex region.</summary>
    internal IEnumerable<LoadPatch> Outside(HalfSpace[] region)
    {
        if (Inside(region) is null)
            return [this];
        return region.Select((side, i) => Inside([.. region.Take(i), side.Opposite])).OfType<LoadPatch>();
    }

    internal LoadPatch With(Traction traction)
    {
        LoadPatch copy = Copy<LoadPatch>();
        copy.Traction = traction;
        return copy;
    }

    internal LoadPatch Reduced(double coefficient)
    {
        LoadPatch copy = With(coefficient * Traction);
        copy.Reduction = coefficient;
        return copy;
    }

    /// <summary>The mid-side rule on each triangle, which is exact for the moment of a linear load.</summary>
    /// <summary>The same patch on a surface whose pieces are numbered otherwise.</summary>
    internal LoadPatch OnPiece(int piece)
    {
        LoadPatch copy = Copy<LoadPatch>();
        copy.Piece = piece;
        return copy;
    }

    internal override IEnumerable<(Vec3 Force, Vec3 At)> Lump()
    {
        for (int i = 2; i < Outline.Vertices.Count; i++)
        {
            Vec3 a = Outline.Vertices[0], b = Outline.Vertices[i - 1], c = Outline.Vertices[i];
            double third = (b - a).Cross(c - a).Dot(Outline.Normal) / 6;
            Vec3 ab = 0.5 * (a + b), bc = 0.5 * (b + c), ca = 0.5 * (c + a);
            yield return (third * PascalsAt(ab), ab);
            yield return (third * PascalsAt(bc), bc);
            yield return (third * PascalsAt(ca), ca);
        }
    }

    internal override AppliedLoad Scaled(double factor) => With(factor * Traction);

    internal override AppliedLoad Mapped(Func<Vec3, Vec3> map) => With(Traction.Mapped(map, Outline.Normal));

    private protected override AppliedLoad Moved(Placement move)
    {
        LoadPatch copy = With(Traction.Moved(move));
        (copy.Outline, copy.Cuts) = (Outline.Moved(move), [.. Cuts.Select(cut => cut.Moved(move))]);
        return copy;
    }
}
