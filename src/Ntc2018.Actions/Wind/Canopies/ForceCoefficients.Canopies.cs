namespace Ntc2018.Actions;

/// <summary>Overall coefficients (coefficienti di forza) of canopies, beams and lattice towers. They are net values: no cpi is added.</summary>
public static partial class ForceCoefficients
{
    private const double BlockedUplift = -1.4;

    // The tables state no range of pitch: this is that of the Eurocode data that their lines fit.
    private const double SteepestPitch = 30;

    internal static readonly Phrase PitchName = new("Pitch", "Inclinazione della falda");
    internal static readonly Phrase BlockageName = new("Blockage", "Grado di bloccaggio");

    private static readonly Phrase OtherPitch = new(
        "For another pitch use wind-tunnel data or a document of proven validity.",
        "Per altre inclinazioni usare prove in galleria del vento o un documento di comprovata validità.");

    private static readonly Citation MonoPitch = Citation.Circolare("§C3.3.8.2.1 Tab. C3.3.XV", in2008: "§C3.3.10.3");
    private static readonly Citation DuoPitch = Citation.Circolare("§C3.3.8.2.2 Tab. C3.3.XVI", in2008: "§C3.3.10.3");
    private static readonly Citation MultiBay = Citation.Circolare("§C3.3.8.2.3 Tab. C3.3.XVII");
    private static readonly Phrase MonoPitchTitle = new("Coefficients of a monopitch canopy", "Coefficienti della tettoia a falda singola");
    private static readonly Phrase DuoPitchTitle = new("Coefficients of a duopitch canopy", "Coefficienti della tettoia a falda doppia");
    private static readonly Phrase Downward = new("Downward coefficient", "Coefficiente verso il basso");
    private static readonly Phrase Upward = new("Upward coefficient", "Coefficiente verso l'alto");

    private static readonly CanopyLines MonoPitchLines = new(Downward: new(0.2, 1, 30), Uplift: new(-0.5, -1.3, 30), LeastPitch: 0);
    private static readonly CanopyLines RidgeLines = new(Downward: new(0.2, 0.7, 30), Uplift: new(-0.5, -0.2, 10), LeastPitch: -20);
    private static readonly CanopyLines ValleyLines = RidgeLines with { Uplift = new(-0.5, -0.1, 10) };

    private static readonly Bands<(double Positive, double Negative)> BayFactors =
        new Bands<(double, double)>().UpTo(1, (1, 0.8)).UpTo(2, (0.9, 0.7)).Beyond((0.7, 0.7));

    /// <summary>cF of a canopy with one slope (tettoia a falda singola), wind across the ridge. Along the ridge, use a pitch of zero.</summary>
    /// <param name="pitch">α; from 0° to 30°, or to 90° in 2008.</param>
    /// <param name="blockage">φ (grado di bloccaggio), from 0 (free) to 1 (blocked); 0 downwind of the greatest obstruction, and in 2008.</param>
    /// <param name="edition">The edition to apply.</param>
    /// <exception cref="ArgumentOutOfRangeException">A value is outside its range.</exception>
    public static CanopyCoefficients MonoPitchCanopy(Angle pitch, double blockage = 0, Edition edition = Edition.Ntc2018) =>
        Check.Defined(edition) == Edition.Ntc2018
            ? Canopy2018(MonoPitchTitle, MonoPitch, MonoPitchLines, pitch, blockage)
            : Canopy2008(MonoPitchTitle, 1.2, Check.Within(pitch.Degrees, 0, 90, Measure.Degrees, MonoPitch[edition], OtherPitch), blockage, null);

