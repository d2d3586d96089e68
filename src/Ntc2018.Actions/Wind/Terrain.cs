namespace Ntc2018.Actions;

/// <summary>An exposure category, and how it was reached.</summary>
internal sealed record Terrain(ExposureCategory Category, Action<Worksheet> Explain, Note? Note = null)
{
    /// <summary>The depth of the strip of class D round a lake at least 1 km wide, in metres.</summary>
    public const double LakeStrip = 1000;

    public static readonly Citation Classes = Citation.Decree("§3.3.7 Tab. 3.3.III");
    public static readonly Phrase LakeDistanceName = new("Distance from the lake shore", "Distanza dalla riva del lago");

    private static readonly Phrase AtSeaWayOut = new("For a site at sea use ExposureAtSea.", "Per un sito in mare usare ExposureAtSea.");
    private static readonly Phrase CategoryName = new("Exposure category", "Categoria di esposizione");
    private static readonly Phrase ClassName = new("Roughness class", "Classe di rugosità");

    /// <summary>The note on a distance that is surely in the wrong unit.</summary>
    public Note? Slip { get; init; }

    public static Terrain Given(ExposureCategory category) => new(Check.Defined(category), sheet => sheet.Choice(CategoryName, category));

    public static Terrain OnLand(WindSite site, RoughnessClass roughness, Length coastDistance)
    {
        Check.Defined(roughness);
        double distance = Check.AtLeast(coastDistance.Meters, 0, Measure.Kilometers, ExposureChart.Source[site.Edition], AtSeaWayOut);
        double? lake = site.LakeDistance?.Meters;
        bool isByLake = lake is { } shore && Limit.AtMost(shore, LakeStrip);
        bool isBySea = site.Edition == Edition.Ntc2018 && Limit.AtMost(distance, ExposureChart.CoastalStrip);
        RoughnessClass applied = isBySea || (isByLake && site.Edition == Edition.Ntc2018) ? RoughnessClass.D : roughness;
        ExposureCategory category = ExposureChart.OnLand(site.Zone, applied, distance, site.Altitude.Meters);
        return FromChart(category, applied, new("Distance from the coast", "Distanza dalla costa"), distance, lake) with
        {
            Note = roughness == RoughnessClass.D ? null : isBySea ? BySea(roughness) : isByLake ? ByLake(roughness, site.Edition) : null,
            Slip = UsualWind.Coast.Of(distance),
        };
    }

    public static Terrain AtSea(WindZone zone, double distance) =>
        FromChart(ExposureChart.AtSea(zone, distance), RoughnessClass.D, new("Distance offshore", "Distanza dalla costa, in mare"), distance);

    private static Note BySea(RoughnessClass roughness) => new("wind.coastal-strip", Classes[Edition.Ntc2018], Phrase.Of(
        $"The site is within 2 km of the sea, so class D applies instead of class {roughness}.",
        $"Il sito è entro 2 km dal mare, quindi si applica la classe D invece della classe {roughness}."));

    private static Note ByLake(RoughnessClass roughness, Edition edition) => new("wind.lake-strip", Classes[edition], edition == Edition.Ntc2018
        ? Phrase.Of(
            $"The site is within 1 km of a lake at least 1 km wide, so class D applies instead of class {roughness}.",
            $"Il sito è entro 1 km da un lago largo almeno 1 km, quindi si applica la classe D invece della classe {roughness}.")
        : Phrase.Of(
            $"The site is within 1 km of a lake. NTC 2008 has no shore strip, so class {roughness} is kept, but the lake is class D: in doubt, take that.",
            $"Il sito è entro 1 km da un lago. Nel 2008 non vi è fascia costiera e resta la classe {roughness}, ma il lago è in classe D: nel dubbio, assumerla."));

    private static Terrain FromChart(ExposureCategory category, RoughnessClass roughness, Phrase distanceName, double distance, double? lake = null) =>
        new(category, sheet =>
        {
            sheet.Choice(ClassName, roughness, Classes);
            sheet.Add("d_c", distanceName, distance, Measure.Kilometers);
            if (lake is { } shore)
                sheet.Add("d_l", LakeDistanceName, shore, Measure.Kilometers);
            sheet.Choice(CategoryName, category, ExposureChart.Source);
        });
}
