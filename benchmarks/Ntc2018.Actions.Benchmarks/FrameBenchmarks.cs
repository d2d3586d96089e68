using BenchmarkDotNet.Attributes;
using Ntc2018.Actions.Exchange;

namespace Ntc2018.Actions.Benchmarks;

/// <summary>Thirty load cases on a steel hall of 10,000 members, beside writing the same loads as CSV, and beside a hall a tenth as long.</summary>
[MemoryDiagnoser]
public class FrameBenchmarks
{
    private const double Bay = 5, Width = 40, Eaves = 8, Rise = 4;
    private const int Purlins = 41, Girts = 3;

    private readonly (StructureLoads Loads, FrameModel Model) _small = Hall(bays: 20), _large = Hall(bays: 196);
    private FrameLoads _loaded = null!;

    [GlobalSetup(Target = nameof(WriteCsv))]
    public void Load() => _loaded = TenThousandMembers();

    [Benchmark(Baseline = true)]
    public void WriteCsv() => Csv.Write(TextWriter.Null, _loaded, _loaded.LoadSet.QuasiPermanent());

    [Benchmark]
    public FrameLoads TenThousandMembers() => _large.Loads.OnFrame(_large.Model);

    [Benchmark]
    public FrameLoads OneThousandMembers() => _small.Loads.OnFrame(_small.Model);

    /// <summary>Each bay has 51 members: a portal, 41 purlins and 6 girts.</summary>
    private static (StructureLoads, FrameModel) Hall(int bays)
    {
        (double Y, double Z)[] section =
        [
            .. Enumerable.Range(0, Girts + 1).Select(i => (0.0, Eaves * i / (Girts + 1))),
            .. Enumerable.Range(0, Purlins).Select(i => Width * i / (Purlins - 1)).Select(y => (y, Eaves + Rise - (Rise * Math.Abs((2 * y / Width) - 1)))),
            .. Enumerable.Range(0, Girts + 1).Select(i => (Width, Eaves * (Girts - i) / (Girts + 1))),
        ];
        int[] joints = [0, Girts + 1, section.Length / 2, section.Length - Girts - 2, section.Length - 1];
        IEnumerable<int> frames = Enumerable.Range(0, bays + 1);
        FrameModel model = FrameModel.Of(
            frames.SelectMany(f => section.Select((at, i) => (Name("N", f, i), ModelPoint.FromMeters(Bay * f, at.Y, at.Z)))),
            frames.SelectMany(f => Enumerable.Range(0, 4).Select(i => (Name("F", f, i), Name("N", f, joints[i]), Name("N", f, joints[i + 1]))))
                .Concat(frames.Skip(1).SelectMany(f => Enumerable.Range(1, section.Length - 2)
                    .Select(i => (Name("P", f, i), Name("N", f - 1, i), Name("N", f, i))))));

        Building hall = model.FitBuilding();
        FloorBuildUp panels = FloorBuildUp.Named("Panels").WithStructure("Sheet", Pressure.FromPascals(100)).WithLayer("Insulation", Pressure.FromPascals(150));
        BuildingWind wind = Wind.Site(WindZone.Zone3, Length.Zero).Exposure(ExposureCategory.III).On(hall).WithLocalZones(Area.FromSquareMeters(10));
        ResponseSpectrum spectrum = Seismic.Site(new SeismicHazard(Acceleration.FromStandardGravity(0.2), 2.5, Duration.FromSeconds(0.3)))
            .Ground(SoilCategory.B, TopographicCategory.T1).Horizontal().Design(1.5);
        BuildingLoads loads = BuildingLoads.Of(wind, Snow.Site(SnowZone.II, Length.Zero), panels).WithWalls(panels)
            .WithEarthquake(spectrum, SeismicStructure.SteelFrame);
        Console.WriteLine(FormattableString.Invariant($"// {model.Members.Count} members, {loads.Cases.Count} cases"));
        return (loads, model);
    }

    private static string Name(string kind, int frame, int place) => FormattableString.Invariant($"{kind}{frame}-{place}");
}
