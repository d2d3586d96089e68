namespace Ntc2018.Actions.Exchange;

/// <summary>A SAF workbook with rows added under its own headings, and further columns and sheets where it lacks them.</summary>
internal static class SafCopy
{
    public static void Write(Stream stream, SafSource source, SafTable[] tables)
    {
        using var book = new XlsxEditor(source.Bytes);
        foreach (SafTable table in tables)
        {
            SafSheet sheet = source.LoadSheets[table.Name];
            string[] added = [.. table.Headings.Where(heading => sheet.ColumnOf(heading) < 0)];
            int[] columns =
                [.. table.Headings.Select(heading => sheet.ColumnOf(heading) is >= 0 and var own ? own : sheet.Width + Array.IndexOf(added, heading))];
            book.Extend(table.Name, new(Math.Max(sheet.HeadingRow, 1), Math.Max(sheet.LastRow, 1), sheet.Width), added, table.Rows.Select(cells =>
            {
                object?[] row = new object?[sheet.Width + added.Length];
                for (int i = 0; i < cells.Length; i++)
                    row[columns[i]] = cells[i];
                return row;
            }));
        }

        book.Save(stream);
    }
}
