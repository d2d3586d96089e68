namespace Ntc2018.Actions;

/// <summary>How a weight that is in neither the decree nor its Circolare is cited and flagged.</summary>
internal static class CustomaryWeights
{
    public static readonly Citation Source = Citation.Other(new Phrase("Customary value", "Valore d'uso corrente"));

    public static Note NoteOn(Phrase name) => new("gravity.customary-weight", Source[Edition.Ntc2018], Phrase.Of(
        $"{name}: the weight is customary, not from the decree. Check it against the product used.",
        $"{name}: il peso è d'uso corrente e non è tratto dal decreto. Va verificato sul prodotto impiegato."));
}
