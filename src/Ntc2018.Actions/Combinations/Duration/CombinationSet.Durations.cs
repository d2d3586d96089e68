namespace Ntc2018.Actions;

public sealed partial class CombinationSet
{
    /// <summary>The class of the shortest combination.</summary>
    internal LoadDuration Shortest => LoadDurations.Shortest(UsedCases);

    /// <summary>The distinct sets that <see cref="Lasting"/> gives, from the longest class to this set itself.</summary>
    internal IReadOnlyList<CombinationSet> Stages => field ??= UsedCases.Select(load => load.Duration).Append(LoadDuration.Permanent).Distinct()
        .OrderBy(duration => duration).Select(LastingOrNull).OfType<CombinationSet>().GroupBy(stage => stage.Shortest).Select(same => same.Last()).Freeze();

    /// <summary>The cases that act in some combination.</summary>
    internal LoadCase[] UsedCases => field ??= [.. LoadSet.Cases.Where((_, i) => Uses(i))];

    /// <summary>
    /// The combinations with no action shorter than a class (classe di durata, §4.4.6), to be checked with that class's kmod.
    /// They keep their names, and the set has the same exact envelopes and lists as any other.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The class is undefined, or every combination holds a shorter earthquake or accidental action.</exception>
    public CombinationSet Lasting(LoadDuration duration) => LastingOrNull(Check.Defined(duration)) ?? throw Check.Beyond(
        "no-lasting-combination", nameof(duration), Phrase.Of(
            $"{_plan.Rule.Title}: no combination has a duration that is {duration.Name()} or longer. The longest is {Stages[0].Shortest.Name()}.",
            $"{_plan.Rule.Title}: nessuna combinazione ha durata {duration.Name()} o maggiore. La più lunga è {Stages[0].Shortest.Name()}."),
        LoadDurations.OfCombination[Edition]);

    /// <summary>
    /// The extremes of one effect divided by the kmod of its combination, Ed/kmod, in the unit of the first effect.
    /// They govern timber (§4.4.6), where the greatest effect need not.
    /// </summary>
    /// <param name="kmod">The factor of each load-duration class.</param>
    /// <param name="effects">The characteristic effect of each case, by name. Only <see cref="UnusedCases"/> may be left out.</param>
    /// <exception cref="ArgumentException">
    /// A name is unknown, repeated or missing, a value is not finite, the quantity is not additive, or Tab. 4.4.IV is used under NTC 2008.
    /// </exception>
    public DurationEnvelope<TQuantity> EnvelopeOver<TQuantity>(ModificationFactors kmod, params (string Case, TQuantity Effect)[] effects)
        where TQuantity : struct, IQuantity
    {
        Check.NotNull(kmod).CheckFor(this, nameof(kmod));
        return new(this, kmod, new NamedEffects<TQuantity>(LoadSet, effects, Uses));
    }

    /// <inheritdoc cref="EnvelopeOver{TQuantity}(ModificationFactors, ValueTuple{string, TQuantity}[])"/>
    public DurationEnvelope<TQuantity> EnvelopeOver<TQuantity>(ModificationFactors kmod, IEnumerable<KeyValuePair<string, TQuantity>> effects)
        where TQuantity : struct, IQuantity => EnvelopeOver(kmod, NamedEffects<TQuantity>.Pairs(effects));

    /// <summary>The combination that makes sign · Ed/kmod greatest. If sign · Ed is nowhere positive, the one that makes it greatest.</summary>
    /// <remarks>kmod never falls as the class shortens, so a positive extreme is that of some stage.</remarks>
    internal Combination GoverningOver(ModificationFactors kmod, double[] effects, int sign)
    {
        double[] factors = new double[effects.Length];
        Combination worst = Extreme(this);
        if (Ratio(worst) <= 0)
            return worst;
        foreach (Combination candidate in Stages.Select(Extreme))
        {
            if (Ratio(candidate) > Ratio(worst))
                worst = candidate;
        }

        return worst;

        Combination Extreme(CombinationSet stage) => _plan.At(stage._plan.Governing(effects, sign, factors));

        double Ratio(Combination c) => sign * c.Factors.Cases.Select((load, i) => c.Factors.Factors[i] * effects[load]).Sum() / kmod.At(c.Duration);
    }

    private CombinationSet? LastingOrNull(LoadDuration duration) => duration >= Shortest ? this : Only(
        load => load.Duration <= duration, leftOut => [LoadDurations.LeftOut(leftOut, duration, Edition), .. LoadDurations.Notes(UsedCases, Edition)]);
}
