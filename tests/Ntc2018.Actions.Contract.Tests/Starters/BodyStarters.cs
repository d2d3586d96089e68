namespace Ntc2018.Actions.Contract.Tests;

/// <summary>A canopy, a pole and a tower with its dynamics.</summary>
internal sealed class BodyStarters : IStarters
{
    public object[] All()
    {
        WindExposure wind = Wind.Site(WindZone.Zone4, M(10)).Exposure(ExposureCategory.III);
        CanopyLoads canopy = wind.DuoPitchCanopy(M(20), M(30), M(8), Deg(10));
        PoleWind pole = wind.Pole([(BodySection.Circular(M(1), SurfaceRoughness.Rust), M(30))]);
        DynamicResponse tower = wind.DynamicResponse(M(20), M(80), Frequency.FromHertz(0.6), 0.05).WithMass(LinearDensity.FromKilogramsPerMeter(1e5), 1.3);
        return [canopy, StructureLoads.Of(canopy, Snow.Site(SnowZone.II, M(10)), FloorBuildUp.Named("Roof")), pole, tower, wind.FreeStandingWall(M(30), M(2))];
    }
}
