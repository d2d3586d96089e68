namespace Ntc2018.Actions;

public abstract partial class StructureLoads
{
    /// <summary>Null if the structure has no earthquake.</summary>
    internal virtual BuildingEarthquake? Shaking => null;

    /// <summary>The static analysis along one of the structure's own axes, for the spectrum given to WithEarthquake.</summary>
    /// <exception cref="ArgumentException">There is no earthquake, or the axis is undefined.</exception>
    public SeismicStaticAnalysis Earthquake(PlanAxis axis) => Shaken(nameof(axis), Check.Defined(axis)).Along(axis, null);

    /// <summary>The static analysis along one of the structure's own axes, at one of its limit states.</summary>
    /// <exception cref="ArgumentException">There is no earthquake at that limit state, or a value is undefined.</exception>
    public SeismicStaticAnalysis Earthquake(PlanAxis axis, SeismicLimitState limitState) =>
        Shaken(nameof(axis), Check.Defined(axis)).Along(axis, Check.Defined(limitState));

    /// <summary>The seismic combinations of one limit state alone. <see cref="LoadSet.Seismic"/> takes SLV and SLC together, or SLO and SLD.</summary>
    /// <exception cref="ArgumentException">There is no earthquake at that limit state, or it is undefined.</exception>
    public CombinationSet SeismicCombinations(SeismicLimitState limitState) =>
        Shaken(nameof(limitState), PlanAxis.X).Combinations(LoadSet, Check.Defined(limitState));

    private BuildingEarthquake Shaken(string name, PlanAxis axis) => Shaking ?? throw Check.Invalid("no-earthquake", name, Phrase.Of(
        $"The building has no earthquake along {axis}. Add one with WithEarthquake.",
        $"L'edificio non ha sisma lungo {axis}. Aggiungerlo con WithEarthquake."));
}
