using static Ntc2018.Actions.Tests.Shapes;

namespace Ntc2018.Actions.Tests;

/// <summary>Random buildings with every form of roof and of edge, within the 2018 tables.</summary>
internal static class ShapedBuildings
{
    public static Building AnyShaped(int seed, bool edges = true)
    {
        var random = new Random(seed);
        double Draw(double min, double max) => min + ((max - min) * random.NextDouble());
        double length = Draw(8, 50), width = Draw(8, 50), eaves = Draw(4, 25);
        (PlanAxis ridge, BuildingSide low) = (Any<PlanAxis>(random.Next()), Any<BuildingSide>(random.Next()));
        Roof roof = random.Next(8) switch
        {
            0 => Roof.Flat(),
            1 => Roof.MonoPitch(Deg(Draw(1, 25)), low),
            2 => Roof.DuoPitch(Deg(Draw(6, 50)), Deg(Draw(6, 50)), ridge),
            3 => Roof.DuoPitch(Deg(-Draw(1, 8)), ridge),
            4 => Roof.Hipped(Deg(Draw(6, 50)), Deg(Draw(6, 50))),
            5 => Roof.MultiSpan(random.Next(2, 6), Deg(Draw(1, 45)), ridge),
            6 => Roof.Sawtooth(random.Next(2, 6), Deg(Draw(1, 40)), low),
            _ => Roof.Vault(M(Draw(0.2, 2.5)), ridge),
        };
        return Box(length, width, eaves, (edges ? random.Next(3) : 0) switch
        {
            0 => roof,
            1 => roof.WithOverhang(M(Draw(0.2, 1.2))),
            _ => roof.WithParapet(M(Draw(0.3, 2))),
        });
    }

    /// <summary>The same walls under another roof.</summary>
    public static Building With(this Building building, Roof roof) => Building.Rectangular(building.Length, building.Width, building.EavesHeight, roof);

    /// <summary>A point inside a convex polygon.</summary>
    public static ModelPoint AnyPoint(this ModelPolygon polygon, Random random)
    {
        double[] weights = [.. polygon.Vertices.Select(_ => random.NextDouble() + 0.05)];
        double[] p = [.. Enumerable.Range(0, 3).Select(k => polygon.Vertices.Select((v, j) => v.Xyz()[k] * weights[j]).Sum() / weights.Sum())];
        return ModelPoint.FromMeters(p[0], p[1], p[2]);
    }
}
