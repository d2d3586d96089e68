namespace Ntc2018.Actions;

/// <summary>A planar polygon in the building's axes, anticlockwise seen from the side that its normal points to.</summary>
internal sealed class Outline
{
    public Outline(Vec3 normal, params Vec3[] vertices)
    {
        Normal = normal;
        Vertices = vertices;
        Vec3 first = vertices[0], moment = default;
        for (int i = 2; i < vertices.Length; i++)
        {
            Vec3 a = vertices[i - 1] - first, b = vertices[i] - first;
            double triangle = a.Cross(b).Dot(normal) / 2;
            Area += triangle;
            moment += triangle / 3 * (a + b);
        }

        Centroid = Area > 0 ? first + (1 / Area * moment) : first;
    }

    public Vec3 Normal { get; }

    public IReadOnlyList<Vec3> Vertices { get; }

    public double Area { get; }

    public Vec3 Centroid { get; }

    /// <summary>The parts inside and outside a half-space; null where there is none. An outline on the boundary is inside.</summary>
    public (Outline? Inside, Outline? Outside) Split(HalfSpace cut)
    {
        if (Vertices.All(v => Limit.AtMost(cut.Excess(v), 0)))
            return (this, null);
        return Vertices.All(v => Limit.AtLeast(cut.Excess(v), 0)) ? (null, this) : (Clip(cut), Clip(cut.Opposite));
    }

    private Outline Clip(HalfSpace cut)
    {
        List<Vec3> kept = [];
        for (int i = 0; i < Vertices.Count; i++)
        {
            Vec3 a = Vertices[i], b = Vertices[(i + 1) % Vertices.Count];
            double from = cut.Excess(a), to = cut.Excess(b);
            if (Limit.AtMost(from, 0))
                kept.Add(a);
            if (Limit.Below(Math.Min(from, to), 0) && Limit.Above(Math.Max(from, to), 0))
                kept.Add(a + (from / (from - to) * (b - a)));
        }

        return new(Normal, [.. kept]);
    }
}
