namespace Ntc2018.Actions;

/// <summary>The seismic masses of a building, lumped at its floors and at the mean height of its roof.</summary>
internal sealed class BuildingMasses
{
    private readonly double[] _levels;

    /// <param name="surfaces">The building.</param>
    /// <param name="alternatives">The loads of [2.5.7], one for each snow case that enters it. The heaviest is taken.</param>
    public BuildingMasses(LoadedSurfaces surfaces, IEnumerable<BuildingLoadCase> alternatives)
    {
        LoadedSurface[] roof = [.. surfaces.All.Where(surface => surface.IsRoof)];
        double roofLevel = roof.Sum(slope => slope.Outline.Centroid.Z * slope.Outline.Area * slope.PlanShare) / surfaces.Building.PlanArea.SquareMeters;

        // A floor on the ground moves with it.
        _levels = [.. surfaces.All.Where(surface => surface.Face is null).Select(floor => floor.Outline.Centroid.Z).Where(z => Limit.Above(z, 0)), roofLevel];
        Loads = alternatives.OrderBy(loads => loads.Resultant.Newtons.Z).First();
        Storeys = _levels.Select((level, i) => new StoreyMass(level, surfaces.All.Sum(surface => WeightAt(i, surface)))).Freeze();
    }

    public BuildingLoadCase Loads { get; }

    public IReadOnlyList<StoreyMass> Storeys { get; }

    /// <summary>The storey whose floor or roof a surface is; -1 for a wall or a floor on the ground.</summary>
    public int StoreyOf(LoadedSurface surface) =>
        surface.IsRoof ? _levels.Length - 1 : surface.Face is null ? Array.IndexOf(_levels, surface.Outline.Centroid.Z) : -1;

    // Walls go to the nearest level, and the lower half of the first storey to the ground.
    private double WeightAt(int storey, LoadedSurface surface)
    {
        if (surface.Use is not null)
            return StoreyOf(surface) == storey ? Weight(surface.Outline) : 0;
        return Above(storey) - (storey + 1 < _levels.Length ? Above(storey + 1) : 0);

        double Above(int i) => Weight(surface.Outline.Split(HalfSpace.Below(_levels[i] - (StoreyForces.StoreyHeight(_levels, i) / 2))).Outside);

        double Weight(Outline? part) => part is null ? 0 : -Loads.On(surface).At(part.Centroid).Z * part.Area;
    }
}
