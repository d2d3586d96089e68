using System.Runtime.CompilerServices;

namespace Ntc2018.Actions;

/// <summary>What the two formulations by modes share. T1 is the longest period of the modes, and over its range all of them scale with it.</summary>
internal abstract record ModesFloorRule(ResponseSpectrum Spectrum, ModesFloorRule.Mode[] Modes, SpectrumDamping ElementDamping)
    : FloorRule(Spectrum.Ground, BuildingPeriods.Of(Modes.Max(mode => mode.Period)))
{
    /// <summary>With no damping the peak is infinite, and much over 30% the simplified form has none.</summary>
    public const double LeastDamping = 0.005, GreatestDamping = 0.30;

    private const int MostModes = 100;

    /// <summary>Γ·φ stays under 2 in an ordinary building. Beyond this the two are surely scaled differently.</summary>
    private const double GreatestProduct = 10;

    /// <summary>Se(T, ξ), what the element would take on the ground.</summary>
    public SpectrumShape OnGround { get; } = Spectrum.Ground.Shape(ElementDamping.Eta, 0);

    protected static Phrase DampingName { get; } = new("Damping of the element", "Smorzamento dell'elemento");

    /// <summary>The ratios Ta/Tk at which the response to a mode bends or peaks.</summary>
    protected abstract double[] Bends { get; }

    public static Mode[] CheckModes(IEnumerable<(Duration Period, double Participation, double Shape)> modes, Edition edition)
    {
        var given = Check.NotEmpty(Check.NotNull(modes).Take(MostModes + 1), nameof(modes));
        if (given.Length > MostModes)
        {
            throw Check.Invalid("too-many", nameof(modes), new(
                "modes has more than 100 items. Keep those that move this floor in this direction.",
                "modes ha più di 100 elementi. Tenere i modi che muovono questo piano in questa direzione."));
        }

        var scaling = new Phrase(
            "This is the participation factor times the shape: take both from the same scaling of the mode.",
            "È il prodotto del fattore di partecipazione per la forma modale: ricavarli dalla stessa normalizzazione del modo.");
        return [.. given.Select((mode, i) =>
        {
            string name = $"{nameof(modes)}[{i}]";
            (double gamma, double shape) = (Check.Finite(mode.Participation, Measure.None, name), Check.Finite(mode.Shape, Measure.None, name));
            Check.Within(gamma * shape, -GreatestProduct, GreatestProduct, Measure.None, null, scaling, name);
            return new Mode(BuildingPeriods.CheckPeriod(mode.Period, edition, name), gamma, shape);
        })];
    }

    public sealed override double At(double elementPeriod) => At(elementPeriod, WorstScale(elementPeriod));

    public sealed override IEnumerable<double> Corners() =>
        from mode in Modes
        from t1 in new[] { Periods.Shortest, Periods.Longest }
        from bend in Bends
        select bend * mode.Period * t1 / Periods.Nominal;

    /// <summary>Sa with the period of every mode multiplied by a scale.</summary>
    protected abstract double At(double elementPeriod, double scale);

    protected double WorstScale(double elementPeriod)
    {
        if (!Periods.IsRange)
            return 1;
        IEnumerable<double> bendsOfPeriod = Spectrum.Shape.Corners().Concat(Bends.Select(bend => elementPeriod / bend));
        return PeakSearch.Highest(scale => At(elementPeriod, scale), Periods.Shortest / Periods.Nominal, Periods.Longest / Periods.Nominal,
            bendsOfPeriod.SelectMany(period => Modes.Select(mode => period / mode.Period)));
    }

    /// <summary>The square root of the sum of the squares, over the modes.</summary>
    protected double Combined(Func<Mode, double> response) => Math.Sqrt(Modes.Select(response).Sum(value => value * value));

    /// <summary>Adds the steps of each mode at the worst scale, and returns their combination. The suffix numbers the mode, as in ",2".</summary>
    protected FormattableString ExplainModes(Worksheet sheet, SpectrumSteps spectrum, double scale, Func<Mode, ModeSteps, CalculationStep> response)
    {
        object[] responses = [.. Modes.Select((mode, i) =>
        {
            string k = Phrase.From(i + 1).English;
            Phrase name = scale == 1
                ? Phrase.Of($"Period of mode {k}", $"Periodo del modo {k}")
                : Phrase.Of($"Period of mode {k} that gives the most", $"Periodo più sfavorevole del modo {k}");
            var period = sheet.Add("T_k," + k, name, scale * mode.Period, Measure.Seconds);
            var gamma = sheet.Add("γ_k," + k, new("Participation factor", "Coefficiente di partecipazione"), mode.Participation, Measure.None);
            var shape = sheet.Add("ψ_k," + k, new("Mode shape at the element", "Forma modale alla quota dell'elemento"), mode.Shape, Measure.None);
            return response(mode, new("," + k, period, $"{spectrum.Ordinate(sheet, period, "," + k)} · abs({gamma} · {shape})"));
        })];
        string squares = string.Join(" + ", responses.Select((_, i) => FormattableString.Invariant($"{{{i}}}^2")));
        return FormattableStringFactory.Create(responses.Length == 1 ? "{0}" : $"√({squares})", responses);
    }

    /// <summary>A period in seconds, its participation factor and its shape at the element.</summary>
    internal sealed record Mode(double Period, double Participation, double Shape)
    {
        public double Share => Math.Abs(Participation * Shape);
    }

    /// <summary>The suffix of a mode's symbols, its period, and its acceleration at the floor, S(Tk)·|γk·ψk|.</summary>
    protected sealed record ModeSteps(string Suffix, CalculationStep Period, FormattableString AtFloor);
}
