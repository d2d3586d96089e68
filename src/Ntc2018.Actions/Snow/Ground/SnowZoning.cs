namespace Ntc2018.Actions;

/// <summary>The snow zone of each province, §3.4.2.</summary>
internal static class SnowZoning
{
    private static readonly Dictionary<string, SnowZone> In2018 = new (SnowZone Zone, string Provinces)[]
    {
        (SnowZone.IAlpine, "AO BL BG BI BZ BS CO CN LC PN SO TO TN UD VB VC VI"),
        (SnowZone.IMediterranean, "AL AN AT BO CR FC LO MI MO MB NO PR PV PU PC RA RE RN TV VA"),
        (SnowZone.II, "AR AP AV BA BT BN CB CH FM FE FI FG FR GE GO IM IS AQ SP LU MC MN MS PD PG PE PT PO RI RO SV TE TS VE VR"),
        (SnowZone.III, "AG BR CA CL CI CE CT CZ CS KR EN GR LT LE LI MT VS ME NA NU OG OT OR PA PI PZ RG RC RM SA SS SI SR TA TR TP VV VT SU"),
    }.SelectMany(row => row.Provinces.Split(' ').Select(code => (code, row.Zone))).ToDictionary(pair => pair.code, pair => pair.Zone);

    private static readonly string[] ZoneIIIIn2008 = ["AV", "BN", "FR", "AQ", "RI"];
    private static readonly string[] UnlistedIn2008 = ["MB", "FM", "BT", "SU"];
    private static readonly string[] UnlistedIn2018 = ["SU"];

    public static SnowZone Of(Province province, Edition edition) =>
        edition == Edition.Ntc2008 && ZoneIIIIn2008.Contains(province.Abbreviation) ? SnowZone.III : In2018[province.Abbreviation];

    public static Note? NoteFor(Province province, Edition edition) =>
        !(edition == Edition.Ntc2008 ? UnlistedIn2008 : UnlistedIn2018).Contains(province.Abbreviation) ? null : new(
            "snow.province-not-listed", GroundSnowRule.Source[edition], Phrase.Of(
                $"The decree does not list {province.Name}. The zone is that of the provinces from which it was formed.",
                $"Il decreto non elenca {province.Name}. La zona è quella delle province da cui deriva il suo territorio."));
}
