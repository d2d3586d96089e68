namespace Ntc2018.Actions;

public sealed partial class SeismicGround
{
    /// <summary>Whether the horizontal motion comes from a site response study (risposta sismica locale) and not from the categories.</summary>
    public bool HasSiteResponse => Study is not null;

    internal SiteResponse? Study { get; }

    /// <summary>The same ground by its categories alone.</summary>
    internal SeismicGround WithoutSiteResponse => new(Site, Soil, _profile, _relief);

    /// <summary>
    /// The same ground with the normalised spectrum of a site response study (risposta sismica locale), §7.11.3. Everything horizontal follows the
    /// study; the vertical spectrum stays the code's. In 2018 an ordinate below 70% of that of ground A is raised to it (§7.2.6), with a note.
    /// </summary>
    /// <param name="siteAmplification">S = amax/ag, topography included; from 0.7 to 5.</param>
    /// <param name="periodB">TB; from 0.01 s to <paramref name="periodC"/>.</param>
    /// <param name="periodC">TC; from 0.05 s to 4 s.</param>
    /// <param name="periodD">TD; from <paramref name="periodC"/> to 6 s.</param>
    /// <param name="amplification">Fo of the study, from 1 to 10; that of the hazard unless given.</param>
    /// <exception cref="ArgumentOutOfRangeException">A value is outside its range.</exception>
    public SeismicGround WithSiteResponse(double siteAmplification, Duration periodB, Duration periodC, Duration periodD, double? amplification = null) =>
        new(Site, Soil, _profile, _relief, SiteResponse.Of(siteAmplification, periodB, periodC, periodD, amplification ?? Site.Hazard.Amplification));

    /// <summary>
    /// The same ground with the spectrum of a site response study (risposta sismica locale) by its ordinates, joined by straight lines.
    /// S, Fo, TC and TD are those of the smallest spectrum of the code's shape that lies above them, and TB = TC/3.
    /// The vertical spectrum stays the code's. In 2018 an ordinate below 70% of that of ground A is raised to it (§7.2.6), with a note.
    /// </summary>
    /// <param name="ordinates">
    /// The elastic spectrum at 5% damping, topography included, by rising period; at most 10,000 points. The first is the peak ground acceleration,
    /// at no more than 0.02 s and from 0.7 to 5 times ag. The last is at 4 s or beyond. None is over 10 times the first.
    /// </param>
    /// <exception cref="ArgumentException">The ordinates are out of order, not positive, in an implausible unit, or do not cover 0 to 4 s.</exception>
    public SeismicGround WithSiteResponse(IEnumerable<(Duration Period, Acceleration Value)> ordinates) =>
        new(Site, Soil, _profile, _relief, SiteResponse.Of(StudyOrdinates.Read(ordinates, Site.Hazard.Ag), Site.Hazard.Ag));
}
