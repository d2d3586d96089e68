namespace Ntc2018.Actions;

/// <summary>
/// A temperature field over a rectangular section (campo di temperatura), split as in §3.5.4:
/// T(y, z) = T0 + ΔTu + ΔTMy·(y − yG)/b + ΔTMz·(z − zG)/h + ΔTE(y, z).
/// </summary>
[TypeFormatterSource]
public sealed class ThermalField : IExplainable
{
    private readonly ThermalAxis _y;
    private readonly ThermalAxis _z;
    private readonly double[][] _celsius;
    private readonly double _initial;
    private readonly double _mean;
    private readonly double _alongY;
    private readonly double _alongZ;

    private ThermalField(ThermalAxis y, ThermalAxis z, double[][] celsius, double initial, Edition edition)
    {
        (_y, _z, _celsius, _initial, Edition) = (y, z, celsius, initial, edition);
        (double Mean, double Difference)[] rows = [.. celsius.Select(row => z.Fit(j => row[j]))];
        (_mean, _alongY) = y.Fit(i => rows[i].Mean);
        _alongZ = y.Fit(i => rows[i].Difference).Mean;

        // The remainder is bilinear in each cell, so its extremes are at nodes.
        double[] remainders = [.. celsius.SelectMany((row, i) => row.Select((_, j) => Remainder(i, j)))];
        MinimumSelfEquilibrated = TemperatureDelta.FromDegreesCelsius(remainders.Min());
        MaximumSelfEquilibrated = TemperatureDelta.FromDegreesCelsius(remainders.Max());
    }

    /// <summary>The edition that is cited.</summary>
    public Edition Edition { get; }

    /// <summary>T0 (temperatura iniziale); 15 °C unless changed.</summary>
    public Temperature InitialTemperature => Temperature.FromDegreesCelsius(_initial);

    /// <summary>T (temperatura media attuale), the mean over the section.</summary>
    public Temperature MeanTemperature => Temperature.FromDegreesCelsius(_mean);

    /// <summary>ΔTu = T − T0 (componente uniforme).</summary>
    public TemperatureDelta UniformChange => TemperatureDelta.FromDegreesCelsius(_mean - _initial);

    /// <summary>ΔTMy, the part that is linear along y: its value on the face of greatest y minus that on the opposite face.</summary>
    public TemperatureDelta LinearDifferenceY => TemperatureDelta.FromDegreesCelsius(_alongY);

    /// <summary>ΔTMz, the part that is linear along z: its value on the face of greatest z minus that on the opposite face.</summary>
    public TemperatureDelta LinearDifferenceZ => TemperatureDelta.FromDegreesCelsius(_alongZ);

    /// <summary>ΔTMy over the width.</summary>
    public TemperatureGradient GradientY => TemperatureGradient.FromKelvinsPerMeter(_alongY / _y.Size);

    /// <summary>ΔTMz over the height.</summary>
    public TemperatureGradient GradientZ => TemperatureGradient.FromKelvinsPerMeter(_alongZ / _z.Size);

    /// <summary>The least ΔTE in the section.</summary>
    public TemperatureDelta MinimumSelfEquilibrated { get; }

