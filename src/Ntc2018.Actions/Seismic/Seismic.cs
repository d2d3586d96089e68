namespace Ntc2018.Actions;

/// <summary>The seismic action (azione sismica), §3.2. Start with <see cref="Site"/>.</summary>
public static class Seismic
{
    /// <summary>Starts the chain from the hazard of one limit state.</summary>
    /// <exception cref="ArgumentException">The hazard is null or was looked up under the other edition, or the edition is undefined.</exception>
    public static SeismicSite Site(SeismicHazard hazard, Edition edition = Edition.Ntc2018)
    {
        Check.SameEdition(Check.NotNull(hazard).Edition ?? edition, Check.Defined(edition), nameof(hazard));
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
    /// <param name="ridge">Whether the relief is much narrower at the crest than at the base.</param>
    /// <exception cref="ArgumentOutOfRangeException">The slope is outside that range.</exception>
    public static TopographicCategory Topography(Angle meanSlope, bool ridge) =>
        SeismicRelief.Classify(Check.Within(meanSlope.Degrees, 0, 90, Measure.Degrees, null, new(
            "Give the angle from the horizontal.", "Indicare l'angolo rispetto all'orizzontale.")), ridge);

    /// <summary>Linear static analysis (analisi lineare statica), §7.3.3.2, of a building that is regular in height.</summary>
    /// <param name="spectrum">The horizontal spectrum, usually after <see cref="ResponseSpectrum.Design(double)"/>.</param>
    /// <param name="levels">Heights above the foundation level, from the lowest to the highest.</param>
    /// <param name="masses">The seismic mass of each level, from G1 + G2 + Σψ2·Qk.</param>
    /// <param name="period">T1 in the direction of the forces; at most 2.5·TC and at most TD.</param>
    /// <exception cref="ArgumentException">
    /// The spectrum is vertical or its q is for a building not regular in height, the levels and masses do not match, or a value is out of range.
    /// </exception>
    public static SeismicStaticAnalysis StaticAnalysis(ResponseSpectrum spectrum, IEnumerable<Length> levels, IEnumerable<Mass> masses,
        Duration period) =>
        SeismicStaticAnalysis.Of(spectrum, levels, masses, period, null);

    /// <inheritdoc cref="StaticAnalysis(ResponseSpectrum, IEnumerable{Length}, IEnumerable{Mass}, Duration)"/>
    public static SeismicStaticAnalysis StaticAnalysis(ResponseSpectrum spectrum, IEnumerable<Length> levels, IEnumerable<Mass> masses,
        FundamentalPeriod period)
    {
        Check.SameEdition(Check.NotNull(period).Edition, Check.NotNull(spectrum).Edition, nameof(period));
        return SeismicStaticAnalysis.Of(spectrum, levels, masses, period.Value, period);
    }

    /// <summary>
    /// The static forces of a building that is too flexible or irregular for static analysis (§7.3.3.2), for comparison only.
    /// Design needs a modal analysis, and the result carries a note that says so.
    /// </summary>
    /// <param name="spectrum">The horizontal spectrum, usually a design one.</param>
    /// <param name="levels">Heights above the foundation level, from the lowest to the highest.</param>
    /// <param name="masses">The seismic mass of each level.</param>
    /// <param name="period">T1 in the direction of the forces; up to 4 s.</param>
    /// <exception cref="ArgumentException">The spectrum is vertical, the levels and masses do not match, or a value is out of range.</exception>
    public static SeismicStaticAnalysis StaticEstimate(ResponseSpectrum spectrum, IEnumerable<Length> levels, IEnumerable<Mass> masses, Duration period) =>
        SeismicStaticAnalysis.Estimate(spectrum, levels, masses, period);

    /// <summary>The simplified forces for very low seismicity: Fh = 0.10·W·λ where ag·S ≤ 0.075 g, or 0.07·W·λ in zone 4 of 2008.</summary>
    /// <param name="ground">The ground with the hazard of SLV. In 2008 an ag over 0.125 g is refused, and one over 0.075 g has a note.</param>
    /// <param name="levels">Heights above the foundation level, from the lowest to the highest.</param>
    /// <param name="masses">The seismic mass of each level.</param>
    /// <param name="period">T1, which decides λ.</param>
    /// <exception cref="ArgumentException">The hazard is too high or of another limit state, or a level, a mass or the period is wrong.</exception>
    public static SeismicStaticAnalysis LowSeismicityAnalysis(SeismicGround ground, IEnumerable<Length> levels, IEnumerable<Mass> masses,
        Duration period) =>
        SeismicStaticAnalysis.OfLowSeismicity(ground, levels, masses, period);

    /// <summary>μd, for the displacements at SLV, §7.3.3.3.</summary>
    /// <param name="spectrum">The horizontal design spectrum of the analysis.</param>
    /// <param name="period">T1.</param>
    /// <exception cref="ArgumentException">The spectrum is vertical, elastic or of another limit state, or the period is not positive.</exception>
    public static DisplacementDuctility Ductility(ResponseSpectrum spectrum, Duration period) => new(spectrum, period);

    /// <summary>dij, the relative displacement of the ground between two supports.</summary>
    /// <param name="first">The ground at one support.</param>
    /// <param name="second">The ground at the other; it may be the same.</param>
    /// <param name="distance">x, between the supports.</param>
    /// <param name="shearWaveVelocity">vs (velocità di propagazione delle onde di taglio).</param>
    /// <exception cref="ArgumentException">The grounds differ in edition or limit state, the distance is negative or the velocity not positive.</exception>
    public static RelativeGroundDisplacement RelativeDisplacement(SeismicGround first, SeismicGround second, Length distance,
        Speed shearWaveVelocity) =>
        new(first, second, distance, shearWaveVelocity);

    internal static ResponseSpectrum CheckHorizontal(ResponseSpectrum spectrum) => Check.NotNull(spectrum).Component == SeismicComponent.Horizontal
        ? spectrum
        : throw Check.Invalid("vertical-spectrum", nameof(spectrum), new(
            "spectrum is vertical, but the rule is for horizontal motion. Start from Horizontal().",
            "spectrum è verticale, ma la regola vale per il moto orizzontale. Partire da Horizontal()."));
}
