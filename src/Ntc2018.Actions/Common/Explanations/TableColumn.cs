namespace Ntc2018.Actions;

/// <summary>The heading of a column in a <see cref="CalculationTable"/>.</summary>
[TypeFormatterSource]
public sealed class TableColumn
{
    /// <summary>A column of text.</summary>
    internal TableColumn(Phrase heading)
        : this(heading, "", null)
    {
    }

    /// <summary>A column of numbers, given in SI and shown in <paramref name="unit"/>.</summary>
    internal TableColumn(Phrase heading, string symbol, Measure? unit)
    {
        Heading = heading;
        Symbol = Formula.Parse(symbol);
        Measure = unit ?? Measure.None;
        IsNumeric = unit is not null;
    }

    /// <summary>The column's name in words.</summary>
    public Phrase Heading { get; }

    /// <summary>The code's symbol for the column; it may have no parts.</summary>
    public Formula Symbol { get; }

    /// <summary>The unit of the column's numbers; empty for coefficients and text.</summary>
    public Phrase Unit => Measure.Symbol;

    /// <summary>Whether the cells are numbers.</summary>
    public bool IsNumeric { get; }

    internal Measure Measure { get; }

    /// <summary>The symbol, or the heading if there is none, and the unit.</summary>
    public override string ToString() => Write(phrase => phrase.English);

    internal string Write(Func<Phrase, string> language) =>
        (Symbol.Parts.Count > 0 ? Symbol.Write(language) : language(Heading)) + (Unit == Phrase.Empty ? "" : $" [{language(Unit)}]");
}
