namespace Ntc2018.Actions;

/// <summary>An exposure category, and how it was reached.</summary>
internal sealed record Terrain(ExposureCategory Category, Action<Worksheet> Explain, Note? Note = null)
{
    private static readonly Citation Classes = Citation.Decree("§3.3.7 Tab. 3.3.III");
    private static readonly Phrase CategoryName = new("Exposure category", "Categoria di esposizione");
    private static readonly Phrase ClassName = new("Roughness class", "Classe di rugosità");

    public static Terrain Given(ExposureCategory category) => new(Check.Defined(category), sheet => sheet.Choice(CategoryName, category));

    public static Terrain OnLand(WindSite site, RoughnessClass roughness, Length coastDistance)
    {
        Check.Defined(roughness);
        double distance = EnglishOnly.AtLeast(coastDistance.Meters, 0, Measure.Kilometers, ExposureChart.Source[site.Edition],
            "For a site at sea use ExposureAtSea.");
        bool isInStrip = site.Edition == Edition.Ntc2018 && Limit.AtMost(distance, ExposureChart.CoastalStrip);
        RoughnessClass applied = isInStrip ? RoughnessClass.D : roughness;
        Note? note = applied == roughness ? null : new("wind.coastal-strip", Classes[site.Edition], Phrase.Of(
            $"The site is within 2 km of the sea, so class D applies instead of class {roughness}.",
            $"Il sito è entro 2 km dal mare, quindi si applica la classe D invece della classe {roughness}."));
        ExposureCategory category = ExposureChart.OnLand(site.Zone, applied, distance, site.Altitude.Meters);
        return FromChart(category, applied, new("Distance from the coast", "Distanza dalla costa"), distance) with { Note = note };
    }

    public static Terrain AtSea(WindZone zone, double distance) =>
        FromChart(ExposureChart.AtSea(zone, distance), RoughnessClass.D, new("Distance offshore", "Distanza dalla costa, in mare"), distance);

    private static Terrain FromChart(ExposureCategory category, RoughnessClass roughness, Phrase distanceName, double distance) => new(category, sheet =>
    {
        sheet.Choice(ClassName, roughness, Classes);
        sheet.Add("d_c", distanceName, distance, Measure.Kilometers);
        sheet.Choice(CategoryName, category, ExposureChart.Source);
    });
}
