namespace Ntc2018.Actions;

/// <summary>cpe around a circular wall, for one row of Tab. C3.3.XVIII.</summary>
[TypeFormatterSource]
public sealed class CircularWallCoefficients : IExplainable
{
    internal static readonly Citation Table = Citation.Circolare("§C3.3.8.3 Tab. C3.3.XVIII");

    internal static readonly CircularWallCoefficients[] Rows =
    [
        new(5e5, -2.2, -0.4, 85, 135),
        new(2e6, -1.9, -0.7, 80, 120),
        new(1e7, -1.5, -0.8, 75, 105),
    ];

    /// <summary>ψλ (coefficiente di snellezza), for h/b ≤ 5.</summary>
    private const double Slenderness = 2.0 / 3;

    private static readonly Citation Product = Citation.Circolare("§C3.3.8.3 [C3.3.4]");
    private static readonly Citation Infinite = Citation.Circolare("§C3.3.8.3 [C3.3.5]");
    private static readonly Citation EndEffect = Citation.Circolare("§C3.3.8.3 [C3.3.6]");
    private static readonly Phrase EndlessName = new("Endless cylinder", "Cilindro di lunghezza infinita");
    private static readonly Phrase FromWindward = new("Measure it from the windward generator.", "Misurare dalla generatrice sopravento.");
    private static readonly Phrase PsiName = new("End effect", "Effetti di bordo");
    private static readonly Phrase External = new("External pressure coefficient", "Coefficiente di pressione esterna");

    private readonly double _cpm, _cpb, _alphaM, _alphaB;

    private CircularWallCoefficients(double reynolds, double cpm, double cpb, double alphaM, double alphaB)
    {
        (ReynoldsNumber, _cpm, _cpb, _alphaM, _alphaB) = (reynolds, cpm, cpb, alphaM, alphaB);

        // The midpoint rule on tenths of a degree: every kink of the curve falls between two steps.
        const int steps = 1800;
        DragCoefficient = Math.PI * Enumerable.Range(0, steps).Select(i => (i + 0.5) / steps).Average(s => Cpe(180 * s) * Math.Cos(Math.PI * s));
    }

    /// <summary>Re of the row.</summary>
    public double ReynoldsNumber { get; }

    /// <summary>The resultant of cpe along the wind, on the projected area b·h.</summary>
    public double DragCoefficient { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes => Lists.NoNotes;

    /// <summary>cpe (coefficiente di pressione esterna), positive towards the wall.</summary>
    /// <param name="angle">αp, from the windward generator, either way round; from −360° to 360°.</param>
    /// <exception cref="ArgumentOutOfRangeException">The angle is outside that range.</exception>
    public double At(Angle angle) => Cpe(Mirrored(angle));

    /// <summary>The parameters of the row, and cpe at every 15°.</summary>
    public Calculation Explain() => Steps().Calculation;

    /// <summary>The steps to <see cref="At"/>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The angle is outside −360° to 360°.</exception>
    public Calculation ExplainAt(Angle angle)
    {
        double alpha = Mirrored(angle);
        RowSteps row = Steps();
        var sheet = new Worksheet(External, Edition.Ntc2018).After(row.Calculation);
        var a = sheet.Add("α_p", new("Angle from the windward generator", "Angolo dalla generatrice sopravento"), alpha, Measure.Degrees);
        FormattableString front = $"1 − (1 − {row.Cpm}) · sin(π / 2 · {a} / {row.AlphaM})^2";
        FormattableString cosine = $"cos(π / 2 · (min({a}; {row.AlphaB}) − {row.AlphaM}) / ({row.AlphaB} − {row.AlphaM}))";
        FormattableString rear = $"{row.Cpb} − ({row.Cpb} − {row.Cpm}) · {cosine}^2";
        FormattableString reduced = $"{row.Psi} + (1 − {row.Psi}) · {cosine}";
        bool isFront = Limit.AtMost(alpha, _alphaM);
        var cpe0 = sheet.Add("c_pe0", EndlessName, Endless(alpha), Measure.None, Infinite, isFront ? front : rear);
        var psi = sheet.Add("ψ_λα", PsiName, Psi(alpha), Measure.None, EndEffect, isFront ? null : reduced);
        sheet.Add("c_pe", External, Cpe(alpha), Measure.None, Product, $"{cpe0} · {psi}");
        return sheet.Finish(Notes);
    }

    /// <summary>The row and its parameters.</summary>
    public override string ToString() => Phrase.Of($"Re = {ReynoldsNumber}: cpm = {_cpm} at {_alphaM}°, cpb = {_cpb} from {_alphaB}°").English;

    private static double Mirrored(Angle angle) =>
        180 - Math.Abs(180 - Math.Abs(Check.Within(angle.Degrees, -360, 360, Measure.Degrees, null, FromWindward)));

    private RowSteps Steps()
    {
        var sheet = new Worksheet(Phrase.Of($"Circular wall, Re = {ReynoldsNumber}", $"Parete circolare, Re = {ReynoldsNumber}"), Edition.Ntc2018);
        var cpm = sheet.Add("c_pm", new("Least coefficient", "Coefficiente minimo"), _cpm, Measure.None, Table);
        var cpb = sheet.Add("c_pb", new("Coefficient in the wake", "Coefficiente in scia"), _cpb, Measure.None, Table);
        var alphaM = sheet.Add("α_m", new("Angle of the least coefficient", "Angolo del coefficiente minimo"), _alphaM, Measure.Degrees, Table);
        var alphaB = sheet.Add("α_b", new("Angle at which the wake starts", "Angolo di inizio della scia"), _alphaB, Measure.Degrees, Table);
        var psi = sheet.Add("ψ_λ", new("Slenderness coefficient", "Coefficiente di snellezza"), Slenderness, Measure.None, EndEffect);
        sheet.Add("c_D", new("Resultant of cpe along the wind", "Risultante di cpe nella direzione del vento"), DragCoefficient, Measure.None);
        sheet.Table(
            Phrase.Mathematical("cpe = cpe0 · ψλα"), Product,
            [
                new(new("Angle", "Angolo"), "α_p", Measure.Degrees),
                new(EndlessName, "c_pe0", Measure.None),
                new(PsiName, "ψ_λα", Measure.None),
                new(External, "c_pe", Measure.None),
            ],
            Enumerable.Range(0, 13).Select(i => 15.0 * i).Select(a => new object[] { a, Endless(a), Psi(a), Cpe(a) }));
        return new(sheet.Finish(Notes), cpm, cpb, alphaM, alphaB, psi);
    }

    private double Cpe(double alpha) => Endless(alpha) * Psi(alpha);

    private double Endless(double alpha) => Limit.AtMost(alpha, _alphaM)
        ? 1 - ((1 - _cpm) * Math.Pow(Math.Sin(Math.PI / 2 * alpha / _alphaM), 2))
        : _cpb - ((_cpb - _cpm) * Math.Pow(Recovery(alpha), 2));

    private double Psi(double alpha) => Slenderness + ((1 - Slenderness) * Recovery(alpha));

    /// <summary>The cosine that falls from 1 at αm to 0 at αb.</summary>
    private double Recovery(double alpha) => Math.Cos(Math.PI / 2 * Limit.Clamp((alpha - _alphaM) / (_alphaB - _alphaM), 0, 1));

    private sealed record RowSteps(Calculation Calculation, CalculationStep Cpm, CalculationStep Cpb, CalculationStep AlphaM, CalculationStep AlphaB,
        CalculationStep Psi);
}
