namespace Ntc2018.Actions;

/// <summary>The zones of an edition, with the parts that the wind reaches on both faces: parapets and overhangs.</summary>
internal sealed class SkinZoning(WindFrame frame, IZoning code)
{
    public static readonly Citation OverhangRule = Citation.Other(new Phrase("EN 1991-1-4, recalled", "EN 1991-1-4, non riscontrata sul testo"), "§7.2.1");

    public IZoning Code => code;

    public ParapetZones? Parapets { get; } = frame.Building.Roof.Form.Parapet is null ? null : new(frame);

    public Layout<ZoneLabel> Of(BuildingFace face) => face.Kind switch
    {
        BuildingFaceKind.Parapet when frame.Role(face.Side) != ZoneCoefficient.Side => Parapets!.Of(face),
        BuildingFaceKind.Roof when frame.Building.Roof.Form.Overhang > 0 => WithOverhangs(code.Of(face)),
        _ => code.Of(face),
    };

    // The corners go with the windward and leeward walls, which lift them more than the side walls do.
    private Layout<ZoneLabel> WithOverhangs(Layout<ZoneLabel> top)
    {
        Layout<ZoneLabel> layout = top;
        foreach (BuildingSide side in new[] { frame.Flank, frame.Flank.Opposite(), frame.Leeward, frame.Windward })
        {
            Layout<ZoneLabel> beyond = top.Overlaid(code.Of(frame.Building.Wall(side)), (zone, wall) => zone with { Below = wall });
            layout = new(frame.Building.Solid.Near(side, 0).Opposite, layout, beyond);
        }

        return layout;
    }
}
