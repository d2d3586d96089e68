namespace Ntc2018.Actions.Exchange;

/// <summary>Turns the loads of a building into the consistent nodal forces of a mesh that lies on it.</summary>
internal sealed class MeshLoader
{
    private const int IdsShown = 10;

    // Where a wind zone ends inside an element, the element is split down to cells of this share of its side.
    private const double SmallestCell = 1.0 / 32;

    private static readonly double[] UnitAreas = [.. Enumerable.Repeat(1.0, ShellCell.Samples)];

    private readonly Length? _tolerance;
    private readonly int[] _senses;

    public MeshLoader(BuildingLoads loads, ShellMesh mesh, Length? tolerance)
    {
        (Loads, Mesh, _tolerance) = (Check.NotNull(loads), Check.NotNull(mesh), tolerance);
        double[] centroids = Triples(), normals = Triples();
        _senses = [.. mesh.Elements.Select(OutwardSense)];
        int[] stray = [.. mesh.Elements.Where((_, i) => _senses[i] == 0).Select(element => element.Id)];
        if (stray.Length > 0)
        {
            const string WayOut = "Check the unit of length and the building's placement, leave them out, or raise the tolerance.";
            throw EnglishOnly.Invalid(nameof(mesh),
                $"Elements {string.Join(", ", stray.Take(IdsShown))} ({stray.Length} in all) are on no wall, roof slope or floor. {WayOut}");
        }

        // Upwards is tried first: at the eaves, a roof element that faced down would be taken for the attic floor.
        int OutwardSense(ShellElement element)
        {
            int up = element.Normal.Z < 0 ? -1 : 1;
            return Fits(element, up) ? up : Fits(element, -up) ? -up : 0;
        }

        bool Fits(ShellElement element, int sense)
        {
            element.Sample(ShellCell.Whole, sense, centroids, normals);
            return loads.FacetsOffBuilding(centroids, normals, tolerance).Count == 0;
        }
    }

    public BuildingLoads Loads { get; }

    public ShellMesh Mesh { get; }

    /// <summary>In newtons and model axes, in the order of the mesh's nodes.</summary>
    public Vec3[] NodalForces(BuildingLoadCase load)
    {
        double[] centroids = Triples(), normals = Triples(), results = Triples();
        Vec3[] nodal = new Vec3[Mesh.NodeIds.Length], pascals = new Vec3[ShellCell.Samples];
        for (int i = 0; i < _senses.Length; i++)
            Integrate(Mesh.Elements[i], _senses[i], ShellCell.Whole);
        return nodal;

        void Integrate(ShellElement element, int sense, ShellCell cell)
        {
            element.Sample(cell, sense, centroids, normals);
            load.FacetForces(centroids, normals, UnitAreas, results, _tolerance);
            for (int i = 0; i < pascals.Length; i++)
                pascals[i] = new(results[3 * i], results[(3 * i) + 1], results[(3 * i) + 2]);
            if (cell.Size > SmallestCell && !cell.IsSmooth(pascals))
            {
                foreach (ShellCell quarter in cell.Quarters)
                    Integrate(element, sense, quarter);
                return;
            }

            for (int i = ShellCell.FirstGaussPoint; i < pascals.Length; i++)
            {
                Vec3 force = element.AreaAt(cell[i]).Norm * cell.Size * cell.Size / 4 * pascals[i];
                double[] shares = element.Shape.Shares(cell[i].U, cell[i].V);
                for (int node = 0; node < shares.Length; node++)
                    nodal[element.Nodes[node]] += shares[node] * force;
            }
        }
    }

    private static double[] Triples() => new double[3 * ShellCell.Samples];
}
