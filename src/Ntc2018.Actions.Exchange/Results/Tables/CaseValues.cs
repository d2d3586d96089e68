namespace Ntc2018.Actions.Exchange;

/// <summary>The numbers of one case, in pages so that they never move as they grow. A row that the case lacks is NaN.</summary>
internal sealed class CaseValues(int components)
{
    public const int PageRows = 256;

    // Each holds page[component * PageRows + row].
    private readonly List<double[]?> _pages = [];

    /// <summary>The number of rows that have values.</summary>
    public int Count { get; private set; }

    public double this[int row, int component] =>
        row / PageRows < _pages.Count && _pages[row / PageRows] is { } page ? page[(component * PageRows) + (row % PageRows)] : double.NaN;

    public bool Has(int row) => !double.IsNaN(this[row, 0]);

    public void Set(int row, double[] values)
    {
        while (_pages.Count <= row / PageRows)
            _pages.Add(null);
        if (_pages[row / PageRows] is not { } page)
        {
            _pages[row / PageRows] = page = new double[components * PageRows];
            page.AsSpan().Fill(double.NaN);
        }

        for (int component = 0; component < values.Length; component++)
            page[(component * PageRows) + (row % PageRows)] = values[component];
        Count++;
    }

    /// <summary>Copies one component of a case that has every row, from the start of a page.</summary>
    public void CopyTo(int component, int firstRow, Span<double> target)
    {
        for (int done = 0; done < target.Length; done += PageRows)
            _pages[(firstRow + done) / PageRows].AsSpan(component * PageRows, Math.Min(PageRows, target.Length - done)).CopyTo(target.Slice(done));
    }
}
