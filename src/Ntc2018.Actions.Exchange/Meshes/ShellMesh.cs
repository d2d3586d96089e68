using UnitsNet.Units;

namespace Ntc2018.Actions.Exchange;

/// <summary>The shell elements of a model that lie on the walls, the roof and the floors, with the model's own numbers and units.</summary>
[TypeFormatterSource]
public sealed class ShellMesh
{
    private ShellMesh(LengthUnit lengthUnit, ForceUnit forceUnit, int[] nodeIds, ShellElement[] elements) =>
        (LengthUnit, ForceUnit, NodeIds, Elements) = (lengthUnit, forceUnit, nodeIds, elements);

    /// <summary>The unit of the coordinates.</summary>
    public LengthUnit LengthUnit { get; }

    /// <summary>The unit in which loads are written.</summary>
    public ForceUnit ForceUnit { get; }

    internal int[] NodeIds { get; }

    internal ShellElement[] Elements { get; }

    /// <summary>Copies a mesh. Z is up. Elements may run clockwise or anticlockwise, each in its own way.</summary>
    /// <param name="nodes">The number of each node, from 1, and its coordinates in <paramref name="lengthUnit"/>.</param>
    /// <param name="elements">
    /// The number of each element, from 1, and its 3, 4, 6 or 8 nodes: the corners in turn, then the middles of its straight sides.
    /// </param>
    /// <param name="lengthUnit">The model's unit of length.</param>
    /// <param name="forceUnit">The model's unit of force.</param>
    /// <exception cref="ArgumentException">
    /// A number is below 1, repeated or unknown, a coordinate is not finite, an element is malformed or given twice, or a unit is undefined.
    /// </exception>
    public static ShellMesh Of(
        IEnumerable<(int Id, double X, double Y, double Z)> nodes, IEnumerable<(int Id, int[] Nodes)> elements, LengthUnit lengthUnit, ForceUnit forceUnit)
    {
        double scale = MetersIn(lengthUnit);
        (int Id, double X, double Y, double Z)[] points = [.. Check.NotEmpty(nodes).OrderBy(node => node.Id)];
        (int Id, int[] Nodes)[] shells = Check.NotEmpty(elements);
        int[] ids = Numbered(points.Select(node => node.Id), nameof(nodes));
        Numbered(shells.Select(shell => shell.Id), nameof(elements));
        Vec3[] places = [.. points.Select(node => Place(node.Id, scale * new Vec3(node.X, node.Y, node.Z), nameof(nodes)))];
        ShellElement[] all = [.. shells.Select(shell => Element(shell.Id, shell.Nodes ?? [], ids, places))];
        return all.GroupBy(shell => string.Join(" ", shell.Nodes.OrderBy(node => node))).FirstOrDefault(same => same.Count() > 1) is { } twins
            ? throw Check.Invalid("element-twice", nameof(elements), Phrase.Of(
                $"Elements {twins.First().Id} and {twins.Last().Id} have the same nodes, which would take the load twice. Give one.",
                $"Gli elementi {twins.First().Id} e {twins.Last().Id} hanno gli stessi nodi e prenderebbero il carico due volte. Indicarne uno solo."))
            : new(lengthUnit, Check.Defined(forceUnit), ids, all);
    }

    /// <summary>The size of the mesh and its units.</summary>
    public override string ToString() => Phrase.Of($"{Elements.Length} shells on {NodeIds.Length} nodes, in {LengthUnit} and {ForceUnit}").English;

    internal static double MetersIn(LengthUnit lengthUnit) => new Length(1, Check.Defined(lengthUnit)).Meters;

    private static Vec3 Place(int id, Vec3 at, string name) => at.Norm <= Check.Largest ? at : throw Check.Invalid("node-not-finite", name, Phrase.Of(
        $"Node {id} has a coordinate that is not a finite number of plausible size. Check the mesh.",
        $"Il nodo {id} ha una coordinata che non è un numero finito di grandezza plausibile. Controllare la mesh."));

    private static int[] Numbered(IEnumerable<int> ids, string name)
    {
        var seen = new HashSet<int>();
        return [.. ids.Select(id => id >= 1 && seen.Add(id) ? id : throw Check.Invalid("number-repeated", name, Phrase.Of(
            $"The number {id} in {name} is below 1 or used twice. Give the numbers that the model uses.",
            $"Il numero {id} in {name} è minore di 1 o è ripetuto. Indicare i numeri usati dal modello.")))];
    }

    private static ShellElement Element(int id, int[] nodes, int[] ids, Vec3[] places)
    {
        ShellShape shape = ShellShape.For(nodes.Length) ?? throw Malformed(
            $"has {nodes.Length} nodes, but a shell has 3, 4, 6 or 8", $"ha {nodes.Length} nodi, ma un elemento shell ne ha 3, 4, 6 o 8");
        int[] own = [.. nodes.Select(node => Array.BinarySearch(ids, node) is >= 0 and var place
            ? place
            : throw Malformed($"uses node {node}, which is not in nodes", $"usa il nodo {node}, che non è in nodes"))];
        var element = new ShellElement(id, own, shape, [.. own.Take(shape.Corners).Select(node => places[node])]);
        return element.IsSound ? element : throw Malformed(
            $"has no area or folds over itself, so its corners may be out of order", $"ha area nulla o è intrecciato: forse i vertici non sono in ordine");

        ArgumentException Malformed(FormattableString english, FormattableString italian) => Check.Invalid("element-malformed", "elements", Phrase.Of(
            $"Element {id} {Phrase.Of(english)}. Check the mesh.", $"L'elemento {id} {Phrase.Of(italian)}. Controllare la mesh."));
    }
}
