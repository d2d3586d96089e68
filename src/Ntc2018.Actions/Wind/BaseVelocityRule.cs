namespace Ntc2018.Actions;

/// <summary>vb from the zone and the altitude: one row of Tab. 3.3.I.</summary>
/// <param name="Vb0">The velocity at sea level, in m/s.</param>
/// <param name="A0">The altitude up to which it holds, in m.</param>
/// <param name="Ks">The 2018 gradient. It is rounded from the 2008 one, so the two give slightly different velocities.</param>
/// <param name="Ka">The 2008 gradient, in 1/s.</param>
internal sealed record BaseVelocityRule(double Vb0, double A0, double Ks, double Ka)
{
    public const double HighestAltitude = 1500;

    public static readonly Citation Source = Citation.Decree("§3.3.1", in2008: "§3.3.2");

    private static readonly Citation Table = Citation.Decree("§3.3.1 Tab. 3.3.I", in2008: "§3.3.2 Tab. 3.3.I");
    private static readonly Citation Velocity = Citation.Decree("§3.3.1 [3.3.1]", in2008: "§3.3.2");
    private static readonly Citation Coefficient = Citation.Decree("§3.3.1 [3.3.1.b]");
    private static readonly Measure PerSecond = new("1/s");

    private static readonly BaseVelocityRule[] Zones =
    [
        new(25, 1000, 0.40, 0.010),
        new(25, 750, 0.45, 0.015),
        new(27, 500, 0.37, 0.020),
        new(28, 500, 0.36, 0.020),
        new(28, 750, 0.40, 0.015),
        new(28, 500, 0.36, 0.020),
        new(28, 1000, 0.54, 0.015),
        new(30, 1500, 0.50, 0.010),
        new(31, 500, 0.32, 0.020),
    ];

    public static Phrase Name { get; } = new("Basic wind velocity", "Velocità base di riferimento");

    public static BaseVelocityRule For(WindZone zone) => Zones[(int)zone - 1];

    public double At(double altitude, Edition edition) =>
        edition == Edition.Ntc2008 ? Vb0 + (Ka * (Effective(altitude) - A0)) : Vb0 * AltitudeCoefficient(altitude);

    public CalculationStep Explain(Worksheet sheet, CalculationStep altitude, Edition edition)
    {
        var vb0 = sheet.Add("v_b,0", new("Basic velocity at sea level", "Velocità base al livello del mare"), Vb0, Measure.MetersPerSecond, Table);
        var a0 = sheet.Add("a_0", new("Altitude up to which it holds", "Altitudine limite della zona"), A0, Measure.Meters, Table);
        double vb = At(altitude.SI, edition);
        if (Limit.AtMost(altitude.SI, A0))
            return sheet.Add("v_b", Name, vb, Measure.MetersPerSecond, Velocity, $"{vb0}");

        FormattableString capped = $"min({altitude}; {HighestAltitude})";
        object height = Limit.Above(altitude.SI, HighestAltitude) ? capped : altitude;
        var gradient = new Phrase("Altitude parameter", "Parametro di altitudine");
        if (edition == Edition.Ntc2008)
        {
            var ka = sheet.Add("k_a", gradient, Ka, PerSecond, Table);
            return sheet.Add("v_b", Name, vb, Measure.MetersPerSecond, Velocity, $"{vb0} + {ka} · ({height} − {a0})");
        }

        var ks = sheet.Add("k_s", gradient, Ks, Measure.None, Table);
        var ca = sheet.Add("c_a", new("Altitude coefficient", "Coefficiente di altitudine"), AltitudeCoefficient(altitude.SI), Measure.None,
            Coefficient, $"1 + {ks} · ({height} / {a0} − 1)");
        return sheet.Add("v_b", Name, vb, Measure.MetersPerSecond, Velocity, $"{vb0} · {ca}");
    }

    private double AltitudeCoefficient(double altitude) => 1 + (Ks * ((Effective(altitude) / A0) - 1));

    private double Effective(double altitude) => Limit.Clamp(altitude, A0, HighestAltitude);
}
