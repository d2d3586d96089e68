namespace Ntc2018.Actions;

/// <summary>The customary screening of a deck for torsional flutter (flutter torsionale). It is not a formula of the code.</summary>
[TypeFormatterSource]
public sealed class TorsionalFlutter : IExplainable
{
    private const double Margin = 1.2;
    private const double Threshold = 3;

    private static readonly Citation Source = Citation.Other(new Phrase("customary criterion", "criterio d'uso corrente"));

    private readonly double _width, _frequency;

    internal TorsionalFlutter(WindPoint point, Length deckWidth, Frequency torsionalFrequency)
    {
        Point = point;
        _width = Check.Positive(deckWidth.Meters, Measure.Meters);
        _frequency = Check.Positive(torsionalFrequency.Hertz, Measure.Hertz);
        ReducedVelocity = Margin * point.MeanVelocity.MetersPerSecond / (_width * _frequency);
        Notes = point.Notes.With(UsualWind.Frequency.Of(_frequency)).With(UsualWind.PlanSize.Of(_width));
        Notes = Notes.With(new Note("wind.flutter-criterion", Source[Edition], new(
            "The flutter criterion comes from teaching material, not from the code. Check its conditions of validity in CNR-DT 207.",
            "Il criterio per il flutter proviene da materiale didattico, non dalla norma. Verificarne i limiti di validità nelle CNR-DT 207.")));
    }

    /// <summary>The edition of this chain.</summary>
    public Edition Edition => Point.Exposure.Edition;

    /// <summary>The wind at deck level for the return period of the check; its mean velocity is vm,l.</summary>
    public WindPoint Point { get; }

    /// <summary>1.2·vm,l/(d·n1).</summary>
    public double ReducedVelocity { get; }

    /// <summary>Whether that is at most 3. If not, the deck needs an aeroelastic study.</summary>
    public bool IsRuledOut => Limit.AtMost(ReducedVelocity, Threshold);

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; }

    private Phrase Verdict => IsRuledOut
        ? Phrase.Of($"At most {Threshold}: flutter is ruled out", $"Non superiore a {Threshold}: il flutter è escluso")
        : Phrase.Of($"Above {Threshold}: an aeroelastic study is needed", $"Superiore a {Threshold}: occorre uno studio aeroelastico");

    /// <inheritdoc/>
    public Calculation Explain()
    {
        WindPointSteps wind = Point.Steps();
        var sheet = new Worksheet(new("Torsional flutter", "Flutter torsionale"), Edition).After(wind.Calculation);
        var d = sheet.Add("d", new("Width of the deck along the wind", "Larghezza dell'impalcato lungo il vento"), _width, Measure.Meters);
        var n = sheet.Add("n_1", new("Frequency of the first torsional mode", "Frequenza del primo modo torsionale"), _frequency, Measure.Hertz);
        sheet.Add("v_red", new("Factored reduced velocity", "Velocità ridotta amplificata"), ReducedVelocity, Measure.None, Source,
            $"{Margin} · {wind.Vm} / ({d} · {n})");
        sheet.Choice(new("Verdict", "Esito"), Verdict, Source);
        return sheet.Finish(Notes);
    }

    /// <summary>The reduced velocity and the verdict.</summary>
    public override string ToString() => $"Reduced velocity {Numbers.Format(ReducedVelocity)}. {Verdict}";
}
