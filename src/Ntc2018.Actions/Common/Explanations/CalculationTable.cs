namespace Ntc2018.Actions;

/// <summary>Results of one rule applied many times: zones, storeys, combinations.</summary>
[TypeFormatterSource]
public sealed class CalculationTable
{
    internal CalculationTable(Phrase title, Clause? clause, TableColumn[] columns, IEnumerable<object?[]> rows)
    {
        Title = title;
        Clause = clause;
        Columns = columns.Freeze();
        Rows = rows.Select(row => columns.Select((column, i) => Cell(column, row[i])).Freeze()).Freeze();
    }

    /// <summary>What the table holds.</summary>
    public Phrase Title { get; }

    /// <summary>Where the rule is written, if it is a rule of the code.</summary>
    public Clause? Clause { get; }

    /// <summary>The columns, from left to right.</summary>
    public IReadOnlyList<TableColumn> Columns { get; }

    /// <summary>The rows, each with one cell a column. Numbers are rounded and in their column's unit.</summary>
    public IReadOnlyList<IReadOnlyList<Phrase>> Rows { get; }

    /// <summary>Whether a user typed the numbers, so that a report keeps their digits and their order.</summary>
    internal bool IsTyped { get; init; }

    /// <summary>The table as aligned English text.</summary>
    public override string ToString() => Write(phrase => phrase.English);

    internal string Write(Func<Phrase, string> language)
    {
        string[][] lines = [[.. Columns.Select(c => c.Write(language))], .. Rows.Select(row => row.Select(language).ToArray())];
        int[] widths = [.. Columns.Select((_, i) => lines.Max(line => line[i].Length))];
        IEnumerable<string> text = lines.Select(line =>
            "  " + string.Join("  ", line.Select((cell, i) => Columns[i].IsNumeric ? cell.PadLeft(widths[i]) : cell.PadRight(widths[i]))).TrimEnd());
        return string.Join("\n", text.Prepend(Clause is null ? language(Title) : $"{language(Title)}  ({language(Clause.Text)})"));
    }

    // Products of typed values often end within seven digits, and would stand out in their column. Coordinates need them all.
    private static Phrase Cell(TableColumn column, object? value) => value is double number && column.Measure != Measure.Degrees
        ? Phrase.Number(column.Measure.FromSI(number), typedDigits: 5)
        : Phrase.From(value);
}
