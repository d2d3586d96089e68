namespace Ntc2018.Actions.Sites;

/// <summary>The steps that come before a chain. Every chain gets the same sections, so that a report prints them once.</summary>
internal static class SiteSteps
{
    public static Calculation OfTown(SiteInputs site)
    {
        var sheet = new Worksheet(new("Municipality of the site", "Comune del sito"), site.Edition) { Place = PlaceOf(site) };
        sheet.Choice(new("Municipality", "Comune"), site.Town.Name);
        sheet.Choice(new("Istat code", "Codice Istat"), site.Town.IstatCode);
        sheet.Choice(new("Province", "Provincia"), site.Town.Province.Name);
        sheet.Choice(new("Region", "Regione"), site.Town.Province.Region.Name);
        return sheet.Finish(Lists.NoNotes);
    }

    public static Calculation OfPosition(SiteInputs site)
    {
        Position position = site.Position;
        var sheet = new Worksheet(new("Position of the site", "Posizione del sito"), site.Edition) { Place = PlaceOf(site) }.After(OfTown(site));
        sheet.Choice(
            position.IsCentre ? new("Coordinates of the town centre", "Coordinate del centro abitato") : new("Coordinates of the site", "Coordinate del sito"),
            new Phrase($"{position.Point}", Numbers.WithDecimalComma($"{position.Point}".Replace(",", ";"))));
        if (position.Island is { } island)
            sheet.Choice(new("Island", "Isola"), island.Name);
        if (position.WindZone is WindZone.Zone5 or WindZone.Zone6)
        {
            sheet.Choice(
                new("Side of the line from Capo Teulada to La Maddalena", "Posizione rispetto alla retta tra Capo Teulada e l'Isola di Maddalena"),
                position.WindZone == WindZone.Zone5 ? new Phrase("east", "a oriente") : new Phrase("west", "a occidente"));
        }

        return sheet.Finish(Lists.NoNotes);
    }

    private static SitePlace PlaceOf(SiteInputs site) =>
        new(site.Town.Name, site.Town.Province.Name, site.Position.Point.Latitude, site.Position.Point.Longitude);
}
