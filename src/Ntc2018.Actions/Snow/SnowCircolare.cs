namespace Ntc2018.Actions;

/// <summary>What the snow rules that only the Circolare gives have in common.</summary>
internal static class SnowCircolare
{
    private static readonly Citation LocalEffects = Cite("§C3.4.3.3.3");

    /// <summary>A rule by its 2019 place. The 2009 Circolare is cited by its section on shape coefficients as a whole.</summary>
    public static Citation Cite(string reference) => Citation.Circolare(reference, in2008: "§C3.4.5");

    public static IReadOnlyList<Note> Notes(Edition edition) => edition != Edition.Ntc2008 ? Lists.NoNotes : Lists.NoNotes.With(new Note(
        "snow.2009-circolare-unconfirmed", LocalEffects[edition], new(
            "This rule follows a 2008 draft and the later Circolare. Check it against the final text of Circolare 617/2009.",
            "Questa regola segue una bozza del 2008 e la Circolare successiva. Va riscontrata sul testo definitivo della Circolare 617/2009.")));

    public static IReadOnlyList<Note> LocalEffectNotes(Edition edition) =>
        Notes(edition).With(new Note("snow.local-effect", LocalEffects[edition], new(
        "This snow load is a local effect, for the members that it loads directly. The code does not require it in checks of the whole structure.",
        "Questo carico della neve è un effetto locale, per le sole membrature direttamente interessate. La norma non lo richiede nelle verifiche dell'intera struttura.")));
}
