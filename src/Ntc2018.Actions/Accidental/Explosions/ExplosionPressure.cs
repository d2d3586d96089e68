namespace Ntc2018.Actions;

/// <summary>The static pressure that stands for an explosion. It is a design value Ad: it takes no partial factor.</summary>
[TypeFormatterSource]
public sealed class ExplosionPressure : IExplainable
{
    private readonly Phrase _title;
    private readonly Action<Worksheet> _steps;

    internal ExplosionPressure(Edition edition, double pascals, IReadOnlyList<Note> notes, Phrase title, Action<Worksheet> steps) =>
        (Edition, Pressure, Notes, _title, _steps) = (edition, Pressure.FromPascals(pascals), notes, title, steps);

    /// <summary>The edition that was applied.</summary>
    public Edition Edition { get; }

    /// <summary>pd (pressione statica equivalente).</summary>
    public Pressure Pressure { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; }

    /// <inheritdoc/>
    public Calculation Explain()
    {
        var sheet = new Worksheet(_title, Edition);
        _steps(sheet);
        return sheet.Finish(Notes);
    }

    /// <summary>The kind of explosion and its pressure.</summary>
    public override string ToString() => $"{_title}: pd = {Measure.KilonewtonsPerSquareMeter.Show(Pressure.Pascals)}";
}
