namespace Ntc2018.Actions.Exchange;

public static partial class Csv
{
    internal static void Save(string path, SheetTable table, bool isItalian)
    {
        string[] headings = [.. table.Columns.Select(column => AsText(column.Heading))];
        IEnumerable<string[]> lines = table.Lines.Select(line => Array.ConvertAll(line, cell => cell switch
        {
            double number => ModelText.Number(number, isItalian),
            string { Length: > 0 } text => AsText(text),
            _ => "",
        }));
        TextFile.Save(path, EncodingOf(isItalian ? CsvDialect.ItalianExcel : CsvDialect.Standard), writer => WriteRows(writer, isItalian, headings, lines));
    }
}
