namespace Ntc2018.Actions;

/// <summary>The earthquake on one element of a building (domanda sismica), §7.2.3: Fa = Sa·Wa/qa, horizontal, at its centroid, with either sign.</summary>
[TypeFormatterSource]
public sealed class ElementDemand : IExplainable
{
    private static readonly Citation Rule = Citation.Decree("§7.2.3 [7.2.1]", in2008: "§7.2.3");

    private readonly double _sa;
    private readonly ElementFactor _factor;
    private readonly Func<Worksheet, CalculationStep> _explainAcceleration;

    internal ElementDemand(
        Edition edition, double sa, ElementFactor factor, Duration? period, IReadOnlyList<Note> notes, Func<Worksheet, CalculationStep> explainAcceleration) =>
        (Edition, _sa, _factor, ElementPeriod, Notes, _explainAcceleration) = (edition, sa, factor, period, notes, explainAcceleration);

    /// <summary>The edition of this chain.</summary>
    public Edition Edition { get; }

    /// <summary>Sa, the peak acceleration of the element, before qa.</summary>
    public Acceleration Acceleration => Acceleration.FromMetersPerSecondSquared(_sa);

    /// <summary>qa (fattore di comportamento dell'elemento).</summary>
    public double BehaviourFactor => _factor.Value;

    /// <summary>Ta, the period of the element; null if it was not given.</summary>
    public Duration? ElementPeriod { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; }

    private double ShareOfWeight => _sa / Measure.StandardGravity / BehaviourFactor;

    /// <summary>Fa (forza sismica orizzontale) on an element.</summary>
    /// <param name="weight">Wa; zero or more.</param>
    /// <exception cref="ArgumentOutOfRangeException">The weight is negative.</exception>
    public Force ForceOn(Force weight) => Force.FromNewtons(ShareOfWeight * Check.NotNegative(weight.Newtons, Measure.Kilonewtons));

    /// <summary>Fa spread over a wall or a panel, out of its plane.</summary>
    /// <param name="weight">The weight of a unit of its area; zero or more.</param>
    /// <exception cref="ArgumentOutOfRangeException">The weight is negative.</exception>
    public Pressure PressureOn(Pressure weight) =>
        Pressure.FromPascals(ShareOfWeight * Check.NotNegative(weight.Pascals, Measure.KilonewtonsPerSquareMeter));

    /// <summary>The steps to Sa and qa.</summary>
    public Calculation Explain() => Steps().Sheet.Finish(Notes);

    /// <summary>The steps to <see cref="ForceOn"/>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The weight is negative.</exception>
    public Calculation ExplainForceOn(Force weight)
    {
        double force = ForceOn(weight).Newtons;
        (Worksheet sheet, var sa, var qa) = Steps();
        var wa = sheet.Add("W_a", new("Weight of the element", "Peso dell'elemento"), weight.Newtons, Measure.Kilonewtons);
        sheet.Add("F_a", new("Horizontal force", "Forza sismica orizzontale"), force, Measure.Kilonewtons, Rule, $"{sa} · {wa} / {qa}");
        return sheet.Finish(Notes);
    }

    /// <summary>The steps to <see cref="PressureOn"/>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The weight is negative.</exception>
    public Calculation ExplainPressureOn(Pressure weight)
    {
        double pressure = PressureOn(weight).Pascals;
        (Worksheet sheet, var sa, var qa) = Steps();
        var wa = sheet.Add("w_a", new("Weight of a unit of area", "Peso per unità di superficie"), weight.Pascals, Measure.KilonewtonsPerSquareMeter);
        sheet.Add("p_a", new("Pressure out of the plane", "Pressione fuori dal piano"), pressure, Measure.KilonewtonsPerSquareMeter, Rule,
            $"{sa} · {wa} / {qa}");
        return sheet.Finish(Notes);
    }

    /// <summary>Sa, qa and the force as a share of the weight.</summary>
    public override string ToString() => Phrase.Of($"Sa = {Measure.Gravity.Show(_sa)}, qa = {BehaviourFactor}: Fa = {ShareOfWeight} Wa").English;

    private (Worksheet Sheet, CalculationStep Sa, CalculationStep Qa) Steps()
    {
        var sheet = new Worksheet(new("Earthquake on the element", "Azione sismica sull'elemento"), Edition);
        return (sheet, _explainAcceleration(sheet), _factor.Explain(sheet));
    }
}
