namespace Ntc2018.Actions;

/// <summary>One load case of a canopy (condizione di carico). Its forces act together; different cases never do.</summary>
[TypeFormatterSource]
public sealed class CanopyCase
{
    private static readonly Phrase OneForEachX = new("one for each x", "uno per ogni x");
    private static readonly Phrase OneForEachPoint = new("one for each point", "uno per ogni punto");

    private readonly CanopyShape _shape;
    private readonly CanopyForce?[] _bySlope = new CanopyForce?[2];

    internal CanopyCase(CanopyShape shape, Phrase name, WindDirection? direction, IEnumerable<CanopyForce> forces, double frictionPascals)
    {
        Friction = Force.FromNewtons(frictionPascals * 2 * shape.Slopes * shape.SlopeArea);
        (_shape, Name, Direction, Forces) = (shape, name, direction, forces.Freeze());
        foreach (CanopyForce force in Forces)
            _bySlope[force.Slope - 1] = force;
    }

    /// <summary>The direction of the wind, the sign, and the slope if only one is loaded.</summary>
    public Phrase Name { get; }

    /// <summary>Where the wind blows to, with Y along the ridge; null for a case that serves both directions across the ridge.</summary>
    public WindDirection? Direction { get; }

    /// <summary>One force for each loaded slope.</summary>
    public IReadOnlyList<CanopyForce> Forces { get; }

    /// <summary>The friction on both faces of all slopes (azione tangente), level and along <see cref="Direction"/>; zero in a case without it.</summary>
    public Force Friction { get; }

    /// <summary>
    /// The net pressure, per true area and positive downwards, of a field with the same resultants and points of application.
    /// It is uniform under a force at the centre of a slope. Under one at a quarter, it falls from 8/3 of the mean at the windward
    /// edge to zero three quarters of the way across. It serves the frame, and leaves out friction.
    /// A purlin or a panel takes more: see <see cref="CanopyLoads.LocalPressures()"/>.
    /// </summary>
    /// <param name="x">In plan, across the ridge, from 0 to the span. The ridge itself belongs to slope 1.</param>
    /// <param name="y">In plan, along the ridge, from 0 to the length.</param>
    /// <exception cref="ArgumentOutOfRangeException">The point is not on the canopy.</exception>
    public Pressure PressureAt(Length x, Length y) => _shape.Covers(x.Meters, y.Meters)
        ? Pressure.FromPascals(Pascals(x.Meters, y.Meters))
        : throw _shape.NotCovered(x.Meters, nameof(x), y.Meters, nameof(y));

    /// <summary><see cref="PressureAt"/> for many points, such as the centroids of a mesh. Allocates nothing.</summary>
    /// <param name="xInMeters">In plan, across the ridge.</param>
    /// <param name="yInMeters">In plan, along the ridge.</param>
    /// <param name="resultsInPascals">Receives one pressure a point. After an exception its content is unspecified.</param>
    /// <exception cref="ArgumentException">The spans differ in length or overlap, or a point (named by its index) is not on the canopy.</exception>
    public void Pressures(ReadOnlySpan<double> xInMeters, ReadOnlySpan<double> yInMeters, Span<double> resultsInPascals)
    {
        Check.SpanLength(yInMeters.Length, xInMeters.Length, OneForEachX);
        Check.SpanLength(resultsInPascals.Length, xInMeters.Length, OneForEachPoint);
        Check.Disjoint(resultsInPascals, xInMeters);
        Check.Disjoint(resultsInPascals, yInMeters);
        for (int i = 0; i < xInMeters.Length; i++)
        {
            double x = xInMeters[i], y = yInMeters[i];
            resultsInPascals[i] = _shape.Covers(x, y)
                ? Pascals(x, y)
                : throw _shape.NotCovered(x, $"{nameof(xInMeters)}[{i}]", y, $"{nameof(yInMeters)}[{i}]");
        }
    }

    /// <summary>The name and the forces.</summary>
    public override string ToString() => $"{Name}: {string.Join("; ", Parts)}";

    private IEnumerable<string> Parts =>
        Forces.Select(force => force.ToString()).Concat(Friction.Newtons > 0 ? [$"friction {Measure.Kilonewtons.Show(Friction.Newtons)}"] : []);

    private double Pascals(double x, double y) => _bySlope[_shape.SlopeAt(x) - 1]?.Pascals(x, y) ?? 0;
}
