namespace Ntc2018.Actions;

/// <summary>The rules of NTC 2018 §7.3.1 that bound q (fattore di comportamento). The basic value q0 is the engineer's, from Tab. 7.3.II.</summary>
public static class BehaviourFactors
{
    private static readonly Citation Rule = Citation.Decree("§7.3.1");

    /// <summary>qlim = q0·KR [7.3.1], the greatest q of a dissipative structure at SLV; never below 1.</summary>
    /// <param name="basicFactor">q0; at least 1.</param>
    /// <param name="regularInHeight">KR is 1 if true and 0.8 if not.</param>
    /// <exception cref="ArgumentOutOfRangeException">The factor is below 1.</exception>
    public static double Dissipative(double basicFactor, bool regularInHeight) =>
        Math.Max(CheckFactor(basicFactor, nameof(basicFactor)) * (regularInHeight ? 1 : 0.8), 1);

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
        double q = EnglishOnly.Within(nonDissipativeFactor, 1, DesignSpectrumRule.LowFactor, Measure.None, Rule[Edition.Ntc2018],
            "Give the q used at SLD.");
        double sld = Check.Positive(damage.MetersPerSecondSquared, Measure.Gravity);
        return q * EnglishOnly.AtLeast(lifeSafety.MetersPerSecondSquared, sld, Measure.Gravity, null, "Give the elastic ordinates, SLV first.") / sld;
    }

    private static double CheckFactor(double q, string name) =>
        EnglishOnly.AtLeast(q, 1, Measure.None, Rule[Edition.Ntc2018], "Take it from Tab. 7.3.II.", name);
}
