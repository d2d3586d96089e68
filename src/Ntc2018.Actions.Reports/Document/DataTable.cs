using System.Text.RegularExpressions;

namespace Ntc2018.Actions.Reports;

/// <summary>Fits a table of results to the page: a long list of pairs is folded, and a table that is too wide is continued below.</summary>
internal static class DataTable
{
    private const int Folds = 3, ShortestFolded = 9;

    /// <summary>A word longer than this, in points, is broken rather than allowed to squeeze the other columns.</summary>
    private const double LongestWord = 110;

    /// <summary>The room that a column gains when the page has some to spare, in points.</summary>
    private const double Air = 16;

    /// <summary>The header is bold, and so wider than the estimate.</summary>
    private const double BoldFont = 1.08 * Page.TableFont;

    private static readonly Regex PlainNumber = new(@"^−?\d+([.,]\d+)?$");
    private static readonly Regex Capital = new(@"^(?!Reynolds)[A-Z](?=[a-z]{2})");

    public static IEnumerable<Block> Of(CalculationTable table, string label, ReportLanguage language)
    {
        Cell[][] columns = [.. table.Columns.Select((column, i) => Column(column, table.Rows.Select(row => row[i]), language))];
        if (table.Columns is [{ IsNumeric: true }, { IsNumeric: true }] && table.Rows.Count >= ShortestFolded)
            columns = Fold(columns, table.Rows.Count);

        RichText caption = $"{label}. " + language.Prose(table.Title)
            + (table.Clause is null ? "" : $" ({language.Text(table.Clause.Text)})");
        foreach (List<Cell[]> part in Split(columns))
        {
            yield return new TableBlock(caption, Widths(part), [.. part[0].Select((_, row) => part.Select(column => column[row]).ToArray())]);
            caption = $"{label} {language.Text("(continued)", "(segue)")}";
        }

        RichText[] legend =
        [
            .. table.Columns.Where(column => column.Symbol.Parts.Count > 0).GroupBy(column => column.Heading).Select(same =>
                RichText.Join(", ", same.GroupBy(c => c.Symbol.ToString()).Select(c => language.Math(c.First().Symbol))) + ": "
                    + language.Prose(new(Uncapitalised(same.Key.English), Uncapitalised(same.Key.Italian)))),
        ];
        if (legend.Length > 0)
            yield return new TextBlock(RichText.Join("; ", legend) + ".", IsAside: true);
    }

    private static string Uncapitalised(string heading) => Capital.Replace(heading, letter => letter.Value.ToLowerInvariant());

    private static Cell[] Column(TableColumn column, IEnumerable<Phrase> values, ReportLanguage language)
    {
        RichText name = column.Symbol.Parts.Count > 0 ? language.Math(column.Symbol) : language.Text(column.Heading);
        RichText[] header = column.Unit == Phrase.Empty ? [name] : [name, $"[{language.Text(column.Unit)}]"];
        if (!column.IsNumeric)
            return [new(CellKind.Text, header), .. values.Select(value => new Cell(CellKind.Text, language.Value(value)))];

        string[] numbers = [.. values.Select(value => language.Number(value))];
        Match[] matches = [.. numbers.Select(number => PlainNumber.Match(number))];
        int longest = matches.Select(match => match.Groups[1].Length).DefaultIfEmpty().Max();
        string decimals = ".".PadRight(longest + 1, '0').Substring(0, longest);
        bool aligns = numbers.All(number => number.Length == 0 || PlainNumber.IsMatch(number));
        return
        [
            new(CellKind.Number, header),
            .. numbers.Select((number, i) => new Cell(CellKind.Number, number)
            {
                Padding = aligns ? decimals.Substring(matches[i].Groups[1].Length) : "",
            }),
        ];
    }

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
        foreach (Cell[] column in columns.Skip(keys.Length))
        {
            if (part.Count > keys.Length && part.Sum(Least) + Least(column) > Page.TextWidth)
            {
                yield return part;
                part = [.. keys];
            }

            part.Add(column);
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

    // A short name, such as "Parete +X", stays on one line.
    private static IEnumerable<RichText> Words(RichText line) =>
        line.ToString().Length <= 12 ? [line] : line.ToString().Split(' ').Select(word => (RichText)word);

    private static double Widest(Cell[] column, Func<int, RichText, IEnumerable<RichText>> pieces) => (2 * Page.CellMargin) + 1 + column
        .SelectMany((cell, row) => cell.Lines.SelectMany(line => pieces(row, line))
            .Select(piece => TextWidth.Of(piece, row == 0 ? BoldFont : Page.TableFont) + TextWidth.Of(cell.Padding, Page.TableFont)))
        .Max();
}
