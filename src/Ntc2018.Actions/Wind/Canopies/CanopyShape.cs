namespace Ntc2018.Actions;

/// <summary>
/// A canopy in its own axes, in metres and degrees: X across the ridge from 0 to the span, Y along it, Z up from the ground.
/// Slope 1 starts at X = 0 and rises at the pitch; slope 2 mirrors it.
/// </summary>
internal sealed record CanopyShape(int Slopes, double Span, double Length, double Height, double Pitch)
{
    public static readonly Citation Source = Citation.Circolare("§C3.3.8.2", in2008: "§C3.3.10.3");

    /// <summary>The plan width of one slope.</summary>
    public double Run => Span / Slopes;

    public double SlopeArea => Run * Length / Math.Cos(Radians(1));

    private double Rise => Run * Math.Tan(Radians(1));

    public static CanopyShape Of(int slopes, Length span, Length length, Length height, Angle pitch, Edition edition)
    {
        var shape = new CanopyShape(
            slopes, Check.Positive(span.Meters, Measure.Meters), Check.Positive(length.Meters, Measure.Meters),
            Check.Positive(height.Meters, Measure.Meters), pitch.Degrees);
        Check.AtLeast(height.Meters, Math.Abs(shape.Rise), Measure.Meters, null, new(
            "Give the highest level: no edge can be below the ground.", "Indicare la quota massima: nessun bordo può trovarsi sotto il suolo."));
        if (edition == Edition.Ntc2008)
        {
            Check.Within(height.Meters, 0, Math.Max(shape.Span, shape.Length), Measure.Meters, Source[edition], new(
                "The 2008 rule stops at the largest plan dimension: use NTC 2018.",
                "La regola del 2008 vale fino alla massima dimensione in pianta: usare le NTC 2018."));
        }

        return shape;
    }

    /// <summary>The angle at which a slope rises along X.</summary>
    public double Radians(int slope) => (slope == 1 ? Pitch : -Pitch) * Math.PI / 180;

    public double LevelAt(double x) => Height - Math.Max(Rise, 0) + (Rise * (1 - Math.Abs((x / Run) - 1)));

    /// <summary>The ridge itself belongs to the first slope.</summary>
    public int SlopeAt(double x) => Limit.AtMost(x, Run) ? 1 : 2;

    public bool Covers(double x, double y) => Limit.AtLeast(x, 0) && Limit.AtMost(x, Span) && Limit.AtLeast(y, 0) && Limit.AtMost(y, Length);

    public ArgumentOutOfRangeException NotCovered(double x, string xName, double y, string yName)
    {
        (string name, double value, double size) = Covers(x, 0) ? (yName, y, Length) : (xName, x, Span);
        return Check.OutOfRange(
            name, value, Measure.Meters, Phrase.Of($"from 0 m to {Measure.Meters.Show(size)}", $"compreso tra 0 m e {Measure.Meters.Show(size)}"), null, new(
                "Measure in plan from a corner: X across the ridge, Y along it.",
                "Misurare in pianta da un vertice: X ortogonale al colmo, Y parallelo."), 0, size);
    }

    /// <summary>The whole plan of a slope.</summary>
    public CanopyPiece Whole(int slope) => new(slope, (slope - 1) * Run, slope * Run, 0, Length);

    public (CalculationStep Span, CalculationStep Length) Explain(Worksheet sheet) => (
        sheet.Add("d", new("Plan size across the ridge", "Dimensione in pianta ortogonale al colmo"), Span, Measure.Meters),
        sheet.Add("b", new("Length along the ridge", "Lunghezza parallela al colmo"), Length, Measure.Meters));
}
