using System.Runtime.CompilerServices;

namespace Ntc2018.Actions;

/// <summary>The checks of <see cref="Check"/> for refusals that have no Italian text yet.</summary>
internal static class EnglishOnly
{
    public static double Within(
        double value, double min, double max, Measure unit, Clause? clause, string wayOut, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Check.Within(value, min, max, unit, clause, Phrase.Verbatim(wayOut), name);

    public static double AtLeast(
        double value, double min, Measure unit, Clause? clause, string wayOut, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Check.AtLeast(value, min, unit, clause, Phrase.Verbatim(wayOut), name);

    public static void SpanLength(int actual, long expected, string reason, [CallerArgumentExpression(nameof(actual))] string name = "")
    {
        if (actual != expected)
            Check.SpanLength(actual, expected, Phrase.Verbatim(reason), name);
    }

    public static ArgumentOutOfRangeException OutOfRange(string name, double value, Measure unit, string range, Clause? clause, string wayOut) =>
        Check.OutOfRange(name, value, unit, Phrase.Verbatim(range), clause, Phrase.Verbatim(wayOut));

    public static ArgumentException Invalid(string name, FormattableString message) => Check.Invalid("invalid", name, Phrase.Of(message));
}
