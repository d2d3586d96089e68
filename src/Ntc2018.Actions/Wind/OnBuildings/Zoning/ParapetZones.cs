namespace Ntc2018.Actions;

/// <summary>
/// The parapets that stand across the wind, as free-standing walls: a net pressure of both faces, downwind, with no shelter.
/// The zones run from both ends at once, which covers either.
/// </summary>
internal sealed class ParapetZones(WindFrame frame)
{
    private BuildingSolid Solid => frame.Building.Solid;

    // Where the roof rises to a corner the parapet may have no return there, and neither kind of end is always the worse.
    private FreeWallRule[] Ends => Solid.Profile[0].Rise == Solid.Profile.Last().Rise
        ? [new(frame.B, Solid.Parapet, Return: frame.D)]
        : [new(frame.B, Solid.Parapet, Return: frame.D), new(frame.B, Solid.Parapet)];

    public Layout<ZoneLabel> Of(BuildingFace face)
    {
        FreeWallZone[] zones = [.. Ends.SelectMany(end => end.Zones).GroupBy(zone => zone.Name).Select(like => like.OrderBy(zone => zone.Coefficient).Last())];
        double sign = face.Side == frame.Windward ? 1 : -1;
        return From(0);

        Layout<ZoneLabel> From(int i)
        {
            Layout<ZoneLabel> zone = new(new ZoneLabel(new(zones[i].Name, sign * zones[i].Coefficient), Solid.Eaves + Solid.Parapet));
            return Limit.AtLeast(zones[i].To, frame.B / 2)
                ? zone
                : new(Solid.Near(frame.Flank, zones[i].To), zone, new(Solid.Near(frame.Flank.Opposite(), zones[i].To), zone, From(i + 1)));
        }
    }

    /// <summary>Writes the net coefficients, from the step of the parapet's length.</summary>
    public void Explain(Worksheet sheet, CalculationStep length)
    {
        if (Ends.Length == 1 && frame.D >= Solid.Parapet)
        {
            sheet.Choice(new("Parapets across the wind", "Parapetti ortogonali al vento"),
                new Phrase("net coefficients of a wall with returns", "coefficienti netti del muro con risvolti"), FreeWallRule.Source);
            return;
        }

        var height = sheet.Add("h_p", new("Height of the parapet", "Altezza del parapetto"), Solid.Parapet, Measure.Meters);
        Ends[0].Explain(sheet, length, height);
        if (Ends.Length > 1)
            sheet.Choice(new("Ends of the parapet", "Estremi del parapetto"), new Phrase("the worse in each zone", "il più gravoso in ogni zona"));
    }
}
