namespace Ntc2018.Actions.Reports;

/// <summary>The sections of a calculation, each with a key that is the same for sections that say the same thing.</summary>
internal sealed record CalculationItem : ReportItem
{
    public CalculationItem(Calculation calculation)
        : base(calculation.Edition, calculation.Notes) => Sections = [.. calculation.Sections.Select(section => (KeyOf(section), section))];

    public IReadOnlyList<(string Key, CalculationSection Section)> Sections { get; private init; }

    /// <summary>Sections of other results that the last section of this one makes needless.</summary>
    public IReadOnlyList<CalculationSection> Covers { get; init; } = [];

    public static string KeyOf(CalculationSection section) => Digest.Of(section.ToString());

    /// <summary>The same item, holding the copy that another has of each section that both have. Results share most of theirs.</summary>
    public CalculationItem SharingWith(IEnumerable<CalculationItem> others)
    {
        ILookup<string, (string, CalculationSection)> known =
            others.SelectMany(other => other.Sections).ToLookup(pair => pair.Key, pair => (pair.Key, pair.Section));
        return this with { Sections = [.. Sections.Select(own => known[own.Key].DefaultIfEmpty(own).First())] };
    }
}
