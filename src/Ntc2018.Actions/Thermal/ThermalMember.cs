namespace Ntc2018.Actions;

/// <summary>The temperatures of a member between outside and inside, in summer and in winter: §3.5.4.</summary>
[TypeFormatterSource]
public sealed class ThermalMember : IExplainable
{
    private readonly SolarRule _sun;

    internal ThermalMember(ThermalSite site, SolarRule sun, double thickness, ThermalWall? wall)
    {
        (Site, _sun, Thickness, Wall) = (site, sun, Length.FromMeters(thickness), wall);
        Clause clause = ThermalRules.Distribution[site.Edition];
        Notes = site.Notes.With(wall is null
            ? new Note("thermal.bare-member", clause, new(
                "The faces are taken at the air temperatures, with the solar increment outside. This is a customary simplification: the code gives no formula.",
                "Le facce sono assunte alla temperatura dell'aria, con l'incremento solare all'esterno. È una semplificazione d'uso: la norma non dà formule."))
            : new Note("thermal.steady-state", clause, new(
                "Heat flow is steady and one-dimensional, with the solar increment added to the external air. The resistances are the designer's.",
                "Il flusso termico è stazionario e monodimensionale, con l'incremento solare sommato all'aria esterna. Le resistenze sono del progettista.")));
        Notes = wall is null ? Notes.With(UsualThermal.Thickness.Of(thickness)) : Notes.With(wall.Slips);
        Summer = new(this, new("Summer", "Estate"), site.MaximumAirTemperature.DegreesCelsius + sun.Increment,
            steps => $"{steps.Site.Maximum} + {steps.Sun}");
        Winter = new(this, new("Winter", "Inverno"), site.MinimumAirTemperature.DegreesCelsius, steps => $"{steps.Site.Minimum}");
    }

    /// <summary>The site that this member starts from.</summary>
    public ThermalSite Site { get; }

    /// <summary>The edition of this chain.</summary>
    public Edition Edition => Site.Edition;

    /// <summary>The member under Tmax and the sun (estate).</summary>
    public ThermalSeason Summer { get; }

    /// <summary>The member under Tmin (inverno).</summary>
    public ThermalSeason Winter { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; }

    /// <summary>s (spessore), from face to face.</summary>
    public Length Thickness { get; }

    /// <summary>The nature of the external face.</summary>
    public SolarSurface Surface => _sun.Surface;

    /// <summary>Which way the external face looks.</summary>
    public SolarOrientation Orientation => _sun.Orientation;

    /// <summary>The layers around the member, or null for a bare one.</summary>
    public ThermalWall? Wall { get; }

    /// <inheritdoc/>
    public Calculation Explain() =>
        new Worksheet(new("Temperatures of the member", "Temperature dell'elemento"),
            Edition).After(Summer.Explain()).After(Winter.Explain()).Finish(Notes);

    /// <summary>Both seasons.</summary>
    public override string ToString() => $"{Summer}; {Winter}";

    /// <summary>The steps that both seasons start from.</summary>
    internal ThermalMemberSteps Steps()
    {
        ThermalSiteSteps site = Site.Steps();
        var sheet = new Worksheet(new("The member and its exposure", "L'elemento e la sua esposizione"), Edition).After(site.Calculation);
        var sun = _sun.Explain(sheet);
        var thickness = sheet.Add("s", new("Thickness of the member", "Spessore dell'elemento"), Thickness.Meters, Measure.Meters);
        ThermalWallSteps? wall = Wall?.Explain(sheet, thickness);
        return new(sheet.Finish(Notes), site, sun, thickness, wall);
    }
}
