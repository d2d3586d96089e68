using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Ntc2018.Actions.Contract.Tests;

/// <summary>
/// Calls every public member many times from one seed, feeding results back in as receivers and arguments,
/// and records whatever breaks the promise: a finite result, or an exception that names its cause.
/// </summary>
internal sealed partial class Exploration
{
    private readonly HashSet<Type> _displayed = [];
    private readonly Random _random;
    private readonly Arguments _arguments;

    public Exploration(int seed, int rounds, params object[] starters)
    {
        _random = new Random(seed);
        DirectoryInfo folder = Directory.CreateTempSubdirectory();
        _arguments = new Arguments(_random, folder.FullName);
        try
        {
            for (int round = 0; round < rounds; round++)
            {
                Array.ForEach(starters, _arguments.Keep);
                foreach (MethodBase member in PublicSurface.Members)
                    Try(member, hostility: round < 6 ? 0 : 0.25);
            }
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    /// <summary>The first fault of each member.</summary>
    public Dictionary<MethodBase, string> Faults { get; } = [];

    /// <summary>The calls that gave a result.</summary>
    public List<(MethodBase Member, object? Target, object?[] Arguments)> Calls { get; } = [];

    /// <summary>The members that were called at all.</summary>
    public HashSet<MethodBase> Reached { get; } = [];

    /// <summary>A result as text that depends on no culture unless the library's own does.</summary>
    public static string Show(object? value) => value switch
    {
        null => "null",
        string text => text,
        IQuantity quantity => FormattableString.Invariant($"{(double)quantity.Value:R} {quantity.Unit}"),
        IFormattable number => number.ToString(null, System.Globalization.CultureInfo.InvariantCulture),
        byte[] bytes => Convert.ToHexString(System.Security.Cryptography.SHA256.HashData(bytes)),
        Phrase phrase => $"{phrase.English} | {phrase.Italian}",
        ITuple parts => Show(Enumerable.Range(0, parts.Length).Select(i => parts[i])),
        IEnumerable items => $"[{string.Join("; ", items.Cast<object?>().Take(5).Select(Show))}]",
        _ => value.ToString()!,
    };

    // A member with arguments is tried until it accepts some, since most draws are refused.
    private void Try(MethodBase member, double hostility)
    {
        int tries = member.GetParameters().Length == 0 ? 1 : 12;
        while (tries-- > 0 && !Call(member, hostility))
            hostility *= 0.8;
    }

    private bool Call(MethodBase member, double hostility)
    {
        object? target = member.IsStatic || member.IsConstructor ? null : _arguments.Kept(member.DeclaringType!);
        if (target is null && !member.IsStatic && !member.IsConstructor)
            return true;
        object?[] arguments = _arguments.For(member, hostility);
        Reached.Add(member);
        object? result;
        try
        {
            result = Invoker.Call(member, target, arguments);
        }
        catch (Exception error)
        {
            if (!IsRefusal(member, error))
                Fault(error.ToString());
            else if (!CanBeShown(error))
                Fault($"No InputError in both languages for {error}");
            return false;
        }

        try
        {
            Inspect(result);

            // With hostile numbers a printed formula can cancel to nothing, so its arithmetic is checked before they start.
            if (hostility == 0 && result is IExplainable explainable)
                Expect.Explained(explainable);
            foreach (double[] span in arguments.OfType<double[]>().Where((_, i) => IsOutput(member, i)))
                Assert.All(span, value => Assert.True(double.IsFinite(value)));
            Calls.Add((member, target, arguments));
        }
        catch (Exception error)
        {
            Fault(error.Message);
        }

        return true;

        void Fault(string what) =>
            Faults.TryAdd(member, $"{PublicSurface.Describe(member)} on {Show(target)} with {string.Join(", ", arguments.Select(Show))}: {what}");
    }

    private static bool IsOutput(MethodBase member, int span) =>
        member.GetParameters().Where(p => Invoker.Boxed(p.ParameterType) == typeof(double[])).ElementAtOrDefault(span)?.ParameterType == typeof(Span<double>);

    // UnitsNet's own "not a valid number" would mean that an overflow reached a quantity, and names no cause.
    private static bool IsRefusal(MethodBase member, Exception error) => error switch
    {
        ArgumentException refusal => refusal.Source != "UnitsNet" && member.GetParameters().Any(p => p.Name == refusal.ParamName),
        IOException or UnauthorizedAccessException or InvalidDataException => member.GetParameters().Any(p => p.Name is "path" or "stream"),
        InvalidOperationException => InputError.Of(error) is not null,
        _ => false,
    };

    // What the file system itself refuses is not the library's to translate.
    private static bool CanBeShown(Exception refusal) => InputError.Of(refusal) is { } error
        ? ErrorCode().IsMatch(error.Code) && error.Text.Italian != error.Text.English && error.Parameter == (refusal as ArgumentException)?.ParamName
            && (error.Code != "out-of-range" || error.Value is not null)
        : refusal is IOException or UnauthorizedAccessException;

    private void Inspect(object? result)
    {
        if (result is double number)
            Assert.True(double.IsFinite(number), $"The result is {number}.");
        if (result is IEnumerable items and not string and not byte[])
            items.Cast<object?>().Take(3).ToList().ForEach(Inspect);
        if (result is null || result.GetType().IsEnum || result is Array || !result.GetType().IsPublic
            || !PublicSurface.Assemblies.Contains(result.GetType().Assembly))
        {
            return;
        }

        Assert.DoesNotMatch(NotANumber(), result.ToString());
        if (_displayed.Add(result.GetType()))
            Assert.StartsWith("<", Notebook.Html(result), StringComparison.Ordinal);
        _arguments.Keep(result);
    }

    [GeneratedRegex(@"\bNaN\b|Infinity|∞")]
    private static partial Regex NotANumber();

    [GeneratedRegex("^[a-z0-9]+(-[a-z0-9]+)*$")]
    private static partial Regex ErrorCode();
}
