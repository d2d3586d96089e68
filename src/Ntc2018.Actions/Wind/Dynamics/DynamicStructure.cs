namespace Ntc2018.Actions;

/// <summary>What the along-wind response needs to know of a structure, in SI and already checked.</summary>
internal sealed record DynamicStructure(double Width, double Height, double Frequency, double Decrement)
{
    public const double ReferenceShare = 0.6;

    public DynamicShape Shape { get; init; } = DynamicShape.Vertical;

    /// <summary>zs, if the caller gave it.</summary>
    public double? GivenLevel { get; init; }

    /// <summary>me and cf, which give the aerodynamic damping.</summary>
    public (double Mass, double Coefficient)? Drag { get; init; }

    public FrequencyEstimate? FrequencySource { get; init; }

    public DampingEstimate? DampingSource { get; init; }

    /// <summary>zs, before the floor of zmin.</summary>
    public double Level => GivenLevel ?? (ReferenceShare * Height);

    /// <summary>The loaded area on a metre of the axis.</summary>
    public double LoadedWidth => Shape == DynamicShape.Horizontal ? Height : Width;

    public IReadOnlyList<Note> Notes => (FrequencySource?.Notes ?? Lists.NoNotes)
        .With(UsualWind.Frequency.Of(Frequency)).With(UsualWind.Decrement.Of(Decrement))
        .With(Drag is { } drag ? UsualWind.Coefficient.Of(drag.Coefficient) : null);

    /// <summary>
    /// A like structure of another size: a vertical one keeps n1·h and the level of its foot, and any keeps its mass for each loaded square metre.
    /// </summary>
    public DynamicStructure Resized(double width, double height)
    {
        double growth = Shape == DynamicShape.Vertical ? height / Height : 1;
        double? level = GivenLevel + (ReferenceShare * Height * (growth - 1));
        DynamicStructure other = this with { Width = width, Height = height, Frequency = Frequency / growth, GivenLevel = level };
        return Drag is { } drag ? other with { Drag = (drag.Mass * other.LoadedWidth / LoadedWidth, drag.Coefficient) } : other;
    }

    public DynamicStructureSteps Explain(Worksheet sheet)
    {
        sheet.Choice(new("Kind of structure", "Tipo di struttura"), Shape switch
        {
            DynamicShape.Vertical => new Phrase("vertical", "verticale"),
            DynamicShape.Horizontal => new Phrase("horizontal", "orizzontale"),
            _ => new Phrase("point-like", "puntiforme"),
        });
        var b = sheet.Add("b", new("Size across the wind", "Dimensione ortogonale al vento"), Width, Measure.Meters);
        var h = sheet.Add("h", new("Height of the loaded face", "Altezza della superficie investita"), Height, Measure.Meters);
        var n = FrequencySource?.AddTo(sheet) ?? sheet.Add("n_1", FrequencyEstimate.Name, Frequency, Measure.Hertz);
        var decrement = DampingSource?.AddTo(sheet) ?? sheet.Add("δ_s", DampingEstimate.DecrementName, Decrement, Measure.None);
        return new(b, h, n, decrement, Shape == DynamicShape.Horizontal ? h : b, Drag is not { } drag ? null : (
            sheet.Add("m_e", new("Equivalent mass per unit length", "Massa equivalente per unità di lunghezza"), drag.Mass, UsualWind.KilogramsPerMeter),
            sheet.Add("c_f", new("Force coefficient", "Coefficiente di forza"), drag.Coefficient, Measure.None)));
    }
}

/// <summary>The inputs of a <see cref="DynamicStructure"/>, as steps.</summary>
internal sealed record DynamicStructureSteps(
    CalculationStep Width, CalculationStep Height, CalculationStep Frequency, CalculationStep Decrement, CalculationStep LoadedWidth,
    (CalculationStep Mass, CalculationStep Coefficient)? Drag);
