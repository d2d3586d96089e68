namespace Ntc2018.Actions.Reports;

/// <summary>The language of a report or a figure.</summary>
public enum ReportLanguage
{
    /// <summary>The code's own terms, with a decimal comma.</summary>
    Italian = 1,

    /// <summary>English, with a decimal point.</summary>
    English,
}
