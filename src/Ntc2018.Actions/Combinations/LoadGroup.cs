namespace Ntc2018.Actions;

/// <summary>
/// Load cases that form one action. Groups nest: an exclusive group may hold patterns, or a together group an exclusive one.
/// Only the members of an outermost exclusive group may differ in their factors.
/// </summary>
public sealed class LoadGroup : LoadItem
{
    internal const int DeepestNesting = 16;

    private readonly int _depth;
    private readonly bool _reverses;

    private LoadGroup(LoadGroupKind kind, LoadItem[] members, string name)
    {
        Kind = kind;
        Members = members.Freeze();
        Cases = LoadSet.DistinctCases(members, name);
        LoadGroup[] inner = [.. members.OfType<LoadGroup>()];
        _depth = 1 + inner.Select(g => g._depth).DefaultIfEmpty().Max();
        _reverses = kind == LoadGroupKind.Reversible || inner.Any(g => g._reverses);
        if (Objection(inner) is var (code, text))
            throw Check.Invalid(code, name, text);
    }

    /// <summary>How the members may act.</summary>
    public LoadGroupKind Kind { get; }

    /// <summary>The cases and groups, as given.</summary>
    public IReadOnlyList<LoadItem> Members { get; }

    /// <summary>The cases of all members, in declaration order.</summary>
    public IReadOnlyList<LoadCase> Cases { get; }

    internal override IEnumerable<LoadCase> Leaves => Cases;

    /// <summary>
    /// At most one member acts (azioni mutuamente esclusive): wind directions, snow cases, roof maintenance against snow.
    /// Inside a together group, exactly one.
    /// </summary>
    /// <exception cref="ArgumentException">There is no member, a name is repeated, or a member is permanent or of another class.</exception>
    public static LoadGroup Exclusive(params LoadItem[] members) => new(LoadGroupKind.Exclusive, Check.NotEmpty(members), nameof(members));

    /// <summary>The members come from one source and always take one factor: all favourable or all unfavourable, all present or all absent.</summary>
    /// <exception cref="ArgumentException">There is no member, a name is repeated, or the members differ in type or factors.</exception>
    public static LoadGroup Together(params LoadItem[] members) => new(LoadGroupKind.Together, Check.NotEmpty(members), nameof(members));

    /// <summary>Any subset of the members acts, leading or accompanying as one action: chequerboard loading (carico a scacchiera).</summary>
    /// <exception cref="ArgumentException">
    /// There is no member, a name is repeated, or the members are permanent, seismic or differ in type or factors.
    /// </exception>
    public static LoadGroup Pattern(params LoadItem[] members) => new(LoadGroupKind.Pattern, Check.NotEmpty(members), nameof(members));

    /// <summary>The member acts with either sign, as ±ΔT does. A group changes sign as a whole.</summary>
    /// <exception cref="ArgumentException">The member is permanent, seismic or already reversible, or its cases differ in type or factors.</exception>
    public static LoadGroup Reversible(LoadItem member) => new(LoadGroupKind.Reversible, [Check.NotNull(member)], nameof(member));

    /// <summary>The kind and the members: "Exclusive(W+X, W-X)".</summary>
    public override string ToString() => $"{Kind}({string.Join(", ", Members)})";

    internal override LoadItem Replace(Func<LoadCase, LoadCase> change) =>
        new LoadGroup(Kind, [.. Members.Select(member => member.Replace(change))], nameof(change));

    private static Phrase Name(ActionClass actionClass) => new($"{actionClass}", actionClass switch
    {
        ActionClass.Permanent => "permanente",
        ActionClass.Variable => "variabile",
        ActionClass.Accidental => "eccezionale",
        _ => "sismica",
    });

    private (string Code, Phrase Text)? Objection(LoadGroup[] inner)
    {
        LoadCase first = First;
        if (_depth > DeepestNesting)
        {
            return ("group-too-deep", Phrase.Of(
                $"Groups are nested more than {DeepestNesting} deep. Give all the members of a group in one call.",
                $"I gruppi sono annidati su più di {DeepestNesting} livelli. Indicare tutti i membri di un gruppo in una sola chiamata."));
        }

        if (Cases.FirstOrDefault(c => c.Class != first.Class) is { } stranger)
        {
            return ("group-mixes-classes", Phrase.Of(
                $"'{first}' is {Name(first.Class)} and '{stranger}' is {Name(stranger.Class)}, but a group is one action. Declare them apart.",
                $"'{first}' è {Name(first.Class)} e '{stranger}' è {Name(stranger.Class)}, ma un gruppo è un'unica azione. Dichiararle separatamente."));
        }

        if (first.Class == ActionClass.Permanent && Kind != LoadGroupKind.Together)
        {
            return ("group-of-permanent", Phrase.Of(
                $"'{first}' is permanent, so it can only be in a Together group. Use mayBeAbsent for a G2 that may be missing, or one LoadSet for each stage.",
                $"'{first}' è permanente e può stare solo in un gruppo Together. Usare mayBeAbsent per un G2 che può mancare, o un LoadSet per ogni fase."));
        }

        if (first.Class == ActionClass.Seismic && Kind is LoadGroupKind.Pattern or LoadGroupKind.Reversible)
        {
            return ("group-of-seismic", Phrase.Of(
                $"'{first}' is seismic: it always acts in full and takes both signs. Declare it alone, or in a Together or Exclusive group.",
                $"'{first}' è sismica: agisce sempre per intero e con entrambi i segni. Dichiararla da sola, o in un gruppo Together o Exclusive."));
        }

        if (Kind == LoadGroupKind.Reversible && inner.Any(g => g._reverses))
        {
            return ("reversed-twice", Phrase.Of(
                $"{Members[0]} already changes sign. Use Reversible once.", $"{Members[0]} cambia già segno. Usare Reversible una sola volta."));
        }

        bool mayDiffer = Kind == LoadGroupKind.Exclusive && first.Class == ActionClass.Variable;
        return mayDiffer || Cases.FirstOrDefault(c => !c.IsFactoredLike(first)) is not { } other ? null : ("group-mixes-factors", Phrase.Of(
            $"'{first}' and '{other}' differ in type or factors, but this {Kind} group gives its cases one factor. Declare them apart.",
            $"'{first}' e '{other}' differiscono per tipo o coefficienti, ma un gruppo {Kind} dà a tutte lo stesso coefficiente. Dichiararle separatamente."));
    }
}
