namespace Ntc2018.Actions;

/// <summary>
/// The extreme loads on a roof over every point and every combination of a set. They act at right angles to the roof,
/// on its true area, and are positive towards it: a negative <see cref="Minimum"/> is uplift (sollevamento).
/// </summary>
[TypeFormatterSource]
public sealed class RoofEnvelope : IExplainable
{
    private readonly CombinationSet _combinations;
    private readonly Extreme _least, _greatest;

    internal RoofEnvelope(LoadModel model, CombinationSet combinations)
    {
        (_combinations, Notes) = (combinations, model.Notes);
        RoofCorners corners = model.RoofCorners;
        double[] min = new double[corners.Count], max = new double[corners.Count];
        combinations.Envelope(corners.Pascals, min, max);
        _least = At(min, min.Min());
        _greatest = At(max, max.Max());

        // The corners of a symmetric roof tie but for rounding, which must not choose the face that is named.
        Extreme At(double[] values, double extreme)
        {
            int corner = Array.FindIndex(values, value => Math.Abs(value - extreme) <= 1e-12 * Math.Abs(extreme));
            return new(corners.Surfaces[corner], combinations.Envelope(
                [.. model.Cases.Select((loads, i) => (loads.Name, Pressure.FromPascals(corners.Pascals[(i * corners.Count) + corner])))]));
        }
    }

    /// <summary>The least load.</summary>
    public Pressure Minimum => _least.Envelope.Minimum;

    /// <summary>The greatest load.</summary>
    public Pressure Maximum => _greatest.Envelope.Maximum;

    /// <summary>The combination that gives <see cref="Minimum"/>.</summary>
    public Combination MinimumCombination => _least.Envelope.MinimumCombination;

    /// <summary>The combination that gives <see cref="Maximum"/>.</summary>
    public Combination MaximumCombination => _greatest.Envelope.MaximumCombination;

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; }

    /// <summary>The factors of the set, and the two governing sums. The loads in them are explained by <see cref="StructureLoads.Explain"/>.</summary>
    public Calculation Explain()
    {
        CombinationRule rule = MaximumCombination.Plan.Rule;
        var sheet = new Worksheet(Phrase.Of($"{rule.Title}: loads normal to the roof", $"{rule.Title}: carichi normali alla copertura"), rule.Edition)
            .After(CombinationExplanation.Factors(MaximumCombination.Plan).WithoutNotes());
        sheet.Choice(new("Combinations considered", "Combinazioni considerate"), _combinations.Count);
        _greatest.Envelope.ExplainSum(sheet, "q_max",
            Phrase.Of($"Greatest load ({_greatest.Face.Name})", $"Carico massimo ({_greatest.Face.Name})"), MaximumCombination);
        _least.Envelope.ExplainSum(sheet, "q_min", Phrase.Of($"Least load ({_least.Face.Name})", $"Carico minimo ({_least.Face.Name})"), MinimumCombination);
        return sheet.Finish(Notes);
    }

    /// <summary>The two extremes, each with the formula of its combination.</summary>
    public override string ToString() =>
        $"max {Measure.KilonewtonsPerSquareMeter.Show(Maximum.Pascals)} = {MaximumCombination.Formula}; "
        + $"min {Measure.KilonewtonsPerSquareMeter.Show(Minimum.Pascals)} = {MinimumCombination.Formula}";

    private sealed record Extreme(LoadedSurface Face, EffectEnvelope<Pressure> Envelope);
}
