namespace Ntc2018.Actions;

/// <summary>Which behaviour factors a limit state accepts, and whether its design spectrum has the floor of 0.2·ag.</summary>
internal static class DesignSpectrumRule
{
    public const double FloorShare = 0.2;

    /// <summary>The greatest q at SLD, of a non-dissipative structure and, unless justified, of the vertical component.</summary>
    public const double LowFactor = 1.5;

    public static readonly Citation Reduced = Citation.Decree("§3.2.3.5");
    public static readonly Citation Unreduced = Citation.Decree("§3.2.3.4");

    private static readonly Citation Limits = Citation.Decree("§7.3 Tab. 7.3.I", in2008: "§3.2.3.4");
    private static readonly Citation Vertical = Citation.Decree("§7.3.1");
    private static readonly Citation Strength = Citation.Decree("§7.3.7.1");

    /// <summary>SLO, and SLD too in 2008, is designed with the elastic spectrum.</summary>
    public static bool IsElastic(SeismicSite site) =>
        site.Hazard.LimitState == SeismicLimitState.Operational || (site.Hazard.LimitState == SeismicLimitState.Damage && site.Edition == Edition.Ntc2008);

    /// <summary>Whether 1/q takes the place of η.</summary>
    public static bool ReplacesDamping(SeismicSite site, double q) => !IsElastic(site) || Limit.Above(q, 1);

    public static double CheckFactor(SeismicSite site, double behaviourFactor)
    {
        double q = Check.AtLeast(behaviourFactor, 1, Measure.None, Reduced[site.Edition], new(
            "Use 1 for no reduction.", "Usare 1 per non ridurre lo spettro."));
        (Phrase Text, double Greatest)? range = site.Hazard.LimitState switch
        {
            SeismicLimitState.Operational when Limit.Above(q, 1) => (new("1 at SLO", "1 allo SLO"), 1),
            SeismicLimitState.Damage when Limit.Above(q, LowFactor) && site.Edition == Edition.Ntc2018 =>
                (new("at most 1.5 at SLD", "al più 1,5 allo SLD"), LowFactor),
            SeismicLimitState.Damage when Limit.Above(q, 1) && !Limit.On(q, LowFactor) && site.Edition == Edition.Ntc2008 => (new(
                "1 at SLD, or 1.5 (η = 2/3) for the strength checks of classes III and IV",
                "1 allo SLD, oppure 1,5 (η = 2/3) per le verifiche di resistenza delle classi III e IV"), LowFactor),
            _ => null,
        };
        return range is not var (text, greatest) ? q : throw Check.OutOfRange(nameof(behaviourFactor), q, Measure.None, text, Limits[site.Edition], new(
            "Keep the structure's behaviour factor for the ultimate limit states.",
            "Riservare il fattore di comportamento della struttura agli stati limite ultimi."), 1, greatest);
    }

    public static Phrase FactorName(Edition edition) =>
        edition == Edition.Ntc2008 ? new("Structure factor", "Fattore di struttura") : new("Behaviour factor", "Fattore di comportamento");

    public static IEnumerable<Note> Notes(SeismicSite site, SeismicComponent component, SpectrumDamping damping, double q)
    {
        if (SeismicRanges.BehaviourFactor.Of(q) is { } slip)
            yield return slip;

        if (ReplacesDamping(site, q) && !damping.IsStandard)
        {
            yield return new("seismic.damping-replaced", Reduced[site.Edition], Phrase.Of(
                $"1/q takes the place of η in a design spectrum, so ξ = {Measure.Percent.Show(damping.Fraction)} has no effect.",
                $"Nello spettro di progetto 1/q sostituisce η, quindi ξ = {Measure.Percent.Show(damping.Fraction)} non ha effetto."));
        }

        if (IsElastic(site) && Limit.Above(q, 1))
        {
            yield return new("seismic.damage-strength-check", Strength[site.Edition], new(
                "η = 2/3 at SLD serves only the strength checks of use classes III and IV. Displacements need the elastic spectrum.",
                "η = 2/3 allo SLD vale solo per le verifiche di resistenza delle classi d'uso III e IV. Gli spostamenti richiedono lo spettro elastico."));
        }

        if (component == SeismicComponent.Vertical && Limit.Above(q, LowFactor))
        {
            yield return new("seismic.vertical-behaviour-factor", Vertical[site.Edition], Phrase.Of(
                $"q = {q} must be justified: the vertical component takes 1.5, or 1 for bridges.",
                $"q = {q} va giustificato: per la componente verticale si assume 1,5, oppure 1 per i ponti."));
        }
    }
}
