namespace Ntc2018.Actions;

/// <summary>The extremes of Ed/kmod for one effect over a set of combinations: what to compare with Xk/γM in timber (§4.4.6).</summary>
/// <remarks>
/// An effect that keeps one sign in every combination makes no demand of the other sign.
/// On that side the combination is the one whose effect is nearest to zero, whatever its kmod.
/// </remarks>
/// <typeparam name="TQuantity">Force, Pressure, Torque or any other additive quantity.</typeparam>
[TypeFormatterSource]
public sealed class DurationEnvelope<TQuantity> : IExplainable
    where TQuantity : struct, IQuantity
{
    private readonly CombinationSet _set;
    private readonly NamedEffects<TQuantity> _effects;

    internal DurationEnvelope(CombinationSet set, ModificationFactors kmod, NamedEffects<TQuantity> effects)
    {
        _set = set;
        _effects = effects;
        Factors = kmod;
        MinimumCombination = set.GoverningOver(kmod, effects.Values, -1);
        MaximumCombination = set.GoverningOver(kmod, effects.Values, 1);
        Notes = kmod.NotesFor(set);
    }

    /// <summary>kmod for each class.</summary>
    public ModificationFactors Factors { get; }

    /// <summary>The least Ed/kmod, with its sign.</summary>
    public TQuantity Minimum => Over(MinimumCombination);

    /// <summary>The greatest Ed/kmod, with its sign.</summary>
    public TQuantity Maximum => Over(MaximumCombination);

    /// <summary>Ed in <see cref="MinimumCombination"/>, not divided by kmod.</summary>
    public TQuantity MinimumEffect => _effects.Combined(MinimumCombination);

    /// <summary>Ed in <see cref="MaximumCombination"/>, not divided by kmod.</summary>
    public TQuantity MaximumEffect => _effects.Combined(MaximumCombination);

    /// <summary>The combination that gives <see cref="Minimum"/>.</summary>
    public Combination MinimumCombination { get; }

    /// <summary>The combination that gives <see cref="Maximum"/>.</summary>
    public Combination MaximumCombination { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; }

    /// <inheritdoc/>
    public Calculation Explain()
    {
        CombinationPlan plan = MaximumCombination.Plan;
        var sheet = new Worksheet(Phrase.Of($"{plan.Rule.Title}: envelope over kmod", $"{plan.Rule.Title}: inviluppo rapportato a kmod"), _set.Edition)
            .After(CombinationExplanation.Factors(plan)).After(Factors.Explain());
        Dictionary<LoadCase, CalculationStep> steps = _set.UsedCases.ToDictionary(load => load, load => sheet.Add(StepOf(load)));
        ExplainSide("min", new("Minimum", "Minimo"), MinimumCombination);
        ExplainSide("max", new("Maximum", "Massimo"), MaximumCombination);
        return sheet.Finish(Notes);

        void ExplainSide(string side, Phrase name, Combination combination)
        {
            (double value, Measure unit) = Quantities.InSI(_effects.Combined(combination));
            CalculationStep effect = sheet.Add(
                $"E_d,{side}", Phrase.Of($"Effect in {combination.Name}", $"Effetto in {combination.Name}"), value, unit, plan.Rule.Source,
                combination.Sum(load => steps[load]));
            Phrase duration = combination.Duration.Name();
            CalculationStep kmod = sheet.Add(
                $"k_mod,{side}",
                Phrase.Of($"Factor for its shortest action, of {duration} duration", $"Coefficiente per la sua azione più breve, di durata {duration}"),
                Factors.At(combination.Duration), Measure.None, Factors.Source);
            sheet.Add(
                $"E_{side}", Phrase.Of($"{name} over kmod", $"{name} rapportato a kmod"), value / kmod.SI, unit,
                LoadDurations.OfCombination, $"{effect} / {kmod}");
        }
    }

    /// <summary>The extremes, with the names and the classes of their combinations.</summary>
    public override string ToString() => $"Ed/kmod: min {Show(MinimumCombination)}, max {Show(MaximumCombination)}";

    private string Show(Combination combination) => $"{Quantities.Show(Over(combination))} ({combination.Name}, {combination.Duration.Name()})";

    private TQuantity Over(Combination combination) => _effects.From((double)_effects.Combined(combination).Value / Factors.At(combination.Duration));

    private CalculationStep StepOf(LoadCase load)
    {
        (double value, Measure unit) = Quantities.InSI(_effects.From(_effects.Values[_set.LoadSet.IndexOf(load.Name)]));
        Phrase duration = load.Duration.Name();
        Phrase description = Phrase.Of($"Effect of the load case, of {duration} duration", $"Effetto della condizione di carico, di durata {duration}");
        return new(Formula.Verbatim(load.Name), description, value, unit, null, null);
    }
}
