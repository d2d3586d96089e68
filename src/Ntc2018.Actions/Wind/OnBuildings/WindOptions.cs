namespace Ntc2018.Actions;

/// <summary>Everything that decides the wind on a building.</summary>
internal sealed record WindOptions(WindExposure Exposure, Building Building, double[]? InternalCoefficients)
{
    public HeightBands Bands { get; init; } = HeightBands.None;

    /// <summary>The exposure that gives the pressures. With local zones its cd is at least 1.</summary>
    public WindExposure Loading { get; private init; } = Exposure;

    /// <summary>Null for the global coefficients.</summary>
    public Area? LoadedArea { get; private init; }

    public SurfaceFinish? Finish { get; init; }

    public double? DiagonalShare { get; init; }

    public double? RelativeEccentricity { get; init; }

    public Edition Edition => Exposure.Edition;

    public WindOptions Local(Area loadedArea) => this with { LoadedArea = loadedArea, Loading = Exposure.ForLocalPressures() };

    public WindPoint At(double z) => Loading.At(z, "building");

    /// <summary>A zone under the pressures on its two faces, each a coefficient at a reference height.</summary>
    public WindPressureZone Zone(
        string name, BuildingFace face, ModelPolygon polygon, (double Coefficient, double Height) outside, (double Coefficient, double Height) inside) =>
        new(name, face, polygon, outside, inside, At(outside.Height).Pascals(outside.Coefficient) - At(inside.Height).Pascals(inside.Coefficient));
}
