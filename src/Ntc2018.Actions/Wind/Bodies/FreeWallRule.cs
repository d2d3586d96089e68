namespace Ntc2018.Actions;

/// <summary>
/// cp,net of a free-standing wall or a parapet, by zones counted from one end. It is net of both faces, acts either way on the gross area,
/// and goes with qp at the level of the top edge above the ground. The arguments are in metres, and already checked.
/// </summary>
/// <param name="Length">l.</param>
/// <param name="Height">h, the wall's own height.</param>
/// <param name="Solidity">φ, from <see cref="LeastSolidity"/> to 1.</param>
/// <param name="Return">The length of the return corner at that end; 0 for a free end. It may raise zones B and C.</param>
internal sealed record FreeWallRule(double Length, double Height, double Solidity = 1, double Return = 0)
{
    public const double LeastSolidity = 0.8;

    public static readonly Citation Source = WindEurocode.Cite("§7.4.1 Tab. 7.9");

    private const double Porous = 1.2;

    private static readonly Column[] Columns =
    [
        new("A", 0, 0.3, new((3, 2.3), (5, 2.9), (10, 3.4)), WithReturn: 2.1),
        new("B", 0.3, 2, new((3, 1.4), (5, 1.8), (10, 2.1)), WithReturn: 1.8),
        new("C", 2, 4, new((3, 1.2), (5, 1.4), (10, 1.7)), WithReturn: 1.4),
        new("D", 4, double.PositiveInfinity, new((3, 1.2)), WithReturn: 1.2),
    ];

    /// <summary>The full-height bands that fit in the length, from the end.</summary>
    public IEnumerable<FreeWallZone> Zones => Present.Select(c => new FreeWallZone(c.Name, c.From * Height, End(c), Net(c)));

    private IEnumerable<Column> Present => Columns.Where(c => c.From == 0 || Limit.Below(c.From * Height, Length));

    private double ReturnShare => Math.Min(Return / Height, 1);

    private double SolidShare => (Solidity - LeastSolidity) / (1 - LeastSolidity);

    /// <summary>Writes cp,net of each zone, in the order of <see cref="Zones"/>, from the caller's steps for l and h.</summary>
    public CalculationStep[] Explain(Worksheet sheet, CalculationStep length, CalculationStep height)
    {
        var ratio = sheet.Add("(l/h)", new("Length over height", "Rapporto tra lunghezza e altezza"), Length / Height, Measure.None, null,
            $"{length} / {height}");
        CalculationStep? corner = Return > 0 ? sheet.Add("l_r", new("Length of the return", "Lunghezza del risvolto"), Return, Measure.Meters) : null;
        CalculationStep? phi = Solidity < 1 ? sheet.Add("φ", new("Solidity", "Rapporto di pieno"), Solidity, Measure.None) : null;
        return [.. Present.Select(Zone)];

        CalculationStep Zone(Column c)
        {
            var step = Add("c_p," + c.Name, new("free end", "estremo libero"), Free(c), c.FreeEnd.FormulaAt(ratio));
            if (corner is not null)
            {
                step = Add("c_p,r," + c.Name, new("with the return", "con il risvolto"), Solid(c),
                    $"{step} + ({c.WithReturn} − {step}) · min({corner} / {height}; 1)");
            }

            return phi is null ? step : Add("c_p,φ," + c.Name, new("with the openings", "con le aperture"), Net(c),
                $"{Porous} + ({step} − {Porous}) · ({phi} − {LeastSolidity}) / {1 - LeastSolidity}");

            CalculationStep Add(string symbol, Phrase state, double value, FormattableString? formula) => sheet.Add(
                symbol, Phrase.Of($"Net coefficient of zone {c.Name}, {state}", $"Coefficiente netto della zona {c.Name}, {state}"),
                value, Measure.None, Source, formula);
        }
    }

    private double End(Column c) => Limit.Below(c.To * Height, Length) ? c.To * Height : Length;

    private double Free(Column c) => c.FreeEnd.At(Length / Height);

    private double Solid(Column c) => Free(c) + ((c.WithReturn - Free(c)) * ReturnShare);

    private double Net(Column c) => Porous + ((Solid(c) - Porous) * SolidShare);

    /// <summary>A zone, from and to so many heights from the end, with its coefficient against l/h and beside a return at least h long.</summary>
    private sealed record Column(string Name, double From, double To, Piecewise FreeEnd, double WithReturn);
}

/// <summary>A band of a free-standing wall, in metres from the end, with its cp,net.</summary>
internal readonly record struct FreeWallZone(string Name, double From, double To, double Coefficient);
