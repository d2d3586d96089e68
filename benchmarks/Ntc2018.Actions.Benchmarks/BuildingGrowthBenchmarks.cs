using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;

namespace Ntc2018.Actions.Benchmarks;

/// <summary>From the inputs to the resultant of every case, at one and ten times the floors, the bays and the caller's loads.</summary>
[MemoryDiagnoser]
[GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByCategory)]
public class BuildingGrowthBenchmarks
{
    private static readonly SnowSite SnowSite = Snow.Site(SnowZone.II, Length.Zero);
    private static readonly FloorBuildUp Slab = FloorBuildUp.Named("Slab").WithStructure("Slab", Pressure.FromKilopascals(3));

    private readonly WindExposure _exposure = Wind.Site(WindZone.Zone3, Length.Zero).Exposure(ExposureCategory.III);

    [Benchmark(Baseline = true)]
    [BenchmarkCategory("Floors")]
    public double Floors20() => Floors(20);

    [Benchmark]
    [BenchmarkCategory("Floors")]
    public double Floors200() => Floors(200);

    [Benchmark(Baseline = true)]
    [BenchmarkCategory("Bays")]
    public double Bays5() => Bays(5);

    [Benchmark]
    [BenchmarkCategory("Bays")]
    public double Bays50() => Bays(50);

    [Benchmark(Baseline = true)]
    [BenchmarkCategory("Loads")]
    public double Loads200() => Loads(200);

    [Benchmark]
    [BenchmarkCategory("Loads")]
    public double Loads2000() => Loads(2000);

    private double Floors(int count)
    {
        BuildingLoads loads = Of(40, 100, Roof.Flat()).WithWalls(Slab);
        for (int i = 0; i < count; i++)
            loads = loads.WithFloor(Length.FromMeters(100.0 * i / count), Slab, ImposedLoad.For(UseCategory.A));
        return Total(loads);
    }

    private double Bays(int count) => Total(Of(12 * count, 7, Roof.MultiSpan(count, Angle.FromDegrees(15))));

    private double Loads(int count)
    {
        BuildingLoads loads = Of(40, 7, Roof.Flat());
        for (int i = 0; i < count; i++)
            loads = loads.WithLoads("G2", LoadPoint.Downward(ModelPoint.FromMeters(40.0 * i / count, 5, 7), Force.FromKilonewtons(1)));
        return Total(loads);
    }

    private BuildingLoads Of(double width, double eaves, Roof roof) =>
        BuildingLoads.Of(_exposure.On(Building.Rectangular(Length.FromMeters(40), Length.FromMeters(width), Length.FromMeters(eaves), roof)), SnowSite, Slab);

    private static double Total(BuildingLoads loads) =>
        loads.Cases.Sum(each => each.Resultant.ForceZ.Newtons) + loads.SeismicMasses.Sum(storey => storey.Mass.Kilograms);
}
