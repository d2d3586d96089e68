namespace Ntc2018.Actions;

/// <summary>The wind of any structure, as summaries give it.</summary>
internal static class StructureWind
{
    /// <summary>The wind at the highest point of the structure; null if it has none.</summary>
    public static WindPoint? TopOfWind(this StructureLoads loads) => loads.Sites.OfType<WindExposure>().FirstOrDefault()?.At(
        loads.Surfaces.SelectMany(surface => surface.Pieces).SelectMany(piece => piece.Vertices).Max(vertex => vertex.Z), nameof(loads));
}
