using System.Runtime.CompilerServices;

namespace Ntc2018.Actions;

/// <summary>A refusal of the library as data, for a host that shows errors in its own forms, in English or in Italian.</summary>
[TypeFormatterSource]
public sealed class InputError
{
    // Exception.Data takes only serializable values on .NET Framework.
    private static readonly ConditionalWeakTable<Exception, InputError> Known = new();

    internal InputError(string code, Phrase text, Clause? clause = null) => (Code, Text, Clause) = (code, text, clause);

    /// <summary>A code that stays the same in every release, such as "out-of-range".</summary>
    public string Code { get; }

    /// <summary>The cause and the way out.</summary>
    public Phrase Text { get; }

    /// <summary>The name of the parameter at fault, or null if no single one is.</summary>
    public string? Parameter { get; private set; }

    /// <summary>The refused number in <see cref="Unit"/>, or null if the refusal is not of one number.</summary>
    public double? Value { get; internal init; }

    /// <summary>The lower limit in <see cref="Unit"/>, if there is one. <see cref="Text"/> says whether the limit itself is accepted.</summary>
    public double? Minimum { get; internal init; }

    /// <summary>The upper limit in <see cref="Unit"/>, if there is one.</summary>
    public double? Maximum { get; internal init; }

    /// <summary>The unit of the value and its limits; empty for a coefficient.</summary>
    public Phrase Unit { get; internal init; } = Phrase.Empty;

    /// <summary>The rule that sets the limit, or null if no rule does.</summary>
    public Clause? Clause { get; }

    /// <summary>The refusal that an exception carries, itself or as an inner exception. Null if the library did not refuse.</summary>
    /// <exception cref="ArgumentNullException">The exception is null.</exception>
    public static InputError? Of(Exception exception)
    {
        for (Exception? cause = Check.NotNull(exception); cause is not null; cause = cause.InnerException)
        {
            if (Known.TryGetValue(cause, out InputError? error))
                return error;
        }

        return null;
    }

    /// <summary>The code and the English text.</summary>
    public override string ToString() => $"[{Code}] {Text}";

    /// <summary>Ties this error to the new exception that reports it.</summary>
    internal T On<T>(T exception)
        where T : Exception
    {
        Parameter = (exception as ArgumentException)?.ParamName;
        Known.Add(exception, this);
        return exception;
    }
}
