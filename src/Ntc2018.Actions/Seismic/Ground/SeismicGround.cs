namespace Ntc2018.Actions;

/// <summary>The earthquake at a site on its ground. Go on with <see cref="Horizontal"/>, <see cref="Vertical"/> or <see cref="Displacement"/>.</summary>
[TypeFormatterSource]
public sealed partial class SeismicGround : IExplainable
{
    internal static readonly Citation RuleB = Citation.Decree("§3.2.3.2.1 [3.2.6]", in2008: "§3.2.3.2.1");

    private static readonly Citation Amplification = Citation.Decree("§3.2.3.2.1 [3.2.3]", in2008: "§3.2.3.2.1");
    private static readonly Citation RuleC = Citation.Decree("§3.2.3.2.1 [3.2.5]", in2008: "§3.2.3.2.1");
    private static readonly Citation RuleD = Citation.Decree("§3.2.3.2.1 [3.2.7]", in2008: "§3.2.3.2.1");
    private static readonly Citation Motion = Citation.Decree("§3.2.3.3 [3.2.12]", in2008: "§3.2.3.3");

    private readonly SoilProfile? _profile;
    private readonly SeismicRelief _relief;

    internal SeismicGround(SeismicSite site, SoilCategory soil, SoilProfile? profile, SeismicRelief relief, SiteResponse? study = null)
    {
        (Site, Soil, _profile, _relief, Study) = (site, soil, profile, relief, study);
        StratigraphicAmplification = study is null ? SoilRule.For(soil).Ss(site.Hazard) : study.S / relief.Coefficient;
        CornerPeriodCoefficient = study is null ? SoilRule.For(soil).Cc(site.Hazard) : study.TC / site.Hazard.TcStar;
        Notes = site.Notes.With(profile?.Notes ?? Lists.NoNotes).With(relief.NoteFor(site.Edition));
        Notes = study is null ? Notes.With(profile?.NoteFor(site.Hazard)) : Notes.With(study.Notes(this));
    }

    /// <summary>The site that this ground belongs to.</summary>
    public SeismicSite Site { get; }

    /// <summary>The edition of this chain.</summary>
    public Edition Edition => Site.Edition;

    /// <summary>The ground category (categoria di sottosuolo).</summary>
    public SoilCategory Soil { get; }

    /// <summary>The topographic category (categoria topografica).</summary>
    public TopographicCategory Topography => _relief.Category;

    /// <summary>SS (coefficiente di amplificazione stratigrafica); S/ST after a site response study.</summary>
    public double StratigraphicAmplification { get; }

    /// <summary>ST (coefficiente di amplificazione topografica).</summary>
    public double TopographicAmplification => _relief.Coefficient;

    /// <summary>S = SS·ST, for horizontal motion.</summary>
    public double SiteAmplification => StratigraphicAmplification * TopographicAmplification;

    /// <summary>CC, which turns Tc* into TC.</summary>
    public double CornerPeriodCoefficient { get; }

    /// <summary>ag·S (accelerazione massima attesa al sito).</summary>
    public Acceleration PeakAcceleration => Acceleration.FromMetersPerSecondSquared(AgS);

    /// <summary>vg (velocità orizzontale massima del terreno).</summary>
    public Speed PeakVelocity => Speed.FromMetersPerSecond(0.16 * AgS * TC);

