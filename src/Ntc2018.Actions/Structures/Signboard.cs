namespace Ntc2018.Actions;

/// <summary>
/// The wind on a signboard (insegna, tabellone), by EN 1991-1-4 §7.4.3. It stands in the plane Y = 0, from X = 0 to its width. W1 and W2 blow towards +Y
/// and W3 and W4 towards −Y, each with the whole force on one half of the board, which gives the eccentricity. It has no weight of its own.
/// </summary>
public sealed class Signboard : StructureLoads
{
    private const double Coefficient = 1.8;
    private const double EccentricShare = 0.25;

    /// <summary>With less clearance than this share of its height, a wide board is a wall.</summary>
    private const double LeastClearance = 0.25;

    private static readonly Citation Source = WindEurocode.Cite("§7.4.3");

    private readonly UprightPanel _panel;
    private readonly WallWind? _wall;
    private readonly PanelCase[] _cases;

    internal Signboard(WindExposure wind, UprightPanel panel)
        : base(wind.Edition)
    {
        _panel = panel;
        WallWind asWall = WallWind.Of(wind, panel, "height");
        _wall = Limit.Below(panel.Bottom, LeastClearance * panel.Height) && Limit.Above(panel.Length, panel.Height) ? asWall : null;
        Point = _wall?.Top ?? asWall.Top.Exposure.At(panel.Middle, "height");
        _cases = _wall?.Cases() ?? [.. PanelCase.Senses.SelectMany(EitherHalf)];
    }

    /// <summary>b.</summary>
    public Length Width => Length.FromMeters(_panel.Length);

    /// <summary>h, of the board alone.</summary>
    public Length Height => Length.FromMeters(_panel.Height);

    /// <summary>zg, from the ground to the lower edge.</summary>
    public Length Clearance => Length.FromMeters(_panel.Bottom);

    /// <summary>Where the ground under the edge at X = 0 is in the model.</summary>
    public ModelPoint Origin => new(_panel.Placement.Origin);

    /// <summary>The turn about the vertical through <see cref="Origin"/>.</summary>
    public Angle Rotation => Angle.FromDegrees(_panel.Placement.Degrees);

    /// <summary>Whether the board is wider than high and has under h/4 of clearance, so that it takes the zones of a <see cref="FreeStandingWall"/>.</summary>
    public bool IsWall => _wall is not null;

    /// <summary>The wind at ze: the centre of the board, or its top edge if it is a wall. Its cd is at least 1.</summary>
    public WindPoint Point { get; }

    /// <summary>F = qp·1.8·cd·b·h, at right angles to the board and at the level of its centre. The wind on the posts is not in it.</summary>
    public Force Force => Force.FromNewtons(_panel.Newtons(_cases[0]));

    /// <summary>e (eccentricità), level and to either side of the centre: b/4, or that of the zones if it is a wall.</summary>
    public Length Eccentricity => Length.FromMeters(_panel.Torque(_cases[0]) / Force.Newtons);

    /// <summary>The moment of the force about the ground (momento ribaltante).</summary>
    public Torque OverturningMoment => Torque.FromNewtonMeters(Force.Newtons * _panel.Middle);

    /// <summary>F·e (momento torcente), about the vertical through the centre: what a single post must carry.</summary>
    public Torque Torque => Torque.FromNewtonMeters(_panel.Torque(_cases[0]));

    internal override IEnumerable<IExplainable> Sites => [Point.Exposure];

    private IReadOnlyList<Note> WindNotes => (_wall?.Notes.With(WallNote()) ?? Point.Notes.With(_panel.Notes).With(WindEurocode.Note))
        .With(Point.Exposure.FlexibleNote());

    /// <summary>The same board elsewhere in the model, in place of any earlier placement.</summary>
    /// <param name="origin">Where the ground under the edge at X = 0 goes.</param>
    /// <param name="rotation">About the vertical through that point, anticlockwise seen from above.</param>
    /// <exception cref="ArgumentException">The origin is null or the rotation not finite.</exception>
    public Signboard WithPlacement(ModelPoint origin, Angle rotation = default) =>
        new(Point.Exposure, _panel with { Placement = GivenPlacement.Of(origin, rotation) });

    /// <summary>The size, the force and its eccentricity.</summary>
    public override string ToString() =>
        $"Signboard of {Measure.Meters.Show(_panel.Length)} × {Measure.Meters.Show(_panel.Height)}: "
        + $"F = {Measure.Kilonewtons.Show(Force.Newtons)}, e = ±{Measure.Meters.Show(Eccentricity.Meters)}";

    internal override IEnumerable<LoadChapter> ActionChapters() => [new(LoadSubject.Wind, (ExplainWind(), Point))];

    private protected override LoadModel Build() => _panel.Model(Edition, new("Signboard", "Insegna"), _cases, WindNotes);

    private IEnumerable<PanelCase> EitherHalf(int sense)
    {
        var half = new PanelBand("", 0, 2 * EccentricShare * _panel.Length, Point.Pascals(Coefficient) / (2 * EccentricShare));
        return
        [
            new(sense, new("force towards X = 0", "forza verso X = 0"), [half]),
            new(sense, new("force towards the far edge", "forza verso il bordo opposto"), [half.Mirrored(_panel.Length)]),
        ];
    }

    private Calculation ExplainWind()
    {
        WindPointSteps wind = Point.Steps();
        var sheet = new Worksheet(new("Wind on the signboard", "Vento sull'insegna"), Edition).After(_wall?.Explain() ?? wind.Calculation);
        var b = sheet.Add("b", new("Width of the board", "Larghezza dell'insegna"), _panel.Length, Measure.Meters);
        var h = sheet.Add("h", new("Height of the board", "Altezza dell'insegna"), _panel.Height, Measure.Meters);
        var zg = sheet.Add("z_g", new("Clearance under the board", "Franco dal suolo"), _panel.Bottom, Measure.Meters);
        var level = sheet.Add("z_F", new("Level of the force", "Quota della forza"), _panel.Middle, Measure.Meters, Source, $"{zg} + {h} / 2");
        FormattableString? whole = null, quarter = null;
        if (!IsWall)
        {
            var cf = sheet.Add("c_f", new("Force coefficient", "Coefficiente di forza"), Coefficient, Measure.None, Source);
            whole = $"{wind.Qp} · {cf} · {wind.Cd} · {b} · {h}";
            quarter = $"{EccentricShare} · {b}";
            UprightPanel.Tabulate(sheet, new("The force, on either half of the board", "La forza, su una metà dell'insegna o sull'altra"), Source, _cases);
        }

        var force = sheet.Add("F", new("Overall wind force", "Azione d'insieme del vento"), Force.Newtons, Measure.Kilonewtons, Source, whole);
        var e = sheet.Add("e", new("Eccentricity, to either side", "Eccentricità, da ambo i lati"), Eccentricity.Meters, Measure.Meters, Source, quarter);
        sheet.Add("M_b", new("Overturning moment at the ground", "Momento ribaltante al suolo"), OverturningMoment.NewtonMeters, Measure.KilonewtonMeters, null,
            $"{force} · {level}");
        sheet.Add("M_t", new("Torque", "Momento torcente"), Torque.NewtonMeters, Measure.KilonewtonMeters, null, $"{force} · {e}");
        return sheet.Finish(WindNotes);
    }

    private Note WallNote() => new("wind.signboard-as-wall", Source[Edition], new(
        "The board is wider than high and has less than a quarter of its height under it, so it is loaded as a free-standing wall.",
        "L'insegna è più larga che alta e ha un franco minore di un quarto della sua altezza, quindi è caricata come un muro isolato."));
}
