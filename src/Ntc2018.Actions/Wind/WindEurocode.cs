namespace Ntc2018.Actions;

/// <summary>EN 1991-1-4, the document of proven validity that fills what §3.3.8 and §3.3.9 leave open.</summary>
internal static class WindEurocode
{
    /// <summary>Every result that rests on the Eurocode carries this.</summary>
    public static Note Note { get; } = new("wind.eurocode", Cite("")[Edition.Ntc2018], new(
        "The code leaves this rule to documents of proven validity. EN 1991-1-4 is used, with its recommended values and without the National Annex.",
        "La norma rinvia per questa regola a documenti di comprovata validità. Si usa la EN 1991-1-4, con i valori raccomandati e senza Appendice nazionale."));

    public static Citation Cite(string reference) => Citation.Other("EN 1991-1-4", reference);
}
