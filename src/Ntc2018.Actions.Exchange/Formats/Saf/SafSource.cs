namespace Ntc2018.Actions.Exchange;

/// <summary>A SAF workbook that a model was read from.</summary>
internal sealed class SafSource(Stream stream, string? path) : ModelSource(ReadAll(stream), path)
{
    public bool IsImperial { get; set; }

    /// <summary>The workbook's vertical axis, which is the model's Z.</summary>
    public SafAxes Axes { get; set; } = SafAxes.Usual;

    /// <summary>The sheets that loads are added to, as they were found.</summary>
    public Dictionary<string, SafSheet> LoadSheets { get; } = [];

    /// <summary>The names in those sheets.</summary>
    public List<string> LoadNames { get; } = [];

    /// <summary>For each straight part of a polyline: the whole member, where the part starts along it, and its whole length, in metres.</summary>
    public Dictionary<string, (string Member, double Offset, double Length)> Parts { get; } = [];

    /// <summary>For each surface that has openings, their area in m². The program puts no load on them.</summary>
    public Dictionary<string, double> Openings { get; } = [];
}
