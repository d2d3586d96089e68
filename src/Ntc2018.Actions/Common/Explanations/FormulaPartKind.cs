namespace Ntc2018.Actions;

/// <summary>How a part of a formula is set.</summary>
public enum FormulaPartKind
{
    /// <summary>On the line: letters, numbers, operators and names.</summary>
    Baseline = 1,

    /// <summary>Below the line, as the e of ce.</summary>
    Subscript,

    /// <summary>Above the line: an exponent.</summary>
    Superscript,
}
