namespace Ntc2018.Actions;

/// <summary>A result that can show how it was computed.</summary>
public interface IExplainable
{
    /// <summary>What the engineer must know about this result and everything it was computed from.</summary>
    IReadOnlyList<Note> Notes { get; }

    /// <summary>Builds the steps from the inputs to this result.</summary>
    Calculation Explain();
}
