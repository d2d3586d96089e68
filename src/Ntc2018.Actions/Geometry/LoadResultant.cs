namespace Ntc2018.Actions;

/// <summary>The resultant of distributed loads (risultante): a force and a right-handed moment about a point, in model axes.</summary>
[TypeFormatterSource]
public sealed class LoadResultant
{
    private LoadResultant(Vec3 force, Vec3 moment, ModelPoint point) => (Newtons, NewtonMeters, Point) = (force, moment, point);

    /// <summary>The point that the moments are about.</summary>
    public ModelPoint Point { get; }

    /// <summary>The force along X.</summary>
    public Force ForceX => Force.FromNewtons(Newtons.X);

    /// <summary>The force along Y.</summary>
    public Force ForceY => Force.FromNewtons(Newtons.Y);

    /// <summary>The vertical force, positive upwards.</summary>
    public Force ForceZ => Force.FromNewtons(Newtons.Z);

    /// <summary>The moment about X.</summary>
    public Torque MomentX => Torque.FromNewtonMeters(NewtonMeters.X);

    /// <summary>The moment about Y.</summary>
    public Torque MomentY => Torque.FromNewtonMeters(NewtonMeters.Y);

    /// <summary>The moment about the vertical (momento torcente).</summary>
    public Torque MomentZ => Torque.FromNewtonMeters(NewtonMeters.Z);

    internal Vec3 Newtons { get; }

    internal Vec3 NewtonMeters { get; }

    /// <summary>The columns for <see cref="Cells"/>.</summary>
    internal static TableColumn[] Columns =>
    [
        .. "XYZ".Select(axis => new TableColumn(Phrase.Of($"Force along {axis}", $"Forza lungo {axis}"), $"F_{axis}", Measure.Kilonewtons)),
        .. "XYZ".Select(axis => new TableColumn(Phrase.Of($"Moment about {axis}", $"Momento attorno a {axis}"), $"M_{axis}", Measure.KilonewtonMeters)),
    ];

    /// <summary>The six components for a table. Symmetric loads cancel only to rounding, which is not shown.</summary>
    internal IEnumerable<object> Cells =>
        new[] { Newtons.X, Newtons.Y, Newtons.Z, NewtonMeters.X, NewtonMeters.Y, NewtonMeters.Z }.Select(v => (object)Shown(v));

    /// <summary>The same loads, with the moments about another point.</summary>
    /// <exception cref="ArgumentNullException">The point is null.</exception>
    public LoadResultant About(ModelPoint point) => new(Newtons, NewtonMeters + (Point.Meters - Check.NotNull(point).Meters).Cross(Newtons), point);

    /// <summary>The force and the moment.</summary>
    public override string ToString() => $"F = {Show(Newtons)} kN, M = {Show(NewtonMeters)} kN·m about {Point}";

    /// <summary>The sum of forces given in the building's axes, about the centre of its plan at ground level.</summary>
    internal static LoadResultant Of(Building building, IEnumerable<(Vec3 Force, Vec3 At)> loads) => Of(building.Placement, building.Solid.Centre, loads);

    /// <summary>The sum of forces about a point, all given in the axes that lie at a place in the model.</summary>
    internal static LoadResultant Of(Placement place, Vec3 centre, IEnumerable<(Vec3 Force, Vec3 At)> loads)
    {
        Vec3 force = default, moment = default;
        foreach ((Vec3 part, Vec3 at) in loads)
        {
            force += part;
            moment += (at - centre).Cross(part);
        }

        return new(place.VectorToModel(force), place.VectorToModel(moment), new ModelPoint(place.PointToModel(centre)));
    }

    private static double Shown(double value) => Math.Round(value, 3);

    private static string Show(Vec3 v) => Phrase.Of($"({Shown(v.X) / 1000}, {Shown(v.Y) / 1000}, {Shown(v.Z) / 1000})").English;
}
