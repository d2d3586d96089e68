namespace Ntc2018.Actions.Contract.Tests;

/// <summary>Objects whose arguments random draws would seldom get right. The exploration finds the rest by itself.</summary>
internal static class Starters
{
    public static object[] All()
    {
        Building shed = Building.Rectangular(M(20), M(10), M(9), Roof.DuoPitch(Deg(10)));
        WindExposure wind = Wind.Site(WindZone.Zone4, M(10)).Exposure(ExposureCategory.III);
        ResponseSpectrum spectrum = Seismic.Site(new SeismicHazard(Acceleration.FromStandardGravity(0.2), 2.4, Sec(0.3)))
            .Ground(SoilCategory.B, TopographicCategory.T1).Horizontal().Design(1.5);
        BuildingLoads loads = BuildingLoads.Of(wind.On(shed), Snow.Site(SnowZone.II, M(10)), FloorBuildUp.Named("Roof").WithStructure("Slab", KPa(3)))
            .WithEarthquake(spectrum, SeismicStructure.SteelFrame);
        CombinationSet small = LoadSet.Of(LoadCase.Structural("G1"), LoadCase.Imposed("Q", UseCategory.A)).Fundamental(FactorSet.A1);
        return [shed, wind, spectrum, loads, loads.RoofEnvelope(loads.LoadSet.Frequent()), small, small.Envelope(("G1", KN(1)), ("Q", KN(2)))];
    }
}
