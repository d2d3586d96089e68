namespace Ntc2018.Actions;

/// <summary>The snow on one roof. Loads are vertical and per plan area.</summary>
[TypeFormatterSource]
public sealed class SnowRoof : IExplainable
{
    internal SnowRoof(SnowSite site, SnowShape shape)
    {
        Site = site;
        Shape = shape;
        Notes = site.Notes.With(shape.Notes);
        SnowSection? section = shape.Widths is null ? null : new(shape, shape.Widths);
        Cases = shape.Cases.Select(pattern => new SnowCase(this, pattern, section)).Freeze();
    }

    /// <summary>The site that this roof starts from.</summary>
    public SnowSite Site { get; }

    /// <summary>The edition of this chain.</summary>
    public Edition Edition => Site.Edition;

    /// <summary>The kind of roof, in words.</summary>
    public Phrase Name => Shape.Name;

    /// <summary>The load cases, undrifted first. They are alternatives, and all must be checked, with or without wind.</summary>
    public IReadOnlyList<SnowCase> Cases { get; }

    /// <summary>The greatest qs (carico della neve sulla copertura) at any point in any case.</summary>
    public Pressure MaxLoad => Pressure.FromPascals(Cases.Max(c => c.MaxLoad.Pascals));

    /// <summary>
    /// Whether the loads are only for the members under them, and not for combinations on the whole structure (effetti locali).
    /// </summary>
    public bool IsLocalEffect => Shape.IsLocalEffect;

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; }

    internal SnowShape Shape { get; }

    /// <summary>The same mono-pitch or duo-pitch roof with its size, so that each case has a <see cref="SnowCase.Diagram"/>.</summary>
    /// <param name="widths">The plan width of each pitch, from left to right.</param>
    /// <exception cref="ArgumentException">
    /// The roof has its size already, a pitch is vertical, or there is not one positive width for each pitch.
    /// </exception>
    public SnowRoof WithWidths(params Length[] widths)
    {
        double[] meters = [.. Check.NotNull(widths).Select(width => Check.Positive(width.Meters, Measure.Meters, nameof(widths)))];
        if (Shape.Widths is not null)
        {
            throw Check.Invalid("widths-given-twice", nameof(widths), new(
                "This roof has its widths already. For others, make the roof again from its site.",
                "Questa copertura ha già le sue larghezze. Per cambiarle, ricrearla dal sito."));
        }

        if (Shape.Slopes.Any(slope => Limit.On(Math.Abs(slope), SnowPitch.Vertical)))
        {
            throw Check.Invalid("vertical-pitch", nameof(widths), new(
                "A pitch of 90° has no plan width. Leave it out of the roof.", "Una falda a 90° non ha larghezza in pianta. Escluderla dalla copertura."));
        }

        Check.SpanLength(widths.Length, Shape.Slopes.Length, new("one for each pitch", "uno per ogni falda"));
        return new(Site, Shape with { Widths = meters });
    }

    /// <summary>
    /// qse, the snow that overhangs a cantilevered edge (neve aggettante), from <see cref="MaxLoad"/>. It adds to the load on that part.
    /// Up to 800 m of altitude it is zero, with a note.
    /// </summary>
    /// <param name="snowDepth">d, the depth of snow on the roof; qs/γ with γ = 3 kN/m³ if left out.</param>
    /// <exception cref="ArgumentOutOfRangeException">The depth is not positive.</exception>
    public SnowLineLoad Overhang(Length? snowDepth = null) =>
        EdgeSnow.Overhanging(this, snowDepth is null ? null : Check.Positive(snowDepth.Value.Meters, Measure.Meters), null);

    /// <summary>As <see cref="Overhang"/>, with your own k in place of 3/d.</summary>
    /// <param name="shapeCoefficient">k (coefficiente di irregolarità della forma); greater than zero.</param>
    /// <exception cref="ArgumentOutOfRangeException">The coefficient is not positive.</exception>
    public SnowLineLoad OverhangWithShape(double shapeCoefficient) => EdgeSnow.Overhanging(this, null, Check.Positive(shapeCoefficient, Measure.None));

    /// <inheritdoc/>
    public Calculation Explain() => Steps().Calculation;

    /// <summary>The kind of roof, the number of cases and the greatest load.</summary>
    public override string ToString() =>
        $"{Name}: {Cases.Count} snow {(Cases.Count == 1 ? "case" : "cases")}, qs up to {Measure.KilonewtonsPerSquareMeter.Show(MaxLoad.Pascals)}";

    /// <summary>The steps to all the cases, and that of the greatest load.</summary>
    internal (Calculation Calculation, CalculationStep Load) Steps() => Steps(Phrase.Of($"Snow loads: {Name}", $"Carichi della neve: {Name}"), Cases);

    /// <summary>The steps to some of the cases, and that of their greatest load.</summary>
    internal (Calculation Calculation, CalculationStep Load) Steps(Phrase title, IReadOnlyList<SnowCase> cases)
    {
        SnowSiteSteps site = Site.Steps();
        var coefficients = new Worksheet(Phrase.Of($"Shape coefficients: {Name}", $"Coefficienti di forma: {Name}"), Edition).After(site.Calculation);
        Shape.Explain(coefficients);
        var sheet = new Worksheet(title, Edition).After(coefficients.Finish(Notes));
        var mu = sheet.Add("μ_max", new("Greatest shape coefficient", "Coefficiente di forma massimo"),
            cases.Max(c => c.ShapeCoefficients.Max()), Measure.None, Shape.Source);
        var load = site.ExplainLoad(sheet, new("Greatest snow load on the roof", "Carico massimo della neve sulla copertura"), mu);
        SnowTables.Add(sheet, Shape, cases);
        return (sheet.Finish(Notes), load);
    }
}
