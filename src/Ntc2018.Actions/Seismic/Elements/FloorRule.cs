namespace Ntc2018.Actions;

/// <summary>One formulation of a floor spectrum. Accelerations are in m/s², periods in seconds, and each ordinate is the worst over the range of T1.</summary>
internal abstract record FloorRule(SeismicGround Ground, BuildingPeriods Periods)
{
    /// <summary>Adds the steps from the period of an element to its Sa.</summary>
    public delegate CalculationStep OrdinateSteps(Worksheet sheet, CalculationStep elementPeriod);

    public static Phrase OrdinateName { get; } = new("Peak acceleration of the element", "Accelerazione massima dell'elemento");

    public abstract Phrase Title { get; }

    public abstract Citation Source { get; }

    public abstract IReadOnlyList<Note> Notes { get; }

    /// <summary>Null where the modes give the shape.</summary>
    public ElementPlace? Place { get; init; }

    public abstract double At(double elementPeriod);

    /// <summary>The periods of an element at which the curve bends or peaks.</summary>
    public abstract IEnumerable<double> Corners();

    /// <summary>Adds what holds for every element, and returns the way to an ordinate.</summary>
    public abstract OrdinateSteps Explain(Worksheet sheet);

    /// <summary>A period of an element at which the curve is highest.</summary>
    public double PeakPeriod() => PeakSearch.Highest(At, 0, ResponseSpectrum.LongestPeriod, Corners());
}
