namespace Ntc2018.Actions.Exchange;

/// <summary>Turns the loads of a structure into the consistent nodal forces of a mesh that lies on it, with each load clipped to each element.</summary>
internal sealed class MeshLoader : NodeLoader
{
    // Of the sum of the sizes of a case's nodal forces, since the resultant itself may be zero.
    private const double MostMissed = 0.01;

    private readonly ShellMesh _mesh;
    private readonly MeshClipper _clipper;
    private readonly Placement _placement;

    public MeshLoader(StructureLoads loads, ShellMesh mesh, Length? tolerance)
        : base(Check.NotNull(loads), Check.NotNull(mesh).NodeIds, new(mesh.LengthUnit, mesh.ForceUnit))
    {
        (_mesh, _placement) = (mesh, loads.Model.Placement);
        _clipper = new(loads.Model, mesh.Elements.Select(element => element.Corners), tolerance);
        if (_clipper.Stray.Count > 0)
            throw _clipper.Refusal(nameof(mesh), i => mesh.Elements[i].Id);
    }

    public override IReadOnlyList<Note> Notes => Loads.Notes;

    public override string Target => _mesh.ToString();

    public override void CheckNothingLost(int caseIndex, bool isPartial, string parameter)
    {
        StructureLoadCase load = Loads.Cases[caseIndex];
        foreach ((int element, AppliedLoad part) in _clipper.Divide([.. load.Lines, .. load.Points]))
        {
            if (element == SurfaceIndex.None && (part.Surface is null || !isPartial) && part.Newtons.Norm > Limit.Tolerance)
            {
                var place = new ModelPoint(_placement.PointToModel(part.Middle));
                throw Check.Invalid("load-off-mesh", parameter, Phrase.Of(
                    $"Case {load.Name} has a line or point load at {place} that is on no element, so it would be lost. Mesh that place, or move the load.",
                    $"Il caso {load.Name} ha in {place} un carico lineare o concentrato fuori da ogni elemento. Estendere la mesh o spostare il carico."));
            }
        }

        Vec3[] forces = Forces(caseIndex);
        Vec3 onMesh = forces.Aggregate((a, b) => a + b), whole = load.Resultant.Newtons;
        if (!isPartial && (onMesh - whole).Norm > MostMissed * forces.Sum(force => force.Norm))
        {
            Phrase wayOut = new(
                "Mesh every wall, slope and floor once, refine the mesh, or accept the difference with WithPartialMesh.",
                "Modellare una sola volta ogni parete, falda e solaio, infittire la mesh o accettare la differenza con WithPartialMesh.");
            throw Check.Invalid("mesh-misses-load", parameter, Phrase.Of(
                $"Case {load.Name} puts {Show(onMesh)} on the mesh, but {Show(whole)} on the building. {wayOut}",
                $"Il caso {load.Name} applica {Show(onMesh)} alla mesh, ma {Show(whole)} all'edificio. {wayOut}"));
        }
    }

    protected override Vec3[] Work(int caseIndex)
    {
        var nodal = new Vec3[NodeIds.Length];
        foreach ((int index, AppliedLoad part) in _clipper.Divide(Loads.Cases[caseIndex].Content.Loads).Where(part => part.Element != SurfaceIndex.None))
        {
            // An element takes the part of a roof that is straight above or below it.
            ShellElement element = _mesh.Elements[index];
            Vec3 sight = part is LoadPatch { Surface.Kind: LoadedSurfaceKind.Roof } ? Vec3.Up : element.Normal;
            foreach ((Vec3 local, Vec3 at) in Samples(part))
            {
                (Vec3 force, double[] shares) = (_placement.VectorToModel(local), element.Shares(_placement.PointToModel(at), sight));
                for (int node = 0; node < shares.Length; node++)
                    nodal[element.Nodes[node]] += shares[node] * force;
            }
        }

        return nodal;
    }

    private static Phrase Show(Vec3 newtons) => Phrase.Of(
        $"({InKilonewtons(newtons.X)}, {InKilonewtons(newtons.Y)}, {InKilonewtons(newtons.Z)}) kN",
        $"({InKilonewtons(newtons.X)}; {InKilonewtons(newtons.Y)}; {InKilonewtons(newtons.Z)}) kN");

    private static double InKilonewtons(double newtons) => Measure.Kilonewtons.FromSI(Math.Round(newtons));

    /// <summary>Forces at Gauss points, which integrate a linear load against quadratic shape functions too.</summary>
    private static IEnumerable<(Vec3 Force, Vec3 At)> Samples(AppliedLoad load) => load switch
    {
        LoadPatch patch =>
            from quad in Quads(patch.Outline.Vertices)
            from u in Gauss.Points
            from v in Gauss.Points
            let at = quad.At(u.At, v.At)
            select (u.Weight * v.Weight * quad.AreaAt(u.At, v.At).Dot(patch.Outline.Normal) * patch.PascalsAt(at), at),
        LoadLine line => Gauss.Points.Select(point =>
            (point.Weight * (line.To - line.From).Norm * Gauss.Between(line.LoadFrom, line.LoadTo, point.At), Gauss.Between(line.From, line.To, point.At))),
        _ => load.Lump(),
    };

    private static IEnumerable<Quad> Quads(IReadOnlyList<Vec3> convex)
    {
        for (int i = 2; i < convex.Count; i += 2)
            yield return new(convex[0], convex[i - 1], convex[i], convex[Math.Min(i + 1, convex.Count - 1)]);
    }
}
