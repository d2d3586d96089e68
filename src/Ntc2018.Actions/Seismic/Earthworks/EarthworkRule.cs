namespace Ntc2018.Actions;

/// <summary>The clause of an earthwork, the symbol of its coefficient and the code's value for it.</summary>
internal sealed record EarthworkRule(Earthwork Kind, Citation Rule, string Symbol, Phrase Name)
{
    private static readonly Citation Walls = Citation.Decree("§7.11.6.2.1");

    private static readonly EarthworkRule[] All =
    [
        new(Earthwork.NaturalSlope, Citation.Decree("§7.11.3.5.2"), "β_s", new("natural slope", "pendio")),
        new(Earthwork.CutOrEmbankment, Citation.Decree("§7.11.4"), "β_s", new("cut or embankment", "fronte di scavo o rilevato")),
        new(Earthwork.RetainingWall, Walls, "β_m", new("retaining wall, free to move", "muro di sostegno libero di spostarsi")),
        new(Earthwork.RetainingWallOverturning, Walls, "β_m", new("retaining wall, overturning", "muro di sostegno, ribaltamento")),
        new(Earthwork.RestrainedWall, Walls, "β_m", new("wall that cannot move", "muro che non può spostarsi")),
        new(Earthwork.EmbeddedWall, Citation.Decree("§7.11.6.3.1"), "α·β", new("embedded wall", "paratia")),
    ];

    /// <summary>Tab. 7.11.I, by ag on rock in g.</summary>
    private static readonly Bands<(double OnRock, double OnSoil)?> Slopes =
        new Bands<(double, double)?>().UpTo(0.1, (0.20, 0.20)).UpTo(0.2, (0.27, 0.24)).UpTo(0.4, (0.30, 0.28)).Beyond(null);

    public bool DependsOnLimitState => Kind is Earthwork.CutOrEmbankment or Earthwork.RetainingWall or Earthwork.RetainingWallOverturning;

    public static EarthworkRule For(Earthwork earthwork) => All[(int)Check.Defined(earthwork) - 1];

    /// <summary>β before any increase for overturning; null where the code has none. A hazard with no limit state is taken for SLV.</summary>
    public double? Tabulated(SeismicGround ground) => ground.Edition == Edition.Ntc2008 ? null : Kind switch
    {
        Earthwork.NaturalSlope => Slopes.At(ground.Site.Hazard.AgOverG) is var (onRock, onSoil) ? ground.Soil == SoilCategory.A ? onRock : onSoil : null,
        Earthwork.RestrainedWall => 1,
        Earthwork.EmbeddedWall => null,
        _ => ground.Site.Hazard.LimitState switch
        {
            SeismicLimitState.LifeSafety or null => 0.38,
            SeismicLimitState.Damage => 0.47,
            _ => null,
        },
    };

    /// <summary>Why <see cref="Tabulated"/> is null.</summary>
    public Phrase WhyNoValue(SeismicGround ground) => Kind switch
    {
        _ when ground.Edition == Edition.Ntc2008 =>
            new("The coefficients β of NTC 2008 are not in the library", "I coefficienti β delle NTC 2008 non sono inclusi"),
        Earthwork.NaturalSlope => new("Tab. 7.11.I ends at ag = 0.4 g", "La Tab. 7.11.I si ferma ad ag = 0,4 g"),
        Earthwork.EmbeddedWall => new("α and β of an embedded wall are given only as graphs", "α e β delle paratie sono dati solo in forma di grafico"),
        _ => new("The code gives β only at SLV and SLD", "La norma dà β solo allo SLV e allo SLD"),
    };
}
