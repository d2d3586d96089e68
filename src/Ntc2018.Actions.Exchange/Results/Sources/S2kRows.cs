namespace Ntc2018.Actions.Exchange;

/// <summary>The tables of a SAP2000 text file, whose records are Field=Value pairs.</summary>
internal sealed class S2kRows : ListedRows
{
    // A record leaves out the fields that it does not need, and the first may need none of these.
    private static readonly string[] Optional = ["StepType", "StepNum"];

    private readonly List<S2kTable> _tables;

    public S2kRows(TextReader text)
    {
        _tables = S2kTables.Read(text.ReadToEnd());
        string? units = _tables.Find(table => table.Title == "PROGRAM CONTROL")?.Records.FirstOrDefault()?["CurrUnits"];
        if (units?.Split(',') is [var force, var length, ..] && (UnitNames.Force(force), UnitNames.Length(length)) is ({ } f, { } l))
            Units = new(f, l);
    }

    protected override IEnumerable<(int Line, string[] Cells)> Rows()
    {
        const int MostFields = 100;
        foreach (S2kTable table in _tables)
        {
            if (table.Lines.Count == 0 || table.Lines[0].Text.IndexOf("OutputCase=", StringComparison.OrdinalIgnoreCase) < 0)
                continue;
            S2kRecord first = table.Records.First();
            string[] headings = [.. first.Fields.Select(field => field.Name).Take(MostFields).Union(Optional, StringComparer.OrdinalIgnoreCase)];
            yield return (first.Line, [TitleMark + table.Title]);
            yield return (first.Line, headings);
            foreach (S2kRecord record in table.Records)
                yield return (record.Line, Array.ConvertAll(headings, heading => record[heading] ?? ""));
        }
    }
}
