using System.Text.RegularExpressions;

namespace Ntc2018.Actions.Exchange;

/// <summary>The numbers of a SAP2000 text file, which follow the regional settings of the computer that wrote it.</summary>
internal sealed class S2kNumbers
{
    // 1,234 and 1.234, whose mark may part thousands as well as decimals.
    private const string Doubtful = @"-?[1-9]\d{0,2}[.,]\d{3}";

    // 1,234.5 and 1.234.567, whose first mark can only part thousands.
    private const string Grouped = @"-?[1-9]\d{0,2}(?<mark>[.,])\d{3}(?:(?:\k<mark>\d{3})+|(?:\k<mark>\d{3})*(?!\k<mark>)[.,]\d+)";

    private static readonly Regex IsDoubtful = new($@"\A{Doubtful}\z"), IsGrouped = new($@"\A{Grouped}\z"), AnyGrouped = new($@"={Grouped}\s");
    private static readonly Regex Decimals = new($@"(?<!Version|Name|Case|Pat|Joint|Frame|Area)=(?!{Doubtful}\s)-?\d+(?<mark>[.,])\d+(?=[\sE])");

    private readonly Lazy<bool> _hasGroups;
    private readonly char? _decimalMark;

    public S2kNumbers(string text)
    {
        const int Votes = 1000;
        (int commas, int points) = (0, 0);
        for (Match match = Decimals.Match(text); match.Success && commas + points < Votes; match = match.NextMatch())
            _ = match.Groups["mark"].Value == "," ? commas++ : points++;
        _decimalMark = commas + points == 0 ? null : commas > points ? ',' : '.';
        _hasGroups = new(() => AnyGrouped.IsMatch(text));
    }

    /// <summary>Whether most of the file's decimals have a comma.</summary>
    public bool HasDecimalComma => _decimalMark == ',';

    public double Of(S2kRecord record, string field, double? fallback = null)
    {
        if (record[field] is not { } text)
            return fallback ?? throw ModelBuilder.Missing(ModelBuilder.Line(record.Line), field);
        if (InputNumber.TryParse(text.AsSpan(), out double value, out char mark))
        {
            if (mark == '\0' || mark == (_decimalMark ?? mark) || !IsDoubtful.IsMatch(text))
                return value;
            return _hasGroups.Value ? Math.Round(value * 1000) : throw ModelBuilder.Fault("number-ambiguous", ModelBuilder.Line(record.Line), Phrase.Of(
                $"{field}={text} may have a decimal or a thousands separator, since the file's decimals have '{_decimalMark}'. Write it as the others are.",
                $"in {field}={text} il separatore può essere decimale o delle migliaia, perché i decimali del file hanno '{_decimalMark}'. Uniformarlo."));
        }

        return IsGrouped.Match(text) is { Success: true } groups && InputNumber.TryParse(text.Replace(groups.Groups["mark"].Value, ""), out value)
            ? value
            : throw ModelBuilder.NotNumber(ModelBuilder.Line(record.Line), field, text);
    }
}
