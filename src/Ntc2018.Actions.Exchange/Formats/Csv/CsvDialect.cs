namespace Ntc2018.Actions.Exchange;

/// <summary>The separators of a CSV file.</summary>
public enum CsvDialect
{
    /// <summary>RFC 4180: commas between fields and a decimal point. A file is in UTF-8.</summary>
    Standard = 1,

    /// <summary>As Excel opens it under Italian settings: semicolons and a decimal comma. A file is in UTF-8 with a byte order mark.</summary>
    ItalianExcel,
}
