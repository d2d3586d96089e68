using System.Runtime.CompilerServices;

namespace Ntc2018.Actions;

/// <summary>One load case of the wind on a building: a direction, one choice of the roof's coefficients and one cpi.</summary>
[TypeFormatterSource]
public sealed class WindLoadCase : IExplainable
{
    private readonly DirectionalWind _wind;
    private readonly ZonePressures _pressures;

    internal WindLoadCase(DirectionalWind wind, int number, bool[] upper, double cpi)
    {
        _wind = wind;
        Name = Phrase.Of($"W{wind.Frame.Leeward.Label()}{number}").English;
        InternalCoefficient = cpi;
        Zones = wind.Partition.Patches.Select(p => wind.Load(p.Face, p.Outline, p.Label, upper[p.Label.Group], cpi)).Freeze();
        _pressures = new(wind.Partition, [.. Zones.Select(zone => zone.Pascals)]);
        Resultant = LoadResultant.Of(Building, Zones.Select(zone => (zone.ForceOn(zone.Polygon.Local), zone.Polygon.Local.Centroid)));
    }

    /// <summary>A short ASCII name that no other case of the building has: "W+X1", "W-Y4".</summary>
    public string Name { get; }

    /// <summary>What sets the case apart: its direction, the cpe of the zones that have two, and cpi.</summary>
    public Phrase Description
    {
        get
        {
            IEnumerable<Phrase> chosen = Zones.Where((_, i) => _wind.Partition.Patches[i].Label.Coefficient.HasTwoValues)
                .Select(zone => Phrase.Of($"cpe({ZoneCoefficient.Translate(zone.Name)}) = {zone.ExternalCoefficient}")).Distinct();
            return Phrase.Join("; ", [WindExplanation.Heading(_wind), .. chosen, Phrase.Of($"cpi = {InternalCoefficient}")]);
        }
    }

    /// <summary>Where the wind blows to, in the building's own axes.</summary>
    public WindDirection Direction => _wind.Frame.Direction;

    /// <summary>The building.</summary>
    public Building Building => _wind.Frame.Building;

    /// <summary>The edition of this chain.</summary>
    public Edition Edition => _wind.Options.Edition;

    /// <summary>cpi (coefficiente di pressione interna); positive is overpressure.</summary>
    public double InternalCoefficient { get; }

    /// <summary>The zones, face by face. They cover the envelope once.</summary>
    public IReadOnlyList<WindPressureZone> Zones { get; }

    /// <summary>
    /// The resultant of the net pressures on the walls and the roof, in model axes, about the centre of the plan at ground level.
    /// It includes the internal pressure under the roof, but not that on the ground floor, and it leaves out <see cref="Friction"/>.
    /// </summary>
    public LoadResultant Resultant { get; }

    /// <summary>The resultant of friction (azione tangente), about the same point; null without <see cref="BuildingWind.WithFriction"/>.</summary>
    public LoadResultant? Friction => _wind.Friction;

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes => _wind.Notes;

    /// <summary>The net pressure at a point of the envelope, positive inwards, against the normal.</summary>
    /// <param name="point">In model coordinates.</param>
    /// <param name="normal">The outward normal there, within 5°. On an edge it tells which face is meant.</param>
    /// <param name="tolerance">How far the point may be from its face; 1 cm unless given.</param>
    /// <exception cref="ArgumentException">The point is not on the envelope, or the tolerance is negative.</exception>
    public Pressure PressureAt(ModelPoint point, ModelDirection normal, Length? tolerance = null) =>
        Pressure.FromPascals(new FacetMatcher(Building, tolerance).At(point, normal, _pressures));

    /// <summary>The net pressure on each facet of a mesh, as <see cref="PressureAt"/> gives it at the centroid. Allocates nothing for a facet.</summary>
    /// <param name="centroidsInMeters">x, y and z of each facet in turn, in model coordinates.</param>
    /// <param name="normals">x, y and z of each outward normal in turn, of any length.</param>
    /// <param name="resultsInPascals">Receives one pressure a facet, positive inwards. After an exception its content is unspecified.</param>
    /// <param name="tolerance">How far a centroid may be from its face; 1 cm unless given.</param>
    /// <exception cref="ArgumentException">
    /// The spans disagree in length or overlap, or facets (named by index) are not on the envelope: see <see cref="Building.FacetsOffEnvelope"/>.
    /// </exception>
    public void Pressures(ReadOnlySpan<double> centroidsInMeters, ReadOnlySpan<double> normals, Span<double> resultsInPascals, Length? tolerance = null) =>
        new FacetMatcher(Building, tolerance).Fill(centroidsInMeters, normals, resultsInPascals, nameof(resultsInPascals), _pressures);

    /// <summary>
    /// The forces along the wind at the levels (forze di piano), without friction. Each level takes the net pressures on half the storey
    /// below and half the one above, and the highest takes all above it; the lower half of the first storey goes straight to the ground.
    /// </summary>
    /// <param name="levels">Heights above the ground, from the lowest to the highest; none above the building.</param>
    /// <exception cref="ArgumentException">The levels are missing, out of order or above the building.</exception>
    public StoreyForces StoreyForces(IEnumerable<Length> levels)
    {
        double[] z = HeightBands.CheckLevels(levels, Building.Top, nameof(levels));
        double[] above = [.. z.Select((level, i) => DragAbove(level - (Actions.StoreyForces.StoreyHeight(z, i) / 2))), 0];
        return new(Edition, z, [.. z.Select((_, i) => above[i] - above[i + 1])], Notes, Explain);
    }

    /// <inheritdoc/>
    public Calculation Explain() => WindExplanation.Of(_wind, [this], Phrase.Of($"Wind load case {Name}", $"Caso di carico del vento {Name}"));

    /// <summary>The name and the description.</summary>
    public override string ToString() => $"{Name}: {Description}";

    /// <summary>The net pressure at a point of a face, in the building's axes.</summary>
    internal double PascalsAt(int face, Vec3 point) => _pressures.At(face, point);

    internal Vec3 FrictionOn(BuildingFace face) => _wind.Swept.Contains(face.Local) ? _wind.FrictionTraction : default;

    private double DragAbove(double z) =>
        Zones.Sum(zone => zone.Polygon.Local.Split(HalfSpace.Below(z)).Outside is { } part ? zone.ForceOn(part).Dot(_wind.Frame.Downwind) : 0);

    private readonly struct ZonePressures(Partition<ZoneLabel> partition, double[] pascals) : IFacetLoad
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double At(int face, Vec3 point) => pascals[partition.PatchAt(face, point)];
    }
}
