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

    /// <summary>The most items of one kind that a list or a file may hold.</summary>
    public const int MostItems = 1_000_000;

    public static readonly Phrase CheckUnit = new("Check the value and its unit.", "Controllare il valore e la sua unità di misura.");

    public static T NotNull<T>([NotNull] T? value, [CallerArgumentExpression(nameof(value))] string name = "")
        where T : class => value ?? throw Missing(Parameter(name));

    /// <summary>A user's name for something: not null and not blank.</summary>
    public static string Name([NotNull] string? value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        NotNull(value, name).Trim().Length > 0 ? value : throw Invalid(
            "blank", name, Phrase.Of($"{Parameter(name)} is blank. Give a name.", $"{Parameter(name)} è vuoto. Indicare un nome."));

    /// <summary>A private copy of a list that has at least one item and no nulls.</summary>
    public static T[] NotEmpty<T>([NotNull] IEnumerable<T>? items, [CallerArgumentExpression(nameof(items))] string name = "")
    {
        T[] copy = [.. NotNull(items, name)];
        if (copy.Length == 0)
        {
            throw Invalid("empty", name, Phrase.Of(
                $"{Parameter(name)} is empty. Give at least one item.", $"{Parameter(name)} è vuoto. Indicare almeno un elemento."));
        }

        int missing = Array.FindIndex(copy, item => item is null);
        return missing < 0 ? copy : throw Invalid("missing", name, Phrase.Of(
            $"{Parameter(name)}[{missing}] is null. Remove it or give a value.", $"{Parameter(name)}[{missing}] è nullo. Toglierlo o indicare un valore."));
    }

    public static T Defined<T>(T value, [CallerArgumentExpression(nameof(value))] string name = "")
        where T : struct, Enum
    {
        if (Enum.IsDefined(typeof(T), value))
            return value;
        string names = string.Join(", ", Enum.GetNames(typeof(T)));
        throw Beyond("undefined", name, Phrase.Of(
            $"{Parameter(name)} = {value} is not a {typeof(T).Name}. Use one of: {names}.",
            $"{Parameter(name)} = {value} non è un valore di {typeof(T).Name}. Usare uno tra: {names}."));
    }

    public static double Finite(double value, Measure unit, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Math.Abs(value) <= Largest ? value
            : throw OutOfRange(name, value, unit, new("a finite number of plausible size", "un numero finito di grandezza plausibile"), null, CheckUnit);

    /// <summary>Above zero by more than the tolerance, so that it is safe to divide by.</summary>
    public static double Positive(double value, Measure unit, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Limit.Above(Finite(value, unit, name), 0) ? value
            : throw OutOfRange(name, value, unit, new("greater than zero", "maggiore di zero"), null, CheckUnit, min: 0);

    public static double NotNegative(double value, Measure unit, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Limit.AtLeast(Finite(value, unit, name), 0)
            ? Math.Max(value, 0)
            : throw OutOfRange(name, value, unit, new("zero or more", "maggiore o uguale a zero"), null, CheckUnit, min: 0);

    /// <summary>Inside a range of the code, limits included. A value within the tolerance outside is moved onto the limit.</summary>
    public static double Within(
        double value, double min, double max, Measure unit, Clause? clause, Phrase wayOut,
        [CallerArgumentExpression(nameof(value))] string name = "") =>
        Limit.AtLeast(value, min) && Limit.AtMost(value, max)
            ? Limit.Clamp(value, min, max)
            : throw OutOfRange(name, value, unit,
                Phrase.Of($"from {unit.Show(min)} to {unit.Show(max)}", $"compreso tra {unit.Show(min)} e {unit.Show(max)}"), clause, wayOut, min, max);

    public static double AtLeast(
        double value, double min, Measure unit, Clause? clause, Phrase wayOut,
        [CallerArgumentExpression(nameof(value))] string name = "") =>
        Limit.AtLeast(Finite(value, unit, name), min)
            ? Math.Max(value, min)
            : throw OutOfRange(name, value, unit, Phrase.Of($"at least {unit.Show(min)}", $"almeno {unit.Show(min)}"), clause, wayOut, min);

    /// <summary>The altitude of a site, in metres. Sites below sea level exist, in the Po delta.</summary>
    public static double Altitude(Length altitude, [CallerArgumentExpression(nameof(altitude))] string name = "") =>
        Within(altitude.Meters, -500, 9000, Measure.Meters, null, new(
            "Give the site's height above sea level, and check its unit.", "Indicare la quota del sito sul livello del mare e controllarne l'unità."), name);

    /// <summary>One chain never mixes the editions.</summary>
    public static void SameEdition(Edition actual, Edition expected, string name)
    {
        if (actual != expected)
        {
            throw Invalid("mixed-editions", name, Phrase.Of(
                $"{name} follows NTC {(int)actual}, but this chain follows NTC {(int)expected}. Give both the same edition.",
                $"{name} segue le NTC {(int)actual}, ma questo calcolo segue le NTC {(int)expected}. Usare la stessa edizione per entrambi."));
        }
    }

    /// <summary>A span of a batch method has the length that the other arguments imply.</summary>
    public static void SpanLength(int actual, long expected, Phrase reason, [CallerArgumentExpression(nameof(actual))] string name = "")
    {
        if (actual != expected)
        {
            throw Invalid("span-length", name, Phrase.Of(
                $"{Parameter(name)} has {actual} values but needs {expected}: {reason}.",
                $"{Parameter(name)} ha {actual} valori ma ne richiede {expected}: {reason}."));
        }
    }

    /// <summary>A span that is written shares no memory with another span of the call.</summary>
    public static void Disjoint(
        ReadOnlySpan<double> output, ReadOnlySpan<double> other,
        [CallerArgumentExpression(nameof(output))] string name = "", [CallerArgumentExpression(nameof(other))] string otherName = "")
    {
        if (output.Overlaps(other))
        {
            throw Invalid("span-overlap", name, Phrase.Of(
                $"{Parameter(name)} overlaps {Parameter(otherName)}. Give each its own memory.",
                $"{Parameter(name)} si sovrappone a {Parameter(otherName)}. Usare aree di memoria distinte."));
        }
    }

    /// <summary>The error for a value outside its range: "z = 250 m, but it must be from 0 m to 200 m (clause). Way out." Limits are in SI.</summary>
    public static ArgumentOutOfRangeException OutOfRange(
        string name, double value, Measure unit, Phrase range, Clause? clause, Phrase wayOut, double? min = null, double? max = null)
    {
        // Unlike a result, a refused value keeps its digits: rounded, it could look as if it were inside the range.
        Phrase digits = Phrase.Mathematical(unit.FromSI(value).ToString("G12", CultureInfo.InvariantCulture));
        Phrase shown = unit == Measure.None ? digits : Phrase.Of($"{digits} {unit.Symbol}");
        Phrase source = clause is null ? Phrase.Empty : Phrase.Of($" ({clause})");
        string subject = name.Split('.')[0];
        Phrase text = Phrase.Of($"{subject} = {shown}, but it must be {range}{source}. {wayOut}",
            $"{subject} = {shown}, ma deve essere {range}{source}. {wayOut}");
        var error = new InputError("out-of-range", text, clause) { Value = unit.FromSI(value), Minimum = Shown(min), Maximum = Shown(max), Unit = unit.Symbol };
        return error.On(new ArgumentOutOfRangeException(Parameter(name), text.English));

        double? Shown(double? limit) => limit is { } si ? unit.FromSI(si) : null;
    }

    /// <summary>The error for any other bad argument. The code is a few words with hyphens; the text names the cause and the way out.</summary>
    public static ArgumentException Invalid(string code, string name, Phrase text, Clause? clause = null) =>
        new InputError(code, text, clause).On(new ArgumentException(text.English, Parameter(name)));

    /// <summary>The error for an argument beyond what a rule covers, where no one number is at fault.</summary>
    public static ArgumentOutOfRangeException Beyond(string code, string name, Phrase text, Clause? clause = null) =>
        new InputError(code, text, clause).On(new ArgumentOutOfRangeException(Parameter(name), text.English));

    /// <summary>The error for the content of a file.</summary>
    public static InvalidDataException BadData(string code, Phrase text, Exception? cause = null) =>
        new InputError(code, text).On(new InvalidDataException(text.English, cause));

    /// <summary>The error for a call that the object cannot answer.</summary>
    public static InvalidOperationException BadState(string code, Phrase text, Clause? clause = null) =>
        new InputError(code, text, clause).On(new InvalidOperationException(text.English));

    /// <summary>The error for a member of a <c>default</c> struct.</summary>
    public static InvalidOperationException Default(string type, string source) => BadState("default-value", Phrase.Of(
        $"This {type} is a default value and holds nothing. Get one from {source}.",
        $"Questo {type} è un valore predefinito e non contiene nulla. Ottenerne uno da {source}."));

    private static ArgumentNullException Missing(string name) =>
        new InputError("missing", Phrase.Of($"{name} is null. Give a value.", $"{name} è nullo. Indicare un valore.")).On(new ArgumentNullException(name));

    private static string Parameter(string expression) => expression.Split('.', '[')[0];
}
