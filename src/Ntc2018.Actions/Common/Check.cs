using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace Ntc2018.Actions;

/// <summary>
/// Argument checks. Each takes an SI value, as in <c>Check.Positive(width.Meters, Measure.Meters)</c>, returns it, and
/// names the parameter after the first identifier of the argument expression.
/// </summary>
internal static class Check
{
    /// <summary>No SI input of a building comes near this, and products of such inputs cannot overflow.</summary>
    public const double Largest = 1e15;

    private const string CheckUnit = "Check the value and its unit.";

    public static T NotNull<T>([NotNull] T? value, [CallerArgumentExpression(nameof(value))] string name = "")
        where T : class => value ?? throw new ArgumentNullException(Parameter(name));

    /// <summary>A user's name for something: not null and not blank.</summary>
    public static string Name([NotNull] string? value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        NotNull(value, name).Trim().Length > 0 ? value : throw Invalid(name, $"{Parameter(name)} is blank. Give a name.");

    /// <summary>A private copy of a list that has at least one item and no nulls.</summary>
    public static T[] NotEmpty<T>([NotNull] IEnumerable<T>? items, [CallerArgumentExpression(nameof(items))] string name = "")
    {
        T[] copy = [.. NotNull(items, name)];
        if (copy.Length == 0)
            throw Invalid(name, $"{Parameter(name)} is empty. Give at least one item.");
        int missing = Array.FindIndex(copy, item => item is null);
        return missing < 0 ? copy : throw Invalid(name, $"{Parameter(name)}[{missing}] is null. Remove it or give a value.");
    }

    public static T Defined<T>(T value, [CallerArgumentExpression(nameof(value))] string name = "")
        where T : struct, Enum => Enum.IsDefined(typeof(T), value)
        ? value
        : throw new ArgumentOutOfRangeException(
            Parameter(name),
            $"{Parameter(name)} = {value} is not a {typeof(T).Name}. Use one of: {string.Join(", ", Enum.GetNames(typeof(T)))}.");

    public static double Finite(double value, Measure unit, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Math.Abs(value) <= Largest ? value : throw OutOfRange(name, value, unit, "a finite number of plausible size", null, CheckUnit);

    /// <summary>Above zero by more than the tolerance, so that it is safe to divide by.</summary>
    public static double Positive(double value, Measure unit, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Limit.Above(Finite(value, unit, name), 0) ? value : throw OutOfRange(name, value, unit, "greater than zero", null, CheckUnit);

    public static double NotNegative(double value, Measure unit, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Limit.AtLeast(Finite(value, unit, name), 0)
            ? Math.Max(value, 0)
            : throw OutOfRange(name, value, unit, "zero or more", null, CheckUnit);

    /// <summary>Inside a range of the code, limits included. A value within the tolerance outside is moved onto the limit.</summary>
    public static double Within(
        double value, double min, double max, Measure unit, Clause? clause, string wayOut,
        [CallerArgumentExpression(nameof(value))] string name = "") =>
        Limit.AtLeast(value, min) && Limit.AtMost(value, max)
            ? Limit.Clamp(value, min, max)
            : throw OutOfRange(name, value, unit, $"from {unit.Show(min)} to {unit.Show(max)}", clause, wayOut);

    public static double AtLeast(
        double value, double min, Measure unit, Clause? clause, string wayOut,
        [CallerArgumentExpression(nameof(value))] string name = "") =>
        Limit.AtLeast(Finite(value, unit, name), min)
            ? Math.Max(value, min)
            : throw OutOfRange(name, value, unit, $"at least {unit.Show(min)}", clause, wayOut);

    /// <summary>The altitude of a site, in metres. Sites below sea level exist, in the Po delta.</summary>
    public static double Altitude(Length altitude, [CallerArgumentExpression(nameof(altitude))] string name = "") =>
        Within(altitude.Meters, -500, 9000, Measure.Meters, null, "Give the site's height above sea level, and check its unit.", name);

    /// <summary>One chain never mixes the editions.</summary>
    public static void SameEdition(Edition actual, Edition expected, string name)
    {
        if (actual != expected)
            throw Invalid(name, $"{name} follows NTC {(int)actual}, but this chain follows NTC {(int)expected}. Give both the same edition.");
    }

    /// <summary>A span of a batch method has the length that the other arguments imply.</summary>
    public static void SpanLength(int actual, long expected, string reason, [CallerArgumentExpression(nameof(actual))] string name = "")
    {
        if (actual != expected)
            throw Invalid(name, $"{Parameter(name)} has {actual} values but needs {expected}: {reason}.");
    }

    /// <summary>A span that is written shares no memory with another span of the call.</summary>
    public static void Disjoint(
        ReadOnlySpan<double> output, ReadOnlySpan<double> other,
        [CallerArgumentExpression(nameof(output))] string name = "", [CallerArgumentExpression(nameof(other))] string otherName = "")
    {
        if (output.Overlaps(other))
            throw Invalid(name, $"{Parameter(name)} overlaps {Parameter(otherName)}. Give each its own memory.");
    }

    /// <summary>The error for a value outside its range: "z = 250 m, but it must be from 0 m to 200 m (clause). Way out."</summary>
    public static ArgumentOutOfRangeException OutOfRange(string name, double value, Measure unit, string range, Clause? clause, string wayOut)
    {
        // Unlike a result, a refused value keeps its digits: rounded, it could look as if it were inside the range.
        string shown = $"{unit.FromSI(value).ToString("G12", CultureInfo.InvariantCulture)} {unit.Symbol}".TrimEnd();
        string source = clause is null ? "" : $" ({clause})";
        return new(Parameter(name), $"{name.Split('.')[0]} = {shown}, but it must be {range}{source}. {wayOut}");
    }

    /// <summary>The error for any other bad argument. The message names the cause and the way out.</summary>
    public static ArgumentException Invalid(string name, FormattableString message) => new(Phrase.Of(message).English, Parameter(name));

    /// <summary>The error for a member of a <c>default</c> struct.</summary>
    public static InvalidOperationException Default(string type, string source) =>
        new($"This {type} is a default value and holds nothing. Get one from {source}.");

    private static string Parameter(string expression) => expression.Split('.', '[')[0];
}
