namespace Ntc2018.Actions;

/// <summary>Everything that decides the wind on a building.</summary>
internal sealed record WindOptions(WindExposure Exposure, Building Building, double[]? InternalCoefficients)
{
    public HeightBands Bands { get; init; } = HeightBands.None;

    /// <summary>Null for the global coefficients.</summary>
    public Area? LoadedArea { get; init; }

    public SurfaceFinish? Finish { get; init; }

    public Edition Edition => Exposure.Edition;

    public WindPoint At(double z) => Exposure.At(z, "building");
}
