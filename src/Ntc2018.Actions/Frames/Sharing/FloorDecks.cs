namespace Ntc2018.Actions;

/// <summary>Level floors that touch are one deck. A room with its own use may end in the middle of a bay, and rests on the beams of its neighbours.</summary>
internal sealed class FloorDecks(IEnumerable<LoadedSurface> surfaces)
{
    /// <summary>No floor spans farther than this, in metres.</summary>
    private const double LongestSpan = 20;

    private readonly (LoadedSurface Surface, Box Box)[] _floors =
    [
        .. surfaces.Where(surface => surface.Kind == LoadedSurfaceKind.Floor && Limit.On(surface.Normal.Z, 1))
            .Select(floor => (floor, Box.Around(floor.Pieces.SelectMany(piece => piece.Vertices)).Grown(Closeness.Rounding))),
    ];

    /// <summary>The other floors of a surface's deck that are within a span of it; none if it is no level floor.</summary>
    public LoadedSurface[] Continuing(LoadedSurface surface)
    {
        List<(LoadedSurface Surface, Box Box)> deck = [.. _floors.Where(floor => floor.Surface == surface)];
        List<(LoadedSurface Surface, Box Box)> rest =
            [.. _floors.Where(floor => floor.Surface != surface && deck.Exists(own => own.Box.Grown(LongestSpan).Meets(floor.Box)))];
        for (int i = 0; i < deck.Count; i++)
        {
            Box reached = deck[i].Box;
            deck.AddRange(rest.Where(floor => floor.Box.Meets(reached)));
            rest.RemoveAll(floor => floor.Box.Meets(reached));
        }

        return [.. deck.Skip(1).Select(floor => floor.Surface)];
    }
}