    /// <summary>dg (spostamento orizzontale massimo del terreno).</summary>
    public Length PeakDisplacement => Length.FromMeters(Dg);

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; }

    internal double AgS => Site.Hazard.Ag * SiteAmplification;

    /// <summary>Fo of the horizontal spectrum.</summary>
    internal double Fo => Study?.Fo ?? Site.Hazard.Amplification;

    internal double TB => Study?.TB ?? TC / 3;

    internal double TC => Study?.TC ?? CornerPeriodCoefficient * Site.Hazard.TcStar;

    internal double TD => Study?.TD ?? (4.0 * Site.Hazard.AgOverG) + 1.6;

    internal double Dg => 0.025 * AgS * TC * TD;

    /// <summary>The same ground part of the way up its slope or ridge: ST falls linearly to 1 at the base.</summary>
    /// <param name="height">Of the site above the base of the relief; from 0 to <paramref name="reliefHeight"/>.</param>
    /// <param name="reliefHeight">Of the slope or ridge. Up to 30 m, ST is 1, with a note.</param>
    /// <exception cref="ArgumentOutOfRangeException">A height is outside its range.</exception>
    public SeismicGround WithHeightOnRelief(Length height, Length reliefHeight)
    {
        double top = Check.Positive(reliefHeight.Meters, Measure.Meters);
        double z = Check.Within(height.Meters, 0, top, Measure.Meters, null, new(
            "Measure it from the base of the relief, not from the sea.", "Misurarla dalla base del rilievo, non dal livello del mare."));
        return new(Site, Soil, _profile, _relief with { Place = (z, top) }, Study);
    }

    /// <summary>Se, the elastic spectrum of either horizontal component (spettro di risposta elastico), at 5% damping.</summary>
    public ResponseSpectrum Horizontal() => new(this, SeismicComponent.Horizontal, SpectrumDamping.Standard, null);

    /// <summary>Sve, the elastic spectrum of the vertical component, at 5% damping.</summary>
    public ResponseSpectrum Vertical() => new(this, SeismicComponent.Vertical, SpectrumDamping.Standard, null);

    /// <summary>SDe, the elastic displacement spectrum of either horizontal component (spettro in spostamento), at 5% damping.</summary>
    /// <exception cref="InvalidOperationException">A site response study was given by its ordinates, which are used only up to 4 s.</exception>
    public DisplacementSpectrum Displacement() => Study?.Ordinates is null ? new(Horizontal()) : throw Check.BadState("no-displacement-spectrum", new(
        "The displacement spectrum runs to 10 s, but the ordinates of a site response study are used only up to 4 s. Give the study's S, TB, TC and TD.",
        "Lo spettro in spostamento arriva a 10 s, ma le ordinate della risposta sismica locale si usano solo fino a 4 s. Indicarne S, TB, TC e TD."));

    /// <inheritdoc/>
    public Calculation Explain() => Steps().Calculation;

    /// <summary>The hazard, the categories and S.</summary>
    public override string ToString() =>
        Phrase.Of($"{Site}, ground {Soil}, {Topography}{(HasSiteResponse ? ", site response" : "")}: S = {SiteAmplification}").English;

    /// <summary>The horizontal spectrum for a factor η or 1/q, above a floor in m/s².</summary>
    internal SpectrumShape Shape(double eta, double floor)
    {
        double peak = AgS * Fo;
        return new(peak / Fo, peak * eta, TB, TC, TD, floor)
        {
            Tabulated = Study?.Ordinates?.Scaled(eta, TB),
            Least = Study is null ? null : SiteResponse.LeastShape(this, eta),
        };
    }

    internal GroundSteps Steps()
    {
        HazardSteps hazard = Site.Steps();
        var sheet = new Worksheet(new("Ground and topography", "Sottosuolo e condizioni topografiche"), Edition).After(hazard.Calculation);
        if (_profile is null)
            sheet.Choice(SoilProfile.CategoryName, Soil, SoilProfile.Table);
        else
            sheet.After(_profile.Explain());
        (var st, var s, var fo, CornerSteps corners) = Study is null ? ExplainCategories(sheet, hazard) : ExplainStudy(sheet, hazard, Study);
        var g = sheet.Add("g", new("Acceleration of gravity", "Accelerazione di gravità"), Measure.StandardGravity, Measure.MetersPerSecondSquared);
        var dg = sheet.Add("d_g", new("Peak ground displacement", "Spostamento orizzontale massimo del terreno"), Dg, Measure.Meters, Motion,
            $"0.025 · {hazard.Ag} · {g} · {s} · {corners.TC} · {corners.TD}");
        sheet.Add("v_g", new("Peak ground velocity", "Velocità orizzontale massima del terreno"), PeakVelocity.MetersPerSecond,
            Measure.MetersPerSecond, Motion, $"0.16 · {hazard.Ag} · {g} · {s} · {corners.TC}");
        return new(sheet.Finish(Notes), hazard, st, s, fo, corners, g, dg);
    }

    private (CalculationStep ST, CalculationStep S, CalculationStep Fo, CornerSteps Corners) ExplainCategories(Worksheet sheet, HazardSteps hazard)
    {
        (var ss, var cc) = SoilRule.For(Soil).Explain(sheet, Site.Hazard, hazard);
        var st = _relief.Explain(sheet);
        var s = sheet.Add("S", new("Site amplification", "Coefficiente di sottosuolo e topografia"), SiteAmplification, Measure.None,
            Amplification, $"{ss} · {st}");
        var tc = sheet.Add("T_C", SpectrumShape.NameOfTC, TC, Measure.Seconds, RuleC, $"{cc} · {hazard.TcStar}");
        var tb = sheet.Add("T_B", SpectrumShape.NameOfTB, TB, Measure.Seconds, RuleB, $"{tc} / 3");
        var td = sheet.Add("T_D", SpectrumShape.NameOfTD, TD, Measure.Seconds, RuleD, $"4 · {hazard.Ag} + 1.6");
        return (st, s, hazard.Fo, new(tb, tc, td));
    }

    private (CalculationStep ST, CalculationStep S, CalculationStep Fo, CornerSteps Corners) ExplainStudy(
        Worksheet sheet, HazardSteps hazard, SiteResponse study)
    {
        var st = _relief.Explain(sheet);
        (var s, var fo, CornerSteps corners) = study.Explain(sheet, hazard);
        return (st, s, fo, corners);
    }
}
