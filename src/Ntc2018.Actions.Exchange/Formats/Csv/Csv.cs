using System.Text;

namespace Ntc2018.Actions.Exchange;

/// <summary>
/// Writes tables for a spreadsheet or a script. A name that does not start with a letter gets an apostrophe before it, so that
/// a spreadsheet takes it neither for a formula nor for a number. To read a name back, drop one leading apostrophe.
/// </summary>
public static partial class Csv
{
    private const int MostCells = 100_000_000;

    private static readonly NameRule Names = new("CSV", NameRule.LongestInCell);
    private static readonly Phrase HeadingTaken = new("another column has that heading", "un'altra colonna ha quell'intestazione");
    private static readonly string[] Headings = ["Combination", "Kind", "LimitState", "FactorSet", "Notes"];

    /// <summary>
    /// Writes a row for each combination: its name, kind, limit state, factor set and note codes, then the factor of every case.
    /// </summary>
    /// <param name="writer">Left open. Nothing is written if an argument is refused.</param>
    /// <param name="combinations">A whole set, a short or reduced list, or a union; at most 1,000,000, and 100,000,000 cells in all.</param>
    /// <param name="dialect">The separators.</param>
    /// <exception cref="ArgumentException">
    /// The list is too long, a case has the name of a heading, or the writer's encoding cannot hold a name.
    /// </exception>
    public static void Write(TextWriter writer, CombinationList combinations, CsvDialect dialect = CsvDialect.Standard)
    {
        bool isItalian = IsItalian(dialect);
        CombinationExport.CheckList(combinations, Names, Check.NotNull(writer).Encoding);
        if (combinations.LoadSet.Cases.FirstOrDefault(load => Headings.Contains(load.Name)) is { } twin)
            throw Names.Refusal(twin.Name, HeadingTaken, nameof(combinations));
        CombinationExport.CheckCells(combinations, Headings.Length + combinations.LoadSet.Cases.Count, MostCells);
        string notes = CombinationExport.CodesOf(combinations.Notes);
        WriteRows(writer, isItalian, [.. Headings, .. combinations.LoadSet.Cases.Select(load => AsText(load.Name))], combinations.Select(string[] (c) =>
            [c.Name, $"{c.Kind}", $"{c.LimitState}", $"{c.FactorSet}", notes, .. c.FactorArray.Select(factor => ModelText.Number(factor, isItalian))]));
    }

    /// <summary>Creates or replaces a file, whole or not at all. See <see cref="Write(TextWriter, CombinationList, CsvDialect)"/>.</summary>
    public static void Write(string path, CombinationList combinations, CsvDialect dialect = CsvDialect.Standard) =>
        TextFile.Save(path, EncodingOf(dialect), writer => Write(writer, combinations, dialect));

    /// <summary>Writes a row for each load case: its name, type and category, the number and the group kind of its action, and its ψ.</summary>
    /// <param name="writer">Left open. Nothing is written if an argument is refused.</param>
    /// <param name="loads">The cases.</param>
    /// <param name="dialect">The separators.</param>
    /// <exception cref="ArgumentException">The writer's encoding cannot hold a name.</exception>
    public static void WriteCases(TextWriter writer, LoadSet loads, CsvDialect dialect = CsvDialect.Standard)
    {
        bool isItalian = IsItalian(dialect);
        foreach (LoadCase load in Check.NotNull(loads).Cases)
            Names.Require(load.Name, Check.NotNull(writer).Encoding, nameof(loads));
        WriteRows(writer, isItalian, ["Case", "Type", "Category", "Action", "Group", "Psi0", "Psi1", "Psi2"], loads.Actions.SelectMany((action, i) =>
            action.Leaves.Select(load => new[]
            {
                AsText(load.Name), $"{load.Type}", $"{load.Category}", Cell(i + 1), $"{(action as LoadGroup)?.Kind}",
                Cell(load.Psi0), Cell(load.Psi1), Cell(load.Psi2),
            })));

        string Cell(double? value) => value is { } number ? ModelText.Number(number, isItalian) : "";
    }

    /// <summary>Creates or replaces a file, whole or not at all. See <see cref="WriteCases(TextWriter, LoadSet, CsvDialect)"/>.</summary>
    public static void WriteCases(string path, LoadSet loads, CsvDialect dialect = CsvDialect.Standard) =>
        TextFile.Save(path, EncodingOf(dialect), writer => WriteCases(writer, loads, dialect));

    private static bool IsItalian(CsvDialect dialect) => Check.Defined(dialect) == CsvDialect.ItalianExcel;

    // Without the byte order mark, Excel reads the file in the local code page.
    private static UTF8Encoding EncodingOf(CsvDialect dialect) => new(encoderShouldEmitUTF8Identifier: IsItalian(dialect));

    private static string AsText(string name) => char.IsLetter(name[0]) ? name : "'" + name;

    private static void WriteRows(TextWriter writer, bool isItalian, string[] headings, IEnumerable<string[]> rows)
    {
        char separator = isItalian ? ';' : ',';
        char[] quoted = [separator, '"', '\r', '\n'];
        var line = new StringBuilder();
        writer.WriteLines(ModelText.WindowsLineEnd, rows.Prepend(headings).Select(row =>
        {
            line.Clear();
            foreach (string cell in row)
                line.Append(cell.IndexOfAny(quoted) < 0 ? cell : $"\"{cell.Replace("\"", "\"\"")}\"").Append(separator);
            return line.ToString(0, line.Length - 1);
        }));
    }
}
