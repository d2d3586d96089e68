namespace Ntc2018.Actions;

/// <summary>The loads on a structure in one load case, or in one combination with its factors applied.</summary>
[TypeFormatterSource]
public class StructureLoadCase
{
    private static readonly Phrase ThreeEach = new("x, y and z for each element", "x, y e z per ogni elemento");
    private static readonly Phrase ThreeForCorner = new("x, y and z for each corner", "x, y e z per ogni vertice");
    private static readonly Phrase CheckMesh = new("Check the mesh.", "Controllare la mesh.");

    internal StructureLoadCase(LoadModel model, CaseLoads content) => (Model, Content) = (model, content);

    /// <summary>The name of the load case or of the combination.</summary>
    public string Name => Content.Name;

    /// <summary>What the case holds, or the formula of the combination.</summary>
    public Phrase Description => Content.Description;

    /// <summary>The loads on areas. They may overlap, and then add up.</summary>
    public IReadOnlyList<LoadPatch> Patches => field ??= Content.Loads.OfType<LoadPatch>().Freeze();

    /// <summary>The loads along lines.</summary>
    public IReadOnlyList<LoadLine> Lines => field ??= Content.Loads.OfType<LoadLine>().Freeze();

    /// <summary>The forces at points.</summary>
    public IReadOnlyList<LoadPoint> Points => field ??= Content.Loads.OfType<LoadPoint>().Freeze();

    /// <summary>The resultant of all the forces, in model axes, about the centre of the plan at ground level. It includes any wind friction.</summary>
    public LoadResultant Resultant => field ??= LoadResultant.Of(Model.Placement, Model.Centre, Content.Loads.SelectMany(load => load.Lump()));

    /// <summary>ΔTu of the structure. It is not a force, so the methods that load a mesh leave it out: apply it in the model.</summary>
    public TemperatureDelta TemperatureChange => TemperatureDelta.FromKelvins(Content.Kelvins);

    internal LoadModel Model { get; }

    internal CaseLoads Content { get; }

    private LoadPatch[][] PatchesByPiece => field ??= Model.Index.ByPiece(Content.Loads);

    /// <summary>
    /// The force on each facet of a mesh, from the <see cref="Patches"/> at its centroid. It is quick and allocates nothing for a facet,
    /// but a facet that spans two zones gets one zone's load, and <see cref="Lines"/> and <see cref="Points"/> are left out.
    /// <see cref="ElementForces"/> is exact.
    /// </summary>
    /// <param name="centroidsInMeters">x, y and z of each facet, in model coordinates.</param>
    /// <param name="normals">x, y and z of each facet's normal: outwards on a building's envelope, either way elsewhere. Any length will do.</param>
    /// <param name="areasInSquareMeters">The true area of each facet.</param>
    /// <param name="resultsInNewtons">Receives x, y and z of each facet's force, in model axes. After an exception its content is unspecified.</param>
    /// <param name="tolerance">How far a centroid may be from its surface; 1 cm unless given.</param>
    /// <exception cref="ArgumentException">
    /// The spans disagree in length or overlap, an area is negative, or facets (named by index) are on no surface:
    /// see <see cref="StructureLoads.FacetsOffBuilding"/>.
    /// </exception>
    public void FacetForces(
        ReadOnlySpan<double> centroidsInMeters, ReadOnlySpan<double> normals, ReadOnlySpan<double> areasInSquareMeters,
        Span<double> resultsInNewtons, Length? tolerance = null) =>
        new FacetSampler(Model, tolerance).Fill(PatchesByPiece, centroidsInMeters, normals, areasInSquareMeters, resultsInNewtons);

    /// <summary>
    /// The force on each element of a mesh, with every load clipped to its polygon and integrated. Lines and points go to the element
    /// that they lie on. A mesh that covers the structure gets exactly its <see cref="Resultant"/>; a part of it gets the loads on that part.
    /// </summary>
    /// <param name="cornersInMeters">x, y and z of each corner of each element in turn, in model coordinates, in either order around it.</param>
    /// <param name="cornerCounts">The number of corners of each element, from 3 to 1,000.</param>
    /// <param name="resultsInNewtons">Receives x, y and z of each element's force, in model axes.</param>
    /// <param name="tolerance">How far an element may be from its surface, or a line or point from its element; 1 cm unless given.</param>
    /// <exception cref="ArgumentException">
    /// The spans disagree in length or overlap, elements (named by index) are on no surface, or a caller's line or point load lies on no surface.
    /// </exception>
    public void ElementForces(ReadOnlySpan<double> cornersInMeters, ReadOnlySpan<int> cornerCounts, Span<double> resultsInNewtons, Length? tolerance = null)
    {
        Check.SpanLength(resultsInNewtons.Length, 3L * cornerCounts.Length, ThreeEach);
        Check.Disjoint(resultsInNewtons, cornersInMeters);
        var clipper = new MeshClipper(Model, Elements(cornersInMeters, cornerCounts), tolerance);
        if (clipper.Stray.Count > 0)
            throw clipper.Refusal(nameof(cornersInMeters), i => i);
        resultsInNewtons.Clear();
        foreach ((int element, AppliedLoad load) in clipper.Divide(Content.Loads))
        {
            if (element == SurfaceIndex.None && load.Surface is null)
                throw InTheAir(load, nameof(cornersInMeters));
            if (element == SurfaceIndex.None)
                continue;
            Vec3 force = Model.Placement.VectorToModel(load.Newtons);
            resultsInNewtons[3 * element] += force.X;
            resultsInNewtons[(3 * element) + 1] += force.Y;
            resultsInNewtons[(3 * element) + 2] += force.Z;
        }
    }

    /// <summary>The name and the description.</summary>
    public override string ToString() => $"{Name}: {Description}";

    private static List<Vec3[]> Elements(ReadOnlySpan<double> cornersInMeters, ReadOnlySpan<int> cornerCounts)
    {
        long total = 0;
        for (int i = 0; i < cornerCounts.Length; i++)
            total += (long)Check.Within(cornerCounts[i], 3, GivenPolygons.MostCorners, Measure.None, null, CheckMesh, nameof(cornerCounts));
        Check.SpanLength(cornersInMeters.Length, 3 * total, ThreeForCorner);
        List<Vec3[]> elements = [];
        ReadOnlySpan<Vec3> rest = FacetMatcher.Vectors(cornersInMeters);
        foreach (int count in cornerCounts)
        {
            elements.Add(rest.Slice(0, count).ToArray());
            rest = rest.Slice(count);
        }

        return elements;
    }

    private ArgumentException InTheAir(AppliedLoad load, string name) => Check.Invalid("load-off-mesh", name, Phrase.Of(
        $"A load of {Name} at {Middle(load)} is on no surface and no element, so it would be lost. Put it on a surface, or keep it in a case of its own.",
        $"Un carico di {Name} in {Middle(load)} non è su alcuna superficie o elemento e andrebbe perso. Porlo su una superficie o in una condizione a sé."));

    private ModelPoint Middle(AppliedLoad load) => new(Model.Placement.PointToModel(load.Middle));
}
