namespace Ntc2018.Actions;

/// <summary>The grid lines along one side of a rectangular section, in metres. A field is linear between them.</summary>
internal sealed class ThermalAxis
{
    private const int Divisions = 200;

    private static readonly Phrase InSection = new("Give a point of the section.", "Indicare un punto della sezione.");

    private readonly double[] _lines;

    public ThermalAxis(IEnumerable<Length> lines, string name)
        : this([.. Check.NotNull(lines, name).Select(line => Check.Finite(line.Meters, Measure.Meters, name))])
    {
        if (Count < 2 || _lines.Skip(1).Where((line, i) => Limit.AtMost(line, _lines[i])).Any())
        {
            throw Check.Invalid("grid-lines-not-rising", name, Phrase.Of(
                $"{name} needs at least two grid lines, each beyond the one before. List them from one face to the other.",
                $"{name} richiede almeno due linee di griglia, ciascuna oltre la precedente. Elencarle da una faccia all'altra."));
        }
    }

    private ThermalAxis(double[] lines) => _lines = lines;

    public int Count => _lines.Length;

    public double Size => _lines[Count - 1] - _lines[0];

    public Length this[int line] => Length.FromMeters(_lines[line]);

    public static ThermalAxis Centred(double size) =>
        new([.. Enumerable.Range(0, Divisions + 1).Select(i => size * (((double)i / Divisions) - 0.5))]);

    /// <summary>The place of a line, from −1/2 at the first face to +1/2 at the last.</summary>
    public double Offset(int line) => ((_lines[line] - _lines[0]) / Size) - 0.5;

    /// <summary>The mean of values on the lines, and the face-to-face difference of the straight line with the same first moment.</summary>
    public (double Mean, double Difference) Fit(Func<int, double> value)
    {
        (double mean, double moment) = (0, 0);
        for (int i = 1; i < Count; i++)
        {
            (double a, double b) = (Offset(i - 1), Offset(i));
            mean += (b - a) * (value(i - 1) + value(i)) / 2;
            moment += (b - a) * ((value(i - 1) * ((2 * a) + b)) + (value(i) * (a + (2 * b)))) / 6;
        }

        return (mean, 12 * moment);
    }

    /// <summary>The interval that holds a caller's coordinate, and how far along it the coordinate is.</summary>
    public (int Line, double Share) Locate(Length coordinate, string name)
    {
        double x = Check.Within(coordinate.Meters, _lines[0], _lines[Count - 1], Measure.Meters, null, InSection, name);
        int found = Array.BinarySearch(_lines, 1, Count - 2, x);
        int line = (found < 0 ? ~found : found) - 1;
        return (line, (x - _lines[line]) / (_lines[line + 1] - _lines[line]));
    }
}
