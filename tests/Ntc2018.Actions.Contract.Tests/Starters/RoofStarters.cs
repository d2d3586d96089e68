namespace Ntc2018.Actions.Contract.Tests;

/// <summary>The wind on the roofs that random sizes would seldom fit, and on a tower.</summary>
internal sealed class RoofStarters : IStarters
{
    public object[] All()
    {
        WindExposure wind = Wind.Site(WindZone.Zone4, M(10)).Exposure(ExposureCategory.III);
        Roof[] roofs = [Roof.MultiSpan(2, Deg(12)).WithParapet(M(1)), Roof.Sawtooth(2, Deg(20)), Roof.Vault(M(2)).WithOverhang(M(0.5))];
        BuildingWind tower = wind.On(Building.Rectangular(M(10), M(10), M(60))).WithDiagonalCases(0.75).WithTorsionalCases(0.1);
        return [.. roofs.Select(roof => wind.On(Building.Rectangular(M(20), M(10), M(6), roof))), tower.Cases[16], tower.Cases[^1]];
    }
}
