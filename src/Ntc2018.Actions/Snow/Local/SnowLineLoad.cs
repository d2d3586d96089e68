namespace Ntc2018.Actions;

/// <summary>A snow load along an edge or a guard. It is always a local effect, and carries the note that says so.</summary>
[TypeFormatterSource]
public sealed class SnowLineLoad : IExplainable
{
    private readonly Phrase _name;
    private readonly Action<Worksheet> _explain;

    internal SnowLineLoad(Phrase name, double load, Edition edition, IReadOnlyList<Note> notes, Action<Worksheet> explain)
    {
        (_name, _explain) = (name, explain);
        Load = ForcePerLength.FromNewtonsPerMeter(load);
        Edition = edition;
        Notes = notes;
    }

    /// <summary>The edition of this chain.</summary>
    public Edition Edition { get; }

    /// <summary>qse, vertical, for overhanging snow; Fs, down the slope, for a guard.</summary>
    public ForcePerLength Load { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; }

    /// <inheritdoc/>
    public Calculation Explain()
    {
        var sheet = new Worksheet(_name, Edition);
        _explain(sheet);
        return sheet.Finish(Notes);
    }

    /// <summary>What the load is, and its value.</summary>
    public override string ToString() => $"{_name}: {Measure.KilonewtonsPerMeter.Show(Load.NewtonsPerMeter)}";
}
