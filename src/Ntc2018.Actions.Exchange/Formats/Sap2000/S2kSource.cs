namespace Ntc2018.Actions.Exchange;

/// <summary>A SAP2000 text file that a model was read from.</summary>
internal sealed class S2kSource(Stream stream, string? path) : TextSource(stream, path, TextFile.Utf8)
{
    /// <summary>For each title, the place where a further record goes.</summary>
    public Dictionary<string, int> TableEnds { get; } = [];

    /// <summary>The place where a further table goes.</summary>
    public int Closing { get; set; }

    public string? Version { get; set; }

    /// <summary>CurrUnits, as the file spells it.</summary>
    public string? Units { get; set; }

    public bool IsFahrenheit { get; set; }

    public bool HasDecimalComma { get; set; }
}
