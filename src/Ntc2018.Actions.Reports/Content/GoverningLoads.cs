namespace Ntc2018.Actions.Reports;

/// <summary>The combinations of a structure that are worth listing: those that govern its roof, and those that govern its resultants.</summary>
internal sealed class GoverningLoads
{
    private static readonly Phrase Kind = new("Combination", "Combinazione");

    private readonly Edition _edition;
    private readonly (Phrase Title, RoofEnvelope Envelope)[] _roof;
    private readonly (Phrase Title, EffectEnvelope<Force>[] Axes)[] _resultants;

    public GoverningLoads(StructureLoads loads, CombinationSet[] sets)
    {
        _edition = loads.Edition;
        _roof = [.. sets.Where(set => loads.HasRoof && set.Kind <= CombinationKind.QuasiPermanent)
            .Select(set => (set.Plan.Rule.Title, loads.RoofEnvelope(set)))];
        Func<Vec3, double>[] axes = [force => force.X, force => force.Y, force => force.Z];
        _resultants = [.. sets.Where(set => set.LimitState == LimitStateClass.Ultimate)
            .Select(set => (set.Plan.Rule.Title, axes.Select(axis => Along(set, axis)).ToArray()))];

        // Symmetric loads cancel only to rounding, which must not choose a combination.
        EffectEnvelope<Force> Along(CombinationSet set, Func<Vec3, double> axis) =>
            set.Envelope([.. loads.Cases.Select(each => (each.Name, Force.FromNewtons(Math.Round(axis(each.Resultant.Newtons), 3))))]);
    }

    /// <summary>The values alone, for the summary.</summary>
    public IEnumerable<CalculationTable> Brief()
    {
        if (_roof.Length > 0)
        {
            yield return new(
                new("Governing loads normal to the roof; negative is uplift",
                    "Carichi determinanti, normali alla copertura; negativi se di sollevamento"), null,
                [new(Kind), new(new("Greatest", "Massimo"), "", Measure.KilonewtonsPerSquareMeter),
                    new(new("Least", "Minimo"), "", Measure.KilonewtonsPerSquareMeter)],
                _roof.Select(row => new object[] { row.Title, row.Envelope.Maximum.Pascals, row.Envelope.Minimum.Pascals }));
        }

        yield return new(
            new("Least / greatest resultants at ULS, in model axes with Z up",
                "Risultanti minime / massime allo SLU, negli assi del modello con Z verso l'alto"), null,
            [new(Kind), .. "XYZ".Select(axis => new TableColumn(Phrase.Of($"Along {axis}", $"Lungo {axis}"), "", Measure.Kilonewtons))],
            _resultants.Select(row => (object[])
                [row.Title, .. row.Axes.Select(each => Phrase.Of($"{each.Minimum.Kilonewtons} / {each.Maximum.Kilonewtons}"))]));
    }

    /// <summary>The sums behind the loads on the roof, and the combinations behind the resultants.</summary>
    public Calculation Explain()
    {
        var sheet = new Worksheet(new("Governing combinations", "Combinazioni determinanti"), _edition);
        foreach ((Phrase title, RoofEnvelope envelope) in _roof)
        {
            sheet.Choice(new("Loads normal to the roof", "Carichi normali alla copertura"), title);
            int extremes = envelope.Minimum.Pascals == envelope.Maximum.Pascals ? 1 : 2;
            foreach (CalculationStep sum in envelope.Explain().Steps.Where(step => step.Value is not null).Take(extremes))
                sheet.Add(sum);
        }

        sheet.Table(
            new("Extreme resultants at ULS, in model axes", "Risultanti estreme allo SLU, negli assi del modello"), null,
            [new(new("Resultant", "Risultante")), new(new("Name", "Nome")), new(Kind), new(new("Value", "Valore"), "", Measure.Kilonewtons)],
            from row in _resultants
            from axis in Enumerable.Range(0, 3)
            from extreme in Extremes(row.Axes[axis])
            select new object[] { Phrase.Of($"{extreme.Name} {"XYZ"[axis]}"), extreme.Combination.Name, extreme.Combination.Text, extreme.Value.Newtons });
        return sheet.Finish(Lists.NoNotes);
    }

    // Equal and opposite extremes, as symmetry gives, need one line.
    private static (Phrase Name, Combination Combination, Force Value)[] Extremes(EffectEnvelope<Force> envelope)
    {
        (Phrase, Combination, Force) least = (new("Least", "Minima"), envelope.MinimumCombination, envelope.Minimum);
        (Phrase, Combination, Force) greatest = (new("Greatest", "Massima"), envelope.MaximumCombination, envelope.Maximum);
        return (Math.Abs(envelope.Maximum.Newtons + envelope.Minimum.Newtons) < 1, Math.Abs(envelope.Maximum.Newtons - envelope.Minimum.Newtons) < 1) switch
        {
            (true, true) => [],
            (false, false) => [least, greatest],
            _ => [greatest],
        };
    }
}
