namespace Ntc2018.Actions.Exchange;

public sealed partial class ResultTable
{
    /// <summary>
    /// Reads member forces, reactions or displacements of SAP2000, ETABS, MIDAS or SAF from a workbook (.xlsx, .xls), a CSV file or printed text.
    /// The format is told from the content, and the units from the file.
    /// </summary>
    /// <param name="path">The file, of at most 500 MB, also when unpacked. It may be open in a spreadsheet program.</param>
    /// <param name="sheet">The sheet or the title of a table. If null, the first table of results is read, and a note names the others.</param>
    /// <exception cref="ArgumentException">The path is blank, or no table has that name.</exception>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    /// <exception cref="InvalidDataException">The file has no results, has no units, is damaged or is too large. The message names the line.</exception>
    public static ResultTable Read(string path, string? sheet = null)
    {
        var reader = new ResultReader(sheet is null ? ResultOptions.Default : ResultOptions.Default.WithSheet(sheet), nameof(sheet));
        using FileStream stream = InputFile.Open(path);
        return reader.Read(stream, null, CancellationToken.None);
    }

    /// <summary>Reads any table: also one with no units, such as a CalculiX .dat file, and a plain one whose columns the options name.</summary>
    /// <param name="path">The file, of at most 500 MB, also when unpacked.</param>
    /// <param name="options">The table, its units and its columns.</param>
    /// <param name="progress">Receives the share that has been read, and 1 at the end.</param>
    /// <param name="cancellation">Stops the reading.</param>
    /// <exception cref="ArgumentException">The path is blank, or no table has the name in the options.</exception>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    /// <exception cref="InvalidDataException">The file has no results, has no units, is damaged or is too large.</exception>
    /// <exception cref="OperationCanceledException">The reading was cancelled.</exception>
    public static ResultTable Read(string path, ResultOptions options, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        Check.NotNull(options);
        using FileStream stream = InputFile.Open(path);
        return Read(stream, options, progress, cancellation);
    }

    /// <summary>
    /// Reads from where a stream stands, and leaves it open. See <see cref="Read(string, ResultOptions, IProgress{double}, CancellationToken)"/>.
    /// Text from a stream that cannot seek reports only its end.
    /// </summary>
    public static ResultTable Read(Stream stream, ResultOptions options, IProgress<double>? progress = null, CancellationToken cancellation = default) =>
        new ResultReader(Check.NotNull(options), nameof(options)).Read(stream, progress, cancellation);

    /// <summary>A table from a host's own results of linear cases. The lines are read once, in any order, and their arrays may be reused.</summary>
    /// <param name="components">1 to 100 columns, with the units of the values.</param>
    /// <param name="lines">For each place and case, one value a component. The station is null for a node. A place may repeat, as in a file.</param>
    /// <exception cref="ArgumentException">There is no line, a name is blank, a line has too few or too many values, or one is not finite.</exception>
    /// <exception cref="InvalidDataException">The table is past a limit: 1,000,000 rows, 10,000 cases or 100,000,000 values.</exception>
    public static ResultTable Of(IEnumerable<ResultComponent> components, IEnumerable<(string Member, Length? Station, string Case, double[] Values)> lines)
    {
        var builder = new TableBuilder(ResultComponent.CheckList(components));
        int count = 0;
        foreach ((string member, Length? station, string load, double[] values) in Check.NotNull(lines))
        {
            double meters = station is { } along ? Check.Finite(along.Meters, Measure.Meters, nameof(lines)) : double.NaN;
            if (string.IsNullOrWhiteSpace(member) || string.IsNullOrWhiteSpace(load) || values?.Length != builder.Components.Length
                || !Array.TrueForAll(values, value => Math.Abs(value) <= Check.Largest))
            {
                throw Check.Invalid("line-invalid", nameof(lines), Phrase.Of(
                    $"lines[{count}] needs the name of a member, that of a case, and {builder.Components.Length} finite values of plausible size.",
                    $"lines[{count}] richiede il nome di un elemento, quello di una condizione e {builder.Components.Length} valori finiti di grandezza plausibile."));
            }

            builder.Add(builder.Case(CaseKind.Static, load)!, builder.Member(member.AsSpan(), out _), meters, default, values);
            count++;
        }

        return count > 0 ? builder.Finish(string.Join(", ", builder.Components.Select(component => component.Name)), []) : throw Check.Invalid(
            "empty", nameof(lines), new("lines is empty. Give at least one line.", "lines è vuoto. Indicare almeno una riga."));
    }
}
