namespace Ntc2018.Actions;

/// <summary>Chooses the snow rule for a cross-section of a building's roof. The diagrams start at the section's own start, overhang included.</summary>
internal static class SectionSnow
{
    public static SnowShape Of(Building building, RoofSection section, Edition edition)
    {
        RoofForm roof = building.Roof.Form;
        double width = section.To - section.From;
        bool held = roof.HasSnowGuards || roof.Parapet is not null;
        SnowPitch[] pitches = [.. section.Strips.Select(strip => new SnowPitch(Math.Abs(strip.Face.Pitch.Degrees), held))];
        if (section.Strips[0].Face.Side is null)
            return FlatSnow.Of(width, building.Solid.Length + (2 * roof.Overhang), edition);
        if (roof.Rise is { } rise)
        {
            SnowShape vault = CylindricalSnow.Of(building.Solid.DepthFrom(roof.Left), rise, held, roof.Overhang, edition);
            return vault.Cases[0].Strips.Any(strip => strip.Max == 0) ? WithGuardNote(vault, edition) : vault;
        }

        SnowShape shape = Pitched(roof, pitches, edition) with
        {
            // The two ends of a hipped roof do not meet, but each is uniformly loaded.
            Widths = [.. section.Strips.Select(strip => roof.Shape == RoofShape.Hipped ? width / 2 : strip.Width)],
        };
        bool sheds = shape.Cases[0].Strips.Any(strip => Limit.Below(strip.Max, SnowPitch.FlatCoefficient));
        return sheds ? WithGuardNote(shape, edition) : shape;
    }

    private static SnowShape Pitched(RoofForm roof, SnowPitch[] pitches, Edition edition)
    {
        SnowPitch first = pitches[0];
        bool rises = roof.Eaves == roof.Left;
        if ((roof.IsFolded || roof.Degrees < 0) && Limit.AtLeast(first.Degrees, ValleySnow.SteepestValley))
        {
            throw Check.Invalid("valley-too-steep", "snow", Phrase.Of(
                $"The roof falls to a valley at {first.Degrees}°, but the code gives no snow drift from 60°. It needs a specific assessment.",
                $"La copertura scende a un compluvio a {first.Degrees}°, ma da 60° la norma non fornisce l'accumulo. Occorre una valutazione specifica."),
                ValleySnow.Table[edition]);
        }

        return roof.Shape switch
        {
            RoofShape.MonoPitch => PitchedSnow.Mono(first) with { Slopes = [rises ? first.Degrees : -first.Degrees] },
            RoofShape.Sawtooth => SawtoothSnow.Of(first, roof.Bays, rises, edition),
            RoofShape.MultiSpan => PitchedSnow.AlsoUnbalanced(Valleys(roof.Bays, first.Obstructed).MultiPitch()),
            _ when roof.Degrees < 0 => PitchedSnow.AlsoUnbalanced(Valleys(2, false).Trough()),
            _ => PitchedSnow.Duo(first, pitches[1]),
        };

        ValleySnow Valleys(int bays, bool parapets)
        {
            // The widths are set afterwards, from the faces.
            (Angle pitch, Length any) = (Angle.FromDegrees(first.Degrees), Length.FromMeters(1));
            return new(pitch, pitch, any, any, bays, parapets, edition, guards: roof.HasSnowGuards);
        }
    }

    private static SnowShape WithGuardNote(SnowShape shape, Edition edition) => shape with
    {
        Notes = shape.Notes.With(new Note("snow.no-guards", SnowPitch.Table[edition], new(
            "The snow is lessened because it slides off slopes over 30°. "
                + "Snow guards or any other obstruction keep μ1 at 0.8: declare them with Roof.WithSnowGuards.",
            "La neve è ridotta perché scivola dalle falde oltre 30°. "
                + "Con paraneve o altre ostruzioni μ1 resta 0,8: vanno dichiarati con Roof.WithSnowGuards."))),
    };
}
