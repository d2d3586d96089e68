namespace Ntc2018.Actions;

/// <summary>The seismic inputs of real sites and buildings. A value outside its range is surely a slip of the unit.</summary>
internal static class SeismicRanges
{
    private const string Code = "seismic.check-unit";

    /// <summary>The strongest hazard of the Ministry's grid, at 2475 years, is little over 0.6 g.</summary>
    public static readonly UsualRange Acceleration = new(Code, SeismicHazard.Parameters[0].Name, 0, 0.7 * Measure.StandardGravity, Measure.Gravity);

    /// <summary>Up to the greatest of Tab. 7.3.II, that of a steel frame whose αu/α1 is computed.</summary>
    public static readonly UsualRange BehaviourFactor = new(Code, Phrase.Mathematical("q"), 1, 8, Measure.None);

    public static readonly UsualRange Period = new(Code, new("Fundamental period", "Periodo fondamentale"), 0.02, 6, Measure.Seconds);
    public static readonly UsualRange TopLevel = new(Code, new("Highest level", "Quota più alta"), 0.5, 300, Measure.Meters);
    public static readonly UsualRange StoreyMass = new(Code, new("Greatest mass of a level", "Massa di piano massima"), 1e3, 1e8, Measure.Tonnes);
    public static readonly UsualRange Plan = new(Code, new("Size of the plan", "Dimensione in pianta"), 0.2, 1000, Measure.Meters);
    public static readonly UsualRange BaseShear = new(Code, new("Base shear over the weight", "Taglio alla base rispetto al peso"), 0.002, 3, Measure.Percent);

    public static readonly UsualRange Cover = new(Code, new("Thickness of a layer", "Spessore di uno strato"), 0, 300, Measure.Meters);
    public static readonly UsualRange Velocity = new(Code, new("Shear-wave velocity", "Velocità delle onde di taglio"), 0, 5000, Measure.MetersPerSecond);
    public static readonly UsualRange Blows = new(Code, new("Penetration resistance", "Resistenza penetrometrica dinamica"), 0, 1000, Measure.None);
    public static readonly UsualRange Strength = new(Code, new("Undrained strength", "Resistenza non drenata"), 0, 10e6, new("kPa", 1e3));
}
