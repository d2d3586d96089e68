namespace Ntc2018.Actions.Reports;

/// <summary>Fits a table of results to the page: a long list of pairs is folded, and a table that is too wide is continued below.</summary>
internal static class DataTable
{
    private const int Folds = 3, ShortestFolded = 9;

    /// <summary>A word longer than this, in points, is broken rather than allowed to squeeze the other columns.</summary>
    private const double LongestWord = 110;

    /// <summary>The room that a column gains when the page has some to spare, in points.</summary>
    private const double Air = 16;

    /// <param name="table">The table.</param>
    /// <param name="number">Its number in the document, or null to give it none.</param>
    /// <param name="language">The language.</param>
    public static IEnumerable<TableBlock> Of(CalculationTable table, int? number, ReportLanguage language)
    {
        int?[] decimals = ColumnDecimals.Of(table);
        Cell[][] columns = [.. table.Columns.Select((_, i) => Column(table, i, decimals[i], language)).Where(column => table.IsTyped || !IsBlank(column))];
        if (table.Columns is [{ IsNumeric: true }, { IsNumeric: true }] && table.Rows.Count >= ShortestFolded && !table.IsTyped)
            columns = Fold(columns, table.Rows.Count);

        RichText title = language.Value(table.Title) + (table.Clause is null ? "" : $" ({language.Text(table.Clause.Text)})");
        Caption caption = number is null ? new(title) : new(title, language.Text("Table", "Tabella"), number.Value);
        List<Cell[]>[] parts = [.. Split(columns)];
        return parts.Select((part, i) => new TableBlock(
            i == 0 ? caption : caption with { Text = language.Text("(continued)", "(segue)"), Continues = true },
            Widths(part), [.. part[0].Select((_, row) => part.Select(column => column[row]).ToArray())])
        {
            Legend = i == parts.Length - 1 ? Legend(table, language) : null,
        });
    }

    private static RichText? Legend(CalculationTable table, ReportLanguage language)
    {
        RichText[] entries =
        [
            .. from column in table.Columns
               where column.Symbol.Parts.Count > 0
               group language.Math(column.Symbol) by column.Heading into same
               select Symbols([.. same.GroupBy(symbol => symbol.ToString()).Select(twins => twins.First())]) + ": " + language.Prose(same.Key).Uncapitalised(),
        ];
        return entries.Length == 0 ? null : RichText.Join("; ", entries) + ".";

        static RichText Symbols(RichText[] all) => all.Length > 3 ? all[0] + " … " + all[all.Length - 1] : RichText.Join(", ", all);
    }

    private static Cell[] Column(CalculationTable table, int index, int? decimals, ReportLanguage language)
    {
        TableColumn column = table.Columns[index];
        RichText name = column.Symbol.Parts.Count > 0 ? language.Math(column.Symbol) : language.Prose(column.Heading);
        RichText[] header = column.Unit == Phrase.Empty ? [name] : [name, $"[{language.Text(column.Unit)}]"];
        var first = new Cell(column.IsNumeric ? CellKind.Number : CellKind.Text, header)
        {
            IsInset = !column.IsNumeric && index > 0 && table.Columns[index - 1].IsNumeric,
        };
        return [first,
            .. table.Rows.Select(row => first with { Lines = [decimals is { } places ? language.Numbers(row[index], places) : language.Value(row[index])] })];
    }

    private static bool IsBlank(Cell[] column) => column[0].Kind == CellKind.Text && column.Length > 1 && column.Skip(1).All(cell => cell.Lines[0].IsEmpty);

    private static Cell[][] Fold(Cell[][] columns, int rows)
    {
        int each = (rows + Folds - 1) / Folds;
        return
        [
            .. from fold in Enumerable.Range(0, Folds)
               from column in columns
               select (Cell[])[column[0],
                   .. Enumerable.Range(1 + (fold * each), each).Select(row => column.ElementAtOrDefault(row) ?? new(CellKind.Number, ""))],
        ];
    }

    // Each part repeats the columns that name the row.
    private static IEnumerable<List<Cell[]>> Split(Cell[][] columns)
    {
        Cell[][] keys = [.. columns.Take(2).TakeWhile((column, i) => i == 0 || column[0].Kind == CellKind.Text)];
        List<Cell[]> part = [.. keys];
        double ofKeys = keys.Sum(Least), used = ofKeys;
        foreach (Cell[] column in columns.Skip(keys.Length))
        {
            double least = Least(column);
            if (part.Count > keys.Length && used + least > Page.TextWidth)
            {
                yield return part;
                (part, used) = ([.. keys], ofKeys);
            }

            part.Add(column);
            used += least;
        }

        yield return part;
    }

    // Every column gets its longest word, and the rest of the page goes to those that would wrap, the narrowest first.
    private static double[] Widths(List<Cell[]> columns)
    {
        double[] widths = [.. columns.Select(Least)];
        double[] wanted = [.. columns.Select((column, i) => Widest(column, (row, line) => row == 0 ? Words(line) : [line]) + (Air / 4) - widths[i])];
        double spare = Math.Max(Page.TextWidth - widths.Sum(), 0);
        int waiting = columns.Count;
        foreach (int i in Enumerable.Range(0, columns.Count).OrderBy(i => wanted[i]))
        {
            double share = Math.Min(wanted[i], spare / waiting--);
            widths[i] += share;
            spare -= share;
        }

        return [.. widths.Select(width => width + Math.Min(Air, spare / columns.Count))];
    }

    private static double Least(Cell[] column) => Math.Min(LongestWord, Widest(column, (_, line) => Words(line)));

    // A short name, such as "Parete +X", and a pair of numbers stay on one line.
    private static IEnumerable<RichText> Words(RichText line) =>
        line.ToString().Length <= 13 ? [line] : line.ToString().Split(' ').Select(word => (RichText)word);

    private static double Widest(Cell[] column, Func<int, RichText, IEnumerable<RichText>> pieces) => column[0].Margins + 1 + column
        .SelectMany((cell, row) => cell.Lines.SelectMany(line => pieces(row, line)).Select(piece => TextWidth.Of(piece, TextStyle.Cell.Size, isBold: row == 0)))
        .Max();
}
