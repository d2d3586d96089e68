namespace Ntc2018.Actions;

/// <summary>The part of a roof that falls towards one wall, from its crest: its width in plan and its rise. A level roof falls by nothing.</summary>
internal sealed record RoofFall(double Width, double Rise)
{
    /// <summary>The mean slope.</summary>
    public Angle Pitch => Angle.FromRadians(Math.Atan2(Rise, Width));

    /// <summary>Null at a gable, and where the roof rises towards the wall.</summary>
    public static RoofFall? Towards(Building building, BuildingSide side)
    {
        if (building.Sections[0].Strips[0].Face.Side is null)
            return new(building.Solid.DepthFrom(side), 0);
        RoofSection? section = building.Sections.FirstOrDefault(each => each.Across.Dot(side.Normal()) != 0);
        bool isLeft = section?.Across.Dot(side.Normal()) < 0;
        IEnumerable<(double Width, double Low, double High)> inwards = section is null ? []
            : isLeft ? section.Strips.Select(strip => (strip.Width, strip.FromLevel, strip.ToLevel))
            : section.Strips.Reverse().Select(strip => (strip.Width, strip.ToLevel, strip.FromLevel));
        (double width, double rise, double? crest) = (0, 0, null);
        foreach ((double run, double low, double high) in inwards)
        {
            if (high <= low || (crest is { } reached && !Limit.On(low, reached)))
                break;
            (width, rise, crest) = (width + run, rise + high - low, high);
        }

        return width > 0 ? new(width, rise) : null;
    }
}
