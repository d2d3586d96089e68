using UnitsNet.Units;

namespace Ntc2018.Actions;

/// <summary>The geometry of an engineer's own model (modello a telaio): named nodes, straight members and any shell elements. Z is up.</summary>
[TypeFormatterSource]
public sealed partial class FrameModel
{
    /// <summary>The shortest member, in metres; its square is the smallest shell.</summary>
    internal const double Shortest = 1e-6;

    private const double Farthest = 1e8;

    private readonly NamedItems<FrameNode> _nodes;
    private readonly NamedItems<FrameMember> _members;
    private readonly NamedItems<FrameShell> _shells;

    private FrameModel(NamedItems<FrameNode> nodes, NamedItems<FrameMember> members, NamedItems<FrameShell> shells) =>
        (_nodes, _members, _shells) = (nodes, members, shells);

    /// <summary>The nodes, in the order given.</summary>
    public IReadOnlyList<FrameNode> Nodes => _nodes.Items;

    /// <summary>The members, in the order given.</summary>
    public IReadOnlyList<FrameMember> Members => _members.Items;

    /// <summary>The shell elements, in the order given.</summary>
    public IReadOnlyList<FrameShell> Shells => _shells.Items;

    /// <summary>The unit of length in which the model's loads are written: that of its file, or metres unless given.</summary>
    public LengthUnit LengthUnit { get; private set; } = LengthUnit.Meter;

    /// <summary>The unit of force in which the model's loads are written: that of its file, or kilonewtons unless given.</summary>
    public ForceUnit ForceUnit { get; private set; } = ForceUnit.Kilonewton;

    /// <summary>What a reader converted or could not use.</summary>
    public IReadOnlyList<Note> Notes { get; private set; } = Lists.NoNotes;

    /// <summary>What a reader keeps of its file, so that a loaded copy can be written. Null for a host's own lists.</summary>
    internal object? Source { get; private set; }

    /// <summary>A model from a host's own lists, each of at most 1,000,000 items. Names are case-sensitive, and distinct within each list.</summary>
    /// <param name="nodes">Each node's name and position, within 100,000 km of the origin.</param>
    /// <param name="members">Each member's name and those of its two nodes, at least 0.001 mm apart. May be empty if there are shells.</param>
    /// <param name="shells">Each shell element's name and those of its three or more corners, in order round the edge; none unless given.</param>
    /// <exception cref="ArgumentException">A name is blank, repeated or unknown, an element has no size, or a list is empty or too long.</exception>
    public static FrameModel Of(
        IEnumerable<(string Name, ModelPoint Point)> nodes,
        IEnumerable<(string Name, string Start, string End)> members,
        IEnumerable<(string Name, IReadOnlyList<string> Nodes)>? shells = null)
    {
        var model = new FrameModel(new(new("node", "nodo")), new(new("member", "elemento asta")), new(new("shell", "elemento shell")));
        foreach ((string name, ModelPoint point) in Check.NotNull(nodes))
            model._nodes.Add(name, nameof(nodes), index => new(index, name, InReach(name, Check.NotNull(point, nameof(nodes)), nameof(nodes))));
        foreach ((string name, string start, string end) in Check.NotNull(members))
            model._members.Add(name, nameof(members), index => model.NewMember(index, name, start, end, nameof(members)));
        foreach ((string name, IReadOnlyList<string> corners) in shells ?? [])
            model._shells.Add(name, nameof(shells), index => model.NewShell(index, name, corners, nameof(shells)));
        return model.Members.Count + model.Shells.Count > 0 ? model : throw Check.Invalid("model-empty", nameof(members), new(
            "The model has no member and no shell. Give at least one.", "Il modello non ha aste né elementi shell. Indicarne almeno uno."));
    }

