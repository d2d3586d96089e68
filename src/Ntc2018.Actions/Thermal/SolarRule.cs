namespace Ntc2018.Actions;

/// <summary>The summer increment from solar radiation: one cell of Tab. 3.5.I.</summary>
internal sealed class SolarRule(SolarSurface surface, SolarOrientation orientation)
{
    private static readonly Citation Source = Citation.Decree("§3.5.4 Tab. 3.5.I");

    private static readonly (Phrase Name, double NorthEast, double SouthWestOrHorizontal)[] Table =
    [
        (new("reflective", "riflettente"), 0, 18),
        (new("light", "chiara"), 2, 30),
        (new("dark", "scura"), 4, 42),
    ];

    private static readonly Phrase[] Orientations =
        [new("facing north-east", "esposta a Nord-Est"), new("facing south-west", "esposta a Sud-Ovest"), new("horizontal", "orizzontale")];

    private readonly (Phrase Name, double NorthEast, double SouthWestOrHorizontal) _row = Table[(int)Check.Defined(surface) - 1];

    public SolarSurface Surface { get; } = surface;

    public SolarOrientation Orientation { get; } = Check.Defined(orientation);

    public double Increment => Orientation == SolarOrientation.NorthEast ? _row.NorthEast : _row.SouthWestOrHorizontal;

    public CalculationStep Explain(Worksheet sheet)
    {
        sheet.Choice(new("External surface", "Superficie esterna"), Phrase.Of($"{_row.Name}, {Orientations[(int)Orientation - 1]}"));
        return sheet.Add("ΔT_sol", new("Summer increment from solar radiation", "Incremento estivo per irraggiamento solare"), Increment,
            Measure.Celsius, Source);
    }
}
