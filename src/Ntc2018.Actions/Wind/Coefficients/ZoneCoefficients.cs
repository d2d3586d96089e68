namespace Ntc2018.Actions;

/// <summary>The pressure coefficients of a surface, zone by zone. Positive values push on it.</summary>
[TypeFormatterSource]
public sealed class ZoneCoefficients : IExplainable
{
    private readonly Phrase _title;
    private readonly CoefficientInput[] _inputs;

    internal ZoneCoefficients(
        Phrase title, Citation source, CoefficientInput[] inputs, IEnumerable<ZoneCoefficient> zones, Edition edition = Edition.Ntc2018, Note? note = null)
    {
        (_title, Source, _inputs, Edition) = (title, source, inputs, edition);
        Zones = zones.Freeze();
        Notes = Lists.NoNotes.With(note);
    }

    /// <summary>The zones, in the order of the code's table.</summary>
    public IReadOnlyList<ZoneCoefficient> Zones { get; }

    /// <summary>The edition that gives the values.</summary>
    public Edition Edition { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; }

    internal Citation Source { get; }

    private string Names => string.Join(", ", Zones.Select(zone => zone.Name));

    /// <summary>The zone with a name.</summary>
    /// <exception cref="ArgumentException">There is no such zone.</exception>
    public ZoneCoefficient this[string name] => Zones.FirstOrDefault(zone => zone.Name == name) ?? throw Check.Invalid("unknown-zone", nameof(name), Phrase.Of(
        $"There is no zone '{name}' in: {_title}. Use one of: {Names}.", $"Non esiste la zona '{name}' in: {_title}. Usare una tra: {Names}."));

    /// <inheritdoc/>
    public Calculation Explain()
    {
        var sheet = new Worksheet(_title, Edition);
        Derive(sheet, _inputs.ToDictionary(input => input, input => input.AddTo(sheet)));
        TableColumn[] values = Zones.Any(zone => zone.HasTwoValues)
            ? [new(new("Lower value", "Valore inferiore"), "c_min", Measure.None), new(new("Upper value", "Valore superiore"), "c_max", Measure.None)]
            : [new(new("Coefficient", "Coefficiente"), "c", Measure.None)];
        sheet.Table(
            new("Coefficients by zone", "Coefficienti per zona"), Source, [new(new("Zone", "Zona")), .. values],
            Zones.Select(zone => new object[] { ZoneCoefficient.Translate(zone.Name), zone.Lower, zone.Upper }));
        return sheet.Finish(Notes);
    }

    /// <summary>The zones and their values.</summary>
    public override string ToString() => $"{_title}: {string.Join(", ", Zones)}";

    /// <summary>One of the zones, so that the explanation derives no other.</summary>
    internal ZoneCoefficients Only(string name) => new(_title, Source, _inputs, [this[name]], Edition);

    /// <summary>Adds the formula of each value that lies on a sloping line of its table, and any argument that is not yet among the steps.</summary>
    internal void Derive(Worksheet sheet, Dictionary<CoefficientInput, CalculationStep> steps)
    {
        foreach (ZoneCoefficient zone in Zones)
        {
            foreach ((CoefficientInput argument, Piecewise line) in zone.Lines)
            {
                if (!steps.TryGetValue(argument, out CalculationStep? x))
                    steps[argument] = x = argument.AddTo(sheet);
                if (line.FormulaAt(x) is { } formula)
                    sheet.Add("c_pe", Phrase.Of($"{_title} ({ZoneCoefficient.Translate(zone.Name)})"), line.At(argument.Value), Measure.None, Source, formula);
            }
        }
    }
}