    /// <summary>The same model, with the units in which its loads are written to a file. No node moves.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A unit is undefined.</exception>
    /// <exception cref="InvalidOperationException">The model was read from a file in other units.</exception>
    public FrameModel WithUnits(LengthUnit length, ForceUnit force)
    {
        var copy = (FrameModel)MemberwiseClone();
        (copy.LengthUnit, copy.ForceUnit) = (Check.Defined(length), Check.Defined(force));
        return Source is null || (length, force) == (LengthUnit, ForceUnit) ? copy : throw Check.BadState("model-units-fixed", Phrase.Of(
            $"The model was read from a file in {LengthUnit} and {ForceUnit}, and its loads must be in the same units. Export it again to change them.",
            $"Il modello è stato letto da un file in {LengthUnit} e {ForceUnit} e i carichi devono avere le stesse unità. Per cambiarle, riesportarlo."));
    }

    /// <summary>The node with a name.</summary>
    /// <exception cref="ArgumentException">No node has that name.</exception>
    public FrameNode Node(string name) => Node(name, nameof(name));

    /// <summary>The member with a name.</summary>
    /// <exception cref="ArgumentException">No member has that name.</exception>
    public FrameMember Member(string name) => Member(name, nameof(name));

    /// <summary>The shell element with a name.</summary>
    /// <exception cref="ArgumentException">No shell has that name.</exception>
    public FrameShell Shell(string name) => Shell(name, nameof(name));

    /// <summary>The numbers of nodes, members and shells.</summary>
    public override string ToString() => Phrase.Of($"Model of {Nodes.Count} nodes, {Members.Count} members and {Shells.Count} shells").English;

    internal FrameNode Node(string? name, string parameter) => _nodes.Get(name, parameter);

    internal FrameMember Member(string? name, string parameter) => _members.Get(name, parameter);

    internal FrameShell Shell(string? name, string parameter) => _shells.Get(name, parameter);

    /// <summary>The same model, as read from a file. Call it after <see cref="WithUnits"/>.</summary>
    internal FrameModel WithSource(object? source, IEnumerable<Note> notes)
    {
        var copy = (FrameModel)MemberwiseClone();
        (copy.Source, copy.Notes) = (source, Notes.With(notes));
        return copy;
    }

    private static ModelPoint InReach(string node, ModelPoint point, string parameter) => point.Meters.Norm <= Farthest ? point : throw Check.Invalid(
        "node-too-far", parameter, Phrase.Of(
            $"Node '{node}' is more than 100,000 km from the origin. Check its coordinates and their unit.",
            $"Il nodo '{node}' dista più di 100.000 km dall'origine. Controllarne le coordinate e l'unità di misura."));

    private FrameMember NewMember(int index, string name, string start, string end, string parameter)
    {
        var member = new FrameMember(index, name, NodeOf(name, start, parameter), NodeOf(name, end, parameter));
        return member.Meters >= Shortest ? member : throw Check.Invalid("member-no-length", parameter, Phrase.Of(
            $"Member '{name}' has no length: nodes '{start}' and '{end}' coincide. Remove it.",
            $"L'asta '{name}' ha lunghezza nulla: i nodi '{start}' e '{end}' coincidono. Eliminarla."));
    }

    private FrameShell NewShell(int index, string name, IReadOnlyList<string> corners, string parameter)
    {
        IReadOnlyList<FrameNode> nodes = Check.NotNull(corners, parameter).Select(corner => NodeOf(name, corner, parameter)).Freeze();
        return nodes.Count >= 3 && new FrameShell(index, name, nodes) is { AreaVector.Norm: >= Shortest * Shortest } shell
            ? shell
            : throw Check.Invalid("shell-no-area", parameter, Phrase.Of(
                $"Shell '{name}' has no area. Give three or more corners that are not in line, in order round its edge.",
                $"L'elemento shell '{name}' ha area nulla. Indicare almeno tre vertici non allineati, in ordine lungo il contorno."));
    }

    private FrameNode NodeOf(string element, string? node, string parameter) => _nodes.Find(node) ?? throw Check.Invalid("node-unknown", parameter, Phrase.Of(
        $"Element '{element}' uses node '{node}', which the model does not have. Add the node or correct the name.",
        $"L'elemento '{element}' usa il nodo '{node}', che non esiste nel modello. Aggiungere il nodo o correggere il nome."));
}
