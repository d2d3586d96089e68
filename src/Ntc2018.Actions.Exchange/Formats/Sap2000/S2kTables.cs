namespace Ntc2018.Actions.Exchange;

/// <summary>One record of a table.</summary>
/// <param name="Line">The number of its first line, from 1.</param>
/// <param name="Fields">In the order of the file, without quotes.</param>
internal sealed record S2kRecord(int Line, List<(string Name, string Value)> Fields)
{
    /// <summary>The value of a field, whatever its capitals, or null if it is left out.</summary>
    public string? this[string name] => Fields.Find(field => string.Equals(field.Name, name, StringComparison.OrdinalIgnoreCase)).Value;
}

/// <summary>One table of a SAP2000 text file. Its records are split into fields only when they are asked for.</summary>
/// <param name="Title">In capitals.</param>
/// <param name="Lines">The number of the first line of each record, and its text with the continuations joined.</param>
internal sealed record S2kTable(string Title, List<(int Number, string Text)> Lines)
{
    /// <summary>The place in the text just after the table's last line.</summary>
    public int End { get; set; }

    public IEnumerable<S2kRecord> Records => Lines.Select(line => S2kTables.Record(line.Number, line.Text));
}

/// <summary>Splits a SAP2000 text file into tables, and their records into Field=Value pairs.</summary>
internal static class S2kTables
{
    public const string Closing = "END TABLE DATA";

    private const string Opening = "TABLE:";

    public static List<S2kTable> Read(string text) => Read(text, out _);

    /// <param name="text">The whole file.</param>
    /// <param name="closing">The place of the line that ends the data, or −1 if there is none.</param>
    public static List<S2kTable> Read(string text, out int closing)
    {
        List<S2kTable> tables = [];
        foreach (TextLine line in TextLine.Joined(text, IsContinued))
        {
            if (line.Text.StartsWith(Closing, StringComparison.OrdinalIgnoreCase))
            {
                closing = line.Start;
                return tables;
            }

            if (line.Text.StartsWith(Opening, StringComparison.OrdinalIgnoreCase))
                tables.Add(new(line.Text.Substring(Opening.Length).Trim().Trim('"').Trim().ToUpperInvariant(), []));
            else if (tables.Count > 0)
                tables[tables.Count - 1].Lines.Add((line.Number, line.Text));
            if (tables.Count > 0)
                tables[tables.Count - 1].End = line.End;
        }

        closing = -1;
        return tables;
    }

    public static S2kRecord Record(int line, string text)
    {
        if (text.Length > InputText.LongestLine)
            throw InputText.LineTooLong(line);
        List<(string, string)> fields = [];
        for (int at = 0; at < text.Length;)
        {
            string name = Word(stop: '=');
            if (at == text.Length || text[at++] != '=')
                throw Malformed(line);
            fields.Add((name, Word(stop: ' ')));
            while (at < text.Length && char.IsWhiteSpace(text[at]))
                at++;

            string Word(char stop)
            {
                int start = at;
                if (at < text.Length && text[at] == '"')
                {
                    at = text.IndexOf('"', start + 1) is >= 0 and var quote ? quote + 1 : throw Malformed(line);
                    return text.Substring(start + 1, at - start - 2);
                }

                while (at < text.Length && text[at] != stop && !char.IsWhiteSpace(text[at]))
                    at++;
                return text.Substring(start, at - start);
            }
        }

        return new(line, fields);
    }

    private static bool IsContinued(string line) => line[line.Length - 1] == '_' && (line.Length == 1 || char.IsWhiteSpace(line[line.Length - 2]));

    private static InvalidDataException Malformed(int line) => Check.BadData("malformed-record", Phrase.Of(
        $"Line {line} is not a series of Field=Value pairs. Close its quotes, or export the file again.",
        $"La riga {line} non è una serie di coppie Campo=Valore. Chiudere le virgolette o esportare di nuovo il file."));
}
