using System.Collections;
using System.Net;
using System.Reflection;

namespace Ntc2018.Actions;

/// <summary>A result as a compact HTML table: its calculation's steps, or its properties in an engineer's units.</summary>
internal static class NotebookTables
{
    private const int MostItems = 12;

    public static string Of(object result) => result is Calculation calculation
        ? string.Concat(calculation.Sections.Select(Section)) + Notes(calculation.Notes)
        : Table(result.ToString()!, Properties(result)) + Notes((result as IExplainable)?.Notes ?? Lists.NoNotes);

    private static string Section(CalculationSection section) =>
        Table(section.Title.English, section.Steps.Select(step => new[]
        {
            Encode(step.Description.English),
            string.Join(" = ", new[] { step.Symbol, step.Formula, step.Substitution }.OfType<Formula>().Where(f => f.Parts.Count > 0).Select(Typeset)
                .Append(Encode(step.Result.English))),
            Encode(step.Clause?.ToString()),
        }))
        + string.Concat(section.Tables.Select(table => Table(
            table.Title.English,
            table.Rows.Select(row => row.Select(cell => Encode(cell.English)))
                .Prepend(table.Columns.Select(column => $"<b>{Encode(column.ToString())}</b>")))));

#if NET
    [System.Diagnostics.CodeAnalysis.UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "Only a notebook comes here, and it is not trimmed.")]
#endif
    private static IEnumerable<string[]> Properties(object result)
    {
        if (result is IEnumerable items)
            yield return ["", Cell(items)];

        // A property that hides one of its base class comes first.
        PropertyInfo[] properties = result.GetType().GetProperties(BindingFlags.Public | BindingFlags.Instance);
        foreach (PropertyInfo property in properties.GroupBy(p => p.Name).Select(same => same.First()))
        {
            if (property.GetIndexParameters().Length == 0 && property.Name != nameof(IExplainable.Notes) && property.GetValue(result) is { } value)
                yield return [property.Name, Cell(value)];
        }
    }

    private static string Cell(object? value) => value switch
    {
        IQuantity quantity => Encode(Quantities.Show(quantity).English),
        IEnumerable items and not string =>
            string.Join("<br>", items.Cast<object?>().Take(MostItems + 1).Select((item, i) => i < MostItems ? Cell(item) : "…")),
        _ => Encode(Phrase.From(value).English),
    };

    private static string Table(string caption, IEnumerable<IEnumerable<string>> rows) =>
        $"<table><caption style=\"text-align:left;font-weight:bold\">{Encode(caption)}</caption>"
        + string.Concat(rows.Select(row => $"<tr>{string.Concat(row.Select(cell => $"<td style=\"text-align:left\">{cell}</td>"))}</tr>"))
        + "</table>";

    private static string Notes(IReadOnlyList<Note> notes) => string.Concat(notes.Select(note => $"<p><b>Note</b> {Encode(note.ToString())}</p>"));

    private static string Typeset(Formula formula) => string.Concat(formula.Parts.Select(part => part.Kind switch
    {
        FormulaPartKind.Subscript => $"<sub>{Encode(part.Text.English)}</sub>",
        FormulaPartKind.Superscript => $"<sup>{Encode(part.Text.English)}</sup>",
        _ => Encode(part.Text.English),
    }));

    private static string Encode(string? text) => WebUtility.HtmlEncode(text ?? "");
}
