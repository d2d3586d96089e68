namespace Ntc2018.Actions.Exchange;

/// <summary>What a reader or a writer of models decided, which the engineer must know.</summary>
internal static class ModelNotes
{
    private static readonly Clause File = Citation.Other(new Phrase("the model's file", "file del modello"))[Edition.Ntc2018];

    public static Phrase CurvedMembers { get; } = new("curved members", "aste curve");

    /// <summary>Every name is given, since a host has no other way to find these elements.</summary>
    public static Note LeftOut(Phrase kind, IEnumerable<string> names)
    {
        string all = string.Join(", ", names);
        return new("model.left-out", File, Phrase.Of(
            $"The file has {kind}, which are not read and take no load, not even temperature: {all}. Any surface on them loads the nearest other elements.",
            $"Il file contiene {kind}: tali elementi non sono letti né caricati, neppure termicamente: {all}. Le superfici caricano gli elementi più vicini."));
    }

    public static Note Converted(Phrase text) => new("model.converted", File, text);
}
