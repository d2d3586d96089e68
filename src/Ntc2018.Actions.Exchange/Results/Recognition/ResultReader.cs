namespace Ntc2018.Actions.Exchange;

/// <summary>Finds the tables of results in a file, and reads the one that was asked for, or else the first.</summary>
/// <param name="options">What to read.</param>
/// <param name="parameter">The argument that named the table.</param>
internal sealed class ResultReader(ResultOptions options, string parameter)
{
    public const int Megabytes = 500;

    // Other sheets are only looked into.
    private const int RowsSearched = 200;

    private readonly Dictionary<Identity, string> _found = [];
    private (Identity Identity, TableReading Reading)? _chosen;

    public ResultTable Read(Stream stream, IProgress<double>? progress, CancellationToken cancellation)
    {
        var file = new InputFile(stream, Megabytes) { Cancellation = cancellation };
        Action<double>? report = progress is null ? null : progress.Report;
        if (file.IsWorkbook)
        {
            using var book = new InputWorkbook(file);
            ResultUnits? units = SheetRows.SafUnits(book);
            foreach (string sheet in book.SheetNames)
                Scan(new SheetRows(book, sheet, units) { Progress = report }, cancellation);
        }
        else
        {
            file.Progress = report;
            Scan(TextRows.Open(file, options), cancellation);
        }

        (Identity identity, TableReading reading) = _chosen ?? throw NotFound();
        ResultTable table = reading.Finish(options.Sheet is null ? _found.Where(other => other.Key != identity).Select(other => other.Value) : []);
        progress?.Report(1);
        return table;
    }

    private static bool Same(string? name, string wanted) => string.Equals(name?.Trim(), wanted.Trim(), StringComparison.OrdinalIgnoreCase);

    private void Scan(RowSource source, CancellationToken cancellation)
    {
        (string? title, ResultBlock? block) = (null, null);
        while (source.Next() && (source.Sheet == _chosen?.Identity.Sheet || source.Line <= RowsSearched))
        {
            cancellation.ThrowIfCancellationRequested();
            if (block?.TryAdd() == true)
                continue;
            string[] cells = source.Cells();
            if (Array.Find(cells, cell => cell.Length > 0) is not { } opening)
                continue;
            if (opening.StartsWith(RowSource.TitleMark, StringComparison.OrdinalIgnoreCase))
                (title, block) = (opening.Substring(RowSource.TitleMark.Length).Trim().Trim('"'), null);
            else if (opening.StartsWith("SUMMATION", StringComparison.OrdinalIgnoreCase))
                block = null;
            else if (ResultHeader.Find(cells, options) is { } header)
                block = Open(source, header, title);
            else
                block?.Other(cells);
        }
    }

    /// <summary>The block under these headings, or null if it belongs to another table.</summary>
    private ResultBlock? Open(RowSource source, ResultHeader header, string? title)
    {
        var identity = new Identity(source.Sheet, title, string.Join(", ", header.Values.Select(column => column.Heading.Name)));
        if (!_found.TryGetValue(identity, out string? name))
        {
            const int MostTables = 1000;
            TableBuilder.CheckCount(_found.Count + 1, MostTables, new("tables", "tabelle"));
            _found[identity] = name = new[] { source.Sheet, title }.FirstOrDefault(own => own?.Length > 0 && !_found.ContainsValue(own)) ?? identity.Components;
        }

        if (_chosen is null && (options.Sheet is not { } wanted || IsCalled(wanted)))
            _chosen = (identity, new(name, header, options));
        if (_chosen?.Identity != identity)
            return null;
        if (header.Repeated is { } twin)
        {
            throw Check.BadData("heading-repeated", Phrase.Of(
                $"{source.Where}: two columns are headed {twin}. Rename the one that is not the program's.",
                $"{source.Where}: due colonne hanno l'intestazione {twin}. Rinominare quella che non proviene dal programma."));
        }

        source.TakeAsHeadings();
        return new(source, header, _chosen.Value.Reading);

        bool IsCalled(string wanted) =>
            Same(name, wanted) || Same(title, wanted) || title?.StartsWith(wanted + CalculiXRows.ForSet, StringComparison.OrdinalIgnoreCase) == true;
    }

    private Exception NotFound()
    {
        if (_found.Count > 0)
        {
            string names = ResultNotes.Some(_found.Values);
            return Check.Invalid("table-unknown", parameter, Phrase.Of(
                $"The file has no table of results named '{options.Sheet}'. Use one of: {names}.",
                $"Il file non contiene una tabella di risultati di nome '{options.Sheet}'. Usare una tra: {names}."));
        }

        if (options.MemberColumn is not null)
        {
            string names = ResultNotes.Some(new[] { options.MemberColumn, options.StationColumn, options.CaseColumn }.OfType<string>()
                .Concat(options.Components.Select(component => component.Name)));
            return Check.BadData("columns-not-found", Phrase.Of(
                $"No line of the file has all of these headings: {names}. Check their spelling.",
                $"Nessuna riga del file contiene tutte queste intestazioni: {names}. Controllarne la grafia."));
        }

        return Check.BadData("no-results", new(
            "The file has no table of forces, reactions or displacements from SAP2000, ETABS, MIDAS, SAF or CalculiX. "
            + "For any other table, name its columns with ResultOptions.WithColumns.",
            "Il file non contiene tabelle di sollecitazioni, reazioni o spostamenti di SAP2000, ETABS, MIDAS, SAF o CalculiX. "
            + "Per ogni altra tabella, indicarne le colonne con ResultOptions.WithColumns."));
    }

    /// <summary>Blocks that agree in these are one table.</summary>
    private sealed record Identity(string? Sheet, string? Title, string Components);
}
