namespace Ntc2018.Actions;

/// <summary>The structural damping (smorzamento strutturale) of the first mode under wind, by EN 1991-1-4 Tab. F.2.</summary>
[TypeFormatterSource]
public sealed class DampingEstimate : IExplainable
{
    internal static readonly Phrase DecrementName = new("Structural logarithmic decrement", "Decremento logaritmico strutturale");

    private static readonly Citation Source = WindEurocode.Cite("§F.5 Tab. F.2");

    private DampingEstimate(double decrement, Phrase name) => (LogarithmicDecrement, Name) = (decrement, name);

    /// <summary>Edificio in calcestruzzo armato: δs = 0.1.</summary>
    public static DampingEstimate ConcreteBuilding { get; } = new(0.1, new("Reinforced-concrete building", "Edificio in calcestruzzo armato"));

    /// <summary>Edificio in acciaio: δs = 0.05.</summary>
    public static DampingEstimate SteelBuilding { get; } = new(0.05, new("Steel building", "Edificio in acciaio"));

    /// <summary>Struttura mista di calcestruzzo e acciaio: δs = 0.08.</summary>
    public static DampingEstimate MixedBuilding { get; } = new(0.08, new("Mixed structure of concrete and steel", "Struttura mista di calcestruzzo e acciaio"));

    /// <summary>Torre o ciminiera in calcestruzzo armato: δs = 0.03.</summary>
    public static DampingEstimate ConcreteTower { get; } = new(0.03, new("Reinforced-concrete tower or chimney", "Torre o ciminiera in calcestruzzo armato"));

    /// <summary>Camino in acciaio saldato, non rivestito né isolato: δs = 0.012.</summary>
    public static DampingEstimate WeldedStack { get; } =
        new(0.012, new("Welded steel stack, unlined and not insulated", "Camino in acciaio saldato, non rivestito né isolato"));

    /// <summary>Camino in acciaio saldato, con solo isolamento esterno: δs = 0.02.</summary>
    public static DampingEstimate InsulatedStack { get; } =
        new(0.02, new("Welded steel stack, unlined, with external insulation", "Camino in acciaio saldato, con solo isolamento esterno"));

    /// <summary>Camino in acciaio con canna in mattoni: δs = 0.07.</summary>
    public static DampingEstimate BrickLinedStack { get; } = new(0.07, new("Steel stack with a brick liner", "Camino in acciaio con canna in mattoni"));

    /// <summary>Camino in acciaio rivestito di gunite: δs = 0.03.</summary>
    public static DampingEstimate GuniteLinedStack { get; } = new(0.03, new("Steel stack lined with gunite", "Camino in acciaio rivestito di gunite"));

    /// <summary>Camino in acciaio strallato, non rivestito: δs = 0.04.</summary>
    public static DampingEstimate GuyedStack { get; } = new(0.04, new("Guyed steel stack, unlined", "Camino in acciaio strallato, non rivestito"));

    /// <summary>Torre a traliccio saldata: δs = 0.02.</summary>
    public static DampingEstimate WeldedLattice { get; } = new(0.02, new("Steel lattice tower, welded", "Torre a traliccio saldata"));

    /// <summary>Torre a traliccio con bulloni ad alta resistenza: δs = 0.03.</summary>
    public static DampingEstimate HighStrengthBoltedLattice { get; } =
        new(0.03, new("Steel lattice tower, high-strength bolts", "Torre a traliccio con bulloni ad alta resistenza"));

    /// <summary>Torre a traliccio con bulloni normali: δs = 0.05.</summary>
    public static DampingEstimate BoltedLattice { get; } = new(0.05, new("Steel lattice tower, ordinary bolts", "Torre a traliccio con bulloni normali"));

    /// <summary>Fune spiroidale: δs = 0.02.</summary>
    public static DampingEstimate SpiralCable { get; } = new(0.02, new("Spiral cable", "Fune spiroidale"));

    /// <summary>The kind of structure.</summary>
    public Phrase Name { get; }

    /// <summary>δs (decremento logaritmico), for the dynamic coefficient.</summary>
    public double LogarithmicDecrement { get; }

    /// <summary>ξ = δs/2π (rapporto di smorzamento), the share of critical damping, for <see cref="VortexShedding.Mode"/>.</summary>
    public Ratio Ratio => Ratio.FromDecimalFractions(LogarithmicDecrement / (2 * Math.PI));

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes => Lists.NoNotes.With(WindEurocode.Note);

    /// <inheritdoc/>
    public Calculation Explain()
    {
        var sheet = new Worksheet(new("Structural damping", "Smorzamento strutturale"), null);
        var decrement = AddTo(sheet);
        sheet.Add("ξ", new("Structural damping ratio", "Rapporto di smorzamento strutturale"), Ratio.DecimalFractions, Measure.None, null,
            $"{decrement} / (2 · π)");
        return sheet.Finish(Notes);
    }

    /// <summary>The kind of structure and its decrement.</summary>
    public override string ToString() => Phrase.Of($"{Name}: δs = {LogarithmicDecrement}").English;

    internal CalculationStep AddTo(Worksheet sheet)
    {
        sheet.Choice(new("Structure", "Struttura"), Name);
        return sheet.Add("δ_s", DecrementName, LogarithmicDecrement, Measure.None, Source);
    }
}
