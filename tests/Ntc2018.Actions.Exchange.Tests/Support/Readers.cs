using System.Globalization;
using System.IO.Compression;
using System.Text.Json;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;

namespace Ntc2018.Actions.Exchange.Tests;

internal sealed record Term(string Combination, string Case, double Factor);

/// <summary>Small readers of each format that share no code with the writers.</summary>
internal static class Readers
{
    public static double Number(string text)
    {
        Assert.InRange(text.Trim().Length, 1, 20);
        return double.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture);
    }

    /// <summary>Writes a list in a format and reads its terms back.</summary>
    public static Term[] RoundTrip(string format, CombinationList list) => format switch
    {
        "s2k" => [.. Table(Examples.Text(w => Sap2000.Write(w, list)), "COMBINATION DEFINITIONS")
            .Select(r => new Term(r["ComboName"], r["CaseName"], Number(r["ScaleFactor"])))],
        "e2k" => [.. Regex.Matches(Examples.Text(w => Etabs.Write(w, list)), "^  COMBO \"([^\"]*)\"  LOADCASE \"([^\"]*)\"  SF (.*)\r$", RegexOptions.Multiline)
            .Select(m => new Term(m.Groups[1].Value, m.Groups[2].Value, Number(m.Groups[3].Value)))],
        "mgt" => [.. MidasTerms(Examples.Text(w => Midas.Write(w, list)))],
        "saf" => [.. Sheet(Workbook(list), "StructuralLoadCombination").Skip(1).SelectMany(row => row.Skip(4).Chunk(3)
            .Select(t => new Term((string)row[0]!, (string)t[2]!, (double)t[0]! * (double)t[1]!)))],
        "csv" => CsvTerms(Examples.Text(w => Csv.Write(w, list)), ',', "."),
        "csv-it" => CsvTerms(Examples.Text(w => Csv.Write(w, list, CsvDialect.ItalianExcel)), ';', ","),
        _ => [.. JsonDocument.Parse(Examples.Text(w => Json.Write(w, list))).RootElement.GetProperty("combinations").EnumerateArray().SelectMany(c =>
            c.GetProperty("terms").EnumerateArray().Select(t =>
                new Term(c.GetProperty("name").GetString()!, t.GetProperty("case").GetString()!, Number(t.GetProperty("factor").GetRawText()))))],
    };

    public static Dictionary<string, string>[] Table(string s2k, string title) =>
    [
        .. s2k.Replace(" _\r\n", " ").Split("\r\n").SkipWhile(line => line != $"TABLE:  \"{title}\"").Skip(1).TakeWhile(line => line != "")
            .Select(line => Regex.Matches(line, "\\G +(\\w+)=(?:\"(?<v>[^\"]*)\"|(?<v>[^ =\"]+))")
                .ToDictionary(m => m.Groups[1].Value, m => m.Groups["v"].Value)),
    ];

    /// <summary>The comments of a file as one line.</summary>
    public static string Comments(string text, string mark) =>
        string.Join(" ", text.Split('\n').Where(line => line.StartsWith(mark + " ", StringComparison.Ordinal))
            .Select(line => line[(mark.Length + 1)..].TrimEnd('\r')));

    public static byte[] Workbook(CombinationList list, string? selfWeightCase = null)
    {
        using var stream = new MemoryStream();
        Saf.Write(stream, list, selfWeightCase);
        return stream.ToArray();
    }

    public static object?[][] Sheet(byte[] xlsx, string name)
    {
        using var zip = new ZipArchive(new MemoryStream(xlsx));
        if (Elements("xl/workbook.xml", "sheet").SingleOrDefault(s => s.Attribute("name")!.Value == name) is not { } sheet)
            return [];
        string id = sheet.Attributes().Single(a => a.Name.LocalName == "id").Value;
        string part = Elements("xl/_rels/workbook.xml.rels", "Relationship").Single(r => r.Attribute("Id")!.Value == id).Attribute("Target")!.Value;
        string[] texts = [.. Elements("xl/sharedStrings.xml", "si").Select(text => XmlConvert.DecodeName(text.Value))];
        return [.. Elements(part[0] == '/' ? part[1..] : "xl/" + part, "row").Select((row, i) =>
        {
            List<object?> cells = [];
            foreach (XElement cell in row.Elements())
            {
                string place = cell.Attribute("r")?.Value ?? $"{(char)('A' + cells.Count)}{i + 1}";
                Assert.Equal($"{i + 1}", string.Concat(place.SkipWhile(char.IsLetter)));
                cells.AddRange(new object?[place.TakeWhile(char.IsLetter).Aggregate(0, (n, letter) => (26 * n) + letter - '@') - 1 - cells.Count]);
                cells.Add(cell.Value == "" ? null : cell.Attribute("t")?.Value switch
                {
                    "s" => texts[(int)Number(cell.Value)],
                    "inlineStr" => cell.Value,
                    _ => Number(cell.Value),
                });
            }

            return cells.ToArray();
        })];

        XElement[] Elements(string entry, string tag) =>
            [.. XDocument.Load(zip.GetEntry(entry)!.Open(), LoadOptions.PreserveWhitespace).Descendants().Where(e => e.Name.LocalName == tag)];
    }

    private static IEnumerable<Term> MidasTerms(string text)
    {
        string name = "";
        foreach (string line in text.Split("\r\n").SkipWhile(line => line != "*LOADCOMB").Skip(1).TakeWhile(line => line != ""))
        {
            string[] fields = line.Split(';')[0].Split(',', StringSplitOptions.TrimEntries);
            if (fields[0] != "ST")
                name = fields[0]["NAME=".Length..];
            foreach (string[] triple in fields.Chunk(3).TakeWhile(triple => triple[0] == "ST"))
                yield return new(name, triple[1], Number(triple[2]));
        }
    }

    private static Term[] CsvTerms(string text, char separator, string point)
    {
        List<List<string>> rows = [[]];
        foreach (Match cell in Regex.Matches(text, $"\\G(?:\"(?<v>(?:[^\"]|\"\")*)\"|(?<v>[^\"\r\n{separator}]*))({separator}|\r\n)"))
        {
            rows[^1].Add(cell.Groups["v"].Value.Replace("\"\"", "\""));
            if (cell.Groups[1].Value == "\r\n")
                rows.Add([]);
        }

        string[] names = [.. rows[0].Skip(5).Select(name => name[0] == '\'' ? name[1..] : name)];
        return [.. rows.Skip(1).SelectMany(row =>
            row.Skip(5).Select((factor, i) => new Term(row[0], names[i], Number(factor.Replace(point, "."))))).Where(t => t.Factor != 0)];
    }
}
