namespace Ntc2018.Actions;

/// <summary>
/// One row of Tab. 3.2.IV, SS = Intercept − Slope·Fo·ag/g from Min to Max and CC = Factor·(Tc*)^Exponent,
/// with TE of Tab. 3.2.VII in seconds.
/// </summary>
internal sealed record SoilRule(double Intercept, double Slope, double Min, double Max, double Factor, double Exponent, double TE)
{
    private static readonly Citation Table = Citation.Decree("§3.2.3.2.1 Tab. 3.2.IV", in2008: "§3.2.3.2.1 Tab. 3.2.V");

    private static readonly SoilRule[] Categories =
    [
        new(1.00, 0, 1.00, 1.00, 1.00, 0, 4.5),
        new(1.40, 0.40, 1.00, 1.20, 1.10, -0.20, 5.0),
        new(1.70, 0.60, 1.00, 1.50, 1.05, -0.33, 6.0),
        new(2.40, 1.50, 0.90, 1.80, 1.25, -0.50, 6.0),
        new(2.00, 1.10, 1.00, 1.60, 1.15, -0.40, 6.0),
    ];

    public static SoilRule For(SoilCategory soil) => Categories[(int)soil - 1];

    public double Ss(SeismicHazard hazard) => Limit.Clamp(Intercept - (Slope * hazard.Amplification * hazard.AgOverG), Min, Max);

    public double Cc(SeismicHazard hazard) => Factor * Math.Pow(hazard.TcStar, Exponent);

    public (CalculationStep Ss, CalculationStep Cc) Explain(Worksheet sheet, SeismicHazard hazard, HazardSteps steps)
    {
        FormattableString ss = $"min(max({Intercept} − {Slope} · {steps.Fo} · {steps.Ag}; {Min}); {Max})";
        FormattableString cc = $"{Factor} · ({steps.TcStar})^{Exponent}";
        bool isRock = Slope == 0;
        return (
            sheet.Add("S_S", new("Stratigraphic amplification", "Coefficiente di amplificazione stratigrafica"), Ss(hazard), Measure.None,
                Table, isRock ? null : ss),
            sheet.Add("C_C", new("Corner period coefficient", "Coefficiente funzione della categoria di sottosuolo"), Cc(hazard),
                Measure.None, Table, isRock ? null : cc));
    }
}
