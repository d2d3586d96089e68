namespace Ntc2018.Actions;

/// <summary>The way from a caller's name to a surface, and from surfaces to a list in a message.</summary>
internal static class SurfaceNames
{
    public static LoadedSurface Find(LoadModel loads, string name, string parameter) =>
        loads.Surfaces.FirstOrDefault(surface => surface.Name.English == name || surface.Name.Italian == name)
        ?? throw Check.Invalid("surface-unknown", parameter, Phrase.Of(
            $"No surface is named '{name}'. Use one of: {List(loads.Surfaces)}.",
            $"Nessuna superficie ha nome '{name}'. Usare una tra: {List(loads.Surfaces)}."));

    public static Phrase List(IEnumerable<LoadedSurface> surfaces) => Phrase.Join("; ", surfaces.Select(surface => surface.Name));
}
