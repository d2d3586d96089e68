namespace Ntc2018.Actions;

/// <summary>The earthquake at a site, before the ground is known. Go on with <see cref="Ground(SoilCategory, TopographicCategory)"/>.</summary>
[TypeFormatterSource]
public sealed class SeismicSite : IExplainable
{
    internal SeismicSite(SeismicHazard hazard, Edition edition)
    {
        (Hazard, Edition) = (hazard, edition);
        Notes = hazard.Notes.With(SeismicRanges.Acceleration.Of(hazard.Ag));
    }

    /// <summary>ag, Fo and Tc*.</summary>
    public SeismicHazard Hazard { get; }

    /// <summary>The edition of this chain.</summary>
    public Edition Edition { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; }

    /// <summary>The site on its ground, at the top of the slope or ridge if there is one.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A category is undefined.</exception>
    public SeismicGround Ground(SoilCategory soil, TopographicCategory topography) =>
        new(this, Check.Defined(soil), null, new SeismicRelief(Check.Defined(topography)));

    /// <summary>The site on ground that was classified from its layers, whose steps and notes go with it.</summary>
    /// <exception cref="ArgumentException">The profile is null or of the other edition, or the category is undefined.</exception>
    public SeismicGround Ground(SoilProfile profile, TopographicCategory topography)
    {
        Check.SameEdition(Check.NotNull(profile).Edition, Edition, nameof(profile));
        return new(this, profile.Category, profile, new SeismicRelief(Check.Defined(topography)));
    }

    /// <inheritdoc/>
    public Calculation Explain() => Steps().Calculation;

    /// <summary>The hazard.</summary>
    public override string ToString() => Hazard.ToString();

    internal HazardSteps Steps()
    {
        HazardSteps hazard = Hazard.Steps();
        return hazard with { Calculation = new Worksheet(SeismicHazard.Title, Edition).After(hazard.Calculation).Finish(Notes) };
    }
}
