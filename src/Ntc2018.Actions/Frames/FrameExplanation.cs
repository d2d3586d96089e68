namespace Ntc2018.Actions;

/// <summary>How a structure's loads were shared among the members of a model, and the proof that none was lost.</summary>
internal static class FrameExplanation
{
    public static Calculation Of(FrameLoads frame)
    {
        var sheet = new Worksheet(new("Loads on the model", "Carichi sul modello"), frame.Structure.Edition);
        sheet.Choice(new("Members", "Aste"), frame.Model.Members.Count);
        if (frame.Model.Shells.Count > 0)
            sheet.Choice(new("Shell elements", "Elementi shell"), frame.Model.Shells.Count);
        sheet.Add(
            "t", new("Greatest distance from a centre line to its surface", "Massima distanza tra un asse e la sua superficie"),
            frame.Options.ToleranceMeters, Measure.Meters);
        if (frame.Options.Carrying.Count > 0)
            sheet.Choice(new("Members named as carrying", "Aste dichiarate portanti"), NameList.Of(frame.Options.Carrying));
        if (frame.Options.NotCarrying.Count > 0)
            sheet.Choice(new("Members named as not carrying", "Aste dichiarate non portanti"), NameList.Of(frame.Options.NotCarrying));
        Spans(sheet, frame.Sharing);
        Balance(sheet, frame);
        return sheet.Finish(frame.Notes);
    }

    private static void Spans(Worksheet sheet, FrameSharing sharing) => sheet.Table(
        new("Span of each surface, in model axes", "Orditura di ogni superficie, negli assi del modello"), null,
        [new(new("Surface", "Superficie")), new(new("Span", "Orditura")), new(new("Reason", "Criterio")), new(new("Members", "Aste"), "", Measure.None)],
        from surface in sharing.Surfaces
        from zone in surface.Zones
        let name = surface.Chart.Surface.Name
        select new object?[]
        {
            zone.Parts is null ? name : Phrase.Of($"{name}, in part", $"{name}, in parte"),
            surface.InModel(zone).Description,
            FrameNotes.Describe(zone.Reason),
            zone.Parts is null ? surface.Regions.Select(region => region.Bar?.Index ?? -1).Where(index => index >= 0).Distinct().Count() : null,
        });

    private static void Balance(Worksheet sheet, FrameLoads frame) => sheet.Table(
        new("Resultants on the model, and their differences from the structure's", "Risultanti sul modello e loro differenze da quelle della struttura"), null,
        [
            new(new("Load case", "Condizione")),
            .. LoadResultant.Columns.Take(3),
            new(new("Force not on the model", "Forza non applicata"), "ΔF", Measure.Kilonewtons),
            .. "XYZ".Select(axis => new TableColumn(
                Phrase.Of($"Difference in moment about {axis}", $"Differenza di momento attorno a {axis}"), $"ΔM_{axis}", Measure.KilonewtonMeters)),
        ],
        from each in frame.Structure.Cases
        let resultant = frame.Resultant(each.Name)
        let moment = frame.MomentGained(each.Name)
        let differences = new[] { (each.Resultant.Newtons - resultant.Newtons).Norm, moment.X, moment.Y, moment.Z }
        select (object?[])[each.Name, .. resultant.Cells.Take(3), .. differences.Select(value => (object)Math.Round(value))]);
}
