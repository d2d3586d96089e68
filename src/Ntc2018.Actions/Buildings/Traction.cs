namespace Ntc2018.Actions;

/// <summary>A force on each unit of a surface's true area, in pascals and in the building's axes, that varies linearly over the plan.</summary>
internal readonly record struct Traction(Vec3 AtOrigin, Vec3 PerX = default, Vec3 PerY = default)
{
    public static Traction operator +(Traction a, Traction b) => new(a.AtOrigin + b.AtOrigin, a.PerX + b.PerX, a.PerY + b.PerY);

    public static Traction operator *(double k, Traction a) => new(k * a.AtOrigin, k * a.PerX, k * a.PerY);

    public static Traction Down(double pascals) => new(-pascals * Vec3.Up);

    public Vec3 At(Vec3 point) => AtOrigin + (point.X * PerX) + (point.Y * PerY);

    /// <summary>Point forces with exactly the resultant and moment of this traction on an outline: the mid-side rule on each triangle.</summary>
    public IEnumerable<(Vec3 Force, Vec3 At)> Lump(Outline outline)
    {
        for (int i = 2; i < outline.Vertices.Count; i++)
        {
            Vec3 a = outline.Vertices[0], b = outline.Vertices[i - 1], c = outline.Vertices[i];
            double third = (b - a).Cross(c - a).Dot(outline.Normal) / 6;
            foreach (Vec3 middle in new[] { 0.5 * (a + b), 0.5 * (b + c), 0.5 * (c + a) })
                yield return (third * At(middle), middle);
        }
    }
}
