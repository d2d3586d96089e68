namespace Ntc2018.Actions;

/// <summary>A load along a straight line (carico lineare), for each unit of its true length, linear from one end to the other.</summary>
public sealed class LoadLine : AppliedLoad
{
    /// <summary>Points and loads in the structure's axes, in SI.</summary>
    internal LoadLine(Vec3 from, Vec3 to, Vec3 loadFrom, Vec3 loadTo, Placement placement, LoadedSurface? surface = null)
        : base(surface, placement) => (From, To, LoadFrom, LoadTo) = (from, to, loadFrom, loadTo);

    /// <summary>One end, in model coordinates.</summary>
    public ModelPoint Start => new(Placement.PointToModel(From));

    /// <summary>The other end.</summary>
    public ModelPoint End => new(Placement.PointToModel(To));

    /// <summary>The load at <see cref="Start"/>, in model axes.</summary>
    public ModelVector<ForcePerLength> StartLoad => InModel(LoadFrom);

    /// <summary>The load at <see cref="End"/>, in model axes.</summary>
    public ModelVector<ForcePerLength> EndLoad => InModel(LoadTo);

    internal Vec3 From { get; private set; }

    internal Vec3 To { get; private set; }

    internal Vec3 LoadFrom { get; private set; }

    internal Vec3 LoadTo { get; private set; }

    internal override Vec3 Middle => PointAt(0.5);

    /// <summary>A uniform weight, such as a partition or the edge of a stair.</summary>
    /// <param name="start">In model coordinates.</param>
    /// <param name="end">At least 1 mm from the start.</param>
    /// <param name="load">For each unit of true length, positive downwards.</param>
    /// <exception cref="ArgumentException">A point is null, the two coincide, or the load is over a million kN for each unit.</exception>
    public static LoadLine Downward(ModelPoint start, ModelPoint end, ForcePerLength load) =>
        Uniform(start, end, -LoadLimit.Of(load.NewtonsPerMeter, Measure.KilonewtonsPerMeter) * Vec3.Up);

    /// <summary>A uniform load in any direction, by its components along the model's axes. Z is up.</summary>
    /// <exception cref="ArgumentException">As for <see cref="Downward"/>.</exception>
    public static LoadLine Of(ModelPoint start, ModelPoint end, ForcePerLength x, ForcePerLength y, ForcePerLength z) =>
        Uniform(start, end, Components(x.NewtonsPerMeter, y.NewtonsPerMeter, z.NewtonsPerMeter, Measure.KilonewtonsPerMeter));

    /// <summary>The ends and the whole force.</summary>
    public override string ToString() => $"Line from {Start} to {End}: {Total}";

    internal Vec3 PointAt(double share) => From + (share * (To - From));

    internal Vec3 LoadAt(double share) => LoadFrom + (share * (LoadTo - LoadFrom));

    /// <summary>The stretch between two shares of the length.</summary>
    internal LoadLine Between(double first, double last) => With(PointAt(first), PointAt(last), LoadAt(first), LoadAt(last));

    /// <summary>Simpson's rule, which is exact for the moment of a linear load.</summary>
    internal override IEnumerable<(Vec3 Force, Vec3 At)> Lump()
    {
        double sixth = (To - From).Norm / 6;
        return [(sixth * LoadFrom, From), (4 * sixth * LoadAt(0.5), Middle), (sixth * LoadTo, To)];
    }

    internal override AppliedLoad Scaled(double factor) => With(From, To, factor * LoadFrom, factor * LoadTo);

    internal override AppliedLoad Mapped(Func<Vec3, Vec3> map) => With(From, To, map(LoadFrom), map(LoadTo));

    private protected override AppliedLoad Moved(Placement move) =>
        With(move.PointToModel(From), move.PointToModel(To), move.VectorToModel(LoadFrom), move.VectorToModel(LoadTo));

    private static LoadLine Uniform(ModelPoint start, ModelPoint end, Vec3 load) => (Check.NotNull(start).Meters - Check.NotNull(end).Meters).Norm >= 0.001
        ? new(start.Meters, end.Meters, load, load, Placements.Identity)
        : throw Check.Invalid("line-without-length", nameof(end), new(
            "The line starts and ends at the same point. Give two points at least 1 mm apart, or use a LoadPoint.",
            "La linea inizia e termina nello stesso punto. Indicare due punti distanti almeno 1 mm, oppure usare un LoadPoint."));

    private LoadLine With(Vec3 from, Vec3 to, Vec3 loadFrom, Vec3 loadTo)
    {
        LoadLine copy = Copy<LoadLine>();
        (copy.From, copy.To, copy.LoadFrom, copy.LoadTo) = (from, to, loadFrom, loadTo);
        return copy;
    }

    private ModelVector<ForcePerLength> InModel(Vec3 load) => new(Placement.VectorToModel(load), value => ForcePerLength.FromNewtonsPerMeter(value));
}
