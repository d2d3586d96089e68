namespace Ntc2018.Actions.Sites;

/// <summary>The notes of a site, each with the chains that it concerns.</summary>
internal sealed class SiteNotes(SiteInputs site)
{
    /// <summary>How far from its town centre a site is looked for on a lake shore, in metres, however large the municipality.</summary>
    private const double FarthestFromCentre = 8000;

    private const string CheckUnit = "site.check-unit";

    private static readonly Citation Data = Citation.Other(new Phrase("municipality data", "dati dei comuni"));

    private static readonly UsualRange Altitude = UsualRange.Altitude(CheckUnit);
    private static readonly UsualRange Coast = new(CheckUnit, new("Distance from the coast", "Distanza dalla costa"), 0, 300e3, Measure.Kilometers);
    private static readonly UsualRange Lake = new(CheckUnit, Terrain.LakeDistanceName, 0, 200e3, Measure.Kilometers);

    private static readonly string[] LagoonTowns = ["Venezia", "Chioggia", "Grado"];

    /// <summary>The year in which each of these passed from Marche to Emilia-Romagna.</summary>
    private static readonly Dictionary<string, int> LeftMarche = new()
    {
        ["Casteldelci"] = 2009,
        ["Maiolo"] = 2009,
        ["Novafeltria"] = 2009,
        ["Pennabilli"] = 2009,
        ["San Leo"] = 2009,
        ["Sant'Agata Feltria"] = 2009,
        ["Talamello"] = 2009,
        ["Montecopiolo"] = 2021,
        ["Sassofeltrio"] = 2021,
    };

    private readonly Position _position = site.Position;
    private readonly Municipality _town = site.Town;
    private readonly WindSite _wind = site.Wind();

    private Clause Zones => BaseVelocityRule.Source[site.Edition];

    private Clause Chart => ExposureChart.Source[site.Edition];

    private bool IsZoneLookedUp => site.GivenWindZone is null;

    private bool IsZoneFromLine => IsZoneLookedUp && (site.WindZone is WindZone.Zone5 or WindZone.Zone6);

    private bool IsCoastEstimated => site.GivenCoastDistance is null;

    /// <summary>The chains whose result would change with the point.</summary>
    private SiteChains Positioned =>
        (IsZoneFromLine || IsCoastEstimated ? SiteChains.Wind : SiteChains.None) | (_position.IslandGroup is null ? SiteChains.Seismic : SiteChains.None);

    /// <summary>The notes of one chain, or of the site itself for <see cref="SiteChains.All"/>.</summary>
    /// <param name="chains">The chain.</param>
    /// <param name="roughness">The class of the terrain; null while it could be any.</param>
    public IReadOnlyList<Note> For(SiteChains chains, RoughnessClass? roughness = null)
    {
        (Note? Note, SiteChains Chains)[] all =
        [
            (SimilarName(), SiteChains.All),
            (TownCentre(), Positioned),
            (BorrowedCentre(), Positioned),
            (FarFromCentre(), SiteChains.All),
            (IslandsOfZone9(), SiteChains.Wind),
            (IslandsOfOtherGroup(), SiteChains.Seismic),
            (Lagoon(), SiteChains.Wind),
            (OffShore(), SiteChains.Wind),
            (SardinianLine(), SiteChains.Wind),
            (ChangedRegion(), site.Edition == Edition.Ntc2008 ? SiteChains.Wind : SiteChains.Wind | SiteChains.Thermal),
            (GivenZone(), SiteChains.Wind),
            (CoastEstimated(), SiteChains.Wind),
            (CoastNearLimit(roughness), SiteChains.Wind),
            (NearLake(roughness), SiteChains.Wind),
            (Altitude.Of(site.Altitude), SiteChains.None),
            (Coast.Of(site.GivenCoastDistance.GetValueOrDefault()), SiteChains.Wind),
            (Lake.Of(site.LakeDistance.GetValueOrDefault()), SiteChains.Wind),
        ];
        return all.Where(row => chains == SiteChains.All || row.Chains.HasFlag(chains)).Select(row => row.Note).OfType<Note>().Freeze();
    }

    private static RoughnessClass[] Classes(RoughnessClass? roughness) =>
        roughness is { } known ? [known] : [RoughnessClass.A, RoughnessClass.B, RoughnessClass.C, RoughnessClass.D];

