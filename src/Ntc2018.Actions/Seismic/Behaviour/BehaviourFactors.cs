namespace Ntc2018.Actions;

/// <summary>The behaviour factor q (fattore di comportamento) of NTC 2018 §7.3.1: from the kind of structure, or from the engineer's own q0.</summary>
public static class BehaviourFactors
{
    private static readonly Citation Rule = Citation.Decree("§7.3.1");

    /// <summary>The greatest q at SLV of a concrete, steel, composite or timber structure, in one direction.</summary>
    /// <param name="system">The row of Tab. 7.3.II (tipologia strutturale).</param>
    /// <param name="ductility">The ductility class (classe di duttilità).</param>
    /// <param name="regularInPlan">If false, a tabulated αu/α1 is averaged with 1.</param>
    /// <param name="regularInHeight">KR is 1 if true and 0.8 if not.</param>
    /// <exception cref="ArgumentException">A value is undefined, the system is masonry, or the table has no value for it in that class.</exception>
    public static BehaviourFactor Of(StructuralSystem system, DuctilityClass ductility, bool regularInPlan, bool regularInHeight)
    {
        StructuralSystemRule row = StructuralSystemRule.For(system);
        Clause clause = StructuralSystemRule.Table[Edition.Ntc2018];
        if (row.IsMasonry)
        {
            throw Check.Invalid("no-ductility-class", nameof(ductility), Phrase.Of(
                $"Masonry has no ductility classes ({clause}). Leave the class out.",
                $"La muratura non ha classi di duttilità ({clause}). Omettere la classe."), clause);
        }

        return Check.Defined(ductility) != DuctilityClass.A || row.InClassA is not null
            ? new(new(system, ductility, regularInPlan, regularInHeight))
            : throw Check.Invalid("no-ductility-class", nameof(ductility), Phrase.Of(
                $"{clause} has no q0 for {system} in class A. Use class B.", $"{clause} non dà q0 per {system} in classe A. Usare la classe B."), clause);
    }

    /// <summary>The greatest q at SLV of a masonry building, which has no ductility class.</summary>
    /// <param name="system">One of the masonry rows of Tab. 7.3.II.</param>
    /// <param name="regularInPlan">If false, the tabulated αu/α1 is averaged with 1.</param>
    /// <param name="regularInHeight">KR is 1 if true and 0.8 if not.</param>
    /// <exception cref="ArgumentException">The system is undefined or is not masonry.</exception>
    public static BehaviourFactor Of(StructuralSystem system, bool regularInPlan, bool regularInHeight) => StructuralSystemRule.For(system).IsMasonry
        ? new(new(system, null, regularInPlan, regularInHeight))
        : throw Check.Invalid("ductility-class-missing", nameof(system), Phrase.Of(
            $"q0 of {system} depends on the ductility class. Give one.", $"q0 di {system} dipende dalla classe di duttilità. Indicarla."));

    /// <summary>qlim = q0·KR [7.3.1], the greatest q of a dissipative structure at SLV; never below 1.</summary>
    /// <param name="basicFactor">q0; at least 1.</param>
    /// <param name="regularInHeight">KR is 1 if true and 0.8 if not.</param>
    /// <exception cref="ArgumentOutOfRangeException">The factor is below 1.</exception>
    public static double Dissipative(double basicFactor, bool regularInHeight) =>
        Math.Max(CheckFactor(basicFactor, nameof(basicFactor)) * HeightFactor(regularInHeight), 1);

    /// <summary>qND [7.3.2], for a non-dissipative structure: two thirds of q in ductility class B, kept from 1 to 1.5.</summary>
    /// <param name="classBFactor">q of the same structure in CD "B"; at least 1.</param>
    /// <exception cref="ArgumentOutOfRangeException">The factor is below 1.</exception>
    public static double NonDissipative(double classBFactor) =>
        Limit.Clamp(CheckFactor(classBFactor, nameof(classBFactor)) * 2 / 3, 1, DesignSpectrumRule.LowFactor);

    /// <summary>q' = qND·Se,SLV(T1)/Se,SLD(T1) [C7.3.1]: the q at which the SLV demand equals the SLD one. Use it if it is below the structure's q.</summary>
    /// <param name="nonDissipativeFactor">qND, from 1 to 1.5.</param>
    /// <param name="lifeSafety">Se(T1) at SLV.</param>
    /// <param name="damage">Se(T1) at SLD; not above the SLV value.</param>
    /// <exception cref="ArgumentOutOfRangeException">A value is outside its range.</exception>
    public static double MatchingDamage(double nonDissipativeFactor, Acceleration lifeSafety, Acceleration damage)
    {
        double q = Check.Within(nonDissipativeFactor, 1, DesignSpectrumRule.LowFactor, Measure.None, Rule[Edition.Ntc2018], new(
            "Give the q used at SLD.", "Indicare il q usato allo SLD."));
        double sld = Check.Positive(damage.MetersPerSecondSquared, Measure.Gravity);
        double slv = Check.AtLeast(lifeSafety.MetersPerSecondSquared, sld, Measure.Gravity, null, new(
            "Give the elastic ordinates, SLV first.", "Indicare le ordinate elastiche, prima quella allo SLV."));
        return q * slv / sld;
    }

    /// <summary>KR.</summary>
    internal static double HeightFactor(bool regularInHeight) => regularInHeight ? 1 : 0.8;

    private static double CheckFactor(double q, string name) =>
        Check.AtLeast(q, 1, Measure.None, Rule[Edition.Ntc2018], new("Take it from Tab. 7.3.II.", "Ricavarlo dalla Tab. 7.3.II."), name);
}
