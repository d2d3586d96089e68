using System.Text.RegularExpressions;

namespace Ntc2018.Actions.Reports.Tests;

/// <summary>A text that lacks a translation shows up as a word that both languages' reports hold.</summary>
public sealed class LanguageTests
{
    private static readonly string[] Shared = string.Join(' ',
        "Capannone Solaio tipo Tetto Massetto Neve Urto Aosta", // the samples' own names
        "Circ Circolare Fig Tab Reynolds Scruton Strouhal DynamicResponse", // sources, people and a type
        "Area area Non non Ordinate Temperature temperature Volume all alternative base come formula in per positive quasi scale zone",
        // words of both languages
        "Hz kN kg km cm mm abs cos exp ln log max min sin Re Sc St Ad ii Δz", // units, functions and symbols
        "cr De eq est int kj pb pe pi pm Qj red se sk sn sol sup ti vd ve λα").Split(' '); // subscripts

    [Theory]
    [InlineData(Edition.Ntc2018)]
    [InlineData(Edition.Ntc2008)]
    public void Both_languages_are_complete_and_keep_to_their_decimal_separator(Edition edition)
    {
        string italian = Samples.Everything(ReportLanguage.Italian, edition).Prose(),
            english = Samples.Everything(ReportLanguage.English, edition).Prose();
        string[] untranslated = [.. Read.Words(italian).Intersect(Read.Words(english)).Where(word => word.Any(char.IsLower)).Except(Shared)];

        Assert.True(untranslated.Length == 0, $"In both languages: {string.Join(' ', untranslated)}");
        Assert.Empty(Find(@".{0,30}\d\.\d.{0,30}", WithoutNumbering(italian)));
        Assert.Empty(Find(@".{0,30}\d,\d{2}.{0,30}", english));
        Assert.Empty(Find(@"\d[\d.]{8,}|NaN|∞|Ntc2018|\{\d\}", WithoutNumbering(english)));
    }

    [Theory]
    [InlineData(Edition.Ntc2018)]
    [InlineData(Edition.Ntc2008)]
    public void No_title_description_or_heading_is_empty(Edition edition)
    {
        IEnumerable<Phrase> phrases = Samples.Results(edition).SelectMany(result => result.Explain().Sections)
            .SelectMany(section => (Phrase[])
        [
            section.Title, .. section.Steps.SelectMany(step => new[] { step.Description, step.Result }),
            .. section.Tables.SelectMany(table => table.Columns.Select(column => column.Heading).Append(table.Title)),
        ]);

        Assert.All(phrases,
            phrase => Assert.True(phrase.English.Length > 0 && phrase.Italian.Length > 0, $"'{phrase.English}' is '{phrase.Italian}'"));
    }

    private static IEnumerable<string> Find(string pattern, string text) => Regex.Matches(text, pattern).Select(match => match.Value);

    /// <summary>Clauses and the report's own sections keep their points.</summary>
    private static string WithoutNumbering(string text) =>
        Regex.Replace(text, @"(?<=§[\w.]+ )\(\d+\.\d+\)|(§|Tab\. |Fig\. |\[|\bC)\d[\d.]*|(?<![\d,])\d+\.\d+\. |paragraf[oi] [\d., ]+", "");
}
