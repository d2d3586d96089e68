namespace Ntc2018.Actions.Reports;

/// <summary>What was added to a report, as a chain from the last item. Reports share their earlier items, so adding one copies nothing.</summary>
internal sealed class ReportItems
{
    /// <summary>How many items back to look for a copy of a section.</summary>
    private const int Recent = 12;

    private readonly ReportItems? _earlier;
    private readonly ReportItem _last;

    private ReportItems(ReportItems? earlier, ReportItem last) => (_earlier, _last) = (earlier, last);

    public static ReportItems With(ReportItems? earlier, ReportItem item) =>
        new(earlier, item is CalculationItem steps ? steps.SharingWith(Backwards(earlier).Take(Recent).OfType<CalculationItem>()) : item);

    public static List<ReportItem> InOrder(ReportItems? items) => [.. Backwards(items).Reverse()];

    private static IEnumerable<ReportItem> Backwards(ReportItems? items)
    {
        for (; items is not null; items = items._earlier)
            yield return items._last;
    }
}
