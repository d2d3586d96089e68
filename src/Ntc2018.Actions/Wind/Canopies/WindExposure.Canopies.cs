namespace Ntc2018.Actions;

public sealed partial class WindExposure
{
    /// <summary>The load cases of a canopy with one slope (tettoia a falda singola). The low edge is at X = 0.</summary>
    /// <param name="span">d, in plan, from the low edge to the high one.</param>
    /// <param name="length">Along the edges.</param>
    /// <param name="height">
    /// h, of the <b>high</b> edge above the ground, while a building with a monopitch roof takes its low eaves. In 2008 at most the largest plan dimension.
    /// </param>
    /// <param name="pitch">α, as for <see cref="ForceCoefficients.MonoPitchCanopy"/>.</param>
    /// <param name="blockage">φ (grado di bloccaggio), from 0 to 1: the most that may stand under it. The unblocked state is a case too. 0 in 2008.</param>
    /// <exception cref="ArgumentOutOfRangeException">A value is outside its range, or the low edge is below the ground.</exception>
    /// <example>With a span of 4 m, a pitch of 30° and a height of 4.5 m, the low edge is at 4.5 − 4·tan 30° = 2.19 m.</example>
    public CanopyLoads MonoPitchCanopy(Length span, Length length, Length height, Angle pitch, double blockage = 0) =>
        Canopy(ForceCoefficients.MonoPitchCanopy(pitch, blockage, Edition), CanopyShape.Of(1, span, length, height, pitch, Edition));

    /// <summary>The load cases of a canopy with two equal slopes (tettoia a falda doppia).</summary>
    /// <param name="span">d, in plan, over both slopes.</param>
    /// <param name="length">Along the ridge.</param>
    /// <param name="height">h, of the highest level above the ground. In 2008 at most the largest plan dimension.</param>
    /// <param name="pitch">α, negative for a valley, as for <see cref="ForceCoefficients.DuoPitchCanopy"/>.</param>
    /// <param name="blockage">φ (grado di bloccaggio), from 0 to 1: the most that may stand under it. The unblocked state is a case too. 0 in 2008.</param>
    /// <exception cref="ArgumentOutOfRangeException">A value is outside its range, or the lowest level is below the ground.</exception>
    public CanopyLoads DuoPitchCanopy(Length span, Length length, Length height, Angle pitch, double blockage = 0) =>
        Canopy(ForceCoefficients.DuoPitchCanopy(pitch, blockage, Edition), CanopyShape.Of(2, span, length, height, pitch, Edition));

    private CanopyLoads Canopy(CanopyCoefficients across, CanopyShape shape) =>
        new(shape, At(shape.Height, "height"), across, Edition == Edition.Ntc2018 ? ForceCoefficients.CanopyAlongRidge(across.Blockage) : null);
}
