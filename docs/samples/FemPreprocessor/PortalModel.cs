using Ntc2018.Actions;
using UnitsNet.Units;

namespace FemPreprocessor;

/// <summary>A shed of five two-hinged portal frames of three-node beams, in metres and newtons. The ridge runs along X.</summary>
internal sealed class PortalModel
{
    public const double Bay = 5, Span = 12, Eaves = 5, Rise = 1, InitialCelsius = 15;

    /// <summary>The members in each column and each rafter. Two make one beam element.</summary>
    public const int Parts = 20;

    private const int Frames = 5, NodesInFrame = (4 * Parts) + 1;

    private static readonly (double Y, double Z)[] Corners = [(0, 0), (0, Eaves), (Span / 2, Eaves + Rise), (Span, Eaves), (Span, 0)];

    private readonly (int Id, ModelPoint Point)[] _nodes =
        [.. from frame in Enumerable.Range(0, Frames) from i in Enumerable.Range(0, NodesInFrame) select (Node(frame, i), Place(frame, i))];

    public PortalModel() => Geometry = FrameModel.Of(
        _nodes.Select(node => ($"{node.Id}", node.Point)),
        _nodes.Where(node => node.Id % NodesInFrame != 0).Select(node => ($"{node.Id}", $"{node.Id}", $"{node.Id + 1}")))
        .WithUnits(LengthUnit.Meter, ForceUnit.Newton);

    public FrameModel Geometry { get; }

    /// <summary>The feet of the columns. Each stands on springs, since the RF of a node that is held includes the load on it.</summary>
    public (int Id, ModelPoint Point)[] Feet => [.. _nodes.Where(node => node.Point.Z.Meters == 0)];

    /// <summary>The number of a node, by its frame and its place along it, both from 0.</summary>
    public static int Node(int frame, int place) => (frame * NodesInFrame) + place + 1;

    public void Write(TextWriter deck)
    {
        deck.WriteLine("*NODE, NSET=STRUCTURE");
        Array.ForEach(_nodes, node => WriteNode(node.Id, node.Point));
        deck.WriteLine("*NODE, NSET=GROUND");
        Array.ForEach(Feet, foot => WriteNode(_nodes.Length + foot.Id, foot.Point));
        deck.WriteLine($"*NSET, NSET=FEET\n{string.Join(", ", Feet.Select(foot => foot.Id))}\n*ELEMENT, TYPE=B32R, ELSET=BEAMS");
        int element = 0;
        for (int frame = 0; frame < Frames; frame++)
        {
            for (int first = Node(frame, 0); first < Node(frame, 4 * Parts); first += 2)
                deck.WriteLine($"{++element}, {first}, {first + 1}, {first + 2}");
        }

        for (int axis = 1; axis <= 3; axis++)
        {
            deck.WriteLine($"*ELEMENT, TYPE=SPRING2, ELSET=SPRINGS{axis}");
            Array.ForEach(Feet, foot => deck.WriteLine($"{++element}, {_nodes.Length + foot.Id}, {foot.Id}"));
            deck.WriteLine($"*SPRING, ELSET=SPRINGS{axis}\n{axis}, {axis}\n1.E10");
        }

        // The feet turn freely in the plane of the frame, and are fixed across it.
        deck.WriteLine($"""
            *MATERIAL, NAME=STEEL
            *ELASTIC
            2.1E11, 0.3
            *EXPANSION, ZERO={InitialCelsius}
            12.E-6
            *BEAM SECTION, ELSET=BEAMS, MATERIAL=STEEL, SECTION=RECT
            0.15, 0.2
            1., 0., 0.
            *BOUNDARY
            GROUND, 1, 3
            FEET, 5, 6
            *INITIAL CONDITIONS, TYPE=TEMPERATURE
            STRUCTURE, {InitialCelsius}
            GROUND, {InitialCelsius}
            """);

        void WriteNode(int id, ModelPoint point) => deck.WriteLine($"{id}, {point.X.Meters:F9}, {point.Y.Meters:F9}, {point.Z.Meters:F9}");
    }

    private static ModelPoint Place(int frame, int place)
    {
        int side = Math.Min(place / Parts, 3);
        ((double y0, double z0), (double y1, double z1), double share) = (Corners[side], Corners[side + 1], ((double)place / Parts) - side);
        return ModelPoint.FromMeters(frame * Bay, y0 + (share * (y1 - y0)), z0 + (share * (z1 - z0)));
    }
}
