namespace Ntc2018.Actions;

/// <summary>The wind of any structure, as summaries give it.</summary>
internal static class StructureWind
{
    /// <summary>The wind at the highest point that it loads, which a caller's own surface may be above; null if the structure has none.</summary>
    public static WindPoint? TopOfWind(this StructureLoads loads)
    {
        IEnumerable<LoadedSurface> exposed = loads.Model.Cases.Where((_, i) => loads.LoadSet.Cases[i].Type == ActionType.Wind)
            .SelectMany(wind => wind.Loads).Where(load => !load.IsGiven).Select(load => load.Surface).OfType<LoadedSurface>().Distinct();
        double top = exposed.SelectMany(surface => surface.Pieces).SelectMany(piece => piece.Vertices).Select(vertex => vertex.Z).DefaultIfEmpty().Max();
        return loads.Sites.OfType<WindExposure>().FirstOrDefault()?.At(top, nameof(loads));
    }
}
