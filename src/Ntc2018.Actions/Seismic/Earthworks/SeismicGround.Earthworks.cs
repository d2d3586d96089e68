namespace Ntc2018.Actions;

public sealed partial class SeismicGround
{
    /// <summary>
    /// kh and kv (coefficienti sismici) of a slope, a cut or a wall, with the β of NTC 2018 §7.11. A hazard with no limit state is taken for SLV, with a note.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The earthwork is undefined, or β must be given: in 2008, for an embedded wall, for a slope with ag over 0.4 g, for a cut or free wall at SLO or SLC.
    /// </exception>
    public PseudoStaticCoefficients PseudoStatic(Earthwork earthwork) => PseudoStaticCoefficients.Of(this, earthwork, null);

    /// <summary>kh and kv (coefficienti sismici) with the engineer's own β.</summary>
    /// <param name="earthwork">What is checked.</param>
    /// <param name="reduction">βs, βm (before the increase for overturning) or α·β; up to 1, and no less than the code's value where it has one.</param>
    /// <exception cref="ArgumentException">The earthwork is undefined or is the overturning of 2018 under NTC 2008, or β is outside its range.</exception>
    public PseudoStaticCoefficients PseudoStatic(Earthwork earthwork, double reduction) => PseudoStaticCoefficients.Of(this, earthwork, reduction);
}
