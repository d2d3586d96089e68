namespace Ntc2018.Actions;

/// <summary>k, the equivalent roughness (scabrezza) of the surface of a circular member, by EN 1991-1-4 Tab. 7.13. A rougher surface takes more wind.</summary>
public static class SurfaceRoughness
{
    /// <summary>Vetro: 0.0015 mm.</summary>
    public static Length Glass => Length.FromMillimeters(0.0015);

    /// <summary>Metallo lucidato: 0.002 mm.</summary>
    public static Length PolishedMetal => Length.FromMillimeters(0.002);

    /// <summary>Vernice fine: 0.006 mm.</summary>
    public static Length FinePaint => Length.FromMillimeters(0.006);

    /// <summary>Vernice a spruzzo: 0.02 mm.</summary>
    public static Length SprayPaint => Length.FromMillimeters(0.02);

    /// <summary>Acciaio lucido: 0.05 mm.</summary>
    public static Length BrightSteel => Length.FromMillimeters(0.05);

    /// <summary>Acciaio zincato, and cast iron: 0.2 mm.</summary>
    public static Length GalvanisedSteel => Length.FromMillimeters(0.2);

    /// <summary>Calcestruzzo liscio: 0.2 mm.</summary>
    public static Length SmoothConcrete => Length.FromMillimeters(0.2);

    /// <summary>Legno piallato: 0.5 mm.</summary>
    public static Length PlanedWood => Length.FromMillimeters(0.5);

    /// <summary>Calcestruzzo ruvido: 1 mm.</summary>
    public static Length RoughConcrete => Length.FromMillimeters(1);

    /// <summary>Legno segato grezzo: 2 mm.</summary>
    public static Length SawnWood => Length.FromMillimeters(2);

    /// <summary>Ruggine: 2 mm.</summary>
    public static Length Rust => Length.FromMillimeters(2);

    /// <summary>Muratura di mattoni: 3 mm.</summary>
    public static Length Brickwork => Length.FromMillimeters(3);
}
