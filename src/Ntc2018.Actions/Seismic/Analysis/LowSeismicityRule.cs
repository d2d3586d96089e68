namespace Ntc2018.Actions;

/// <summary>Where the simplified forces for very low seismicity may be used, and their acceleration.</summary>
internal static class LowSeismicityRule
{
    public static readonly Citation Rule = Citation.Decree("§7.0", in2008: "§7");

    /// <summary>ag·S in g, the limit of 2018.</summary>
    private const double GreatestPeak = 0.075;

    // Zone 4 of 2008 is a regional classification, for ag up to 0.05 g at 475 years with a tolerance of 0.025 g.
    // No node of the grid within 0.05 g at 475 years exceeds 0.103 g at 2475. Both values are in g.
    private const double UsualInZone4 = 0.075, GreatestInZone4 = 0.125;

    /// <summary>In m/s².</summary>
    public static double Acceleration(Edition edition) => (edition == Edition.Ntc2008 ? 0.07 : 0.10) * Measure.StandardGravity;

    public static SeismicGround CheckGround(SeismicGround ground)
    {
        Clause clause = Rule[Check.NotNull(ground).Edition];
        if (ground.Site.Hazard.LimitState is { } state and not SeismicLimitState.LifeSafety)
        {
            string name = LimitStateRule.For(state).Name;
            throw Check.Invalid("other-limit-state", nameof(ground), Phrase.Of(
                $"ground has the hazard of {name}, but the method is for SLV ({clause}). Start from the SLV hazard.",
                $"ground ha la pericolosità dello {name}, ma il metodo vale allo SLV ({clause}). Partire dalla pericolosità allo SLV."), clause);
        }

        (Phrase ag, Phrase peak) = (Measure.Gravity.Show(ground.Site.Hazard.Ag), Measure.Gravity.Show(ground.AgS));
        Phrase? tooHigh = ground.Edition switch
        {
            Edition.Ntc2018 when Limit.Above(ground.AgS / Measure.StandardGravity, GreatestPeak) => Phrase.Of(
                $"ground has ag·S = {peak}, but the method needs at most 0.075 g ({clause}). Use a design spectrum.",
                $"ground ha ag·S = {peak}, ma il metodo richiede al più 0,075 g ({clause}). Usare uno spettro di progetto."),
            Edition.Ntc2008 when Limit.Above(ground.Site.Hazard.AgOverG, GreatestInZone4) => Phrase.Of(
                $"ground has ag = {ag}, but the method is for seismic zone 4, and is refused above 0.125 g ({clause}). Use a design spectrum.",
                $"ground ha ag = {ag}, ma il metodo vale in zona sismica 4 e non è accettato oltre 0,125 g ({clause}). Usare uno spettro di progetto."),
            _ => null,
        };
        return tooHigh is null ? ground : throw Check.Invalid("not-low-seismicity", nameof(ground), tooHigh, clause);
    }

    public static IEnumerable<Note> Notes(SeismicSite site)
    {
        yield return new("seismic.low-seismicity", Rule[site.Edition], site.Edition == Edition.Ntc2008
            ? new("The simplified method holds only in seismic zone 4, which is not checked here, and under the other conditions of the clause.",
                "Il metodo semplificato vale solo in zona sismica 4, qui non verificata, e alle altre condizioni del paragrafo.")
            : new("The simplified method needs ag·S at SLV, forces in two orthogonal directions and the other conditions of the clause.",
                "Il metodo semplificato richiede ag·S allo SLV, forze in due direzioni ortogonali e le altre condizioni del paragrafo."));
        if (site.Edition == Edition.Ntc2008 && Limit.Above(site.Hazard.AgOverG, UsualInZone4))
        {
            Phrase ag = Measure.Gravity.Show(site.Hazard.Ag);
            yield return new("seismic.high-for-zone-4", Rule[site.Edition], Phrase.Of(
                $"ag = {ag} is high for zone 4, and a design spectrum may give several times these forces. Check the zone of the municipality.",
                $"ag = {ag} è elevata per la zona 4: uno spettro di progetto può dare forze molto maggiori. Controllare la zona del comune."));
        }
    }
}
