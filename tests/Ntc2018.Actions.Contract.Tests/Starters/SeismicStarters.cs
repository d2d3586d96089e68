namespace Ntc2018.Actions.Contract.Tests;

/// <summary>Floor spectra, site response studies, a behaviour factor and a block with infills.</summary>
internal sealed class SeismicStarters : IStarters
{
    public object[] All()
    {
        static Acceleration G(double value) => Acceleration.FromStandardGravity(value);
        SeismicGround ground = Seismic.Site(new SeismicHazard(G(0.2), 2.4, Sec(0.3))).Ground(SoilCategory.C, TopographicCategory.T1);
        SeismicGround tabulated = ground.WithSiteResponse([(Sec(0), G(0.3)), (Sec(0.4), G(0.9)), (Sec(1), G(0.3)), (Sec(4), G(0.01))]);
        BehaviourFactor q = BehaviourFactors.Of(StructuralSystem.ConcreteCoupledWalls, DuctilityClass.B, false, true);
        FloorBuildUp layers = FloorBuildUp.Named("Layers").WithStructure("Slab", KPa(3));
        WindExposure wind = Wind.Site(WindZone.Zone4, M(10)).Exposure(ExposureCategory.III);
        BuildingLoads block = BuildingLoads.Of(wind.On(Building.Rectangular(M(20), M(10), M(6))), Snow.Site(SnowZone.II, M(10)), layers)
            .WithFloor(M(3), layers, ImposedLoad.For(UseCategory.A)).WithWalls(layers).WithEarthquake(tabulated.Horizontal().Design(q), Sec(0.3), Sec(0.5));
        (Duration, double, double)[] modes = [(Sec(0.6), 1.3, 0.8), (Sec(0.2), -0.4, 0.5)];
        return
        [
            tabulated, ground.WithSiteResponse(1.5, Sec(0.2), Sec(0.6), Sec(2)), q, block, block.Infills(Sec(0.1)),
            ground.PseudoStatic(Earthwork.RetainingWall), ground.FloorSpectrumOfFrame(M(9), M(12), Sec(0.5)),
            ground.Horizontal().ModalFloorSpectrum(modes), tabulated.Horizontal().SimplifiedFloorSpectrum(modes),
        ];
    }
}
