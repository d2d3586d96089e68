using System.Globalization;
using System.Text;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using Ntc2018.Actions.Sites;

namespace Ntc2018.Actions.Benchmarks;

/// <summary>Loading a made-up grid of the real size against splitting its lines, and a look-up against a scan for the nearest node.</summary>
[MemoryDiagnoser]
[CategoriesColumn]
[GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByCategory)]
public class HazardGridBenchmarks
{
    private const int Nodes = 10751;
    private const int NodesInRow = 104;

    private static readonly int[] Periods = [30, 50, 72, 101, 140, 201, 475, 975, 2475];

    private readonly byte[] _file = MadeUpFile();
    private readonly GeoPoint _point = new(latitude: 43.123, longitude: 14.456);
    private readonly HazardGrid _grid;
    private readonly List<double[]> _rows;

    public HazardGridBenchmarks() => (_grid, _rows) = (Load(), ReadAndSplit());

    [Benchmark(Baseline = true)]
    [BenchmarkCategory("Load")]
    public List<double[]> ReadAndSplit()
    {
        using var reader = new StreamReader(new MemoryStream(_file));
        List<double[]> rows = [];
        reader.ReadLine();
        while (reader.ReadLine() is { } line)
            rows.Add(Array.ConvertAll(line.Split(','), field => double.Parse(field, CultureInfo.InvariantCulture)));
        return rows;
    }

    [Benchmark]
    [BenchmarkCategory("Load")]
    public HazardGrid Load() => HazardGrid.Load(new MemoryStream(_file));

    [Benchmark(Baseline = true)]
    [BenchmarkCategory("Look-up")]
    public double[] ScanForNearestNode()
    {
        (double[] nearest, double least) = (_rows[0], double.MaxValue);
        foreach (double[] row in _rows)
        {
            double east = 0.73 * (row[2] - _point.Longitude), north = row[3] - _point.Latitude;
            double squared = (east * east) + (north * north);
            if (squared < least)
                (nearest, least) = (row, squared);
        }

        return nearest;
    }

    [Benchmark]
    [BenchmarkCategory("Look-up")]
    public SeismicHazard At() => _grid.At(_point, returnPeriodYears: 712);

    private static byte[] MadeUpFile()
    {
        var random = new Random(2008);
        var text = new StringBuilder("OBJECTID,ID,LON,LAT," + string.Join(",", Periods.Select(t => $"T{t}ag,T{t}F0,T{t}Tc")));
        for (int node = 0; node < Nodes; node++)
        {
            (int row, int column) = Math.DivRem(node, NodesInRow);
            text.Append(CultureInfo.InvariantCulture,
                $"\n{node + 1},{5000 + (222 * row) + column},{11 + (0.067 * column) + (0.003 * row):0.00000},{47 - (0.05 * row) + (0.002 * column):0.00000}");
            double ag = 0.2 + (0.5 * random.NextDouble());
            for (int period = 0; period < Periods.Length; period++, ag *= 1.3)
            {
                text.Append(CultureInfo.InvariantCulture,
                    $",{ag:0.00000},{2.3 + (0.4 * random.NextDouble()):0.0000},{0.2 + (0.2 * random.NextDouble()):0.00000}");
            }
        }

        return Encoding.UTF8.GetBytes(text.ToString());
    }
}
