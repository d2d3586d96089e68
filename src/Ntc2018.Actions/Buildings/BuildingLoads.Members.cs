namespace Ntc2018.Actions;

public sealed partial class BuildingLoads
{
    private static readonly Note GlobalZones = new("frame.global-wind", Citation.Circolare("§C3.3.8.1")[Edition.Ntc2018], new(
        "The wind has the global coefficients, which suit the main frames. Purlins and girts near an edge take more suction: use WithLocalZones.",
        "Il vento ha i coefficienti globali, adatti ai telai principali. Ai bordi, arcarecci e correnti hanno depressioni maggiori: usare WithLocalZones."));

    internal override IEnumerable<Note> MemberNotes => Edition == Edition.Ntc2018 && Wind.LoadedArea is null ? [GlobalZones] : [];
}
