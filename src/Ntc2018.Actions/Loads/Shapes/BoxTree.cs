namespace Ntc2018.Actions;

/// <summary>Finds which of many boxes meet a given one, in logarithmic time and without allocating.</summary>
internal sealed class BoxTree
{
    private const int LeafSize = 8;

    private readonly Box[] _boxes;
    private readonly int[] _order;

    // In depth-first order, so that a walk needs no stack: Next is the node after this one's subtree.
    private readonly (Box Box, int First, int Count, int Next)[] _nodes;

    public BoxTree(IEnumerable<Box> boxes)
    {
        _boxes = [.. boxes];
        _order = [.. Enumerable.Range(0, _boxes.Length)];
        List<(Box Box, int First, int Count, int Next)> nodes = [];
        double[] keys = new double[_boxes.Length];
        Add(0, _boxes.Length);
        _nodes = [.. nodes];

        void Add(int first, int count)
        {
            int place = nodes.Count;
            IEnumerable<Box> own = Enumerable.Range(first, count).Select(i => _boxes[_order[i]]);
            nodes.Add((new(Box.Around(own.Select(box => box.Low)).Low, Box.Around(own.Select(box => box.High)).High), first, count, place + 1));
            if (count <= LeafSize)
                return;
            Vec3 spread = Box.Around(own.Select(box => box.Centre)).Size;
            Vec3 axis = spread.X >= Math.Max(spread.Y, spread.Z) ? new(1, 0, 0) : spread.Y >= spread.Z ? new(0, 1, 0) : Vec3.Up;
            for (int i = first; i < first + count; i++)
                keys[i] = _boxes[_order[i]].Centre.Dot(axis);
            Array.Sort(keys, _order, first, count);
            Add(first, count / 2);
            Add(first + (count / 2), count - (count / 2));
            nodes[place] = (nodes[place].Box, first, 0, nodes.Count);
        }
    }

    /// <summary>
    /// Puts the indices of the boxes that meet one, in no set order, at the start of a buffer that could hold them all. Returns their number.
    /// </summary>
    public int Find(in Box box, int[] found)
    {
        int count = 0;
        for (int n = 0; n < _nodes.Length;)
        {
            ref readonly var node = ref _nodes[n];
            if (!node.Box.Meets(box))
            {
                n = node.Next;
                continue;
            }

            for (int i = node.First; i < node.First + node.Count; i++)
            {
                if (_boxes[_order[i]].Meets(box))
                    found[count++] = _order[i];
            }

            n++;
        }

        return count;
    }
}
