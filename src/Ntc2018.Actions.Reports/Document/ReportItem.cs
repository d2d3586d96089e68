namespace Ntc2018.Actions.Reports;

/// <summary>Something added to a report, before it is numbered and put in a language.</summary>
internal abstract record ReportItem(Edition? Edition, IReadOnlyList<Note> Notes);

internal sealed record ChapterItem(Phrase Title, Edition? Edition = null) : ReportItem(Edition, Lists.NoNotes)
{
    /// <summary>The assumptions of the chapter, in words.</summary>
    public Phrase? Opening { get; init; }

    /// <summary>Whether the chapter is left out if all that it holds was printed before.</summary>
    public bool IsOptional { get; init; }
}

/// <summary>A paragraph. A remark on the calculation before it is left out when that is.</summary>
internal sealed record TextItem(Phrase Text, bool IsRemark = false) : ReportItem(null, Lists.NoNotes);

internal sealed record FigureItem(Figure Figure) : ReportItem(Figure.Edition, Figure.Notes);

internal sealed record TableItem(CalculationTable Table) : ReportItem(null, Lists.NoNotes);

internal sealed record ImageItem(string Caption, Picture Picture) : ReportItem(null, Lists.NoNotes);

/// <summary>Opens the chapters of a structure. It prints nothing there, but gives the report its summary and the structure's notes.</summary>
internal sealed record StructureItem(StructureLoads Loads, StructureSummary Summary) : ReportItem(Loads.Edition, Loads.Notes);

/// <summary>A structure in a comparison of the editions. It prints nothing, but the report must name its edition.</summary>
internal sealed record ComparedItem(StructureLoads Loads) : ReportItem(Loads.Edition, Lists.NoNotes);
