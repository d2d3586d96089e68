namespace Ntc2018.Actions;

/// <summary>ψ0, ψ1 and ψ2: one row of Tab. 2.5.I, the same in both editions.</summary>
internal sealed record Psi(double Combination, double Frequent, double QuasiPermanent)
{
    public static readonly Citation Table = Citation.Decree("§2.5.2 Tab. 2.5.I", in2008: "§2.5.3 Tab. 2.5.I");
    public static readonly Psi Wind = new(0.6, 0.2, 0);
    public static readonly Psi Thermal = new(0.6, 0.5, 0);
    public static readonly Bands<Psi> Snow = new Bands<Psi>().UpTo(1000, new(0.5, 0.2, 0)).Beyond(new(0.7, 0.5, 0.2));

    /// <summary>Null where the table says "case by case".</summary>
    public static Psi? For(UseCategory category) => Check.Defined(category) switch
    {
        UseCategory.A or UseCategory.B1 or UseCategory.B2 or UseCategory.G => new(0.7, 0.5, 0.3),
        (>= UseCategory.C1 and <= UseCategory.D2) or UseCategory.F => new(0.7, 0.7, 0.6),
        UseCategory.E1 or UseCategory.E2 => new(1, 0.9, 0.8),
        UseCategory.H => new(0, 0, 0),
        _ => null,
    };

    public static Psi Given(double psi0, double psi1, double psi2)
    {
        Phrase wayOut = new("A ψ is a share of the characteristic value.", "Un coefficiente ψ è una frazione del valore caratteristico.");
        double combination = Check.Within(psi0, 0, 1, Measure.None, null, wayOut);
        double frequent = Check.Within(psi1, 0, 1, Measure.None, null, wayOut);
        return new(combination, frequent, Check.Within(psi2, 0, frequent, Measure.None, null, new(
            "ψ2 cannot exceed ψ1: check their order.", "ψ2 non può superare ψ1: controllarne l'ordine.")));
    }
}
