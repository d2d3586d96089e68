using System.Diagnostics.CodeAnalysis;

namespace Ntc2018.Actions;

/// <summary>One of the 20 regions of Italy (regione). There is one instance of each, so <c>==</c> compares them.</summary>
[TypeFormatterSource]
public sealed class Region
{
    private readonly string[] _names;

    private Region(string abbreviation, params string[] names) => (Abbreviation, _names) = (abbreviation, names);

    /// <summary>Piemonte.</summary>
    public static Region Piemonte { get; } = new("PIE", "Piemonte", "Piedmont");

    /// <summary>Valle d'Aosta.</summary>
    public static Region ValleDAosta { get; } = new("VDA", "Valle d'Aosta", "Vallée d'Aoste", "Valle d'Aosta/Vallée d'Aoste",
        "Val d'Aosta", "Valle di Aosta", "Aosta Valley");

    /// <summary>Lombardia.</summary>
    public static Region Lombardia { get; } = new("LOM", "Lombardia", "Lombardy");

    /// <summary>Trentino-Alto Adige.</summary>
    public static Region TrentinoAltoAdige { get; } = new("TAA", "Trentino-Alto Adige", "Trentino-Alto Adige/Südtirol",
        "Trentino-Südtirol", "Trentino-South Tyrol", "Trentino", "Alto Adige", "Südtirol");

    /// <summary>Veneto.</summary>
    public static Region Veneto { get; } = new("VEN", "Veneto");

    /// <summary>Friuli-Venezia Giulia.</summary>
    public static Region FriuliVeneziaGiulia { get; } = new("FVG", "Friuli-Venezia Giulia", "Friuli", "Friuli V.G.");

    /// <summary>Liguria.</summary>
    public static Region Liguria { get; } = new("LIG", "Liguria");

    /// <summary>Emilia-Romagna.</summary>
    public static Region EmiliaRomagna { get; } = new("EMR", "Emilia-Romagna");

    /// <summary>Toscana.</summary>
    public static Region Toscana { get; } = new("TOS", "Toscana", "Tuscany");

    /// <summary>Umbria.</summary>
    public static Region Umbria { get; } = new("UMB", "Umbria");

    /// <summary>Marche.</summary>
    public static Region Marche { get; } = new("MAR", "Marche", "Le Marche");

    /// <summary>Lazio.</summary>
    public static Region Lazio { get; } = new("LAZ", "Lazio");

    /// <summary>Abruzzo.</summary>
    public static Region Abruzzo { get; } = new("ABR", "Abruzzo", "Abruzzi");

    /// <summary>Molise.</summary>
    public static Region Molise { get; } = new("MOL", "Molise");

    /// <summary>Campania.</summary>
    public static Region Campania { get; } = new("CAM", "Campania");

    /// <summary>Puglia.</summary>
    public static Region Puglia { get; } = new("PUG", "Puglia", "Puglie", "Apulia");

    /// <summary>Basilicata.</summary>
    public static Region Basilicata { get; } = new("BAS", "Basilicata", "Lucania");

    /// <summary>Calabria.</summary>
    public static Region Calabria { get; } = new("CAL", "Calabria");

    /// <summary>Sicilia.</summary>
    public static Region Sicilia { get; } = new("SIC", "Sicilia", "Siciliana", "Sicily");

    /// <summary>Sardegna.</summary>
    public static Region Sardegna { get; } = new("SAR", "Sardegna", "Sardinia");

    /// <summary>Every region, in Istat's order: from north to south.</summary>
    public static IReadOnlyList<Region> All { get; } = new[]
    {
        Piemonte, ValleDAosta, Lombardia, TrentinoAltoAdige, Veneto, FriuliVeneziaGiulia, Liguria, EmiliaRomagna, Toscana, Umbria,
        Marche, Lazio, Abruzzo, Molise, Campania, Puglia, Basilicata, Calabria, Sicilia, Sardegna,
    }.Freeze();

    /// <summary>The Italian name.</summary>
    public string Name => _names[0];

    /// <summary>The customary three letters, such as "LOM" or "FVG".</summary>
    public string Abbreviation { get; }

    private static NameIndex<Region> Index { get; } = new(
        new("region", "regione"), ["Regione", "Regione autonoma", "Region"], All, region => [.. region._names, region.Abbreviation]);

    /// <summary>Finds a region from its name or abbreviation as people type it.</summary>
    /// <param name="name">
    /// Such as "Emilia Romagna", "FVG", "Vallée d'Aoste" or "Regione Siciliana". Case, accents, apostrophes, spaces and punctuation do
    /// not matter.
    /// </param>
    /// <exception cref="ArgumentException">The name is null, blank or unknown. The message gives the nearest names.</exception>
    public static Region Parse(string name) => Index.Parse(name);

    /// <summary>As <see cref="Parse"/>, but gives false for a name that is null, blank or unknown.</summary>
    public static bool TryParse([NotNullWhen(true)] string? name, [NotNullWhen(true)] out Region? region) =>
        (region = Index.Find(name)) is not null;

    /// <summary>The name.</summary>
    public override string ToString() => Name;
}
