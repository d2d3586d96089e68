namespace Ntc2018.Actions;

/// <summary>Every load case on one straight member (carichi sull'asta): a broken line for each metre of its true length, and any forces.</summary>
[TypeFormatterSource]
public sealed class MemberLoads : IExplainable
{
    private readonly SummedLoads[] _loads;

    internal MemberLoads(
        StructureLoads structure, string? name, (ModelPoint Start, ModelPoint End) ends, Bar bar, SummedLoads[] loads, IReadOnlyList<Note> notes) =>
        (Structure, Name, (Start, End), Bar, _loads, Notes) = (structure, name, ends, bar, loads, notes);

    /// <summary>The name in the model; null for a member that was given by its ends.</summary>
    public string? Name { get; }

    /// <summary>The end that distances are measured from.</summary>
    public ModelPoint Start { get; }

    /// <summary>The other end.</summary>
    public ModelPoint End { get; }

    /// <summary>L, the true length.</summary>
    public Length Length => Length.FromMeters(Bar.Length);

    /// <summary>The width of the strip on the left, as given and before it is cut; null for a member of a model.</summary>
    public Length? LeftWidth => Widths is var (left, _) ? Length.FromMeters(left) : null;

    /// <summary>The width of the strip on the right, likewise.</summary>
    public Length? RightWidth => Widths is var (_, right) ? Length.FromMeters(right) : null;

    /// <summary>How far the centre line could be from a surface and still lie in it.</summary>
    public Length Tolerance { get; internal init; }

    /// <summary>The surfaces that the member carries a part of.</summary>
    public IReadOnlyList<LoadedSurface> Surfaces => Strips.Select(strip => strip.Chart.Surface).Distinct().Freeze();

    /// <summary>The true area of those parts (area di influenza). That of a wall is the one for its wind.</summary>
    public Area TributaryArea => Area.FromSquareMeters(Spanning.Sum(strip => strip.Measure().Area));

    /// <summary>
    /// The outward normal that <see cref="MemberLoad.Normal"/> and the envelopes are measured against: the mean of the roofs and floors carried,
    /// or else that of the wall with the greatest share. For a member that carries no surface it is upwards, or along X for a column.
    /// </summary>
    public ModelDirection Normal => new(Axes.Outward);

    /// <summary>The direction of <see cref="MemberLoad.Tangential"/>: across the member and down the slope; on the level, to the left.</summary>
    public ModelDirection Tangent => new(Axes.Across);

    /// <summary>The loads of each case, in the order of the structure's <see cref="LoadSet"/>.</summary>
    public IReadOnlyList<MemberLoadCase> Cases => field ??= _loads.Select(loads => new MemberLoadCase(this, loads)).Freeze();

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; }

    internal StructureLoads Structure { get; }

    internal Bar Bar { get; }

    /// <summary>Finds the regions, which a member of a large model needs only when asked about them.</summary>
    internal Func<IEnumerable<MemberStrip>> FindStrips { get; init; } = () => [];

    internal (double Left, double Right)? Widths { get; init; }

    internal MemberStrip[] Strips => field ??= [.. FindStrips().Where(strip => Limit.Above(strip.Measure().Area, 0))];

    internal MemberAxes Axes => field ??= MemberAxes.Of(Bar, Spanning, Structure.Model.Placement);

    internal Phrase Title => Phrase.Of($"Member {Label}", $"Asta {Label}");

    private IEnumerable<MemberStrip> Spanning => Strips.Where(strip => strip.IsForWeight != true);

    private Phrase Label => Name is null ? Phrase.Of($"{MemberExplanation.Show(Start)} – {MemberExplanation.Show(End)}") : Phrase.Verbatim(Name);

    /// <summary>The loads of one case.</summary>
    /// <exception cref="ArgumentException">No case has that name.</exception>
    public MemberLoadCase Case(string name) => Cases[Structure.LoadSet.IndexOf(name)];

    /// <summary>The factored loads of a combination, such as one that governs an envelope.</summary>
    /// <exception cref="ArgumentException">It is not from the structure's <see cref="LoadSet"/>.</exception>
    public MemberLoadCase Combined(Combination combination)
    {
        Structure.CheckOwn(Check.NotNull(combination).Plan.LoadSet, nameof(combination));
        var shares = new LoadShares();
        foreach (CombinationTerm term in combination.Terms)
            Case(term.Case.Name).AddTo(shares, term.Factor);
        return new(this, new(CaseLoads.Sum(combination, Structure.Model.Case), shares));
    }

    /// <summary>The extremes of the distributed load normal to the surface, positive inwards, over the whole member and a set of combinations.</summary>
    /// <exception cref="ArgumentException">The set is not from the structure's <see cref="LoadSet"/>.</exception>
    public MemberEnvelope Envelope(CombinationSet combinations) => new(this, combinations, null, null);

    /// <summary>The extremes of the distributed load along a direction of the model, such as <see cref="Tangent"/> or straight down.</summary>
    /// <exception cref="ArgumentException">The direction is null, or the set is not from the structure's <see cref="LoadSet"/>.</exception>
    public MemberEnvelope Envelope(CombinationSet combinations, ModelDirection direction) => new(this, combinations, Check.NotNull(direction), null);

    /// <summary>The extremes of the normal load divided by the kmod of its combination, which govern timber (§4.4.6).</summary>
    /// <exception cref="ArgumentException">The factors are null or of another edition, or the set is not the structure's.</exception>
    public MemberEnvelope EnvelopeOver(ModificationFactors kmod, CombinationSet combinations) => new(this, combinations, null, Check.NotNull(kmod));

    /// <summary>The extremes of the load along a direction of the model, divided by the kmod of its combination.</summary>
    /// <exception cref="ArgumentException">Something is null, the factors are of another edition, or the set is not the structure's.</exception>
    public MemberEnvelope EnvelopeOver(ModificationFactors kmod, CombinationSet combinations, ModelDirection direction) =>
        new(this, combinations, Check.NotNull(direction), Check.NotNull(kmod));

    /// <summary>The strips, each load as pressure × width, and the broken line of each case. The structure explains the pressures.</summary>
    public Calculation Explain() => MemberExplanation.Of(this, Cases);

    /// <summary>The member and its length.</summary>
    public override string ToString() => Phrase.Of($"{Title}, {Bar.Length} m long").English;
}