    private static double Kilometers(double meters) => Math.Round(meters / 100) / 10;

    private Note? SimilarName() => site.Lookalike is not { } other ? null : new("site.similar-name", Data[site.Edition], Phrase.Of(
        $"The name was read as {_town}, not as {other}. Give the province to be sure.",
        $"Il nome è stato letto come {_town}, non come {other}. Indicare la provincia per conferma."));

    private Note? TownCentre() => !_position.IsCentre ? null : new("site.town-centre", Data[site.Edition], Phrase.Of(
        $"The coordinates are those of the centre of {_town}. The site may be kilometres away: give its own.",
        $"Le coordinate sono quelle del centro di {_town}. Il sito può distarne chilometri: indicare le sue coordinate."));

    private Note? BorrowedCentre() => !_position.IsCentre || _town.CentreBorrowedFrom is not { } other ? null : new(
        "site.borrowed-centre", Data[site.Edition], Phrase.Of(
            $"The data has no centre for {_town.Name}, so that of {other} is used. Give the site's coordinates.",
            $"I dati non riportano il centro di {_town.Name}, quindi si usa quello di {other}. Indicare le coordinate del sito."));

    private Note? FarFromCentre() => _position.Island is not null || _position.FromCentre < _town.Reach ? null : new(
        "site.far-from-centre", Data[site.Edition], Phrase.Of(
            $"The point is {Kilometers(_position.FromCentre)} km from the centre of {_town}, and may be in another municipality. The zones are those of the one named.",
            $"Il punto dista {Kilometers(_position.FromCentre)} km dal centro di {_town} e potrebbe ricadere in un altro comune. Le zone sono quelle del comune indicato."));

    private Note? IslandsOfZone9() => Outlying(_ => IsZoneLookedUp && !_position.IsOnListedIsland) is not { } islands ? null : new(
        "site.islands-wind", Zones, Phrase.Of(
            $"{_town.Name} includes {islands}, where wind zone 9 applies. For a site there, give its coordinates.",
            $"Il comune di {_town.Name} comprende {islands}, dove vale la zona di vento 9. Per un sito che vi ricade, indicarne le coordinate."));

    private Note? IslandsOfOtherGroup() => Outlying(island => island.Group != _position.IslandGroup) is not { } islands ? null : new(
        "site.islands-seismic", IslandHazard.Table[site.Edition], Phrase.Of(
            $"{_town.Name} includes {islands}, where the seismic hazard is different. For a site there, give its coordinates.",
            $"Il comune di {_town.Name} comprende {islands}, dove la pericolosità sismica è diversa. Per un sito che vi ricade, indicarne le coordinate."));

    private Phrase? Outlying(Func<MinorIslands.Outlying, bool> differs)
    {
        string[] names = [.. MinorIslands.Of(_town).Where(differs).Select(island => island.Name)];
        return _position.IsCentre && names.Length > 0 ? new(string.Join(" and ", names), string.Join(" e ", names)) : null;
    }

    private Note? Lagoon() => !IsZoneLookedUp || site.WindZone == WindZone.Zone9 || !LagoonTowns.Contains(_town.Name) ? null : new("site.lagoon", Zones, new(
        "The islands of a lagoon are taken as part of the mainland, in wind zone 1. Read to the letter, the table puts every minor island in zone 9.",
        "Le isole lagunari sono assimilate alla terraferma, in zona di vento 1. Alla lettera, la tabella pone ogni isola minore in zona 9."));

    private Note? OffShore()
    {
        if (!IsZoneLookedUp || _position.IsOnListedIsland)
            return null;
        if (_position.Shore.IsDetached)
        {
            return new("site.off-mainland", Zones, Phrase.Of(
                $"The point is on a minor island or in the open sea, so wind zone 9 is used. Check that it belongs to {_town}.",
                $"Il punto è su un'isola minore o in mare aperto, quindi si usa la zona di vento 9. Verificare che appartenga a {_town}."));
        }

        return _position.IsCentre || _position.Shore.IsOnLand ? null : new("site.on-shoreline", Zones, new(
            "The coarse coastline puts the point in the water, and it is taken as land on the shore. An islet is in wind zone 9, and a site at sea has its own exposure.",
            "La linea di costa, approssimata, pone il punto in acqua: lo si considera a terra, sulla riva. Un isolotto ricade in zona di vento 9 e un sito in mare ha una propria esposizione."));
    }

