namespace Ntc2018.Actions.Exchange;

/// <summary>The extremes of one section or node.</summary>
[TypeFormatterSource]
public sealed class ResultRow : IExplainable, INotebookHtml
{
    private readonly ResultEnvelope _envelope;
    private readonly int _row;

    internal ResultRow(ResultEnvelope envelope, int row) => (_envelope, _row) = (envelope, row);

    /// <summary>Where the row is.</summary>
    public ResultPlace Place => _envelope.Table.Places[_row];

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes => _envelope.Notes;

    /// <summary>The least value of a component, with its sign.</summary>
    /// <exception cref="ArgumentException">No component has that name.</exception>
    public ResultExtreme Minimum(string component) => new(_envelope, new(_row, _envelope.Table.ComponentIndex(component), IsMaximum: false));

    /// <summary>The greatest value of a component, with its sign.</summary>
    /// <exception cref="ArgumentException">No component has that name.</exception>
    public ResultExtreme Maximum(string component) => new(_envelope, new(_row, _envelope.Table.ComponentIndex(component), IsMaximum: true));

    /// <inheritdoc/>
    public Calculation Explain() => ResultExplanation.Of(_envelope, Place.Text, [_row]);

    /// <summary>The place.</summary>
    public override string ToString() => $"Envelope at {Place}";

    string INotebookHtml.ToNotebookHtml() => ResultExplanation.Html(_envelope, Place.Text, [_row]);
}
