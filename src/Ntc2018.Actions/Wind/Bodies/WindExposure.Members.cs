namespace Ntc2018.Actions;

public sealed partial class WindExposure
{
    /// <summary>The wind across a whole member (elemento snello), upright or not, by EN 1991-1-4.</summary>
    /// <param name="section">Its section, the same all along.</param>
    /// <param name="length">l, of the whole member: it sets the slenderness factor too.</param>
    /// <param name="z">ze, its highest point above the ground, from 0 to 200 m.</param>
    /// <exception cref="ArgumentException">
    /// The section is null, a value is outside its range, or the table of polygons ends below its Reynolds number.
    /// </exception>
    public MemberWind Member(BodySection section, Length length, Length z) =>
        new(At(z), Check.NotNull(section), nameof(section), Check.Positive(length.Meters, Measure.Meters));

    /// <summary><see cref="Member"/> for a tube, a pier or a chimney (elemento a sezione circolare).</summary>
    /// <param name="diameter">b.</param>
    /// <param name="length">l, of the whole member: it sets the slenderness factor too.</param>
    /// <param name="z">ze, its highest point above the ground, from 0 to 200 m.</param>
    /// <param name="roughness">k (scabrezza), from zero to the diameter; see <see cref="SurfaceRoughness"/>.</param>
    /// <exception cref="ArgumentOutOfRangeException">A value is outside its range.</exception>
    public MemberWind CircularMember(Length diameter, Length length, Length z, Length roughness) =>
        Member(BodySection.Circular(diameter, roughness), length, z);

    /// <summary>The load, the shear and the moment along a pole, mast or chimney (palo, antenna, ciminiera), by EN 1991-1-4.</summary>
    /// <param name="segments">From the foot up, at most 1000, each with its own length. Cut a tall or tapered shaft into several.</param>
    /// <param name="baseLevel">Of the foot above the ground, as on a roof; zero by default. The top is at most 200 m above the ground.</param>
    /// <exception cref="ArgumentException">There is no segment, a section is null, or a value is outside its range.</exception>
    public PoleWind Pole(IEnumerable<(BodySection Section, Length Length)> segments, Length? baseLevel = null) =>
        PoleWind.Of(this, segments, baseLevel ?? Length.Zero);
}
