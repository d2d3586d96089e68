namespace Ntc2018.Actions.Reports;

/// <summary>The data on the cover (frontespizio) of a report, as given to <see cref="Report.WithCover"/>. What was left blank is null.</summary>
[TypeFormatterSource]
public sealed class ReportCover
{
    internal ReportCover(string project, string? client, string? place, string? designer, DateTime? date, string? revision) =>
        (Project, Client, Place, Designer, Date, Revision) = (project, Given(client), Given(place), Given(designer), date, Given(revision));

    /// <summary>The works (progetto).</summary>
    public string Project { get; }

    /// <summary>Who ordered them (committente).</summary>
    public string? Client { get; }

    /// <summary>Where they are (località).</summary>
    public string? Place { get; }

    /// <summary>Who signs (progettista).</summary>
    public string? Designer { get; }

    /// <summary>The day of issue.</summary>
    public DateTime? Date { get; }

    /// <summary>The revision (revisione).</summary>
    public string? Revision { get; }

    /// <summary>The project.</summary>
    public override string ToString() => $"Cover of '{Project}'";

    private static string? Given(string? text) => string.IsNullOrWhiteSpace(text) ? null : text;
}
