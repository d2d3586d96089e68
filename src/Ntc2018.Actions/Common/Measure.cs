namespace Ntc2018.Actions;

/// <summary>A unit in which values are shown. Values are held in SI, with angles in degrees and temperatures in °C.</summary>
internal sealed class Measure(Phrase symbol, double size)
{
    public static readonly Measure None = new("");
    public static readonly Measure Percent = new("%", 0.01);
    public static readonly Measure Millimeters = new("mm", 1e-3);
    public static readonly Measure Meters = new("m");
    public static readonly Measure Kilometers = new("km", 1e3);
    public static readonly Measure SquareMeters = new("m²");
    public static readonly Measure CubicMeters = new("m³");
    public static readonly Measure Degrees = new("°");
    public static readonly Measure Celsius = new("°C");
    public static readonly Measure Seconds = new("s");
    public static readonly Measure Minutes = new("min", 60);
    public static readonly Measure Days = new(new Phrase("days", "giorni"), 86400);
    public static readonly Measure Years = new(new Phrase("years", "anni"), 1);
    public static readonly Measure Hertz = new("Hz");
    public static readonly Measure MetersPerSecond = new("m/s");
    public static readonly Measure MetersPerSecondSquared = new("m/s²");
    public static readonly Measure Gravity = new("g", StandardGravity);
    public static readonly Measure Tonnes = new("t", 1e3);
    public static readonly Measure KilogramsPerCubicMeter = new("kg/m³");
    public static readonly Measure Kilonewtons = new("kN", 1e3);
    public static readonly Measure KilonewtonMeters = new("kN·m", 1e3);
    public static readonly Measure KilonewtonsPerMeter = new("kN/m", 1e3);
    public static readonly Measure KilonewtonsPerSquareMeter = new("kN/m²", 1e3);
    public static readonly Measure KilonewtonsPerCubicMeter = new("kN/m³", 1e3);

    /// <summary>g, in m/s².</summary>
    public const double StandardGravity = 9.80665;

    /// <param name="symbol">The unit's symbol.</param>
    /// <param name="size">One of this unit, in SI.</param>
    public Measure(string symbol, double size = 1)
        : this(Phrase.Verbatim(symbol), size)
    {
    }

    public Phrase Symbol { get; } = symbol;

    public double FromSI(double value) => value / size;

    /// <summary>An SI value in this unit, rounded and followed by the symbol: "0.49 kN/m²".</summary>
    public Phrase Show(double value) => this == None || this == Degrees
        ? Phrase.Of($"{FromSI(value)}{Symbol}")
        : Phrase.Of($"{FromSI(value)} {Symbol}");
}
