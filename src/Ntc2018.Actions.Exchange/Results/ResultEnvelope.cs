namespace Ntc2018.Actions.Exchange;

/// <summary>The design envelope (inviluppo delle sollecitazioni) of a table of results: by row, by member and as a whole.</summary>
[TypeFormatterSource]
public sealed class ResultEnvelope : IExplainable, INotebookHtml
{
    internal ResultEnvelope(CaseMatch match, ModificationFactors? kmod)
    {
        (Match, Kmod) = (match, kmod);
        Sets = match.Sets.Freeze();
        Governing = new(match, kmod);
        Notes = Table.Notes.With(match.Sets.SelectMany(set => kmod?.NotesFor(set) ?? set.Notes)).With(ResultNotes.Spectra(match.Spectra, match.Loads.Edition));
    }

    /// <summary>The results of the single cases.</summary>
    public ResultTable Table => Match.Table;

    /// <summary>The sets of combinations.</summary>
    public IReadOnlyList<CombinationSet> Sets { get; }

    /// <summary>The factors of an envelope over kmod; otherwise null.</summary>
    public ModificationFactors? Kmod { get; }

    /// <summary>One for each of <see cref="ResultTable.Rows"/>, in the same order.</summary>
    public IReadOnlyList<ResultRow> Rows => new MadeList<ResultRow>(Table.Places.Count, row => new(this, row));

    /// <summary>The members or nodes, in the order in which they first occur.</summary>
    public IReadOnlyList<ResultMember> Members => field ??= AllRows.GroupBy(Table.Places.MemberOf).Select(rows => new ResultMember(this, [.. rows])).Freeze();

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; }

    internal CaseMatch Match { get; }

    internal GoverningTable Governing { get; }

    internal IEnumerable<int> AllRows => Enumerable.Range(0, Table.Places.Count);

    private Dictionary<string, ResultMember> ByName => field ??= Members.ToDictionary(member => member.Name, StringComparer.Ordinal);

    private CombinationList Reduced => field ??= Governing.ReducedList();

    /// <summary>One member or node, by its name in <see cref="ResultPlace.Member"/>.</summary>
    /// <exception cref="ArgumentException">None has that name.</exception>
    public ResultMember Member(string name) => ByName.TryGetValue(Check.NotNull(name), out ResultMember? member) ? member : throw Check.Invalid(
        "member-unknown", nameof(name), Phrase.Of(
            $"No member of the table is named '{name}'. Use one of: {ResultNotes.Some(Table.Places.Members)}.",
            $"Nessun elemento della tabella si chiama '{name}'. Usare uno tra: {ResultNotes.Some(Table.Places.Members)}."));

    /// <summary>The least value of a component in the whole table. Of equal rows, the first governs.</summary>
    /// <exception cref="ArgumentException">No component has that name.</exception>
    public ResultExtreme Minimum(string component) => Worst(AllRows, component, isMaximum: false);

    /// <summary>The greatest value of a component in the whole table. Of equal rows, the first governs.</summary>
    /// <exception cref="ArgumentException">No component has that name.</exception>
    public ResultExtreme Maximum(string component) => Worst(AllRows, component, isMaximum: true);

    /// <summary>Only the combinations that give an extreme of some component of some row: those to write back into the model.</summary>
    public CombinationList ReducedList() => Reduced;

    /// <summary>Creates or replaces a workbook or a CSV file, whole or not at all.</summary>
    /// <param name="path">A name that ends in .xlsx or .csv.</param>
    /// <param name="language">The language of the headings. An Italian CSV file has semicolons and decimal commas.</param>
    /// <exception cref="ArgumentException">The name has another ending, or the language is undefined.</exception>
    /// <exception cref="InvalidOperationException">A sheet would have over 1,048,575 lines: 87,381 rows of six components. A CSV file has no limit.</exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public void Save(string path, ResultLanguage language = ResultLanguage.English)
    {
        var sheets = new EnvelopeSheets(this, Check.Defined(language));
        if (Check.Name(path).EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase))
        {
            AtomicFile.Write(path, stream => XlsxTables.Write(stream, sheets.All()));
        }
        else if (path.EndsWith(".csv", StringComparison.OrdinalIgnoreCase))
        {
            Csv.Save(path, sheets.Flat(), language == ResultLanguage.Italian);
        }
        else
        {
            throw Check.Invalid("unknown-extension", nameof(path), Phrase.Of(
                $"path = '{path}' does not say what to write. End it in .xlsx or .csv.",
                $"path = '{path}' non indica il formato. Terminarlo con .xlsx o .csv."));
        }
    }

    /// <summary>The workbook that <see cref="Save"/> writes, for a host that keeps no files.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The language is undefined.</exception>
    /// <exception cref="InvalidOperationException">A sheet would have over 1,048,575 lines.</exception>
    public byte[] ToXlsx(ResultLanguage language = ResultLanguage.English)
    {
        using var bytes = new MemoryStream();
        XlsxTables.Write(bytes, new EnvelopeSheets(this, Check.Defined(language)).All());
        return bytes.ToArray();
    }

    /// <summary>The factors, the extremes of the whole table, those of the first 200 members, and the combinations of the former.</summary>
    public Calculation Explain() => ResultExplanation.Of(this);

    /// <summary>The table and the sets.</summary>
    public override string ToString() =>
        Phrase.Of($"Envelope of {Table.Name}: {Table.Places.Count} rows, {string.Join(", ", Sets.Select(set => set.Plan.Prefix))}").English;

    string INotebookHtml.ToNotebookHtml() => ResultExplanation.Html(this, Phrase.Verbatim(Table.Name), AllRows);

    internal ResultExtreme Worst(IEnumerable<int> rows, string component, bool isMaximum) =>
        new(this, Governing.Worst(rows, Table.ComponentIndex(component), isMaximum));

    /// <summary>The minimum and then the maximum of each component over some rows.</summary>
    internal IEnumerable<ResultExtreme> Extremes(IEnumerable<int> rows) => Enumerable.Range(0, 2 * Table.Components.Count)
        .Select(i => new ResultExtreme(this, Governing.Worst(rows, i / 2, isMaximum: i % 2 == 1)));
}
