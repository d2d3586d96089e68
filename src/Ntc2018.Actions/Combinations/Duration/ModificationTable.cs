namespace Ntc2018.Actions;

/// <summary>Tab. 4.4.IV. Each row runs from the permanent class to the instantaneous one.</summary>
internal static class ModificationTable
{
    public static readonly Citation Source = Citation.Decree("§4.4.6 Tab. 4.4.IV");

    private static readonly double[] Timber = [0.60, 0.70, 0.80, 0.90, 1.10];
    private static readonly double[] WetTimber = [0.50, 0.55, 0.65, 0.70, 0.90];
    private static readonly double[] Board = [0.30, 0.45, 0.65, 0.85, 1.10];
    private static readonly double[] DampBoard = [0.20, 0.30, 0.45, 0.60, 0.80];
    private static readonly double[] HeavyDutyBoard = [0.40, 0.50, 0.70, 0.90, 1.10];
    private static readonly double[] DampHeavyDutyBoard = [0.30, 0.40, 0.55, 0.70, 0.90];
    private static readonly double[] MediumBoard = [0.20, 0.40, 0.60, 0.80, 1.10];

    /// <summary>The name of each product, and its rows from service class 1 on.</summary>
    public static IReadOnlyDictionary<TimberProduct, (Phrase Name, double[][] Rows)> Products { get; } = new Dictionary<TimberProduct, (Phrase, double[][])>
    {
        [TimberProduct.Solid] = (new("solid timber", "legno massiccio"), [Timber, Timber, WetTimber]),
        [TimberProduct.Glulam] = (new("glulam", "legno lamellare incollato"), [Timber, Timber, WetTimber]),
        [TimberProduct.CrossLaminated] = (new("cross-laminated panels", "pannelli di tavole incollate a strati incrociati"), [Timber, Timber]),
        [TimberProduct.LaminatedVeneer] = (Phrase.Verbatim("LVL"), [Timber, Timber, WetTimber]),
        [TimberProduct.Plywood] = (new("plywood", "compensato"), [Timber, Timber, WetTimber]),
        [TimberProduct.Osb2] = (Phrase.Verbatim("OSB/2"), [Board]),
        [TimberProduct.Osb3Or4] = (new("OSB/3 or OSB/4", "OSB/3 o OSB/4"), [HeavyDutyBoard, DampHeavyDutyBoard]),
        [TimberProduct.Particleboard4] = (new("particleboard, part 4", "truciolare, parte 4"), [Board]),
        [TimberProduct.Particleboard5] = (new("particleboard, part 5", "truciolare, parte 5"), [Board, DampBoard]),
        [TimberProduct.Particleboard6] = (new("particleboard, part 6", "truciolare, parte 6"), [HeavyDutyBoard]),
        [TimberProduct.Particleboard7] = (new("particleboard, part 7", "truciolare, parte 7"), [HeavyDutyBoard, DampHeavyDutyBoard]),
        [TimberProduct.Hardboard] = (new("hardboard", "pannelli di fibre duri"), [Board, DampBoard]),
        [TimberProduct.MediumBoard] = (new("medium board and MDF", "pannelli di fibre semiduri e MDF"), [MediumBoard]),
    };
}
