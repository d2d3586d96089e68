namespace Ntc2018.Actions.Exchange;

/// <summary>Rows to be written in one sheet of SAF. A cell is a string, a double, or null for an empty one.</summary>
internal sealed record SafTable(string Name, string[] Headings, IEnumerable<object?[]> Rows)
{
    /// <summary>A workbook is built in memory, at about 30 bytes a cell.</summary>
    public const int MostCells = 10_000_000;

    public const string Groups = "StructuralLoadGroup", Cases = "StructuralLoadCase", Combinations = "StructuralLoadCombination";
    public const string Points = "StructuralPointAction", Lines = "StructuralCurveAction", Areas = "StructuralSurfaceAction";
    public const string MemberTemperatures = "StructuralCurveActionThermal", SurfaceTemperatures = "StructuralSurfaceActionThermal";

    /// <summary>Every sheet that may be written.</summary>
    public static IReadOnlyList<string> LoadSheets { get; } = [Groups, Cases, Combinations, Points, Lines, Areas, MemberTemperatures, SurfaceTemperatures];
}
