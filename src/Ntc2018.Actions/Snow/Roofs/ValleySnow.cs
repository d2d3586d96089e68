namespace Ntc2018.Actions;

/// <summary>A roof of equal bays, each a rising and a falling pitch, with drifts in the valleys: §C3.4.3.3.</summary>
internal sealed class ValleySnow(Angle leftPitch, Angle rightPitch, Length leftWidth, Length rightWidth, int bays, bool parapets,
    Edition edition, bool guards = false)
{
    public const double SteepestValley = 60, GreatestDrift = 1.6;

    public static readonly Citation Figure = SnowCircolare.Cite("§C3.4.3.3 Fig. C3.4.3");
    public static readonly Citation Table = SnowCircolare.Cite("§C3.4.3.1 Tab. C3.4.I");
    public static readonly Phrase AtValley = new("Shape coefficient at a valley", "Coefficiente di forma al compluvio");

    private const double WidestIgnoredBay = 3.5;
    private const double LeastDriftingPitch = 30;
    private const int MostBays = 500;

    private static readonly Phrase Assess = new(
        "The code gives no drift for so steep a valley: it needs a specific assessment.",
        "La norma non fornisce l'accumulo per un compluvio così ripido: occorre una valutazione specifica.");

    private static readonly Citation Source = SnowCircolare.Cite("§C3.4.3.3");
    private static readonly Piecewise Mu2 = new((0, 0.8), (30, GreatestDrift));

    private readonly SnowPitch _left = new(SnowPitch.Slope(leftPitch), guards);
    private readonly SnowPitch _right = new(SnowPitch.Slope(rightPitch), guards);
    private readonly double _leftWidth = Check.Positive(leftWidth.Meters, Measure.Meters);
    private readonly double _rightWidth = Check.Positive(rightWidth.Meters, Measure.Meters);
    private readonly int _bays = (int)Check.Within(bays, 2, MostBays, Measure.None, null, new(
        "For a single bay use DuoPitch.", "Per una sola campata usare DuoPitch."));

    private double MeanPitch => (_left.Degrees + _right.Degrees) / 2;

    private int LastPitch => (2 * _bays) - 1;

    public SnowShape MultiPitch()
    {
        Check.Within(_left.Degrees, 0, SteepestValley, Measure.Degrees, Source[edition], Assess, nameof(leftPitch));
        Check.Within(_right.Degrees, 0, SteepestValley, Measure.Degrees, Source[edition], Assess, nameof(rightPitch));
        if (Limit.AtLeast(MeanPitch, SteepestValley))
        {
            throw Check.OutOfRange(nameof(rightPitch), _right.Degrees, Measure.Degrees,
                new("below 60° when the other pitch is 60°", "minore di 60° se l'altra falda è a 60°"), Table[edition], Assess, max: SteepestValley);
        }

        int[] pitches = [.. Enumerable.Range(0, LastPitch + 1)];
        SnowPattern[] cases = [SnowPattern.Undrifted("(i)", [.. pitches.Select(Undrifted)]),
            SnowPattern.Drifted("(ii)", [.. pitches.Select(Drifted)])];
        double[] slopes = [.. pitches.Select(i => Rises(i) ? _left.Degrees : -_right.Degrees)];
        return new(new("Multi-pitch roof", "Copertura a più falde"), Figure, slopes, cases, Explain)
        {
            Widths = [.. pitches.Select(i => Rises(i) ? _leftWidth : _rightWidth)],
            Notes = SnowCircolare.Notes(edition),
        };
    }

    /// <summary>The two inner pitches of a roof of two bays.</summary>
    public SnowShape Trough()
    {
        SnowShape bays = MultiPitch();
        return bays with
        {
            Name = new("Roof with a central valley", "Copertura a compluvio"),
            Slopes = [bays.Slopes[1], bays.Slopes[2]],
            Widths = [_rightWidth, _leftWidth],
            Cases = [.. bays.Cases.Select(c => c with { Strips = [c.Strips[1] with { Pitch = 0 }, c.Strips[2] with { Pitch = 1 }] })],
        };
    }

    // The text does not say which of two unequal pitches counts. The steeper one is on the safe side.
    public SnowShape Corrugated()
    {
        double bay = _leftWidth + _rightWidth;
        double steeper = Math.Max(_left.Degrees, _right.Degrees);
        bool drifts = Limit.Above(bay, WidestIgnoredBay) && Limit.AtLeast(steeper, LeastDriftingPitch);
        var name = new Phrase("Corrugated roof", "Copertura con corrugazioni");
        SnowShape shape = drifts
            ? MultiPitch()
            : new(name, Source, [0], [SnowPattern.Only(SnowPitch.FlatCoefficient)], sheet => SnowPitch.ExplainFlat(sheet, SnowPitch.Table))
            {
                Widths = [_bays * bay],
                Notes = SnowCircolare.Notes(edition),
            };
        return shape with { Name = name, Explain = ExplainCorrugation };

        void ExplainCorrugation(Worksheet sheet)
        {
            sheet.Add("b", new("Width of a bay", "Larghezza della campata"), bay, Measure.Meters);
            sheet.Add("α_max", new("Slope of the steeper pitch", "Inclinazione della falda più ripida"), steeper, Measure.Degrees);
            sheet.Choice(new("Drift in the valleys, for bays over 3.5 m and slopes from 30°",
                "Accumulo nei compluvi, per campate oltre 3,5 m e falde da 30°"),
                drifts ? new Phrase("counted", "considerato") : new Phrase("ignored", "trascurato"), Source);
            shape.Explain(sheet);
        }
    }

    private static bool Rises(int pitch) => pitch % 2 == 0;

    private bool IsOuter(int pitch) => pitch == 0 || pitch == LastPitch;

    private double Mu1(int pitch) => ((Rises(pitch) ? _left : _right) with { Obstructed = guards || (parapets && IsOuter(pitch)) }).Coefficient;

    private SnowStrip Undrifted(int pitch) => SnowStrip.Uniform(pitch, Mu1(pitch));

    // At a ridge the drift meets the μ1 of the outer pitch. The figure has no ridge between two valleys: there it meets the greater μ1.
    private SnowStrip Drifted(int pitch)
    {
        if (IsOuter(pitch))
            return Undrifted(pitch);
        int beyond = Rises(pitch) ? pitch + 1 : pitch - 1;
        double ridge = IsOuter(beyond) ? Mu1(beyond) : Math.Max(_left.Coefficient, _right.Coefficient);
        return Rises(pitch) ? new(pitch, Mu2.At(MeanPitch), ridge) : new(pitch, ridge, Mu2.At(MeanPitch));
    }

    private void Explain(Worksheet sheet)
    {
        var (alpha1, _) = _left.Explain(sheet, 1);
        var (alpha2, _) = _right.Explain(sheet, 2);
        if (parapets && !guards)
        {
            sheet.Add("μ_1",
                new("Shape coefficient of the obstructed outer pitches", "Coefficiente di forma delle falde esterne, con ostruzione"),
                SnowPitch.FlatCoefficient, Measure.None, SnowPitch.Table);
        }

        var mean = sheet.Add("α_m", new("Mean slope at a valley", "Inclinazione media al compluvio"), MeanPitch, Measure.Degrees, Figure,
            $"({alpha1} + {alpha2}) / 2");
        sheet.Add("μ_2", AtValley, Mu2.At(MeanPitch), Measure.None, Table, Mu2.FormulaAt(mean));
    }
}
