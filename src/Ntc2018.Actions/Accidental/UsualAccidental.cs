namespace Ntc2018.Actions;

/// <summary>The inputs that real fires, explosions and impacts have.</summary>
internal static class UsualAccidental
{
    private const string Fire = "fire.check-unit", Explosion = "explosion.check-unit", Impact = "impact.check-unit";

    public static readonly UsualRange FireLoad = new(Fire, new("Specific fire load", "Carico d'incendio specifico"), 5e6, 100e9, Actions.FireLoad.Unit);
    public static readonly UsualRange Exposure = new(Fire, new("Required exposure", "Durata di esposizione richiesta"), 5 * 60, 360 * 60, Measure.Minutes);
    public static readonly UsualRange Evacuation = new(Fire, new("Evacuation time", "Tempo di evacuazione"), 30, 240 * 60, Measure.Minutes);

    public static readonly UsualRange Room = new(Explosion, new("Volume of the room", "Volume dell'ambiente"), 1, 1000, Measure.CubicMeters);
    public static readonly UsualRange VentPressure =
        new(Explosion, new("Failure pressure of the vents", "Pressione di cedimento delle aperture di sfogo"), 50, 100e3, Measure.KilonewtonsPerSquareMeter);

    public static readonly UsualRange MemberWidth = new(Impact, new("Width of the member", "Larghezza della membratura"), 0.03, 200, Measure.Meters);
    public static readonly UsualRange ClearHeight = new(Impact, new("Clear height", "Altezza del sottovia"), 1.5, 150, Measure.Meters);
    public static readonly UsualRange Barrier = new(Impact, new("Height of the barrier", "Altezza dell'elemento di sicurezza"), 0.1, 10, Measure.Meters);
    public static readonly UsualRange Forklift = new(Impact, new("Weight of the forklift", "Peso del carrello"), 2e3, 2000e3, Measure.Kilonewtons);
    public static readonly UsualRange Track = new(Impact, new("Distance from the track", "Distanza dal binario"), 0.5, 200, Measure.Meters);
    public static readonly UsualRange Helicopter = new(Impact, new("Mass of the aircraft", "Massa dell'aeromobile"), 200, 60e3, Measure.Tonnes);
}
