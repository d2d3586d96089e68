namespace Ntc2018.Actions;

/// <summary>The temperatures and sizes that real sites and walls have.</summary>
internal static class UsualThermal
{
    private const string Code = "thermal.check-unit";

    public static readonly UsualRange Altitude = UsualRange.Altitude(Code);
    public static readonly UsualRange External = new(Code, new("External air temperature", "Temperatura dell'aria esterna"), -50, 60, Measure.Celsius);
    public static readonly UsualRange Internal = new(Code, new("Internal air temperature", "Temperatura dell'aria interna"), -60, 200, Measure.Celsius);
    public static readonly UsualRange Initial = new(Code, new("Initial temperature", "Temperatura iniziale"), -20, 50, Measure.Celsius);
    public static readonly UsualRange Thickness = new(Code, new("Thickness", "Spessore"), 0.4e-3, 3, Measure.Meters);
    public static readonly UsualRange Section = new(Code, new("Side of the section", "Lato della sezione"), 1e-3, 25, Measure.Meters);
    public static readonly UsualRange Conductivity = new(Code, new("Conductivity", "Conduttività termica"), 0.003, 450, new("W/(m·K)"));
    public static readonly UsualRange Resistance = new(Code, new("Thermal resistance", "Resistenza termica"), 0.001, 20, new("m²·K/W"));
}
