namespace Ntc2018.Actions;

/// <summary>
/// Every load case of a structure on the members and shells of a model (carichi sulle aste). For each case, the forces add up to those
/// of the structure, less any surfaces left out.
/// </summary>
[TypeFormatterSource]
public sealed class FrameLoads : IExplainable
{
    internal FrameLoads(StructureLoads structure, FrameModel model, FrameOptions options)
    {
        (Structure, Model, Options) = (structure, model, options);
        Sharing = new(structure.Model, model, options);
        Notes = structure.Notes.With(structure.MemberNotes).With(model.Notes).With(Sharing.Notes);
        Members = model.Members.Select(member =>
            new MemberLoads(structure, member.Name, (member.Start.Point, member.End.Point), Sharing.Frame.Members[member.Index], Sharing.Cases, Notes)
            {
                FindStrips = () => Strips[member.Index],
                Tolerance = options.Tolerance,
            }).Freeze();
    }

    /// <summary>The structure whose loads these are.</summary>
    public StructureLoads Structure { get; }

    /// <summary>The model.</summary>
    public FrameModel Model { get; }

    /// <summary>The options that were used.</summary>
    public FrameOptions Options { get; }

    /// <summary>The structure's cases in their groups: the way to the combinations.</summary>
    public LoadSet LoadSet => Structure.LoadSet;

    /// <summary>The loads on each member, in the model's order.</summary>
    public IReadOnlyList<MemberLoads> Members { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; }

    internal FrameSharing Sharing { get; }

    /// <summary>In the order of <see cref="LoadSet"/>.</summary>
    internal IReadOnlyList<FrameCase> Cases => field ??= Sharing.Cases.Select((each, i) => each.ForWriters(LoadSet.Cases[i], Model)).Freeze();

    private ILookup<int, MemberStrip> Strips => field ??=
        (from surface in Sharing.Surfaces
         from whole in surface.Strips
         from regions in whole.Regions.GroupBy(region => region.Bar?.Index ?? -1)
         select (regions.Key, Strip: whole with { Regions = [.. regions] })).ToLookup(each => each.Key, each => each.Strip);

    /// <summary>The loads on one member.</summary>
    /// <exception cref="ArgumentException">No member has that name.</exception>
    public MemberLoads Member(string name) => Members[Model.Member(name).Index];

    /// <summary>The load of a case on a shell element: uniform, for each unit of its true area, in model axes.</summary>
    /// <exception cref="ArgumentException">No shell or no case has that name.</exception>
    public ModelVector<Pressure> ShellLoad(string shell, string loadCase)
    {
        FrameShell element = Model.Shell(shell, nameof(shell));
        return new(1 / element.AreaVector.Norm * Find(Case(loadCase).Shells, element.Index), pascals => Pressure.FromPascals(pascals));
    }

    /// <summary>The force of a case that is on a node of a shell directly, in model axes. Forces at the ends of members are with their members.</summary>
    /// <exception cref="ArgumentException">No node or no case has that name.</exception>
    public ModelVector<Force> NodeLoad(string node, string loadCase) =>
        new(Find(Case(loadCase).Nodes, Model.Node(node, nameof(node)).Index), newtons => Force.FromNewtons(newtons));

    /// <summary>The resultant of a case on all members, shells and nodes, about the same point as the structure's.</summary>
    /// <exception cref="ArgumentException">No case has that name.</exception>
    public LoadResultant Resultant(string loadCase)
    {
        SummedLoads loads = Case(loadCase);
        return LoadResultant.Of(
            Structure.Model.Placement, Structure.Model.Centre, Sharing.Frame.Forces(loads.Segments, loads.Points, loads.Nodes, loads.Shells));
    }

    /// <summary>The moment of a case on the model less that of the same loads on the structure, in model axes.</summary>
    /// <exception cref="ArgumentException">No case has that name.</exception>
    public ModelVector<Torque> MomentDifference(string loadCase) => new(MomentGained(loadCase), newtonMeters => Torque.FromNewtonMeters(newtonMeters));

    /// <summary>The table of the loads on some members, for a report.</summary>
    /// <exception cref="ArgumentException">There is no name, or no member has one of them.</exception>
    public MemberTable Table(params string[] members) =>
        new(this, Check.NotEmpty(members).Distinct().Select(name => Members[Model.Member(name, nameof(members)).Index]).Freeze());

    /// <summary>The span of each surface, and for each case the forces and the difference in moment. The structure explains the loads themselves.</summary>
    public Calculation Explain() => FrameExplanation.Of(this);

    /// <summary>The numbers of cases, members and shells.</summary>
    public override string ToString() =>
        Phrase.Of($"{LoadSet.Cases.Count} load cases on {Model.Members.Count} members and {Model.Shells.Count} shells").English;

    internal Vec3 MomentGained(string loadCase) => Resultant(loadCase).NewtonMeters - LoadResultant.Of(
        Structure.Model.Placement, Structure.Model.Centre, Sharing.Kept(Case(loadCase).Source).SelectMany(load => load.Lump())).NewtonMeters;

    private static Vec3 Find((int Index, Vec3 Force)[] forces, int index) => SummedLoads.Run(forces, each => each.Index, index).FirstOrDefault().Force;

    private SummedLoads Case(string loadCase) => Sharing.Cases[LoadSet.IndexOf(Check.NotNull(loadCase), nameof(loadCase))];
}
