namespace Ntc2018.Actions;

/// <summary>The earthquake at a site on its ground. Go on with <see cref="Horizontal"/>, <see cref="Vertical"/> or <see cref="Displacement"/>.</summary>
[TypeFormatterSource]
public sealed class SeismicGround : IExplainable
{
    private static readonly Citation Amplification = Citation.Decree("§3.2.3.2.1 [3.2.3]", in2008: "§3.2.3.2.1");
    private static readonly Citation RuleC = Citation.Decree("§3.2.3.2.1 [3.2.5]", in2008: "§3.2.3.2.1");
    private static readonly Citation RuleB = Citation.Decree("§3.2.3.2.1 [3.2.6]", in2008: "§3.2.3.2.1");
    private static readonly Citation RuleD = Citation.Decree("§3.2.3.2.1 [3.2.7]", in2008: "§3.2.3.2.1");
    private static readonly Citation Motion = Citation.Decree("§3.2.3.3 [3.2.12]", in2008: "§3.2.3.3");

    private readonly SoilProfile? _profile;
    private readonly SeismicRelief _relief;

    internal SeismicGround(SeismicSite site, SoilCategory soil, SoilProfile? profile, SeismicRelief relief)
    {
        (Site, Soil, _profile, _relief) = (site, soil, profile, relief);
        StratigraphicAmplification = SoilRule.For(soil).Ss(site.Hazard);
        CornerPeriodCoefficient = SoilRule.For(soil).Cc(site.Hazard);
        Notes = site.Notes.With(profile?.Notes ?? Lists.NoNotes).With(relief.NoteFor(site.Edition));
    }

    /// <summary>The site that this ground belongs to.</summary>
    public SeismicSite Site { get; }

    /// <summary>The edition of this chain.</summary>
    public Edition Edition => Site.Edition;

    /// <summary>The ground category (categoria di sottosuolo).</summary>
    public SoilCategory Soil { get; }

    /// <summary>The topographic category (categoria topografica).</summary>
    public TopographicCategory Topography => _relief.Category;

    /// <summary>SS (coefficiente di amplificazione stratigrafica).</summary>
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

    internal double TB => TC / 3;

    internal double TC => CornerPeriodCoefficient * Site.Hazard.TcStar;

    internal double TD => (4.0 * Site.Hazard.AgOverG) + 1.6;

    internal double Dg => 0.025 * AgS * TC * TD;

    /// <summary>The same ground part of the way up its slope or ridge: ST falls linearly to 1 at the base.</summary>
    /// <param name="height">Of the site above the base of the relief; from 0 to <paramref name="reliefHeight"/>.</param>
    /// <param name="reliefHeight">Of the slope or ridge. Up to 30 m, ST is 1, with a note.</param>
    /// <exception cref="ArgumentOutOfRangeException">A height is outside its range.</exception>
    public SeismicGround WithHeightOnRelief(Length height, Length reliefHeight)
    {
        double top = Check.Positive(reliefHeight.Meters, Measure.Meters);
        double z = EnglishOnly.Within(height.Meters, 0, top, Measure.Meters, null, "Measure it from the base of the relief, not from the sea.");
        return new(Site, Soil, _profile, _relief with { Place = (z, top) });
    }

    /// <summary>Se, the elastic spectrum of either horizontal component (spettro di risposta elastico), at 5% damping.</summary>
    public ResponseSpectrum Horizontal() => new(this, SeismicComponent.Horizontal, SpectrumDamping.Standard, null);

    /// <summary>Sve, the elastic spectrum of the vertical component, at 5% damping.</summary>
    public ResponseSpectrum Vertical() => new(this, SeismicComponent.Vertical, SpectrumDamping.Standard, null);

    /// <summary>SDe, the elastic displacement spectrum of either horizontal component (spettro in spostamento), at 5% damping.</summary>
    public DisplacementSpectrum Displacement() => new(Horizontal());

    /// <inheritdoc/>
    public Calculation Explain()
    {
        var sheet = new Worksheet(new("Ground and topography", "Sottosuolo e condizioni topografiche"), Edition).After(Site.Explain());
        if (_profile is null)
            sheet.Choice(SoilProfile.CategoryName, Soil, SoilProfile.Table);
        else
            sheet.After(_profile.Explain());
        (var ss, var cc) = SoilRule.For(Soil).Explain(sheet, Site.Hazard);
        var st = _relief.Explain(sheet);
        var ag = sheet["ag"];
        var s = sheet.Add("S", new("Site amplification", "Coefficiente di sottosuolo e topografia"), SiteAmplification, Measure.None,
            Amplification, $"{ss} · {st}");
        var tc = sheet.Add("T_C", SpectrumShape.NameOfTC, TC, Measure.Seconds, RuleC, $"{cc} · {sheet["TC*"]}");
        sheet.Add("T_B", SpectrumShape.NameOfTB, TB, Measure.Seconds, RuleB, $"{tc} / 3");
        var td = sheet.Add("T_D", SpectrumShape.NameOfTD, TD, Measure.Seconds, RuleD, $"4 · {ag} + 1.6");
        var g = sheet.Add("g", new("Acceleration of gravity", "Accelerazione di gravità"), Measure.StandardGravity, Measure.MetersPerSecondSquared);
        sheet.Add("d_g", new("Peak ground displacement", "Spostamento orizzontale massimo del terreno"), Dg, Measure.Meters, Motion,
            $"0.025 · {ag} · {g} · {s} · {tc} · {td}");
        sheet.Add("v_g", new("Peak ground velocity", "Velocità orizzontale massima del terreno"), PeakVelocity.MetersPerSecond,
            Measure.MetersPerSecond, Motion,
            $"0.16 · {ag} · {g} · {s} · {tc}");
        return sheet.Finish(Notes);
    }

    /// <summary>The hazard, the categories and S.</summary>
    public override string ToString() => Phrase.Of($"{Site}, ground {Soil}, {Topography}: S = {SiteAmplification}").English;
}
