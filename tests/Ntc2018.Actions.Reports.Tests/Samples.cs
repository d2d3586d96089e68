namespace Ntc2018.Actions.Reports.Tests;

/// <summary>Results of every action. Names given by the user are Italian, so that any English in a report is the library's.</summary>
internal static class Samples
{
    public static readonly Length[] Levels = [M(3.5), M(7), M(10.5), M(14)];

    public static WindExposure Exposure(Edition edition = Edition.Ntc2018) =>
        Wind.Site(WindZone.Zone1, M(100), edition).Exposure(ExposureCategory.II);

    public static SnowSite SnowSite(Edition edition = Edition.Ntc2018) => Snow.Site(SnowZone.II, M(100), edition);

    public static SeismicGround Ground(Edition edition = Edition.Ntc2018) => Seismic
        .Site(new SeismicHazard(Acceleration.FromStandardGravity(0.2), 2.4, Sec(0.3)), edition)
            .Ground(SoilCategory.A, TopographicCategory.T1);

    public static Building Shed(Roof? roof = null) => Building.Rectangular(M(40), M(20), M(8), roof ?? Roof.DuoPitch(Deg(15)));

    public static SeismicStaticAnalysis Analysis(Edition edition = Edition.Ntc2018) => Seismic.StaticAnalysis(
        Ground(edition).Horizontal().Design(3), Levels, Levels.Select(_ => Mass.FromTonnes(200)),
            FundamentalPeriod.FromHeight(M(14), SeismicStructure.ConcreteFrame, edition));

    public static StoreyForces WindForces(Edition edition = Edition.Ntc2018) => Exposure(edition).StoreyForces(M(30), Levels, 1.2);

    public static FloorBuildUp Floor(string name = "Solaio tipo", Edition edition = Edition.Ntc2018) => FloorBuildUp.Named(name, edition)
        .WithStructure(UnitWeight.ReinforcedConcrete, M(0.2)).WithLayer(FinishWeight.Plaster).WithLayer("Massetto", KPa(1.1))
        .WithPartitions(ForcePerLength.FromKilonewtonsPerMeter(2.5));

    public static BuildingLoads Block(Edition edition = Edition.Ntc2018) => BuildingLoads
        .Of(Exposure(edition).On(Building.Rectangular(M(24), M(12), M(14), Roof.DuoPitch(Deg(20)))), SnowSite(edition),
            Floor("Tetto", edition))
        .WithFloors(Levels[..3], Floor(edition: edition), ImposedLoad.For(UseCategory.A, edition))
            .WithTemperature(ThermalStructure.ProtectedConcrete)
        .WithEarthquake(Ground(edition).Horizontal().Design(3), Sec(0.4), Sec(0.5));

    public static Report Everything(ReportLanguage language, Edition edition) =>
        Results(edition).Aggregate(new Report("Capannone", language), (report, result) => report.Add(result))
            .Add(FireCurve.Hydrocarbon.ExplainAt(Duration.FromMinutes(30), edition))
            .Add(Figure.Of([FireCurve.Standard, FireCurve.Hydrocarbon, FireCurve.External], Duration.FromMinutes(120)))
            .Add(Figure.Of([Ground(edition).Horizontal(), Ground(edition).Horizontal().Design(3), Ground(edition).Vertical()]));

    public static IEnumerable<IExplainable> Results(Edition edition) =>
        [.. OfGravity(edition), .. OfSnow(edition), .. OfWind(edition), .. OfTemperature(edition), .. OfEarthquake(edition),
            .. OfAccidents(edition), .. OfCombinations(edition),
            .. edition == Edition.Ntc2018 ? Only2018() : [Exposure(edition).Cylinder(M(2), M(20), M(20))], Block(edition)];

    private static IExplainable[] OfGravity(Edition edition) =>
    [
        Floor(edition: edition), UnitWeight.RubbleMasonry, FinishWeight.ClayRoofTiles, ImposedLoad.For(UseCategory.C1, edition),
        ImposedLoad.For(UseCategory.H, edition),
        ImposedLoad.For(UseCategory.F, edition), ImposedLoad.ForStairsAndBalconies(UseCategory.A, edition),
    ];

    private static IExplainable[] OfSnow(Edition edition)
    {
        SnowSite site = Snow.Site(Province.Parse("Aosta"), M(1600), edition).WithTopography(SnowTopography.Sheltered);
        return
        [
            site.MonoPitch(Deg(40), parapet: true), site.DuoPitch(Deg(20), Deg(45)).WithWidths(M(8), M(3)),
            site.MonoPitch(Deg(20)).Overhang(),
            site.MultiPitch(Deg(20), Deg(35), M(6), M(3), bays: 3), site.Cylindrical(M(20), M(4)),
            site.BesideTallerBuilding(M(12), M(20), M(3)),
            site.BesideProjection(M(1.2), M(10)), site.Guard(Deg(30), M(2)), site.DuoPitch(Deg(35)).Cases[1],
            Snow.Density(Enum.GetValues<SnowCondition>()[0]),
        ];
    }

