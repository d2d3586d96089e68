namespace Ntc2018.Actions;

/// <summary>A run of plain text in a formula. It holds no markup, and may hold a user's name for something.</summary>
[TypeFormatterSource]
public sealed record FormulaPart
{
    internal FormulaPart(FormulaPartKind kind, Phrase text)
    {
        Kind = kind;
        Text = text;
    }

    /// <summary>How the text is set.</summary>
    public FormulaPartKind Kind { get; }

    /// <summary>The text; the two languages differ in the decimal separator.</summary>
    public Phrase Text { get; }
}
