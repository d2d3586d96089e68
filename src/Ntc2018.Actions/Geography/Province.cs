using System.Diagnostics.CodeAnalysis;

namespace Ntc2018.Actions;

/// <summary>
/// A province of Italy (provincia), or the metropolitan city or consortium that took its place.
/// There is one instance of each, so <c>==</c> compares them.
/// </summary>
[TypeFormatterSource]
public sealed class Province
{
    private readonly string[] _names;

    internal Province(Region region, string abbreviation, params string[] names) =>
        (Region, Abbreviation, _names) = (region, abbreviation, names);

    /// <summary>
    /// The 110 provinces of 2026 and the abolished Sud Sardegna, by region. Olbia-Tempio and Carbonia-Iglesias, which the decree lists,
    /// are here under the names of their successors, Gallura Nord-Est Sardegna and Sulcis Iglesiente.
    /// </summary>
    public static IReadOnlyList<Province> All { get; } = ProvinceTable.Rows().Freeze();

    /// <summary>The Italian name.</summary>
    public string Name => _names[0];

    /// <summary>The two capital letters of the province (sigla), such as "AQ".</summary>
    public string Abbreviation { get; }

    /// <summary>The region that the province is in.</summary>
    public Region Region { get; }

    private static NameIndex<Province> Index { get; } = new(
        new("province", "provincia"),
        [
            "Provincia", "Prov.", "Provincia autonoma", "Provincia regionale", "Città metropolitana", "Libero consorzio comunale",
            "Libero consorzio", "Autonome Provinz", "Provinz", "Province",
        ],
        All,
        province => [.. province._names, province.Abbreviation, .. province._names.Select(name => name + province.Abbreviation)]);

    /// <summary>Finds a province from its name or abbreviation as people type it.</summary>
    /// <param name="name">Such as "AQ", "l'aquila", "L'Aquila (AQ)", "Provincia dell'Aquila", "Verbania" or "Bozen".
    /// Case, accents, apostrophes, spaces and punctuation do not matter.</param>
    /// <exception cref="ArgumentException">The name is null, blank or unknown. The message gives the nearest names.</exception>
    public static Province Parse(string name) => Index.Parse(name);

    /// <summary>As <see cref="Parse"/>, but gives false for a name that is null, blank or unknown.</summary>
    public static bool TryParse([NotNullWhen(true)] string? name, [NotNullWhen(true)] out Province? province) =>
        (province = Index.Find(name)) is not null;

    /// <summary>The name.</summary>
    public override string ToString() => Name;
}
