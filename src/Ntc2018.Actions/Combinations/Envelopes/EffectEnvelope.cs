namespace Ntc2018.Actions;

/// <summary>The extremes (inviluppo) of one effect over a set of combinations.</summary>
/// <typeparam name="TQuantity">Force, Pressure, Torque or any other additive quantity.</typeparam>
[TypeFormatterSource]
public sealed class EffectEnvelope<TQuantity> : IExplainable
    where TQuantity : struct, IQuantity
{
    private readonly NamedEffects<TQuantity> _effects;

    internal EffectEnvelope(NamedEffects<TQuantity> effects, (Combination Minimum, Combination Maximum) governing)
    {
        _effects = effects;
        (MinimumCombination, MaximumCombination) = governing;
        Minimum = effects.Combined(MinimumCombination);
        Maximum = effects.Combined(MaximumCombination);
    }

    /// <summary>Ed,min, the least value, with its sign.</summary>
    public TQuantity Minimum { get; }

    /// <summary>Ed,max, the greatest value, with its sign.</summary>
    public TQuantity Maximum { get; }

    /// <summary>The combination that gives <see cref="Minimum"/>. Variable loads with no effect are left out of it.</summary>
    public Combination MinimumCombination { get; }

    /// <summary>The combination that gives <see cref="Maximum"/>. Variable loads with no effect are left out of it.</summary>
    public Combination MaximumCombination { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes => MaximumCombination.Notes;

    /// <inheritdoc/>
    public Calculation Explain()
    {
        CombinationPlan plan = MaximumCombination.Plan;
        var sheet = new Worksheet(Phrase.Of($"{plan.Rule.Title}: envelope", $"{plan.Rule.Title}: inviluppo"), plan.Rule.Edition)
            .After(CombinationExplanation.Factors(plan));
        foreach (LoadCase load in plan.LoadSet.Cases.Where((_, i) => plan.Uses(i)))
            sheet.Add(StepOf(load));
        ExplainSum(sheet, "E_d,min", new("Minimum", "Minimo"), MinimumCombination);
        ExplainSum(sheet, "E_d,max", new("Maximum", "Massimo"), MaximumCombination);
        return sheet.Finish(Notes);
    }

    /// <summary>The extremes and the names of their combinations.</summary>
    public override string ToString() =>
        $"min {Quantities.Show(Minimum)} ({MinimumCombination.Name}), max {Quantities.Show(Maximum)} ({MaximumCombination.Name})";

    /// <summary>Adds the step that sums this effect over a combination.</summary>
    internal void ExplainSum(Worksheet sheet, string symbol, Phrase name, Combination combination)
    {
        (double value, Measure unit) = Quantities.InSI(_effects.Combined(combination));
        sheet.Add(symbol, Phrase.Of($"{name}, in {combination.Name}"), value, unit, combination.Plan.Rule.Source, combination.Sum(StepOf));
    }

    private CalculationStep StepOf(LoadCase load)
    {
        (double value, Measure unit) = Quantities.InSI(_effects.From(_effects.Values[MaximumCombination.Plan.LoadSet.IndexOf(load.Name)]));
        return new(Formula.Verbatim(load.Name), new("Effect of the load case", "Effetto della condizione di carico"), value, unit, null, null);
    }
}
