using BenchmarkDotNet.Attributes;

namespace Ntc2018.Actions.Benchmarks;

/// <summary>Wind pressures on a million facets of a placed and rotated shed with local zones, against a scalar ce(z) loop.</summary>
[MemoryDiagnoser]
public class WindMeshBenchmarks
{
    private const int Facets = 1_000_000;

    private readonly double[] _centroids = new double[3 * Facets], _normals = new double[3 * Facets];
    private readonly double[] _heights = new double[Facets], _results = new double[Facets];
    private WindLoadCase _load = null!;

    [GlobalSetup]
    public void Setup()
    {
        Building shed = Building.Rectangular(Length.FromMeters(60), Length.FromMeters(24), Length.FromMeters(12), Roof.DuoPitch(Angle.FromDegrees(15)))
            .WithPlacement(ModelPoint.FromMeters(100, 50, 0), Angle.FromDegrees(30));
        _load = Wind.Site(WindZone.Zone4, Length.Zero).Exposure(ExposureCategory.III).On(shed).WithLocalZones(Area.FromSquareMeters(10)).Cases[0];

        // A mesher numbers its facets face by face and row by row.
        int perFace = (Facets / shed.Faces.Count) + 1, side = (int)Math.Sqrt(perFace) + 1;
        for (int i = 0; i < Facets; i++)
        {
            ModelPolygon face = shed.Faces[i / perFace].Polygon;
            double u = ((i % perFace % side) + 0.5) / side, v = ((i % perFace / side) + 0.5) / side;
            double At(Func<ModelPoint, Length> axis) =>
                ((1 - u - v) * axis(face.Vertices[0]).Meters) + (u * axis(face.Vertices[1]).Meters) + (v * axis(face.Vertices[^1]).Meters);
            (_centroids[3 * i], _centroids[(3 * i) + 1], _centroids[(3 * i) + 2]) = (At(p => p.X), At(p => p.Y), At(p => p.Z));
            (_normals[3 * i], _normals[(3 * i) + 1], _normals[(3 * i) + 2]) = (face.Normal.X, face.Normal.Y, face.Normal.Z);
            _heights[i] = _centroids[(3 * i) + 2];
        }
    }

    [Benchmark(Baseline = true)]
    public void ScalarMathLog()
    {
        const double Kr = 0.2, Z0 = 0.1, ZMin = 5;
        double[] heights = _heights, results = _results;
        for (int i = 0; i < heights.Length; i++)
        {
            double log = Math.Log(Math.Max(heights[i], ZMin) / Z0);
            results[i] = Kr * Kr * log * (7 + log);
        }
    }

    [Benchmark]
    public void FacetPressures() => _load.Pressures(_centroids, _normals, _results);
}
