using System.Numerics;
using System.Runtime.CompilerServices;

namespace Ntc2018.Actions;

/// <summary>One combination (combinazione di carico): a factor for each load case. Equal to one of the same load set, rule and number.</summary>
[TypeFormatterSource]
public sealed class Combination : IExplainable, IEquatable<Combination>
{
    private readonly int[] _leading;

    internal Combination(CombinationPlan plan, BigInteger index, CaseFactors factors, int[] leading)
    {
        Plan = plan;
        Index = index;
        Factors = factors;
        _leading = leading;
    }

    /// <summary>
    /// The name, such as "ULS_A1_17": at most 20 capitals, digits and underscores. It depends only on the load set,
    /// and is the same in the full list, the short list, a reduced list and an envelope.
    /// </summary>
    public string Name => field ??= CombinationNames.Of(Plan.Prefix, Index);

    /// <summary>The expression that the combination comes from.</summary>
    public CombinationKind Kind => Plan.Rule.Kind;

    /// <summary>ULS or SLS. Seismic masses, which serve both, are tagged as ultimate.</summary>
    public LimitStateClass LimitState => Plan.Rule.LimitState;

    /// <summary>The column of Tab. 2.6.I of a fundamental combination; otherwise null.</summary>
    public FactorSet? FactorSet => Plan.Rule.Column;

    /// <summary>The cases that act, in declaration order. Empty if every load is absent, which needs a set with no G1 or P.</summary>
    public IReadOnlyList<CombinationTerm> Terms => field ??=
        Factors.Cases.Select((load, i) => new CombinationTerm(Plan.LoadSet.Cases[load], Factors.Factors[i])).Freeze();

    /// <summary>The cases of the leading action (azione dominante), of the accidental action, or of the seismic axis at 100%. May be empty.</summary>
    public IReadOnlyList<LoadCase> Leading => field ??=
        Factors.Cases.Where(load => Array.BinarySearch(_leading, load) >= 0).Select(load => Plan.LoadSet.Cases[load]).Freeze();

    /// <summary>
    /// The load-duration class (classe di durata del carico, §4.4.6): that of the shortest case that acts, however small its effect.
    /// Permanent if no case acts.
    /// </summary>
    public LoadDuration Duration => LoadDurations.Shortest(Factors.Cases.Select(load => Plan.LoadSet.Cases[load]));

    /// <summary>The sum as text: "1.3·G1 + 1.5·Q − 0.9·T".</summary>
    public string Formula => Text.English;

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes => Plan.Notes;

    internal CombinationPlan Plan { get; }

    internal BigInteger Index { get; }

    internal CaseFactors Factors { get; }

    /// <summary>One factor for each declared case. It costs as much as there are cases: prefer <see cref="Factors"/> in a loop over a list.</summary>
    internal double[] FactorArray => field ??= Factors.ToDense(Plan.LoadSet.Cases.Count);

    /// <summary><see cref="Formula"/> in both languages.</summary>
    internal Phrase Text => Terms.Count == 0 ? Phrase.Number(0) : Phrase.Join("", Terms.Select((term, i) =>
        Phrase.Of($"{Sign(term.Factor, i)}{Math.Abs(term.Factor)}·{term.Case.Name}")));

    /// <summary>The factor of a case: zero if it is absent, negative if it is reversed.</summary>
    /// <exception cref="ArgumentException">No case has that name.</exception>
    public double Factor(string name) => Factors[Plan.LoadSet.IndexOf(name)];

    /// <summary>The combined value of one effect, in the unit of the first: a concomitant value, or a seismic weight.</summary>
    /// <param name="effects">The effect of each case, by name. Cases that are absent from this combination may be left out.</param>
    /// <exception cref="ArgumentException">A name is unknown, repeated or missing, a value is not finite, or the quantity is not additive.</exception>
    public TQuantity Effect<TQuantity>(params (string Case, TQuantity Effect)[] effects)
        where TQuantity : struct, IQuantity => new NamedEffects<TQuantity>(Plan.LoadSet, effects, Acts).Combined(this);

    /// <inheritdoc cref="Effect{TQuantity}(ValueTuple{string, TQuantity}[])"/>
    public TQuantity Effect<TQuantity>(IEnumerable<KeyValuePair<string, TQuantity>> effects)
        where TQuantity : struct, IQuantity => Effect(NamedEffects<TQuantity>.Pairs(effects));

    /// <summary>The combined value of every row.</summary>
    /// <param name="effects">effects[case * rows + row], with the cases in declaration order, in any one unit.</param>
    /// <param name="results">One value a row.</param>
    /// <exception cref="ArgumentException">A length is wrong, the spans overlap, or an effect is not finite.</exception>
    public void Effects(ReadOnlySpan<double> effects, Span<double> results)
    {
        var table = new EffectTable(Plan.LoadSet, effects, results.Length);
        Check.Disjoint(results, effects);
        table.CheckValues(0, table.Rows);
        results.Clear();
        for (int i = 0; i < Factors.Cases.Length; i++)
        {
            double factor = Factors.Factors[i];
            ReadOnlySpan<double> column = effects.Slice(Factors.Cases[i] * results.Length, results.Length);
            for (int row = 0; row < column.Length; row++)
                results[row] += factor * column[row];
        }
    }

    /// <inheritdoc/>
    public Calculation Explain()
    {
        var sheet = new Worksheet(Phrase.Of($"Combination {Name}", $"Combinazione {Name}"), Plan.Rule.Edition).After(CombinationExplanation.Factors(Plan));
        CombinationExplanation.List(sheet, Plan.Rule.Title, Plan.Rule, [this], 1);
        return sheet.Finish(Notes);
    }

    /// <inheritdoc/>
    public bool Equals(Combination? other) => other is not null && (Plan.LoadSet, Plan.Rule, Index) == (other.Plan.LoadSet, other.Plan.Rule, other.Index);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Combination);

    /// <inheritdoc/>
    public override int GetHashCode() => (Plan.Prefix, Index).GetHashCode();

    /// <summary>The name and the formula.</summary>
    public override string ToString() => $"{Name}: {Formula}";

    internal static string Sign(double factor, int place) => place == 0 ? (factor < 0 ? "−" : "") : (factor < 0 ? " − " : " + ");

    /// <summary>The formula that sums one step for each case that acts, or null if none does.</summary>
    internal FormattableString? Sum(Func<LoadCase, CalculationStep> effect)
    {
        string template = string.Concat(Terms.Select((term, i) => FormattableString.Invariant($"{Sign(term.Factor, i)}{{{2 * i}}} · {{{(2 * i) + 1}}}")));
        object[] holes = [.. Terms.SelectMany(term => new object[] { Math.Abs(term.Factor), effect(term.Case) })];
        return Terms.Count == 0 ? null : FormattableStringFactory.Create(template, holes);
    }

    private bool Acts(int index) => Factors[index] != 0;
}
