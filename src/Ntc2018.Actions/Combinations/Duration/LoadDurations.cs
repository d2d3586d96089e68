namespace Ntc2018.Actions;

/// <summary>The class that §4.4.4 gives each action. A longer class has a lower kmod, so where the clause is silent the longer one is taken.</summary>
internal static class LoadDurations
{
    public static readonly Citation Classes = Citation.Decree("§4.4.4");
    public static readonly Citation OfCombination = Citation.Decree("§4.4.6");

    // Unlike the ψ of Tab. 2.5.I, the class changes at 1000 m and not above it.
    private static readonly Bands<LoadDuration> Snow = new Bands<LoadDuration>().Below(1000, LoadDuration.Short).Beyond(LoadDuration.Medium);

    private static readonly Phrase[] Names =
        [new("permanent", "permanente"), new("long", "lunga"), new("medium", "media"), new("short", "breve"), new("instantaneous", "istantanea")];

    public static Phrase Name(this LoadDuration duration) => Names[duration - LoadDuration.Permanent];

    public static LoadDuration Default(LoadCase load) => load.Type switch
    {
        ActionType.Structural or ActionType.NonStructural or ActionType.Prestress => LoadDuration.Permanent,
        ActionType.Imposed => load.Category?.Letter() is 'E' or 'K' ? LoadDuration.Long : LoadDuration.Medium,
        ActionType.OtherVariable => LoadDuration.Long,
        ActionType.Thermal => LoadDuration.Medium,
        ActionType.Snow => Snow.At(load.Altitude.GetValueOrDefault()),
        ActionType.Wind => LoadDuration.Short,
        _ => LoadDuration.Instantaneous,
    };

    public static LoadDuration Shortest(IEnumerable<LoadCase> cases) => cases.Select(load => load.Duration).DefaultIfEmpty(LoadDuration.Permanent).Max();

    public static void CheckAllowed(LoadCase load, LoadDuration duration)
    {
        LoadDuration shortest = load.Type switch
        {
            ActionType.Structural or ActionType.Prestress or ActionType.Snow => Default(load),
            ActionType.NonStructural => LoadDuration.Long,
            _ => LoadDuration.Instantaneous,
        };
        if (duration > shortest)
        {
            throw Check.Beyond("duration-too-short", nameof(duration), Phrase.Of(
                $"The duration of '{load}' cannot be {duration.Name()}: §4.4.4 allows it no shorter class than {shortest.Name()}. Give that class or a longer one.",
                $"La durata di '{load}' non può essere {duration.Name()}: il §4.4.4 non ammette una durata inferiore a quella {shortest.Name()}. Indicare questa classe o una più lunga."),
                Classes[Edition.Ntc2018]);
        }
    }

    /// <summary>What a result that rests on the classes of some cases must say.</summary>
    public static IReadOnlyList<Note> Notes(LoadCase[] cases, Edition edition)
    {
        IEnumerable<LoadCase> assumed = cases.Where(c => c is { GivenDuration: null, Type: ActionType.Thermal or ActionType.OtherVariable });
        IEnumerable<LoadCase> shortened = cases.Where(c => c.Duration > Default(c));
        return Lists.NoNotes
            .With(About(assumed, "combination.assumed-duration", names => Phrase.Of(
                $"The code gives no load-duration class to these actions, and one is assumed: {names}. Give another with WithDuration.",
                $"La norma non assegna una classe di durata a queste azioni, e ne è stata assunta una: {names}. Se ne può indicare un'altra con WithDuration.")))
            .With(About(shortened, "combination.shortened-duration", names => Phrase.Of(
                $"The designer chose a shorter load-duration class than the default, which raises kmod and must be justified: {names}.",
                $"Il progettista ha scelto una classe di durata più breve di quella predefinita, che aumenta kmod e va giustificata: {names}.")))
            .With(edition != Edition.Ntc2008 ? null : new Note("combination.duration-2008", Classes[edition], new(
                "The default load-duration classes are those of NTC 2018. Check them against the 2008 text.",
                "Le classi di durata predefinite sono quelle delle NTC 2018. Vanno verificate sul testo del 2008.")));

        Note? About(IEnumerable<LoadCase> some, string code, Func<Phrase, Phrase> text) =>
            Phrase.Join(", ", some.Select(c => Phrase.Of($"{c} ({c.Duration.Name()})"))) is { English.Length: > 0 } names
                ? new(code, Classes[edition], text(names))
                : null;
    }

    public static Note LeftOut(LoadCase[] cases, LoadDuration duration, Edition edition)
    {
        string names = string.Join(", ", cases.AsEnumerable());
        return new("combination.lasting", OfCombination[edition], Phrase.Of(
            $"Only combinations of {duration.Name()} or longer duration are taken, which leaves out {names}. Check the shorter classes too.",
            $"Si considerano solo le combinazioni di durata {duration.Name()} o maggiore, escludendo {names}. Vanno verificate anche le classi più brevi."));
    }
}
