namespace Ntc2018.Actions;

/// <summary>
/// The extremes (inviluppo) of one component of a member's distributed load, over every section and every combination of a set.
/// Along the normal, which is positive inwards, a negative <see cref="Minimum"/> is uplift or suction. Concentrated forces are not in it.
/// </summary>
[TypeFormatterSource]
public sealed class MemberEnvelope : IExplainable
{
    private readonly MemberLoads _member;
    private readonly bool _isNormal;
    private readonly Extreme _least, _greatest;

    internal MemberEnvelope(MemberLoads member, CombinationSet combinations, ModelDirection? direction, ModificationFactors? kmod)
    {
        member.Structure.CheckOwn(Check.NotNull(combinations).LoadSet, nameof(combinations));
        kmod?.CheckFor(combinations, nameof(kmod));
        (_member, _isNormal, Combinations, Factors) = (member, direction is null, combinations, kmod);
        Direction = direction ?? new(-member.Axes.Outward);

        // Between the breakpoints of all the cases every combination is linear, so each extreme is on one side of one of them.
        double[] cuts = [.. member.Cases.SelectMany(each => each.Stretches).SelectMany(segment => new[] { segment.From, segment.To })
            .Concat([0, member.Bar.Length]).Runs(distance => distance, Closeness.ShortestStretch).SelectMany(run => new[] { run[0], run[run.Count - 1] })];
        Section[] sections = [.. cuts.Select((distance, i) => (distance, side: i % 2 == 0 ? -1 : 1)).Skip(1).Take(Math.Max(cuts.Length - 2, 0))
            .DefaultIfEmpty((distance: 0, side: 1))
            .Select(at => new Section(at.distance, [.. member.Cases.Select(each => each.Beside(at.distance, at.side).Dot(Direction.Vector))]))];
        (_least, _greatest) = (Worst(sections, -1), Worst(sections, 1));

        string[] forces = [.. member.Cases.Where(each => each.Points.Any(IsInside)).Select(each => each.Name)];
        Notes = member.Notes.With(kmod?.NotesFor(combinations) ?? combinations.Notes).With(forces.Length > 0 ? FrameNotes.ForcesNotEnveloped(forces) : null);

        // In a model, a force at an end goes straight into the node.
        bool IsInside(FrameCase.Point point) => member.Name is null || (Limit.Above(point.At, 0) && Limit.Below(point.At, member.Bar.Length));
    }

    /// <summary>The set that was searched.</summary>
    public CombinationSet Combinations { get; }

    /// <summary>The direction in which loads are positive, in model axes.</summary>
    public ModelDirection Direction { get; }

    /// <summary>kmod for each class if the loads are divided by it; otherwise null.</summary>
    public ModificationFactors? Factors { get; }

    /// <summary>qd,min, the least load with its sign; divided by its combination's kmod if there are <see cref="Factors"/>.</summary>
    public ForcePerLength Minimum => ForcePerLength.FromNewtonsPerMeter(_least.Value);

    /// <summary>qd,max, the greatest load, likewise.</summary>
    public ForcePerLength Maximum => ForcePerLength.FromNewtonsPerMeter(_greatest.Value);

    /// <summary>The combination that gives <see cref="Minimum"/>. <see cref="MemberLoads.Combined"/> has its load along the whole member.</summary>
    public Combination MinimumCombination => _least.Combination;

    /// <summary>The combination that gives <see cref="Maximum"/>.</summary>
    public Combination MaximumCombination => _greatest.Combination;

    /// <summary>The first distance from the member's start at which the load is <see cref="Minimum"/>.</summary>
    public Length MinimumAt => Length.FromMeters(_least.Section.Distance);

