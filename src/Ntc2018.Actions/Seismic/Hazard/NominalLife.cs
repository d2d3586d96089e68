namespace Ntc2018.Actions;

/// <summary>The least design nominal life VN (vita nominale di progetto) of Tab. 2.4.I, in years.</summary>
public static class NominalLife
{
    /// <summary>Type 1: temporary and provisional works. A structure meant to be dismantled and reused is not one.</summary>
    public const double Temporary = 10;

    /// <summary>Type 2: ordinary performance levels. Also the life for assessing an existing structure.</summary>
    public const double Ordinary = 50;

    /// <summary>Type 3: high performance levels.</summary>
    public const double HighPerformance = 100;
}