    /// <summary>cF of each slope of a canopy with two equal slopes (tettoia a falda doppia), wind across the ridge.</summary>
    /// <param name="pitch">α, positive for a ridge and negative for a valley; from −20° to 30°. In 2008 up to ±90°, but not zero.</param>
    /// <param name="blockage">φ (grado di bloccaggio), from 0 (free) to 1 (blocked); 0 downwind of the greatest obstruction, and in 2008.</param>
    /// <param name="edition">The edition to apply.</param>
    /// <exception cref="ArgumentOutOfRangeException">A value is outside its range.</exception>
    public static CanopyCoefficients DuoPitchCanopy(Angle pitch, double blockage = 0, Edition edition = Edition.Ntc2018)
    {
        if (Check.Defined(edition) == Edition.Ntc2018)
            return Canopy2018(DuoPitchTitle, DuoPitch, Limit.Below(pitch.Degrees, 0) ? ValleyLines : RidgeLines, pitch, blockage);
        double alpha = Check.Within(pitch.Degrees, -90, 90, Measure.Degrees, DuoPitch[edition], OtherPitch);
        return Limit.On(alpha, 0)
            ? throw Check.OutOfRange(nameof(pitch), alpha, Measure.Degrees, new("other than zero", "diverso da zero"), DuoPitch[edition], new(
                "For a flat one use MonoPitchCanopy.", "Per una tettoia piana usare MonoPitchCanopy."))
            : Canopy2008(DuoPitchTitle, 0.8, alpha, blockage, leeward: -0.6 * Math.Sign(alpha));
    }

    /// <summary>The reduced cF of one bay in a row of equal duopitch canopies (tettoia a falde multiple), wind across the ridges. 2018 only.</summary>
    /// <param name="pitch">α, as for <see cref="DuoPitchCanopy"/>.</param>
    /// <param name="bay">The bay (campo), from 1, counted from either end.</param>
    /// <param name="bays">How many bays the row has; at least 2.</param>
    /// <param name="blockage">φ, as for <see cref="DuoPitchCanopy"/>.</param>
    /// <exception cref="ArgumentOutOfRangeException">A value is outside its range.</exception>
    public static CanopyCoefficients MultiBayCanopy(Angle pitch, int bay, int bays, double blockage = 0)
    {
        Clause clause = MultiBay[Edition.Ntc2018];
        Check.AtLeast(bays, 2, Measure.None, clause, new("For a single bay use DuoPitchCanopy.", "Per un solo campo usare DuoPitchCanopy."));
        Check.Within(bay, 1, bays, Measure.None, clause, new("Count the bays from 1.", "Contare i campi da 1."));
        CanopyCoefficients single = DuoPitchCanopy(pitch, blockage);
        (double down, double up) = BayFactors.At(Math.Min(bay, bays - bay + 1));
        double positive = down * single.Positive, negative = up * single.Negative;
        var title = new Phrase("Coefficients of a multi-bay canopy", "Coefficienti della tettoia a falde multiple");
        return new(title, Edition.Ntc2018, positive, negative, null, Steps)
        {
            Blockage = single.Blockage,
            Unblocked = up * single.Unblocked,
            Notes = Lists.NoNotes.With(new Note("wind.multi-bay-canopy", clause, new(
                "The reductions hold only for a row of equal bays built as in Fig. C3.3.25, with the wind across the ridges.",
                "Le riduzioni valgono solo per campi uguali del tipo di Fig. C3.3.25, con vento perpendicolare ai colmi."))),
        };

        CanopySteps Steps(Worksheet sheet)
        {
            (Calculation earlier, CanopySteps one) = single.Steps();
            sheet.After(earlier).Choice(new("Bay", "Campo"), Phrase.Of($"{bay} of {bays}", $"{bay} di {bays}"));
            var kp = sheet.Add("k_max", new("Reduction for cF > 0", "Fattore riduttivo per cF > 0"), down, Measure.None, MultiBay);
            var kn = sheet.Add("k_min", new("Reduction for cF < 0", "Fattore riduttivo per cF < 0"), up, Measure.None, MultiBay);
            var max = sheet.Add("c_F,max,r", Downward, positive, Measure.None, MultiBay, $"{kp} · {one.Positive}");
            var min = sheet.Add("c_F,min,r", Upward, negative, Measure.None, MultiBay, $"{kn} · {one.Negative}");
            return new(one.Pitch, max, min, single.Unblocked is not { } free ? min : sheet.Add(
                "c_F,0,r", Phrase.Of($"{Upward}, φ = 0"), up * free, Measure.None, MultiBay, $"{kn} · {one.Unblocked}"));
        }
    }

    /// <summary>With the wind along its ridge, each slope of a canopy counts as a flat one. 2018 only.</summary>
    internal static CanopyCoefficients CanopyAlongRidge(double blockage) => Canopy2018(
        new("Coefficients for wind along the ridge", "Coefficienti per vento parallelo al colmo"), MonoPitch, MonoPitchLines, Angle.Zero, blockage);

