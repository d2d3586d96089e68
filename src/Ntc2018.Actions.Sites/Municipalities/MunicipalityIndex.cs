using System.Text;
using System.Text.RegularExpressions;

namespace Ntc2018.Actions.Sites;

/// <summary>Finds a municipality from its name, Istat code or cadastral code as people type it. It never picks a near match.</summary>
internal static class MunicipalityIndex
{
    private const string Parameter = "municipality";
    private const int CodeLength = 6;

    private static readonly NameTitles Titles = new("Comune", "Città", "Gemeinde");
    private static readonly Regex CadastralCode = new("^[a-z][0-9]{3}$", RegexOptions.CultureInvariant);

    private static readonly Dictionary<string, string> EverydayNames = new()
    {
        ["Reggio di Calabria"] = "Reggio Calabria",
        ["Reggio nell'Emilia"] = "Reggio Emilia",
        ["Roma"] = "Roma Capitale",
        ["Aosta"] = "Aoste",
    };

    private static readonly ILookup<string, Municipality> ByKey = Municipality.All
        .SelectMany(town => Spellings(town).Append(town.IstatCode).Append(town.CadastralCode).Select(NameFolding.Fold).Distinct().Select(key => (key, town)))
        .ToLookup(pair => pair.key, pair => pair.town);

    /// <summary>The municipality, and another that the same text could have been meant for.</summary>
    public static (Municipality Town, Municipality? Lookalike) Find(string municipality, Province? province)
    {
        (string name, Province? suffix) = Split(Check.Name(municipality));
        Municipality[] named = Named(name);
        if (named.Length == 0)
            throw Unknown(name, province ?? suffix);

        Municipality[] towns = [.. named.Where(town => IsIn(town, province) && IsIn(town, suffix))];
        if (towns.Length == 0)
        {
            throw Check.Invalid("municipality-elsewhere", Parameter, Phrase.Of(
                $"{NearestNames.Quote(municipality)} is not in the province given. Did you mean {Either(named)}?",
                $"{NearestNames.Quote(municipality)} non è nella provincia indicata. Si intendeva {Either(named)}?"));
        }

        if (towns.Length == 1)
            return (towns[0], null);

        // Paterno and Paternò, or Treville and Tre Ville, differ only in what folding drops.
        string typed = Spelling(name);
        Municipality[] exact = [.. towns.Where(town => Spelling(town.Name) == typed)];
        return exact.Length == 1
            ? (exact[0], typed.Last() == '\'' ? null : towns.First(town => town != exact[0]))
            : throw Check.Invalid("municipality-ambiguous", Parameter, Phrase.Of(
                $"{NearestNames.Quote(municipality)} names more than one municipality. Add the province: {Either(towns)}.",
                $"{NearestNames.Quote(municipality)} indica più di un comune. Aggiungere la provincia: {Either(towns)}."));
    }

    private static IEnumerable<string> Spellings(Municipality town)
    {
        string? other = town.OtherName ?? (EverydayNames.TryGetValue(town.Name, out string? everyday) ? everyday : null);
        if (other is null)
            return [town.Name];
        string[] others = [other, other.Replace("St. ", "Sankt "), other.Replace("ö", "oe").Replace("ü", "ue")];
        return [town.Name, .. others.SelectMany(name => new[] { name, town.Name + name, name + town.Name })];
    }

    /// <summary>The municipalities with the name as typed, or else with its saints written in full.</summary>
    private static Municipality[] Named(string name) =>
        Exactly(name) is { Length: > 0 } towns ? towns : [.. Saints.Spellings(NearestNames.Cut(name)).SelectMany(Exactly).Distinct()];

    private static Municipality[] Exactly(string name) =>
        Titles.Readings(name).Select(key => ByKey[key].ToArray()).FirstOrDefault(towns => towns.Length > 0) ?? [];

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

    private static ArgumentException Unknown(string name, Province? province)
    {
        string key = NameFolding.Fold(name), quoted = NearestNames.Quote(name);
        if (key.Length > 0 && key.All(char.IsDigit))
        {
            // Padding would turn a postal code into the Istat code of another town.
            Phrase cause = key.Length == CodeLength
                ? new(
                    "Codes change when municipalities merge or change province, as all of Sardinia's did in 2026",
                    "I codici cambiano con le fusioni e i cambi di provincia, come tutti quelli sardi nel 2026")
                : new(
                    "An Istat code has six digits, leading zeros included, and is not the postal code",
                    "Il codice Istat ha sei cifre, compresi gli zeri iniziali, e non è il CAP");
            return Check.Invalid("unknown-istat-code", Parameter, Phrase.Of(
                $"{quoted} is not the Istat code of a municipality. {cause}. Give the current code or the name.",
                $"{quoted} non è il codice Istat di un comune. {cause}. Indicare il codice attuale o il nome."));
        }

        if (CadastralCode.IsMatch(key))
        {
            return Check.Invalid("unknown-cadastral-code", Parameter, Phrase.Of(
                $"{quoted} is not the cadastral code of a municipality. A merged municipality has a new code. Give the current code or the name.",
                $"{quoted} non è il codice catastale di un comune. Un comune nato da una fusione ha un nuovo codice. Indicare il codice attuale o il nome."));
        }

        (string, Municipality)[] spellings =
            [.. from names in ByKey where !names.Key.Any(char.IsDigit) from town in names where IsIn(town, province) select (names.Key, town)];
        string nearest = string.Join(", ", MunicipalitySuggestions.For(name, spellings));
        return Check.Invalid("unknown-municipality", Parameter, Phrase.Of(
            $"{quoted} is not an Italian municipality. Nearest names: {nearest}. For a hamlet or a merged municipality, give the one it belongs to today.",
            $"{quoted} non è un comune italiano. Nomi più simili: {nearest}. Per una frazione o un comune soppresso, indicare il comune attuale."));
    }

    private static Phrase Either(Municipality[] towns)
    {
        string[] names = [.. towns.Select(town => $"'{town}'")];
        return new(string.Join(" or ", names), string.Join(" o ", names));
    }
}
