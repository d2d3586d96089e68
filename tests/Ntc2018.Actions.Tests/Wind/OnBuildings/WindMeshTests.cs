using static Ntc2018.Actions.Tests.Shapes;
using static Ntc2018.Actions.Tests.Winds;

namespace Ntc2018.Actions.Tests;

[Trait("Category", "Batch")]
public sealed class WindMeshTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Mesh_resultants_converge_to_zone_resultants(int index)
    {
        Roof[] roofs = [Roof.FlatWithParapet(M(1)), Roof.MonoPitch(Deg(12)), Roof.DuoPitch(Deg(4)), Roof.Hipped(Deg(25), Deg(40))];
        Building building = Box(31, 13, 17, roofs[index]).WithPlacement(ModelPoint.FromMeters(500, -200, 3), Deg(33));
        WindLoadCase load = New.On(building).WithLocalZones(M2(10)).CasesFor((WindDirection)(index + 1))[0];
        double coarse = Error(3), fine = Error(50);
        Assert.True(fine < 0.005 && fine < coarse / 2, $"Errors {coarse} and {fine}");

        double Error(int divisions)
        {
            (double[] centroids, double[] normals, double[] areas) = Mesh(building, divisions);
            double[] pressures = new double[areas.Length], sum = new double[6], centre = load.Resultant.Point.Xyz(), exact = load.Resultant.Six();
            load.Pressures(centroids, normals, pressures);
            for (int i = 0; i < areas.Length; i++)
            {
                double[] normal = normals[(3 * i)..((3 * i) + 3)], unit = [.. normal, .. Cross(Minus(centroids[(3 * i)..((3 * i) + 3)], centre), normal)];
                for (int k = 0; k < 6; k++)
                    sum[k] -= pressures[i] * areas[i] * unit[k];
            }

            return Enumerable.Range(0, 6).Max(k => Math.Abs(sum[k] - exact[k]) / (k < 3 ? 1 : 31)) / Math.Sqrt(Dot(exact, exact));
        }
    }

    [Fact]
    public void The_batch_equals_the_single_point_and_allocates_nothing_for_a_facet()
    {
        Building building = Box(31, 13, 17, Roof.Hipped(Deg(25)));
        WindLoadCase load = New.On(building).WithLocalZones(M2(1)).Cases[0];
        (double[] c, double[] n, double[] areas) = Mesh(building, 12);
        double[] pressures = new double[areas.Length];
        load.Pressures(c, n, pressures);
        long before = GC.GetAllocatedBytesForCurrentThread();
        load.Pressures(c, n, pressures);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, areas.Length);
        Assert.Equal(pressures, areas.Select((_, i) => load.PressureAt(
            ModelPoint.FromMeters(c[3 * i], c[(3 * i) + 1], c[(3 * i) + 2]), new ModelDirection(n[3 * i], n[(3 * i) + 1], n[(3 * i) + 2])).Pascals));
    }

    [Fact]
    public void Facets_off_the_envelope_are_refused_by_index()
    {
        WindLoadCase load = New.On(Box(40, 20, 10)).Cases[0];
        double[] centroids = [5, 5, 10, 5, 5, 9.8, 5, 5, 10, 5, 5, 10.2], normals = [0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1], results = new double[4];
        Expect.Refused("centroidsInMeters", () => load.Pressures(centroids, normals, results), "Facets 1, 3 (2 in all)", "FacetsOffEnvelope");
        Expect.Refused("centroidsInMeters", () => load.Pressures(new double[36], new double[36], new double[12]), "8, 9 (12 in all)");
        Expect.Refused("resultsInPascals", () => load.Pressures(centroids, normals, new double[3]), "needs 4");
        Expect.Refused("resultsInPascals", () => load.Pressures(centroids, normals, centroids.AsSpan(0, 4)), "overlaps centroidsInMeters");
        Expect.Refused("resultsInPascals", () => load.Pressures(centroids, normals, normals.AsSpan(0, 4)), "overlaps normals");
        load.Pressures(centroids, normals, results, M(0.2));
        Assert.All(results, p => Assert.Equal(-Qp(10), p, 1e-9));
    }
}