    /// <summary>The first distance from the member's start at which the load is <see cref="Maximum"/>.</summary>
    public Length MaximumAt => Length.FromMeters(_greatest.Section.Distance);

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; }

    /// <summary>The factors of the set, and the two governing sums. The loads in them are explained by <see cref="MemberLoads.Explain"/>.</summary>
    public Calculation Explain()
    {
        CombinationPlan plan = MaximumCombination.Plan;
        var sheet = new Worksheet(Phrase.Of($"{_member.Title}: {plan.Rule.Title}"), plan.Rule.Edition).After(CombinationExplanation.Factors(plan));
        if (Factors is not null)
            sheet.After(Factors.Explain());
        sheet.Choice(new("Component", "Componente"), _isNormal
            ? new Phrase("normal to the surface, positive inwards", "normale alla superficie, positiva verso l'interno")
            : Phrase.Of($"along {MemberExplanation.Show(Direction.Vector)}", $"lungo {MemberExplanation.Show(Direction.Vector)}"));
        Explain(sheet, "max", new("Greatest load", "Carico massimo"), _greatest);
        Explain(sheet, "min", new("Least load", "Carico minimo"), _least);
        return sheet.Finish(Notes);
    }

    /// <summary>The two extremes, each with the formula of its combination.</summary>
    public override string ToString() => $"max {Show(_greatest)}; min {Show(_least)}";

    private string Show(Extreme extreme) => Factors is null
        ? $"{Measure.KilonewtonsPerMeter.Show(extreme.Value)} = {extreme.Combination.Formula}"
        : $"{Measure.KilonewtonsPerMeter.Show(extreme.Value)} = ({extreme.Combination.Formula}) / {Phrase.Number(extreme.Kmod)}";

    private void Explain(Worksheet sheet, string side, Phrase name, Extreme extreme)
    {
        (Combination combination, Section section) = (extreme.Combination, extreme.Section);
        CalculationStep load = sheet.Add(
            $"q_d,{side}", Phrase.Of($"{name}, at {section.Distance} m in {combination.Name}", $"{name}, a {section.Distance} m in {combination.Name}"),
            extreme.Load, Measure.KilonewtonsPerMeter, combination.Plan.Rule.Source, combination.Sum(each => new(
                Formula.Verbatim(each.Name), Phrase.Empty, section.Loads[Combinations.LoadSet.IndexOf(each.Name)], Measure.KilonewtonsPerMeter, null, null)));
        if (Factors is null)
            return;
        Phrase duration = combination.Duration.Name();
        CalculationStep kmod = sheet.Add(
            $"k_mod,{side}", Phrase.Of($"Factor for {duration} duration", $"Coefficiente per la durata {duration}"),
            extreme.Kmod, Measure.None, Factors.Source);
        sheet.Add(
            $"q_{side}", Phrase.Of($"{name} over kmod", $"{name} rapportato a kmod"), extreme.Value, Measure.KilonewtonsPerMeter, LoadDurations.OfCombination,
            $"{load} / {kmod}");
    }

    private Extreme Worst(Section[] sections, int sign)
    {
        Extreme[] extremes = [.. sections.Select(section => At(section, sign))];
        double worst = extremes.Max(extreme => sign * extreme.Value);
        return extremes.First(extreme => Limit.AtLeast(sign * extreme.Value, worst));
    }

    private Extreme At(Section section, int sign)
    {
        // A load square to the direction leaves a trace of rounding, which must not bring its case into the combination.
        double noise = 1e-12 * section.Loads.Max(Math.Abs);
        double[] loads = [.. section.Loads.Select(load => Math.Abs(load) > Math.Max(noise, Limit.Tolerance) ? load : 0)];
        Combination combination = Factors is not null
            ? Combinations.GoverningOver(Factors, loads, sign)
            : sign < 0 ? Combinations.Governing(loads, 0).Minimum : Combinations.Governing(loads, 0).Maximum;
        double sum = combination.Terms.Sum(term => term.Factor * loads[Combinations.LoadSet.IndexOf(term.Case.Name)]);
        return new(section, combination, sum, Factors?.At(combination.Duration) ?? 1);
    }

    /// <summary>The load of each case, in N/m, on one side of a breakpoint.</summary>
    private sealed record Section(double Distance, double[] Loads);

    private sealed record Extreme(Section Section, Combination Combination, double Load, double Kmod)
    {
        public double Value => Load / Kmod;
    }
}
