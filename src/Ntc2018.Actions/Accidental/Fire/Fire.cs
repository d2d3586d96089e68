namespace Ntc2018.Actions;

/// <summary>Fire (incendio), §3.6.1. The gas temperatures are in <see cref="FireCurve"/>.</summary>
public static class Fire
{
    /// <summary>qf,d = qf·δq1·δq2·δn (carico d'incendio specifico di progetto). The code leaves the factors to the fire rules.</summary>
    /// <param name="specificLoad">qf, an energy per gross floor area. 1 MJ/m² is <c>Irradiation.FromJoulesPerSquareMillimeter(1)</c>.</param>
    /// <param name="areaFactor">δq1, for the size of the compartment; at least 1.</param>
    /// <param name="activityFactor">δq2, for the activity; at least 0.8.</param>
    /// <param name="protectionFactor">δn, the product of the factors of all protection measures; at least 0.2.</param>
    /// <param name="edition">The edition to cite; the rule is the same.</param>
    /// <exception cref="ArgumentOutOfRangeException">The load is negative or a factor is below its limit.</exception>
    public static FireLoad Load(
        Irradiation specificLoad, double areaFactor, double activityFactor, double protectionFactor, Edition edition = Edition.Ntc2018) =>
        new(Check.NotNegative(specificLoad.JoulesPerSquareMeter, FireLoad.Unit), null, areaFactor, activityFactor, protectionFactor, edition);

    /// <summary>qf,d = qf·δq1·δq2·δn, with qf from the whole fire load of a compartment (carico d'incendio).</summary>
    /// <param name="totalLoad">The net heat potential of all combustibles, corrected for how far each takes part in the fire.</param>
    /// <param name="floorArea">The gross floor area.</param>
    /// <param name="areaFactor">δq1, for the size of the compartment; at least 1.</param>
    /// <param name="activityFactor">δq2, for the activity; at least 0.8.</param>
    /// <param name="protectionFactor">δn, the product of the factors of all protection measures; at least 0.2.</param>
    /// <param name="edition">The edition to cite; the rule is the same.</param>
    /// <exception cref="ArgumentOutOfRangeException">The load is negative, the area not positive or a factor below its limit.</exception>
    public static FireLoad Load(
        Energy totalLoad, Area floorArea, double areaFactor, double activityFactor, double protectionFactor, Edition edition = Edition.Ntc2018)
    {
        double joules = Check.NotNegative(totalLoad.Joules, FireLoad.Megajoules);
        double area = Check.Positive(floorArea.SquareMeters, Measure.SquareMeters);
        return new(joules / area, (joules, area), areaFactor, activityFactor, protectionFactor, edition);
    }

    /// <summary>What a performance level (livello di prestazione) asks of the structure.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The level or the edition is undefined.</exception>
    public static FirePerformance Performance(FirePerformanceLevel level, Edition edition = Edition.Ntc2018) =>
        new(Check.Defined(level), Check.Defined(edition), null);

    /// <summary>The exposure that a resistance class (classe di resistenza al fuoco) stands for.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The class or the edition is undefined.</exception>
    public static FireResistance Resistance(FireResistanceClass resistanceClass, Edition edition = Edition.Ntc2018) =>
        new(Check.Defined(resistanceClass), Check.Defined(edition), FireCurve.Standard, null);

    /// <summary>The lowest resistance class that lasts at least a given time.</summary>
    /// <param name="duration">The exposure to a nominal curve that is required; above zero and at most 360 minutes.</param>
    /// <param name="edition">The edition to cite; the classes are the same.</param>
    /// <exception cref="ArgumentOutOfRangeException">The duration is outside that range.</exception>
    public static FireResistance ResistanceFor(Duration duration, Edition edition = Edition.Ntc2018)
    {
        Check.Defined(edition);
        double seconds = Check.Positive(duration.Seconds, Measure.Minutes);

        // A class's value is its minutes. Enum.GetValues would not compile ahead of time on every target.
        foreach (FireResistanceClass candidate in Enum.GetNames(typeof(FireResistanceClass)).Select(name => Enum.Parse(typeof(FireResistanceClass), name)))
        {
            if (Limit.AtMost(seconds / 60, (int)candidate))
                return new(candidate, edition, FireCurve.Standard, seconds);
        }

        throw Check.OutOfRange(
            nameof(duration), seconds, Measure.Minutes, new("at most 360 min", "al più 360 min"), FireResistance.Source[edition],
            new("No class lasts longer: use a natural fire.", "Nessuna classe dura di più: usare un incendio naturale."), max: 360 * 60);
    }
}
