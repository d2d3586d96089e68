namespace Ntc2018.Actions;

/// <summary>The ranges outside which an input of the wind is surely a slip of the unit.</summary>
internal static class UsualWind
{
    private const string Code = "wind.check-unit";

    public static readonly Measure KilogramsPerMeter = new("kg/m");

    public static readonly UsualRange Altitude = UsualRange.Altitude(Code);
    public static readonly UsualRange Coast = new(Code, new("Distance from the coast", "Distanza dalla costa"), 0, 300e3, Measure.Kilometers);
    public static readonly UsualRange Velocity = new(Code, BaseVelocityRule.Name, 10, 70, Measure.MetersPerSecond);
    public static readonly UsualRange Topography = new(Code, new("Topography coefficient", "Coefficiente di topografia"), 1, 3, Measure.None);
    public static readonly UsualRange Dynamic = new(Code, new("Dynamic coefficient", "Coefficiente dinamico"), 0.5, 3, Measure.None);
    public static readonly UsualRange Coefficient = new(Code, new("Force coefficient", "Coefficiente di forza"), 0.05, 10, Measure.None);
    public static readonly UsualRange PlanSize = new(Code, new("Size of the structure", "Dimensione della struttura"), 0.1, 2000, Measure.Meters);
    public static readonly UsualRange Section = new(Code, new("Width of the section", "Larghezza della sezione"), 0.002, 100, Measure.Meters);
    public static readonly UsualRange Frequency = new(Code, new("Natural frequency", "Frequenza propria"), 0.05, 200, Measure.Hertz);
    public static readonly UsualRange Decrement = new(Code, new("Logarithmic decrement", "Decremento logaritmico"), 0.002, 0.9, Measure.None);
    public static readonly UsualRange DampingRatio = new(Code, new("Damping ratio", "Rapporto di smorzamento"), 0.0002, 0.15, Measure.Percent);
}
