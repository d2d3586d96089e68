namespace Ntc2018.Actions;

/// <summary>
/// The extreme loads on a roof over every point and every combination of a set. They act at right angles to the roof,
/// on its true area, and are positive towards it: a negative <see cref="Minimum"/> is uplift (sollevamento).
/// </summary>
[TypeFormatterSource]
public sealed class RoofEnvelope : IExplainable
{
    // A zone's corner belongs to its neighbours too, so it is read this share of the way to the zone's centroid.
    private const double Inset = 1e-6;

    private readonly CombinationSet _combinations;
    private readonly Extreme _least, _greatest;

    internal RoofEnvelope(BuildingLoads loads, CombinationSet combinations)
    {
        _combinations = combinations;

        // One wind case acts at a time and the other loads are linear over a slope, so each extreme is at a corner of a wind zone.
        Extreme[] corners =
        [
            .. from zone in loads.Wind.Cases.SelectMany(wind => wind.Zones)
               where zone.Face.Kind == BuildingFaceKind.Roof
               from corner in zone.Polygon.Local.Vertices
               let point = corner + (Inset * (zone.Polygon.Local.Centroid - corner))
               select new Extreme(zone.Face,
                   combinations.Envelope([.. loads.Cases.Select(c => (c.Name, Pressure.FromPascals(c.NormalLoadAt(zone.Face, point))))])),
        ];
        _least = corners.OrderBy(corner => corner.Envelope.Minimum.Pascals).First();
        _greatest = corners.OrderByDescending(corner => corner.Envelope.Maximum.Pascals).First();
        Notes = loads.Notes;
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

    /// <summary>The factors of the set, and the two governing sums. The loads in them are explained by <see cref="BuildingLoads.Explain"/>.</summary>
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

    private sealed record Extreme(BuildingFace Face, EffectEnvelope<Pressure> Envelope);
}
