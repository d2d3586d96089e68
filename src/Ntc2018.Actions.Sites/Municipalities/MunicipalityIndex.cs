using System.Text;

namespace Ntc2018.Actions.Sites;

/// <summary>Finds a municipality from its name or Istat code as people type it. It never picks a near match.</summary>
internal static class MunicipalityIndex
{
    private const string Parameter = "municipality";
    private const int CodeLength = 6;

    private static readonly string[] Titles = ["", "comunedi", "comuned", "comunedel", "cittadi", "gemeinde"];

    private static readonly Dictionary<string, string> EverydayNames = new()
    {
        ["Reggio di Calabria"] = "Reggio Calabria",
        ["Reggio nell'Emilia"] = "Reggio Emilia",
        ["Roma"] = "Roma Capitale",
        ["Aosta"] = "Aoste",
    };

    private static readonly ILookup<string, Municipality> ByKey = Municipality.All
        .SelectMany(town => Spellings(town).Select(NameFolding.Fold).Append(town.IstatCode).Distinct().Select(key => (key, town)))
        .ToLookup(pair => pair.key, pair => pair.town);

    /// <summary>The municipality, and another that the same text could have been meant for.</summary>
    public static (Municipality Town, Municipality? Lookalike) Find(string municipality, Province? province)
    {
        (string name, Province? suffix) = Split(Check.Name(municipality));
        Municipality[] named = Named(name);
        if (named.Length == 0)
            throw Unknown(name);

        Municipality[] towns = [.. named.Where(town => IsIn(town, province) && IsIn(town, suffix))];
        if (towns.Length == 0)
            throw EnglishOnly.Invalid(Parameter, $"{NearestNames.Quote(municipality)} is not in the province given. Did you mean {Either(named)}?");
        if (towns.Length == 1)
            return (towns[0], null);

        // Paterno and Paternò, or Treville and Tre Ville, differ only in what folding drops.
        string typed = Spelling(name);
        Municipality[] exact = [.. towns.Where(town => Spelling(town.Name) == typed)];
        return exact.Length == 1
            ? (exact[0], typed.Last() == '\'' ? null : towns.First(town => town != exact[0]))
            : throw EnglishOnly.Invalid(Parameter, $"{NearestNames.Quote(municipality)} names more than one municipality. Add the province: {Either(towns)}.");
    }

    private static IEnumerable<string> Spellings(Municipality town)
    {
        string? other = town.OtherName ?? (EverydayNames.TryGetValue(town.Name, out string? everyday) ? everyday : null);
        if (other is null)
            return [town.Name];
        string[] others = [other, other.Replace("St. ", "Sankt "), other.Replace("ö", "oe").Replace("ü", "ue")];
        return [town.Name, .. others.SelectMany(name => new[] { name, town.Name + name, name + town.Name })];
    }

    private static Municipality[] Named(string name)
    {
        string key = NameFolding.Fold(name);
        return Titles.Where(title => key.StartsWith(title, StringComparison.Ordinal))
            .Select(title => ByKey[key.Substring(title.Length)].ToArray())
            .FirstOrDefault(towns => towns.Length > 0) ?? [];
    }

    /// <summary>Takes the province off "Castro (LE)", "Castro, Lecce" or "Castro LE".</summary>
    private static (string Name, Province? Province) Split(string text)
    {
        string whole = text.Trim();
        int mark = whole.LastIndexOfAny(['(', ',']);
        int cut = mark < 0 ? whole.Length - 3 : mark;

        // Without a mark only an abbreviation counts, or the unknown "Marina di Ragusa" would be read as a place in that province.
        if (cut <= 0 || (mark < 0 && whole[cut] != ' ') || !Province.TryParse(whole.Substring(cut), out Province? province))
            return (whole, null);

        // "Cameri NO" is not Camerino, and "San Benedetto Po" is not in the province of Prato.
        string name = whole.Substring(0, cut).Trim();
        return mark > 0 || Named(name).Any(town => IsIn(town, province)) || Named(whole).Length == 0 ? (name, province) : (whole, null);
    }

    // Sardinia's provinces were redrawn in 2005, 2016 and 2025, and no name occurs twice there, so any of them will do.
    private static bool IsIn(Municipality town, Province? province) =>
        province is null || town.Province == province || (province.Region == Region.Sardegna && town.Province.Region == Region.Sardegna);

    /// <summary>The folded name with its spaces, and with an apostrophe for each accent, however that was typed.</summary>
    private static string Spelling(string name)
    {
        var spelling = new StringBuilder();
        foreach (char letter in name)
        {
            string plain = NameFolding.Fold(letter.ToString());
            bool isMarked = letter is '\'' or '`' or '´' or '’' or '‘' or '\u0300' or '\u0301' || (letter > 'z' && plain.Length > 0);
            spelling.Append(char.IsWhiteSpace(letter) || letter == '-' ? " " : plain).Append(isMarked ? "'" : "");
        }

        return spelling.ToString();
    }

    private static ArgumentException Unknown(string name)
    {
        string key = NameFolding.Fold(name);
        if (key.Length > 0 && key.All(char.IsDigit))
        {
            // Padding would turn a postal code into the Istat code of another town.
            string cause = key.Length == CodeLength
                ? "Codes change when municipalities merge or change province, as all of Sardinia's did in 2026"
                : "An Istat code has six digits, leading zeros included, and is not the postal code";
            return EnglishOnly.Invalid(Parameter, $"{NearestNames.Quote(name)} is not the Istat code of a municipality. {cause}. Give the current code or the name.");
        }

        string[] nearest = NearestNames.To(key,
            ByKey.Where(group => !char.IsDigit(group.Key[0])).SelectMany(group => group.Select(town => (group.Key, $"{town}"))));
        return EnglishOnly.Invalid(Parameter,
            $"{NearestNames.Quote(name)} is not an Italian municipality. Nearest names: {string.Join(", ", nearest)}. For a hamlet or a merged municipality, give the one it belongs to today.");
    }

    private static string Either(Municipality[] towns) => string.Join(" or ", towns.Select(town => $"'{town}'"));
}
