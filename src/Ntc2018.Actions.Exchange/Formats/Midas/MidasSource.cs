namespace Ntc2018.Actions.Exchange;

/// <summary>A MIDAS text file that a model was read from.</summary>
internal sealed class MidasSource(Stream stream, string? path) : TextSource(stream, path, TextFile.Western)
{
    /// <summary>The place of *ENDDATA.</summary>
    public int Closing { get; set; }

    /// <summary>The variant of its combinations, if it shows one.</summary>
    public MidasHeader? Header { get; set; }

    /// <summary>The line of its last *UNIT.</summary>
    public string? Units { get; set; }

    public bool IsFahrenheit { get; set; }

    /// <summary>The temperature at which the model is free of strain, in the unit that is in force at the end of the file.</summary>
    public double InitialTemperature { get; set; }

    /// <summary>The members that carry only an axial force, and so take no beam load.</summary>
    public HashSet<string> Trusses { get; } = [];
}
