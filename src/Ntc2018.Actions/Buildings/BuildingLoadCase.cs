namespace Ntc2018.Actions;

/// <summary>The loads on a building in one load case, or in one combination with its factors applied.</summary>
[TypeFormatterSource]
public sealed class BuildingLoadCase
{
    private readonly LoadedSurfaces _surfaces;
    private readonly Traction[] _tractions;
    private readonly (WindLoadCase Case, double Factor)? _wind;
    private readonly double _kelvins;

    internal BuildingLoadCase(
        string name, Phrase description, LoadedSurfaces surfaces, Func<LoadedSurface, Traction> traction,
        (WindLoadCase, double)? wind = null, double kelvins = 0)
    {
        (Name, Description, _surfaces, _wind, _kelvins) = (name, description, surfaces, wind, kelvins);
        _tractions = [.. surfaces.All.Select(traction)];
    }

    /// <summary>The name of the load case or of the combination.</summary>
    public string Name { get; }

    /// <summary>What the case holds, or the formula of the combination.</summary>
    public Phrase Description { get; }

    /// <summary>The resultant of all the forces, in model axes, about the centre of the plan at ground level. It includes any wind friction.</summary>
    public LoadResultant Resultant => LoadResultant.Of(_surfaces.Building, _surfaces.All.SelectMany((surface, i) => _tractions[i].Lump(surface.Outline))
        .Concat(_wind is var (wind, factor) ? wind.Zones.Select(zone => (factor * zone.ForceOn(zone.Polygon.Local), zone.Polygon.Local.Centroid)) : []));

    /// <summary>ΔTu of the structure. It is not a force, so <see cref="FacetForces"/> leaves it out: apply it in the model.</summary>
    public TemperatureDelta TemperatureChange => TemperatureDelta.FromKelvins(_kelvins);

    internal WindLoadCase? Wind => _wind?.Case;

    /// <summary>
    /// The force on each facet of a mesh of the walls, the roof and the floors: wind along the facet's normal; snow and imposed loads
    /// vertical, by plan area; weight vertical, by true area; earthquake horizontal, on the floors and the roof. Allocates nothing for a facet.
    /// </summary>
    /// <param name="centroidsInMeters">x, y and z of each facet, in model coordinates.</param>
    /// <param name="normals">x, y and z of each facet's normal: outwards on the envelope, up or down on a floor. Any length will do.</param>
    /// <param name="areasInSquareMeters">The true area of each facet.</param>
    /// <param name="resultsInNewtons">Receives x, y and z of each facet's force, in model axes. After an exception its content is unspecified.</param>
    /// <param name="tolerance">How far a centroid may be from its surface; 1 cm unless given.</param>
    /// <exception cref="ArgumentException">
    /// The spans disagree in length or overlap, an area is negative, or facets (named by index) are on no surface:
    /// see <see cref="BuildingLoads.FacetsOffBuilding"/>.
    /// </exception>
    public void FacetForces(
        ReadOnlySpan<double> centroidsInMeters, ReadOnlySpan<double> normals, ReadOnlySpan<double> areasInSquareMeters,
        Span<double> resultsInNewtons, Length? tolerance = null)
    {
        EnglishOnly.SpanLength(areasInSquareMeters.Length, FacetMatcher.Count(centroidsInMeters, normals), "one for each facet");
        EnglishOnly.SpanLength(resultsInNewtons.Length, normals.Length, "x, y and z for each facet");
        Check.Disjoint(resultsInNewtons, centroidsInMeters);
        Check.Disjoint(resultsInNewtons, normals);
        Check.Disjoint(resultsInNewtons, areasInSquareMeters);
        var matcher = new FacetMatcher(_surfaces.Building, tolerance);
        Placement placement = _surfaces.Building.Placement;
        for (int i = 0; i < areasInSquareMeters.Length; i++)
        {
            double area = areasInSquareMeters[i];
            if (area is not (>= 0 and <= Check.Largest))
                throw EnglishOnly.OutOfRange($"{nameof(areasInSquareMeters)}[{i}]", area, Measure.SquareMeters, "finite, and zero or more", null, "Check the mesh.");
            Vec3 normal = FacetMatcher.Vectors(normals)[i];
            int surface = _surfaces.SurfaceOf(matcher, FacetMatcher.Vectors(centroidsInMeters)[i], normal, out Vec3 local);
            if (surface == FacetMatcher.None)
                throw matcher.Refusal(_surfaces.Unmatched(matcher, centroidsInMeters, normals), "BuildingLoads.FacetsOffBuilding");
            Vec3 force = area * (placement.VectorToModel(_tractions[surface].At(local)) - (WindAt(surface, local) * normal.Unit()));
            (resultsInNewtons[3 * i], resultsInNewtons[(3 * i) + 1], resultsInNewtons[(3 * i) + 2]) = (force.X, force.Y, force.Z);
        }
    }

    /// <summary>The name and the description.</summary>
    public override string ToString() => $"{Name}: {Description}";

    /// <summary>The sum of some cases with their factors. Wind cases exclude one another, so there is at most one.</summary>
    internal static BuildingLoadCase Sum(string name, Phrase description, LoadedSurfaces surfaces, (BuildingLoadCase Case, double Factor)[] terms) => new(
        name, description, surfaces,
        surface => terms.Aggregate(default(Traction), (sum, term) => sum + (term.Factor * term.Case.On(surface))),
        terms.Select(term => term.Case.Wind is { } wind ? (wind, term.Factor) : ((WindLoadCase, double)?)null).SingleOrDefault(wind => wind is not null),
        terms.Sum(term => term.Factor * term.Case._kelvins));

    /// <summary>Everything but the wind's pressure.</summary>
    internal Traction On(LoadedSurface surface) => _tractions[Array.IndexOf(_surfaces.All, surface)];

    /// <summary>The load at right angles to a face, in pascals of true area, positive inwards.</summary>
    internal double NormalLoadAt(BuildingFace face, Vec3 local) => WindAt(face.Index, local) - _tractions[face.Index].At(local).Dot(face.Local.Normal);

    // A floor has the internal pressure on both sides.
    private double WindAt(int surface, Vec3 local) =>
        _wind is var (wind, factor) && _surfaces.All[surface].Face is not null ? factor * wind.PascalsAt(surface, local) : 0;
}
