namespace Ntc2018.Actions;

/// <summary>The wind across a slender member (elemento snello), by EN 1991-1-4: F = qp·cf·cd·b·l, with qp at its highest point.</summary>
[TypeFormatterSource]
public sealed class MemberWind : IExplainable
{
    internal static readonly Citation Source = WindEurocode.Cite("§5.3 (5.3)");

    private static readonly Citation Ends = WindEurocode.Cite("§7.13");

    private readonly SectionCoefficient _endless;
    private readonly SlendernessRule _slenderness;
    private readonly double? _poleHeight;

    /// <summary>A member, or a segment of a pole, whose slenderness is that of the pole's whole height. A refusal gives the section that name.</summary>
    internal MemberWind(WindPoint point, BodySection section, string name, double length, double? poleHeight = null, bool hasClosedEnds = false)
    {
        (Point, Section, Length, _poleHeight, HasClosedEnds) = (point, section, Length.FromMeters(length), poleHeight, hasClosedEnds);
        _endless = section.In(point, name);
        _slenderness = new(poleHeight ?? length, section.Width.Meters, section.IsCircular);
        SlendernessFactor = hasClosedEnds ? 1 : _slenderness.Factor;
        LineLoad = ForcePerLength.FromNewtonsPerMeter(point.Pascals(Coefficient) * section.Width.Meters);
        Force = Force.FromNewtons(LineLoad.NewtonsPerMeter * length);
    }

    /// <summary>The edition of this chain.</summary>
    public Edition Edition => Point.Exposure.Edition;

    /// <summary>The wind at ze, the highest point of the member.</summary>
    public WindPoint Point { get; }

    /// <summary>The section.</summary>
    public BodySection Section { get; }

    /// <summary>l, the loaded length.</summary>
    public Length Length { get; }

    /// <summary>Whether surfaces close off both ends; false unless changed.</summary>
    public bool HasClosedEnds { get; }

    /// <summary>Re (numero di Reynolds): of the peak velocity for a circle, of the mean one for a polygon, and null for the other sections.</summary>
    public double? ReynoldsNumber => _endless.Reynolds;

    /// <summary>cf0, the force coefficient of an endless member.</summary>
    public double SectionCoefficient => _endless.Value;

    /// <summary>ψλ (coefficiente di snellezza), from 0.6 to 0.91; 1 with closed ends.</summary>
    public double SlendernessFactor { get; }

    /// <summary>cf = cf0·ψλ (coefficiente di forza).</summary>
    public double Coefficient => SectionCoefficient * SlendernessFactor;

    /// <summary>q = qp·cf·cd·b, along the wind and uniform over the length.</summary>
    public ForcePerLength LineLoad { get; }

    /// <summary>F = q·l, along the wind.</summary>
    public Force Force { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes =>
        Point.Notes.With(WindEurocode.Note).With(_endless.Note).With(UsualWind.Section.Of(Section.Width.Meters)).With(EndsNote());

    /// <summary>The same member with both ends closed off by surfaces, as a column between two slabs. No air escapes round them, so ψλ = 1.</summary>
    public MemberWind WithClosedEnds() => new(Point, Section, nameof(Section), Length.Meters, _poleHeight, hasClosedEnds: true);

    /// <summary>Vortex shedding (distacco di vortici) at the highest point, with the code's Strouhal number.</summary>
    /// <exception cref="InvalidOperationException">The section is neither a circle nor a sharp square, so the code gives no such number.</exception>
    public VortexShedding VortexShedding() => Section.Vortex is { } known
        ? new(Point, Section.Width, known)
        : throw Check.BadState("strouhal-unknown", new(
            "The code gives a Strouhal number only for circles and squares. Give a documented one to WindExposure.VortexShedding.",
            "La norma fornisce il numero di Strouhal solo per cerchi e quadrati. Indicarne uno documentato a WindExposure.VortexShedding."));

    /// <inheritdoc/>
    public Calculation Explain()
    {
        WindPointSteps wind = Point.Steps();
        var sheet = new Worksheet(new("Wind on the member", "Vento sull'elemento"), Edition).After(wind.Calculation);
        sheet.Choice(new("Section", "Sezione"), Section.Name);
        var b = sheet.Add("b", new("Size across the wind", "Dimensione ortogonale al vento"), Section.Width.Meters, Measure.Meters);
        var l = sheet.Add("l", new("Loaded length", "Lunghezza investita"), Length.Meters, Measure.Meters);
        var whole = _poleHeight is { } height ? sheet.Add("h", new("Height of the pole", "Altezza del palo"), height, Measure.Meters) : l;
        var endless = _endless.Explain(sheet, wind, b);
        var psi = HasClosedEnds
            ? sheet.Add("ψ_λ", new("Slenderness factor, with closed ends", "Coefficiente di snellezza, con estremi confinati"), 1, Measure.None, Ends)
            : _slenderness.Explain(sheet, whole, b);
        var cf = sheet.Add("c_f", new("Force coefficient", "Coefficiente di forza"), Coefficient, Measure.None, Ends, $"{endless} · {psi}");
        var q = sheet.Add("q", new("Load along the member", "Carico lungo l'elemento"), LineLoad.NewtonsPerMeter, Measure.KilonewtonsPerMeter, Source,
            $"{wind.Qp} · {cf} · {wind.Cd} · {b}");
        sheet.Add("F", new("Overall wind force", "Azione d'insieme del vento"), Force.Newtons, Measure.Kilonewtons, null, $"{q} · {l}");
        return sheet.Finish(Notes);
    }

    /// <summary>The section, its coefficient and the loads.</summary>
    public override string ToString() => $"{Section}: cf = {Numbers.Format(Coefficient)}, "
        + $"q = {Measure.KilonewtonsPerMeter.Show(LineLoad.NewtonsPerMeter)}, F = {Measure.Kilonewtons.Show(Force.Newtons)}";

    private Note? EndsNote() => HasClosedEnds || _poleHeight is not null ? null : new("wind.free-end", Ends[Edition], Phrase.Of(
        $"ψλ = {SlendernessFactor} holds for a whole member with a free end. For a stretch of a longer one use Pole; between two surfaces, WithClosedEnds.",
        $"ψλ = {SlendernessFactor} vale per un elemento intero con un estremo libero. Per un tratto usare Pole; tra due superfici, WithClosedEnds."));
}
