namespace Ntc2018.Actions;

/// <summary>One subject of a building's explanation: its calculations in order, each with the result that a report may draw beside it.</summary>
internal sealed record BuildingChapter(Phrase Title, params (Calculation Steps, IExplainable? Result)[] Parts);
