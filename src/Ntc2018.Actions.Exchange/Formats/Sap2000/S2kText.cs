namespace Ntc2018.Actions.Exchange;

/// <summary>The syntax of the tables that are written for SAP2000.</summary>
internal sealed class S2kText(bool decimalComma)
{
    private const int LineWidth = 230;
    private const string Gap = "   ";

    // The program itself writes these letters for the date and the time.
    private const string Opening = "File loads.s2k was saved on m/d/yy at h:mm:ss";

    /// <summary>A whole file. It declares an old version unless told, since a program may refuse the files of a later one.</summary>
    public static IEnumerable<string> File(
        IEnumerable<(string Title, IEnumerable<string[]> Records)> tables, string units = "KN, m, C", string? version = null) =>
        tables.Prepend(("PROGRAM CONTROL", [["ProgramName=SAP2000", Field("Version", version ?? "19.2.1"), Field("CurrUnits", units)]]))
            .SelectMany(table => Table(table.Title, table.Records)).Prepend("").Prepend(Opening).Append(S2kTables.Closing);

    public static IEnumerable<string> Table(string title, IEnumerable<string[]> records) => Lines(records).Prepend($"TABLE:  \"{title}\"").Append("");

    public static IEnumerable<string> Lines(IEnumerable<string[]> records) => records.SelectMany(fields =>
    {
        string[] lines = [.. ModelText.Wrap(fields, Gap, LineWidth)];
        return lines.Select((line, i) => (i == 0 ? Gap : "        ") + line + (i < lines.Length - 1 ? " _" : ""));
    });

    public static string[] OnFirst(int row, params string[] fields) => row == 0 ? fields : [];

    public static string Field(string name, string text) =>
        text.Length > 0 && text.All(letter => char.IsLetterOrDigit(letter) || letter is '_' or '.') ? $"{name}={text}" : $"{name}=\"{text}\"";

    public string Field(string name, double value) => $"{name}={ModelText.Number(value, decimalComma)}";
}