    internal static double CheckBlockage(double blockage, Clause clause) => Check.Within(blockage, 0, 1, Measure.None, clause, new(
        "Give the obstructed share of the section under the roof.", "Indicare la frazione ostruita della sezione sotto la copertura."));

    private static CanopyCoefficients Canopy2018(Phrase title, Citation source, CanopyLines lines, Angle pitch, double blockage)
    {
        Clause clause = source[Edition.Ntc2018];
        double alpha = Check.Within(pitch.Degrees, lines.LeastPitch, SteepestPitch, Measure.Degrees, clause, OtherPitch);
        double phi = CheckBlockage(blockage, clause);
        double positive = lines.Downward.At(alpha), free = lines.Uplift.At(alpha), negative = ((1 - phi) * free) + (phi * BlockedUplift);
        return new(title, Edition.Ntc2018, positive, negative, null, Steps) { Blockage = phi, Unblocked = Limit.Above(phi, 0) ? free : null };

        CanopySteps Steps(Worksheet sheet)
        {
            var a = sheet.Add("α", PitchName, alpha, Measure.Degrees);
            var f = sheet.Add("φ", BlockageName, phi, Measure.None);
            var max = sheet.Add("c_F,max", Downward, positive, Measure.None, source, lines.Downward.FormulaAt(a));
            var c0 = sheet.Add("c_F,0", Phrase.Of($"{Upward}, φ = 0"), free, Measure.None, source, lines.Uplift.FormulaAt(a));
            var c1 = sheet.Add("c_F,1", Phrase.Of($"{Upward}, φ = 1"), BlockedUplift, Measure.None, source);
            return new(a, max, sheet.Add("c_F,min", Upward, negative, Measure.None, source, $"(1 − {f}) · {c0} + {f} · {c1}"), c0);
        }
    }

    private static CanopyCoefficients Canopy2008(Phrase title, double factor, double alpha, double blockage, double? leeward)
    {
        Clause clause = MonoPitch[Edition.Ntc2008];
        if (!Limit.On(blockage, 0))
        {
            throw Check.OutOfRange(nameof(blockage), blockage, Measure.None, new("zero in 2008", "zero nel 2008"), clause, new(
                "Leave it out, or use NTC 2018.", "Ometterlo, o usare le NTC 2018."), 0, 0);
        }

        double size = factor * (1 + Math.Sin(Math.Abs(alpha) * Math.PI / 180));
        return new(title, Edition.Ntc2008, size, -size, leeward, Steps)
        {
            Notes = Lists.NoNotes.With(new Note("wind.canopy-2008", clause, new(
                "The coefficients and their signs follow the draft of the Circolare and cover only wind across the ridge. Check the final text.",
                "Coefficienti e segni seguono la bozza della Circolare e valgono solo per vento perpendicolare al colmo. Verificare il testo finale."))),
        };

        CanopySteps Steps(Worksheet sheet)
        {
            var a = sheet.Add("α", PitchName, Math.Abs(alpha), Measure.Degrees);
            var max = sheet.Add("c_F,max", Downward, size, Measure.None, MonoPitch, $"{factor} · (1 + sin({a}))");
            var min = sheet.Add("c_F,min", Upward, -size, Measure.None, MonoPitch, $"−{max}");
            var steps = new CanopySteps(a, max, min, min);
            if (leeward is not { } sheltered)
                return steps;
            sheet.Choice(new("The slopes meet at a", "Le falde formano un"), sheltered < 0 ? new Phrase("ridge", "colmo") : new Phrase("valley", "impluvio"));
            sheet.Add("c_F,s", new("Coefficient of the leeward slope", "Coefficiente dello spiovente sottovento"), sheltered, Measure.None, MonoPitch);
            return steps;
        }
    }

    /// <summary>cF against the pitch: downwards at any blockage, and upwards at φ = 0.</summary>
    private sealed record CanopyLines(PitchLine Downward, PitchLine Uplift, double LeastPitch);

    /// <summary>A line as the tables print it: a value when flat, and a change for every so many degrees either way.</summary>
    private sealed record PitchLine(double Flat, double Change, double Degrees)
    {
        public double At(double alpha) => Flat + (Change * Math.Abs(alpha) / Degrees);

        public FormattableString FormulaAt(CalculationStep alpha) =>
            $"{Flat} {(Math.Sign(Change) == 1 ? "+" : "−")} {Math.Abs(Change)} · abs({alpha}) / {Degrees}";
    }
}
