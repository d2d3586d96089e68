namespace Ntc2018.Actions.Reports;

/// <summary>Something added to a report, before it is numbered and put in a language.</summary>
internal abstract record ReportItem(Edition? Edition, IReadOnlyList<Note> Notes);

internal sealed record ChapterItem(Phrase Title) : ReportItem(null, Lists.NoNotes);

internal sealed record TextItem(string Text) : ReportItem(null, Lists.NoNotes);

internal sealed record CalculationItem(Calculation Calculation) : ReportItem(Calculation.Edition, Calculation.Notes);

internal sealed record FigureItem(Figure Figure) : ReportItem(Figure.Edition, Figure.Notes);
