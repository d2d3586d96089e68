using System.Runtime.CompilerServices;

namespace Ntc2018.Actions;

/// <summary>Checks the polygons that a caller gives.</summary>
internal static class GivenPolygons
{
    public const int MostCorners = 1000;

    private const double Flatness = 0.01;
    private const double LeastArea = 1e-6;
    private const double Farthest = 1e8;

    /// <summary>A flat convex polygon. Unless it is upright, it faces up.</summary>
    public static Outline Convex(IEnumerable<ModelPoint> corners)
    {
        Outline outline = Simple(Check.NotEmpty(Check.NotNull(corners).Take(MostCorners + 1), nameof(corners)).Select(corner => corner.Meters),
            nameof(corners));
        return Polygons.IsConvex(outline, 1e-6) ? outline : throw Check.Invalid("polygon-not-convex", nameof(corners), new(
            "The polygon is not convex. Give it as several convex patches.", "Il poligono non è convesso. Suddividerlo in più aree convesse."));
    }

    /// <summary>A polygon of any shape in plan, at level zero.</summary>
    public static Outline InPlan(IEnumerable<(Length X, Length Y)> corners, [CallerArgumentExpression(nameof(corners))] string name = "") => Simple(
        Check.NotNull(corners, name).Take(MostCorners + 1)
            .Select(c => new Vec3(Coordinate(c.X, name), Coordinate(c.Y, name), 0)), name);

    /// <summary>A rectangle in plan, at level zero.</summary>
    public static Outline Rectangle(Length x, Length y, Length length, Length width) => Polygons.Rectangle(
        Coordinate(x, nameof(x)), Coordinate(y, nameof(y)), Building.Size(length, nameof(length)), Building.Size(width, nameof(width)));

    private static double Coordinate(Length value, string name) => Check.Within(value.Meters, -10_000, 10_000, Measure.Meters, null, Check.CheckUnit, name);

    private static Outline Simple(IEnumerable<Vec3> given, string name)
    {
        Vec3[] all = [.. given];
        if (all.Length > MostCorners || all.Any(corner => corner.Norm > Farthest))
        {
            throw Check.Invalid("polygon-too-large", name, Phrase.Of(
                $"The polygon has more than {MostCorners} corners, or lies over 100,000 km from the origin. Simplify it, and check its unit.",
                $"Il poligono ha più di {MostCorners} vertici o dista oltre 100.000 km dall'origine. Semplificarlo e controllarne l'unità."));
        }

        // Drawings often repeat the first corner at the end.
        Vec3[] corners = [.. all.Where((corner, i) => (corner - all[(i + 1) % all.Length]).Norm > Limit.Tolerance)];
        Vec3 area = Polygons.AreaVector(corners);
        if (area.Norm < LeastArea)
            throw Crossed(name);
        if (Limit.Below(area.Unit().Z, 0))
        {
            Array.Reverse(corners);
            area = -area;
        }

        Vec3 normal = area.Unit(), first = corners[0];
        if (corners.Any(corner => Math.Abs(normal.Dot(corner - first)) > Flatness))
        {
            throw Check.Invalid("polygon-not-flat", name, new(
                "The corners are not within 1 cm of one plane. Give one patch for each plane.",
                "I vertici non giacciono entro 1 cm da un unico piano. Indicare un'area per ciascun piano."));
        }

        var outline = new Outline(normal, [.. corners.Select(corner => corner - (normal.Dot(corner - first) * normal))]);
        return Polygons.CrossesItself(outline) ? throw Crossed(name) : outline;
    }

    private static ArgumentException Crossed(string name) => Check.Invalid("polygon-crossed", name, new(
        "The polygon has no area, or its edges cross. Give at least three corners, in their order around it.",
        "Il poligono ha area nulla o i suoi lati si incrociano. Indicare almeno tre vertici, nell'ordine in cui si susseguono."));
}
