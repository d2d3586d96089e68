namespace Ntc2018.Actions.Exchange;

/// <summary>The extremes of one member (asta), over all its rows. Of equal rows, the first governs.</summary>
[TypeFormatterSource]
public sealed class ResultMember : IExplainable, INotebookHtml
{
    private readonly ResultEnvelope _envelope;

    internal ResultMember(ResultEnvelope envelope, int[] rows) => (_envelope, RowIndexes) = (envelope, rows);

    /// <summary>The name, as in <see cref="ResultPlace.Member"/>.</summary>
    public string Name => _envelope.Table.Places[RowIndexes[0]].Member;

    /// <summary>Its sections, in the order of the table.</summary>
    public IReadOnlyList<ResultRow> Rows => new MadeList<ResultRow>(RowIndexes.Length, i => new(_envelope, RowIndexes[i]));

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes => _envelope.Notes;

    internal int[] RowIndexes { get; }

    /// <summary>The least value of a component in any row of the member.</summary>
    /// <exception cref="ArgumentException">No component has that name.</exception>
    public ResultExtreme Minimum(string component) => _envelope.Worst(RowIndexes, component, isMaximum: false);

    /// <summary>The greatest value of a component in any row of the member.</summary>
    /// <exception cref="ArgumentException">No component has that name.</exception>
    public ResultExtreme Maximum(string component) => _envelope.Worst(RowIndexes, component, isMaximum: true);

    /// <inheritdoc/>
    public Calculation Explain() => ResultExplanation.Of(_envelope, Phrase.Verbatim(Name), RowIndexes);

    /// <summary>The name and the number of rows.</summary>
    public override string ToString() => Phrase.Of($"Envelope of {Name}: {RowIndexes.Length} rows").English;

    string INotebookHtml.ToNotebookHtml() => ResultExplanation.Html(_envelope, Phrase.Verbatim(Name), RowIndexes);
}
