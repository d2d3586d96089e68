namespace Ntc2018.Actions;

/// <summary>qa, with the element that it is tabulated for and its clause; both are null for the engineer's own value.</summary>
internal sealed record ElementFactor(double Value, Phrase? Element, Citation? Source)
{
    /// <summary>That of a masonry wall, the greatest in the code.</summary>
    public const double Greatest = 3;

    private static readonly Citation Table = Citation.Mixed(Citation.Circolare("§C7.2.3 Tab. C7.2.I"), Citation.Decree("§7.2.3"));

    private static readonly ElementFactor[] Rows =
    [
        new(1, new("parapet or projecting ornament", "parapetto o decorazione aggettante"), Table),
        new(1, new("sign or advertising board", "insegna o pannello pubblicitario"), Table),
        new(1, new("chimney, aerial or tank, unbraced", "comignolo, antenna o serbatoio a mensola non controventata"), Table),
        new(2, new("chimney, aerial or tank, braced", "comignolo, antenna o serbatoio controventato"), Table),
        new(2, new("internal or external wall", "parete interna o esterna"), Table),
        new(2, new("partition or façade", "tramezzatura o facciata"), Table),
        new(2, new("anchor of a cabinet or bookcase", "ancoraggio di armadio o libreria"), Table),
        new(2, new("anchor of a false ceiling or light fitting", "ancoraggio di controsoffitto o corpo illuminante"), Table),
    ];

    public static ElementFactor For(NonStructuralElement element) => Rows[(int)Check.Defined(element) - 1];

    public static ElementFactor Given(double behaviourFactor) => new(
        Check.Within(behaviourFactor, 1, Greatest, Measure.None, null, new(
            "Give qa of the element, not q of the building.", "Indicare qa dell'elemento, non il q dell'edificio.")),
        null, null);

    public CalculationStep Explain(Worksheet sheet)
    {
        if (Element is not null)
            sheet.Choice(new("Element", "Elemento"), Element, Source);
        return sheet.Add("q_a", new("Behaviour factor of the element", "Fattore di comportamento dell'elemento"), Value, Measure.None, Source);
    }
}
