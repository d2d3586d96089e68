namespace Ntc2018.Actions;

/// <summary>The seismic action (azione sismica), §3.2. Start with <see cref="Site"/>.</summary>
public static class Seismic
{
    /// <summary>Starts the chain from the hazard of one limit state.</summary>
    /// <exception cref="ArgumentException">The hazard is null or was looked up under the other edition, or the edition is undefined.</exception>
    public static SeismicSite Site(SeismicHazard hazard, Edition edition = Edition.Ntc2018)
    {
        CheckEdition(Check.NotNull(hazard).Edition ?? edition, Check.Defined(edition), nameof(hazard));
        return new(hazard, edition);
    }

    /// <summary>VR (periodo di riferimento), which gives the return period of each limit state.</summary>
    /// <param name="nominalLifeYears">VN (vita nominale), such as <see cref="NominalLife.Ordinary"/>; at least 10 in 2018.</param>
    /// <param name="useClass">The use class (classe d'uso).</param>
    /// <param name="edition">The edition of the code.</param>
    /// <exception cref="ArgumentOutOfRangeException">The life is too short, or the class or the edition is undefined.</exception>
    public static SeismicReferencePeriod ReferencePeriod(double nominalLifeYears, UseClass useClass, Edition edition = Edition.Ntc2018) =>
        SeismicReferencePeriod.Of(nominalLifeYears, useClass, edition);

    /// <summary>The topographic category (categoria topografica) of a slope or ridge, the same in both editions.</summary>
    /// <param name="meanSlope">i, from 0° to 90°.</param>
    /// <param name="isRidge">Whether the relief is much narrower at the crest than at the base.</param>
    /// <exception cref="ArgumentOutOfRangeException">The slope is outside that range.</exception>
    public static TopographicCategory Topography(Angle meanSlope, bool isRidge) =>
        SeismicRelief.Classify(Check.Within(meanSlope.Degrees, 0, 90, Measure.Degrees, null, "Give the angle from the horizontal."), isRidge);

    internal static void CheckEdition(Edition actual, Edition expected, string name)
    {
        if (actual != expected)
            throw Check.Invalid(name, $"{name} follows NTC {(int)actual}, but this chain follows NTC {(int)expected}. Give both the same edition.");
    }
}
