namespace Ntc2018.Actions;

/// <summary>Where a rule is written: a clause of the decree or of its Circolare, or another document.</summary>
[TypeFormatterSource]
public sealed record Clause
{
    private readonly Phrase _document;

    internal Clause(Phrase document, string reference, Edition? edition)
    {
        _document = document;
        Reference = reference;
        Edition = edition;
    }

    /// <summary>The document, such as "NTC 2018" or "Circ. 2019".</summary>
    public string Document => _document.English;

    /// <summary>The place in the document, such as "§3.3.7 [3.3.7]" or "§3.3.1 Tab. 3.3.I". Empty for a document cited as a whole.</summary>
    public string Reference { get; }

    /// <summary>The edition that the document belongs to, or null if it is not part of the code.</summary>
    public Edition? Edition { get; }

    /// <summary>The document and the place in it, in both languages.</summary>
    public Phrase Text => Reference.Length == 0 ? _document : Phrase.Of($"{_document} {Reference}");

    /// <summary>The document and the place in it.</summary>
    public override string ToString() => Text.English;
}
