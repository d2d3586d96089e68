using static Ntc2018.Actions.Tests.Shapes;

namespace Ntc2018.Actions.Tests;

/// <summary>Reads a structure's loads through the public API, in kN and metres.</summary>
internal static class LoadReading
{
    public static ModelPoint P(double x, double y, double z) => ModelPoint.FromMeters(x, y, z);

    public static ModelPoint[] Level(double x, double y, double length, double width, double z) =>
        [P(x, y, z), P(x + length, y, z), P(x + length, y + width, z), P(x, y + width, z)];

    public static (Length, Length)[] Plan(params double[] xy) => [.. xy.Chunk(2).Select(corner => (M(corner[0]), M(corner[1])))];

    /// <summary>The downward resultant of a case.</summary>
    public static double Weight(this StructureLoads loads, string name) => -loads.Case(name).Resultant.ForceZ.Kilonewtons;

    /// <summary>The downward load on a level roof or floor at a point, for each m².</summary>
    public static double DownAt(this StructureLoadCase loads, double x, double y, double z, double[]? normal = null)
    {
        double[] force = new double[3];
        loads.FacetForces([x, y, z], normal ?? [0, 0, 1], [1], force);
        return -force[2] / 1000;
    }

    public static StructureLoadCase[] OfType(this StructureLoads loads, ActionType type) =>
        [.. loads.Cases.Where((_, i) => loads.LoadSet.Cases[i].Type == type)];

    /// <summary>The least and the greatest of an effect over a set.</summary>
    public static (double Min, double Max) Range(this StructureLoads loads, CombinationSet set, Func<StructureLoadCase, double> effect)
    {
        double[] min = new double[1], max = new double[1];
        set.Envelope([.. loads.Cases.Select(effect)], min, max);
        return (min[0], max[0]);
    }

    /// <summary>The force on each element, in newtons.</summary>
    public static double[] OnElements(this StructureLoadCase loads, IEnumerable<double[][]> elements)
    {
        double[][][] all = [.. elements];
        double[] forces = new double[3 * all.Length];
        loads.ElementForces([.. all.SelectMany(corners => corners).SelectMany(corner => corner)], [.. all.Select(corners => corners.Length)], forces);
        return forces;
    }

    public static double[] Total(double[] forces) => [.. Enumerable.Range(0, 3).Select(axis => forces.Where((_, i) => i % 3 == axis).Sum())];

    /// <summary>Every surface as triangles from the centroid of each of its polygons, which ignore the zones.</summary>
    public static IEnumerable<double[][]> Triangles(this StructureLoads loads) =>
        from polygon in loads.Surfaces.SelectMany(surface => surface.Polygons)
        from i in Enumerable.Range(0, polygon.Vertices.Count)
        select new[] { polygon.Centroid.Xyz(), polygon.Vertices[i].Xyz(), polygon.Vertices[(i + 1) % polygon.Vertices.Count].Xyz() };

    /// <summary>Forces and moments about a point, from the vertex values alone: ∫ Ni·Nj dA = A·(1 + δij)/12 on each triangle.</summary>
    public static double[] Integrated(this StructureLoadCase loads, ModelPoint about)
    {
        double[] six = new double[6];
        foreach (LoadPatch patch in loads.Patches)
        {
            double[][] at = [.. patch.Polygon.Vertices.Select(vertex => Minus(vertex.Xyz(), about.Xyz()))];
            double[][] pascals = [.. patch.Tractions.Select(t => new[] { t.X.Pascals, t.Y.Pascals, t.Z.Pascals })];
            for (int k = 2; k < at.Length; k++)
            {
                double area = Dot(Cross(Minus(at[k - 1], at[0]), Minus(at[k], at[0])), patch.Polygon.Normal.Xyz()) / 2;
                int[] corners = [0, k - 1, k];
                foreach ((int i, int j) in corners.SelectMany(i => corners.Select(j => (i, j))))
                    Add(area * (i == j ? 2 : 1) / 12, pascals[i], at[j]);
            }
        }

        foreach (LoadLine line in loads.Lines)
        {
            double[][] at = [Minus(line.Start.Xyz(), about.Xyz()), Minus(line.End.Xyz(), about.Xyz())];
            double[][] values = [.. new[] { line.StartLoad,
                line.EndLoad }.Select(q => new[] { q.X.NewtonsPerMeter, q.Y.NewtonsPerMeter, q.Z.NewtonsPerMeter })];
            double length = Math.Sqrt(Dot(Minus(at[1], at[0]), Minus(at[1], at[0])));
            foreach ((int i, int j) in new[] { (0, 0), (0, 1), (1, 0), (1, 1) })
                Add(length * (i == j ? 2 : 1) / 6, values[i], at[j]);
        }

        foreach (LoadPoint point in loads.Points)
            Add(1, [point.Total.X.Newtons, point.Total.Y.Newtons, point.Total.Z.Newtons], Minus(point.Position.Xyz(), about.Xyz()));
        return six;

        void Add(double share, double[] force, double[] arm)
        {
            double[] both = [.. force, .. Cross(arm, force)];
            for (int i = 0; i < 6; i++)
                six[i] += share * both[i];
        }
    }
}
