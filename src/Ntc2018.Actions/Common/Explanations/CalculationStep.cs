namespace Ntc2018.Actions;

/// <summary>One line of a calculation: an input, a value from a table, a choice, or a formula with its numbers.</summary>
[TypeFormatterSource]
public sealed class CalculationStep
{
    private readonly FormattableString? _template;

    internal CalculationStep(Formula symbol, Phrase description, double value, Measure unit, Clause? clause, FormattableString? formula)
        : this(symbol, description, unit.Show(value), clause)
    {
        SI = value;
        Value = unit.FromSI(value);
        Measure = unit;
        _template = formula;
        if (formula is null)
            return;
        Formula = Formula.WithSymbols(formula);
        Formula values = Formula.WithValues(formula, step => Phrase.Number(step.Value.GetValueOrDefault()));
        Substitution = values.ToString() == Formula.ToString() || values.ToString() == Numbers.Format(Value.Value) ? null : values;
    }

    internal CalculationStep(Formula symbol, Phrase description, Phrase result, Clause? clause)
    {
        Symbol = symbol;
        Description = description;
        Result = result;
        Clause = clause;
    }

    /// <summary>The code's symbol, such as ce. It has no parts for a choice, such as a zone.</summary>
    public Formula Symbol { get; }

    /// <summary>What the step is.</summary>
    public Phrase Description { get; }

    /// <summary>The formula in symbols, or null for an input or a tabulated value.</summary>
    public Formula? Formula { get; }

    /// <summary>The formula with the numbers put in, each in the unit of its own step; null if it would only repeat the formula or the result.</summary>
    public Formula? Substitution { get; }

    /// <summary>The unrounded result in <see cref="Unit"/>, or null if it is not a number.</summary>
    public double? Value { get; }

    /// <summary>The unit of <see cref="Value"/>; empty for a coefficient.</summary>
    public Phrase Unit => Measure.Symbol;

    /// <summary>The result for a reader: the rounded value with its unit, or the choice made.</summary>
    public Phrase Result { get; }

    /// <summary>Where the rule is written, or null for an input or plain mechanics.</summary>
    public Clause? Clause { get; }

    internal double SI { get; }

    internal Measure Measure { get; } = Measure.None;

    /// <summary>The step on one line, in English.</summary>
    public override string ToString() => Write(phrase => phrase.English);

    /// <summary>The formula with each earlier step as a report rounds it; null where <see cref="Substitution"/> is.</summary>
    internal Formula? Substitute(Func<CalculationStep, Phrase> number) => Substitution is null ? null : Formula.WithValues(_template!, number);

    internal string Write(Func<Phrase, string> language)
    {
        string?[] chain = [Symbol.Write(language), Formula?.Write(language), Substitution?.Write(language), language(Result)];
        string source = Clause is null ? "" : $"  ({language(Clause.Text)})";
        return $"{language(Description)}: {string.Join(" = ", chain.Where(s => !string.IsNullOrEmpty(s)))}{source}";
    }
}