    private static IExplainable[] OfWind(Edition edition)
    {
        WindExposure wind = Wind.Site(WindZone.Zone3, M(1600), edition).WithReturnPeriod(100).Exposure(RoughnessClass.B, Km(1.5));
        BuildingWind shed = wind.On(Shed().WithOpenings(BuildingSide.MinusY, M2(30))).WithFriction(SurfaceFinish.Rough);
        return
        [
            wind.At(M(90)), WindForces(edition), shed, shed.Cases[0], PressureCoefficients.Walls(0.75, edition),
            wind.DuoPitchCanopy(M(10), M(20), M(5), Deg(10)),
            wind.ForceOn(ForceCoefficients.LatticeTower(TowerMembers.OtherSections, edition: edition), M2(12), M(30)),
            wind.VortexShedding(M(2), M(30), 0.2),
        ];
    }

    private static IExplainable[] OfTemperature(Edition edition) =>
    [
        Thermal.Site(ThermalZone.I, M(300), edition).Member(M(0.3), SolarSurface.Dark, SolarOrientation.SouthWest),
        Thermal.UniformChange(ThermalStructure.ExposedSteel, edition), Thermal.Expansion(ThermalMaterial.StructuralSteel, edition),
    ];

    private static IExplainable[] OfEarthquake(Edition edition) =>
    [
        Seismic.ReferencePeriod(50, UseClass.III, edition),
        SoilProfile.FromVelocities([(M(12), Speed.FromMetersPerSecond(220)), (M(25), Speed.FromMetersPerSecond(450))], edition),
        Ground(edition).Horizontal(), Ground(edition).Vertical().Design(1.5), Ground(edition).Displacement(), Analysis(edition),
        Analysis(edition).Torsion(M(20)),
        LateralComparison.Of(WindForces(edition), Analysis(edition)),
    ];

    private static IExplainable[] OfAccidents(Edition edition) =>
    [
        Fire.Load(Energy.FromMegajoules(50000), M2(100), 1.2, 1, 0.8, edition), Fire.Performance(FirePerformanceLevel.III, edition),
        Fire.Resistance(FireResistanceClass.R60, edition),
        Explosion.Vented(Volume.FromCubicMeters(100), M2(8), KPa(3), edition), Impact.Requirement(AccidentalCategory.Local, edition),
        Impact.VehicleOnColumn(RoadType.CarPark, RoadVehicle.Heavy, M(0.4), edition), Impact.Train(M(4), edition),
        Impact.Forklift(KN(40), edition),
    ];

    private static IExplainable[] OfCombinations(Edition edition)
    {
        LoadSet loads = LoadSet.Of(
            edition, LoadCase.Structural("G1"), LoadCase.NonStructural("G2"), LoadCase.Imposed("Q", UseCategory.A),
            LoadCase.Snow("Neve", M(300)), LoadCase.Thermal("T"),
            LoadGroup.Exclusive(LoadCase.Wind("W+X"), LoadCase.Wind("W-X")), LoadCase.Accidental("Urto"),
            LoadCase.Seismic("EX", EarthquakeAxis.X), LoadCase.Seismic("EY", EarthquakeAxis.Y));
        return
        [
            loads.Fundamental(FactorSet.A1), loads.Frequent(), loads.Seismic(), loads.Accidental(), loads.SeismicMasses(),
            loads.Characteristic().Envelope([.. loads.Cases.Select((load, i) => (load.Name, KN(12.5 - (3 * i))))]),
        ];
    }

    private static IExplainable[] Only2018() =>
    [
        ImposedLoad.For(UseCategory.B1).ReducedForArea(M2(60)), SnowSite().WithReturnPeriod(10).Flat(M(80), M(120)),
        Exposure().On(Shed(Roof.Hipped(Deg(25)))).Cladding(M2(2)),
        Exposure().On(Shed(Roof.FlatWithParapet(M(1)))).WithLocalZones(M2(10)).Cases[0],
        Exposure().On(Building.Rectangular(M(20), M(15), M(60))).WithBands([M(30), M(45)]).Cases[0],
        PressureCoefficients.VaultedRoof(0.2, 0.6),
        Exposure().DynamicResponse(M(20), M(60), Frequency.FromHertz(0.6), 0.05), Exposure().Signboard(M(6), M(3), M(4)),
        Exposure().CircularWall(M(12), M(10)),
        Exposure().VortexShedding(M(2), M(30), 0.2).Mode(Frequency.FromHertz(1), LinearDensity.FromKilogramsPerMeter(400), Ratio.FromDecimalFractions(0.005)),
    ];
}
