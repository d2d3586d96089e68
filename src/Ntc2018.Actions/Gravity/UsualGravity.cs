namespace Ntc2018.Actions;

/// <summary>The weights and sizes that real floors have.</summary>
internal static class UsualGravity
{
    private const string Code = "gravity.check-unit";

    public static readonly UsualRange Thickness = new(Code, new("Thickness", "Spessore"), 0.4e-3, 3, Measure.Meters);
    public static readonly UsualRange Layer = new(Code, new("Weight", "Peso"), 10, 75e3, Measure.KilonewtonsPerSquareMeter);
    public static readonly UsualRange Material = new(Code, new("Unit weight", "Peso dell'unità di volume"), 80, 230e3, Measure.KilonewtonsPerCubicMeter);
    public static readonly UsualRange Partition = new(Code, new("Weight of the partitions", "Peso dei divisori"), 50, 5e3, Measure.KilonewtonsPerMeter);
    public static readonly UsualRange Distributed = new(Code, new("Distributed load", "Carico distribuito"), 100, 150e3, Measure.KilonewtonsPerSquareMeter);
    public static readonly UsualRange Concentrated = new(Code, new("Concentrated load", "Carico concentrato"), 100, 900e3, Measure.Kilonewtons);
    public static readonly UsualRange Horizontal = new(Code, new("Horizontal load", "Carico orizzontale"), 50, 50e3, Measure.KilonewtonsPerMeter);
    public static readonly UsualRange TributaryArea = new(Code, new("Tributary area", "Area di influenza"), 0.01, 10e3, Measure.SquareMeters);
}