    private Note? SardinianLine()
    {
        double distance = Math.Abs(WindZoning.MetersEastOfLine(_position.Point));
        return !IsZoneFromLine || distance > (_position.IsCentre ? _town.Reach : WindZoning.LineUncertainty)
            ? null : new("site.sardinian-line", Zones, Phrase.Of(
            $"The point is {Kilometers(distance)} km from the line from Capo Teulada to La Maddalena. Zone {(int)site.WindZone} is used, but the site may be on the other side: check zones 5 and 6.",
            $"Il punto dista {Kilometers(distance)} km dalla retta tra Capo Teulada e l'Isola di Maddalena. Si usa la zona {(int)site.WindZone}, ma il sito potrebbe ricadere dall'altro lato: verificare le zone 5 e 6."));
    }

    private Note? ChangedRegion() => !LeftMarche.TryGetValue(_town.Name, out int year) || year < (int)site.Edition ? null : new(
        "site.changed-region", Data[site.Edition], Phrase.Of(
            $"{_town.Name} passed from Marche to Emilia-Romagna in {year}, after the decree. Today's region is used; Marche is in other zones, with a stronger wind.",
            $"{_town.Name} è passato dalle Marche all'Emilia-Romagna nel {year}, dopo il decreto. Si usa la regione attuale; le Marche ricadono in altre zone, con vento più forte."));

    private Note? GivenZone() => site.WindZone == _position.WindZone ? null : new("site.wind-zone-given", Zones, Phrase.Of(
        $"Wind zone {(int)site.WindZone} is the designer's choice. The look-up gives zone {(int)_position.WindZone}.",
        $"La zona di vento {(int)site.WindZone} è scelta dal progettista. Dalla posizione risulta la zona {(int)_position.WindZone}."));

    private Note? CoastEstimated() => !IsCoastEstimated ? null : new("site.coast-estimated", Chart, new(
        "The distance from the coast is estimated from the coordinates, on a coarse coastline that draws the larger lagoons as sea.",
        "La distanza dalla costa è stimata dalle coordinate, su una linea di costa approssimata che considera mare le lagune maggiori."));

    private Note? CoastNearLimit(RoughnessClass? roughness)
    {
        Shore shore = _position.Shore;

        // The category never falls with the distance, so the two ends of the range tell.
        return !IsCoastEstimated || Classes(roughness).All(c => Category(c, shore.Least) == Category(c, shore.Most))
            ? null : new("site.coast-near-limit", Chart, Phrase.Of(
            $"The coast may be from {Kilometers(shore.Least)} to {Kilometers(shore.Most)} km away, and the exposure category can change within that range. Measure the distance and give it.",
            $"La costa può distare da {Kilometers(shore.Least)} a {Kilometers(shore.Most)} km, e in tale intervallo la categoria di esposizione può cambiare. Misurare la distanza e indicarla."));
    }

    private Note? NearLake(RoughnessClass? roughness)
    {
        if (site.LakeDistance is not null || site.Edition != Edition.Ntc2018)
            return null;
        (string lake, double distance) = _position.Lake;
        double uncertainty = Lakes.Error + (_position.IsCentre ? Math.Min(_town.Side, FarthestFromCentre) : 0);
        double coast = site.GivenCoastDistance ?? _position.Shore.Distance;
        return distance > Terrain.LakeStrip + uncertainty || Classes(roughness).All(c => Category(c, coast) == Category(RoughnessClass.D, coast))
            ? null : new("site.near-lake", Terrain.Classes[site.Edition], Phrase.Of(
            $"The site may be near a lake ({lake}). Within 1 km of a lake at least 1 km wide class D is compulsory, and the wind is stronger. Measure the distance and give it with WithLakeDistance.",
            $"Il sito può essere vicino a un lago ({lake}). Entro 1 km da un lago largo almeno 1 km la classe D è obbligatoria e il vento è più forte. Misurare la distanza e indicarla con WithLakeDistance."));
    }

    private ExposureCategory Category(RoughnessClass roughness, double coastDistance) =>
        Terrain.OnLand(_wind, roughness, Length.FromMeters(coastDistance)).Category;
}
