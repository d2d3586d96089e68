using Ntc2018.Actions;

namespace FemPreprocessor;

/// <summary>The shed as a box of thick four-node shells on stiff springs, in millimetres and newtons. It stands in for a real structure.</summary>
internal sealed class ShedModel
{
    public const double InitialCelsius = 15;

    private readonly Dictionary<(int I, int J, int K), int> _ids = [];
    private readonly Func<int, int, int, (double X, double Y, double Z)> _place;

    /// <summary>The numbers of elements along the ridge, across it (even, so that it is a line of nodes) and up a wall.</summary>
    public ShedModel(Building shed, int along, int across, int up)
    {
        (double length, double width, double eaves) = (shed.Length.Millimeters, shed.Width.Millimeters, shed.EavesHeight.Millimeters);
        double rise = shed.Height.Millimeters - eaves;
        _place = (i, j, k) => (length * i / along, width * j / across, (eaves + (rise * (1 - Math.Abs((2.0 * j / across) - 1)))) * k / up);

        // Opposite walls share one pattern, so one faces in and the other out. The library finds the outside by itself.
        AddGrid(along, across, (i, j) => (i, j, up));
        AddGrid(along, up, (i, k) => (i, 0, k));
        AddGrid(along, up, (i, k) => (i, across, k));
        AddGrid(across, up, (j, k) => (0, j, k));
        AddGrid(across, up, (j, k) => (along, j, k));
    }

    public List<(int Id, double X, double Y, double Z)> Nodes { get; } = [];

    public List<(int Id, int[] Nodes)> Shells { get; } = [];

    /// <summary>
    /// A fixed node under each foot of the walls. The RF that CalculiX prints for a node includes the load applied to it,
    /// so supports that take no load of their own give the true reactions.
    /// </summary>
    public IEnumerable<(int Id, double X, double Y, double Z)> Ground => Nodes.Where(n => n.Z == 0).Select(n => n with { Id = Nodes.Count + n.Id });

    public void Write(TextWriter deck)
    {
        WriteNodes(deck, "STRUCTURE", Nodes);
        WriteNodes(deck, "GROUND", Ground);
        deck.WriteLine("*ELEMENT, TYPE=S4, ELSET=SHELLS");
        Shells.ForEach(shell => deck.WriteLine($"{shell.Id}, {string.Join(", ", shell.Nodes)}"));
        int element = Shells.Count;
        for (int axis = 1; axis <= 3; axis++)
        {
            deck.WriteLine($"*ELEMENT, TYPE=SPRING2, ELSET=SPRINGS{axis}");
            foreach (int support in Ground.Select(node => node.Id))
                deck.WriteLine($"{++element}, {support}, {support - Nodes.Count}");
            deck.WriteLine($"*SPRING, ELSET=SPRINGS{axis}\n{axis}, {axis}\n1.E6");
        }

        deck.WriteLine($"""
            *MATERIAL, NAME=STEEL
            *ELASTIC
            210000., 0.3
            *EXPANSION, ZERO={InitialCelsius}
            12.E-6
            *SHELL SECTION, ELSET=SHELLS, MATERIAL=STEEL
            150.
            *BOUNDARY
            GROUND, 1, 3
            *INITIAL CONDITIONS, TYPE=TEMPERATURE
            STRUCTURE, {InitialCelsius}
            GROUND, {InitialCelsius}
            """);
    }

    private static void WriteNodes(TextWriter deck, string set, IEnumerable<(int Id, double X, double Y, double Z)> nodes)
    {
        deck.WriteLine($"*NODE, NSET={set}");
        foreach ((int id, double x, double y, double z) in nodes)
            deck.WriteLine($"{id}, {x:F6}, {y:F6}, {z:F6}");
    }

    private void AddGrid(int columns, int rows, Func<int, int, (int, int, int)> point)
    {
        for (int a = 0; a < columns; a++)
        {
            for (int b = 0; b < rows; b++)
                Shells.Add((Shells.Count + 1, [Node(point(a, b)), Node(point(a + 1, b)), Node(point(a + 1, b + 1)), Node(point(a, b + 1))]));
        }
    }

    private int Node((int I, int J, int K) point)
    {
        if (_ids.TryAdd(point, Nodes.Count + 1))
        {
            (double x, double y, double z) = _place(point.I, point.J, point.K);
            Nodes.Add((Nodes.Count + 1, x, y, z));
        }

        return _ids[point];
    }
}