    /// <summary>The greatest ΔTE in the section.</summary>
    public TemperatureDelta MaximumSelfEquilibrated { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes =>
        Lists.NoNotes.With(UsualThermal.Section.Of(_y.Size)).With(UsualThermal.Section.Of(_z.Size)).With(UsualThermal.Initial.Of(_initial));

    /// <summary>The same field with a better known T0.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is not from −200 °C to 2000 °C.</exception>
    public ThermalField WithInitialTemperature(Temperature temperature) => new(_y, _z, _celsius, ThermalRules.Celsius(temperature), Edition);

    /// <summary>The whole field at a point, in the coordinates in which it was given.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The point is outside the section.</exception>
    public Temperature At(Length y, Length z) => Temperature.FromDegreesCelsius(Interpolate(y, z, (i, j) => _celsius[i][j]));

    /// <summary>ΔTE (componente autoequilibrata) at a point: the non-linear remainder, which has no mean and no moment.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The point is outside the section.</exception>
    public TemperatureDelta SelfEquilibratedAt(Length y, Length z) => TemperatureDelta.FromDegreesCelsius(Interpolate(y, z, Remainder));

    /// <inheritdoc/>
    public Calculation Explain()
    {
        Citation rule = ThermalRules.Distribution;
        var sheet = new Worksheet(new("Temperature over the section", "Distribuzione della temperatura nella sezione"), Edition);
        var b = sheet.Add("b", new("Width, along y", "Larghezza, lungo y"), _y.Size, Measure.Meters);
        var h = sheet.Add("h", new("Height, along z", "Altezza, lungo z"), _z.Size, Measure.Meters);
        sheet.Choice(new("Points where the temperature is known", "Punti a temperatura nota"), Phrase.Of($"{_y.Count} × {_z.Count}"));
        var initial = ThermalRules.ExplainInitial(sheet, _initial);
        var mean = sheet.Add("T", Phrase.Of($"{ThermalRules.MeanName}, ∫T dA / A"), _mean, Measure.Celsius);
        sheet.Add("ΔT_u", ThermalRules.UniformName, UniformChange.DegreesCelsius, Measure.Celsius, rule, $"{mean} − {initial}");
        Linear("y", b, _alongY, GradientY);
        Linear("z", h, _alongZ, GradientZ);
        sheet.Add("ΔT_E,min", new("Least self-equilibrated component", "Componente autoequilibrata minima"),
            MinimumSelfEquilibrated.DegreesCelsius, Measure.Celsius);
        sheet.Add("ΔT_E,max", new("Greatest self-equilibrated component", "Componente autoequilibrata massima"),
            MaximumSelfEquilibrated.DegreesCelsius, Measure.Celsius);
        return sheet.Finish(Notes);

        void Linear(string axis, CalculationStep side, double difference, TemperatureGradient gradient)
        {
            string integral = $"12·∫T·({axis} − {axis}G) dA / (A·{side.Symbol})";
            var step = sheet.Add($"ΔT_M{axis}",
                Phrase.Of($"Linear component along {axis}, {integral}", $"Componente lineare lungo {axis}, {integral}"),
                difference, Measure.Celsius, rule);
            sheet.Add($"g_{axis}", Phrase.Of($"Gradient along {axis}", $"Gradiente termico lungo {axis}"), gradient.KelvinsPerMeter,
                ThermalRules.CelsiusPerMeter, null, $"{step} / {side}");
        }
    }

    /// <summary>The uniform and the two linear components.</summary>
    public override string ToString() =>
        $"ΔTu = {Measure.Celsius.Show(UniformChange.DegreesCelsius)}, ΔTMy = {Measure.Celsius.Show(_alongY)}, ΔTMz = {Measure.Celsius.Show(_alongZ)}";

    internal static ThermalField Of(ThermalAxis y, ThermalAxis z, Func<int, int, double> celsius, Edition edition) => new(
        y, z, [.. Enumerable.Range(0, y.Count).Select(i => Enumerable.Range(0, z.Count).Select(j => celsius(i, j)).ToArray())],
        ThermalRules.InitialTemperature, edition);

    private double Remainder(int i, int j) => _celsius[i][j] - _mean - (_alongY * _y.Offset(i)) - (_alongZ * _z.Offset(j));

    private double Interpolate(Length y, Length z, Func<int, int, double> node)
    {
        (int i, double u) = _y.Locate(y, nameof(y));
        (int j, double v) = _z.Locate(z, nameof(z));
        return ((1 - u) * Row(i)) + (u * Row(i + 1));

        double Row(int row) => ((1 - v) * node(row, j)) + (v * node(row, j + 1));
    }
}
