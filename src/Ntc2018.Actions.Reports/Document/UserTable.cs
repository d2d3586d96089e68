using System.Globalization;

namespace Ntc2018.Actions.Reports;

/// <summary>Turns a user's headings and cells into a table like those of the calculations.</summary>
internal static class UserTable
{
    public static CalculationTable Of(string caption, IEnumerable<string> headings, IEnumerable<IEnumerable<object?>> rows)
    {
        string[] names = Check.NotEmpty(Check.NotNull(headings).Take(Check.MostItems + 1), nameof(headings));
        List<object?[]> cells = [];
        foreach (IEnumerable<object?> row in Check.NotNull(rows))
        {
            if ((cells.Count + 1L) * names.Length > Check.MostItems)
            {
                throw Check.Beyond("too-many", nameof(rows), Phrase.Of(
                    $"rows has more than {Check.MostItems} cells. Print the rows that govern, and attach the rest as a file.",
                    $"rows ha più di {Check.MostItems} celle. Stampare le righe determinanti e allegare le altre in un file."));
            }

            cells.Add(Row(Check.NotNull(row, nameof(rows)), cells.Count, names.Length));
        }

        TableColumn[] columns = [.. names.Select((name, i) => Column(name, cells, i))];
        return new(Phrase.Verbatim(caption), null, columns, cells) { IsTyped = true };
    }

    private static object?[] Row(IEnumerable<object?> row, int index, int columns, string name = "rows")
    {
        object?[] cells = [.. row.Take(columns + 1)];
        return cells.Length == columns ? cells : throw Check.Invalid("row-length", name, Phrase.Of(
            $"rows[{index}] does not have {columns} cells, one for each heading. Use null for an empty cell.",
            $"rows[{index}] non ha {columns} celle, una per intestazione. Usare null per una cella vuota."));
    }

    // Quantities of one kind go in the unit of the first, which the heading shows. Among other cells, each shows its own.
    private static TableColumn Column(string heading, List<object?[]> rows, int column)
    {
        object[] values = [.. rows.Select(row => row[column]).OfType<object>()];
        IQuantity? first = values.FirstOrDefault() is IQuantity quantity && values.All(value => value.GetType() == quantity.GetType()) ? quantity : null;
        Measure unit = first is null ? Measure.None : Quantities.InSI(first).Unit;
        foreach (object?[] row in rows)
            row[column] = first is not null && row[column] is IQuantity value ? Finite(Quantities.InSI(value.ToUnit(first.Unit)).Value) : Cell(row[column]);
        return first is not null || values.Any(IsNumber) ? new(Phrase.Verbatim(heading), "", unit) : new(Phrase.Verbatim(heading));
    }

    private static object? Cell(object? value) => value switch
    {
        IQuantity quantity when Quantities.InSI(quantity) is var (si, unit) => unit.Show(Finite(si)),
        IConvertible number when IsNumber(number) => Finite(number.ToDouble(CultureInfo.InvariantCulture)),
        _ => value,
    };

    private static bool IsNumber(object value) => value is not Enum && Type.GetTypeCode(value.GetType()) is >= TypeCode.SByte and <= TypeCode.Decimal;

    private static double Finite(double value) => Check.Finite(value, Measure.None, "rows");
}
