using System.Runtime.CompilerServices;

namespace Ntc2018.Actions;

/// <summary>One load case of the wind on a building: a direction, one choice of the roof's coefficients and one cpi.</summary>
[TypeFormatterSource]
public sealed class WindLoadCase : IExplainable
{
    private readonly ZonePressures _pressures;

    internal WindLoadCase(WindCaseContent content)
    {
        Content = content;
        Zones = content.Zones.Freeze();
        _pressures = new(content.Partition, [.. Zones.Select(zone => zone.Pascals)]);
        Resultant = LoadResultant.Of(Building, Zones.Select(zone => (zone.ForceOn(zone.Polygon.Local), zone.Polygon.Local.Centroid)));
        if (content.Friction is { } friction)
            Friction = LoadResultant.Of(Building, Building.Faces.Select(face => (face.Local.Area * friction(face), face.Local.Centroid)));
    }

    /// <summary>A short ASCII name that no other case of the building has: "W+X1", "W-Y4"; "W+X-Y1" if diagonal, "W+X1T-" if torsional.</summary>
    public string Name => Content.Name;

    /// <summary>What sets the case apart: its direction, the cpe of the zones that have two, cpi, and the openings that are shut.</summary>
    public Phrase Description => Content.Describe();

    /// <summary>Where the wind blows to, in the building's own axes. Of a diagonal case, its part along X.</summary>
    public WindDirection Direction => Frame.Direction;

    /// <summary>The part along Y of a diagonal case; null for any other.</summary>
    public WindDirection? CrossDirection => Content.Cross?.Frame.Direction;

    /// <summary>How far a torsional case moves the force sideways, positive if that turns the building anticlockwise; zero for any other.</summary>
    public Length Eccentricity => Length.FromMeters(Content.Eccentricity);

    /// <summary>The building.</summary>
    public Building Building => Frame.Building;

    /// <summary>The edition of this chain.</summary>
    public Edition Edition => Content.Wind.Options.Edition;

    /// <summary>cpi (coefficiente di pressione interna); positive is overpressure.</summary>
    public double InternalCoefficient => Content.InternalCoefficient;

    /// <summary>The zones, face by face. They cover the envelope once.</summary>
    public IReadOnlyList<WindPressureZone> Zones { get; }

    /// <summary>
    /// The resultant of the net pressures on the walls and the roof, in model axes, about the centre of the plan at ground level.
    /// It includes the internal pressure under the roof, but not that on the ground floor, and it leaves out <see cref="Friction"/>.
    /// </summary>
    public LoadResultant Resultant { get; }

    /// <summary>
    /// The resultant of friction (azione tangente), about the same point; null without <see cref="BuildingWind.WithFriction"/>.
    /// Across a row of roofs in 2008 it is always there, and holds their tangential action.
    /// </summary>
    public LoadResultant? Friction { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes => Content.Cross is { } cross ? Content.Wind.Notes.With(cross.Notes) : Content.Wind.Notes;

    internal WindCaseContent Content { get; }

    /// <summary>The force of the net pressures along <see cref="Direction"/>, in newtons.</summary>
    internal double Drag => Building.Placement.VectorToLocal(Resultant.Newtons).Dot(Frame.Downwind);

    private WindFrame Frame => Content.Wind.Frame;

    /// <summary>The net pressure at a point of the envelope, positive inwards, against the normal.</summary>
    /// <param name="point">In model coordinates.</param>
    /// <param name="normal">The outward normal there, within 5°. On an edge it tells which face is meant.</param>
    /// <param name="tolerance">How far the point may be from its face; 1 cm unless given.</param>
    /// <exception cref="ArgumentException">
    /// The point is not on the envelope, or the tolerance is negative. No tolerance takes a roof more than 25 cm past its edge:
    /// an overhang takes wind from below too, so declare it with <see cref="Roof.WithOverhang"/>.
    /// </exception>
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
    /// The forces along <see cref="Direction"/> at the levels (forze di piano), without friction. Each level takes the net pressures on half the
    /// storey below and half the one above, and the highest takes all above it; the lower half of the first storey goes straight to the ground.
    /// </summary>
    /// <param name="levels">Heights above the ground, from the lowest to the highest; none above the building.</param>
    /// <exception cref="ArgumentException">The levels are missing, out of order or above the building.</exception>
    public StoreyForces StoreyForces(IEnumerable<Length> levels) => AtLevels(levels, withFriction: false);

    /// <summary>As <see cref="StoreyForces"/>, with <see cref="Friction"/> shared among the levels in the same way.</summary>
    /// <inheritdoc cref="StoreyForces"/>
    public StoreyForces StoreyForcesWithFriction(IEnumerable<Length> levels) => AtLevels(levels, withFriction: true);

    /// <inheritdoc/>
    public Calculation Explain() => WindExplanation.Of(this);

    /// <summary>The name and the description.</summary>
    public override string ToString() => $"{Name}: {Description}";

    /// <summary>The net pressure at a point of a face, in the building's axes.</summary>
    internal double PascalsAt(int face, Vec3 point) => _pressures.At(face, point);

    /// <summary>The cuts that lead from its face to one of <see cref="Zones"/>. A point on a cut is inside it.</summary>
    internal IReadOnlyList<(HalfSpace Cut, bool Inside)> CutsOf(int zone) => Content.Partition.CutsOf(zone);

    /// <summary>The tangential load on a face, in pascals and in the building's axes.</summary>
    internal Vec3 FrictionOn(BuildingFace face) => Content.Friction?.Invoke(face) ?? default;

    private StoreyForces AtLevels(IEnumerable<Length> levels, bool withFriction)
    {
        double[] z = HeightBands.CheckLevels(levels, Building.Top, nameof(levels));
        double[] above = [.. z.Select((level, i) => Zones.Sum(zone => DragAbove(zone, level - (Actions.StoreyForces.StoreyHeight(z, i) / 2)))), 0];
        Note? leftOut = withFriction || Friction is null ? null : WindNotes.FrictionLeftOut(Edition);
        return new(Edition, z, [.. z.Select((_, i) => above[i] - above[i + 1])], Notes.With(leftOut), Explain);

        double DragAbove(WindPressureZone zone, double level) => zone.Polygon.Local.Split(HalfSpace.Below(level)).Outside is { } part
            ? (zone.ForceOn(part) + (withFriction ? part.Area * FrictionOn(zone.Face) : default)).Dot(Frame.Downwind)
            : 0;
    }

    private readonly struct ZonePressures(Partition<ZoneLabel> partition, double[] pascals) : IFacetLoad
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double At(int face, Vec3 point) => pascals[partition.PatchAt(face, point)];
    }
}
