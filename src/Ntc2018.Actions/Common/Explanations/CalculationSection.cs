namespace Ntc2018.Actions;

/// <summary>The part of a calculation that belongs to one stage of a chain, such as the site or the exposure.</summary>
[TypeFormatterSource]
public sealed class CalculationSection
{
    internal CalculationSection(Phrase title, IEnumerable<CalculationStep> steps, IEnumerable<CalculationTable> tables)
    {
        Title = title;
        Steps = steps.Freeze();
        Tables = tables.Freeze();
    }

    /// <summary>What the section computes.</summary>
    public Phrase Title { get; }

    /// <summary>The steps, in order.</summary>
    public IReadOnlyList<CalculationStep> Steps { get; }

    /// <summary>The tables that follow the steps.</summary>
    public IReadOnlyList<CalculationTable> Tables { get; }

    /// <summary>The site, if this section says where it is.</summary>
    internal SitePlace? Place { get; init; }

    internal Phrase Text => new(Write(phrase => phrase.English), Write(phrase => phrase.Italian));

    /// <summary>The section as English text. Two sections with the same text say the same thing.</summary>
    public override string ToString() => Write(phrase => phrase.English);

    private string Write(Func<Phrase, string> language) =>
        string.Join("\n  ", [language(Title), .. Steps.Select(s => s.Write(language)), .. Tables.Select(t => t.Write(language).Replace("\n", "\n  "))]);
}
