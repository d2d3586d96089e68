namespace Ntc2018.Actions;

/// <summary>One subject of a structure's explanation: its calculations in order, each with the result that a report may draw beside it.</summary>
internal sealed record LoadChapter(LoadSubject Subject, params (Calculation Steps, IExplainable? Result)[] Parts)
{
    public Phrase Title => Subject switch
    {
        LoadSubject.Geometry => new("Geometry", "Geometria"),
        LoadSubject.Gravity => new("Permanent and imposed loads", "Carichi permanenti e sovraccarichi"),
        LoadSubject.Snow => new("Snow", "Azione della neve"),
        LoadSubject.Wind => new("Wind", "Azione del vento"),
        LoadSubject.Temperature => new("Temperature", "Azione della temperatura"),
        LoadSubject.Given => new("Further loads", "Altri carichi"),
        LoadSubject.Earthquake => new("Earthquake", "Azione sismica"),
        _ => new("Load cases and combinations", "Condizioni di carico e combinazioni"),
    };

    public static (Calculation Steps, IExplainable? Result) Part(IExplainable result) => (result.Explain(), result);

    /// <summary>A part that is one table.</summary>
    public static (Calculation Steps, IExplainable? Result) Table(
        Edition edition, Phrase title, Phrase caption, Citation? source, TableColumn[] columns, IEnumerable<object?[]> rows)
    {
        var sheet = new Worksheet(title, edition);
        sheet.Table(caption, source, columns, rows);
        return (sheet.Finish(Lists.NoNotes), null);
    }
}
