namespace Ntc2018.Actions;

/// <summary>
/// A combination as 64 bits that the kernel can add up. The low 52 are a number in mixed radix, the sum of a weight for each slot that acts
/// and of one for each run at its greater factor. The high 12 are a checksum of the set, which catches a key given to the wrong one.
/// </summary>
internal sealed class CombinationKeys
{
    /// <summary>2^52. Added to a whole number below it, it leaves that number in the low bits of the sum.</summary>
    public const double Limit = 1L << NumberBits;

    private const int NumberBits = 52;

    private readonly ChoiceTree _tree;
    private readonly ChoiceTree.Group?[] _groups;
    private readonly double[] _sizes;
    private readonly long _tag;

    public CombinationKeys(CombinationPlan plan, ChoiceTree tree)
    {
        _tree = tree;
        _groups = new ChoiceTree.Group?[tree.Slots];
        _sizes = [.. Enumerable.Repeat(1.0, tree.Slots)];
        foreach (ChoiceTree.Group group in Enumerable.Reverse(tree.Groups))
        {
            _groups[group.Slot] = group;
            _sizes[group.Slot] = group.Kind == LoadGroupKind.Exclusive ? Sum(group.First, group.End) : Product(group);
        }

        (Weights, MajorWeights) = (new double[tree.Slots], new double[tree.Runs.Length]);
        Exist = Weigh() <= Limit;
        _tag = Checksum(plan, tree) << NumberBits;
    }

    /// <summary>False if the set has too many combinations for 52 bits.</summary>
    public bool Exist { get; }

    /// <summary>What each slot adds when it acts.</summary>
    public double[] Weights { get; }

    /// <summary>What each run of forms adds when its factor is the greater of two.</summary>
    public double[] MajorWeights { get; }

    /// <summary>The bits whose exclusive or with <see cref="Limit"/> + number gives the key.</summary>
    public double Mask => BitConverter.Int64BitsToDouble(_tag ^ BitConverter.DoubleToInt64Bits(Limit));

    /// <summary>The factor of each case, or null if the key cannot be one of this set.</summary>
    public double[]? Factors(long key)
    {
        long number = key ^ _tag;
        if (!Exist || number >> NumberBits != 0)
            return null;
        double[] slots = new double[_tree.Slots];
        long leader = Digit(ref number, 1 + _tree.Actions.Length) - 1;
        for (int i = 0; i < _tree.Actions.Length; i++)
        {
            ChoiceTree.Choice action = _tree.Actions[i];
            bool isMajor = action.Class == ActionClass.Permanent ? Digit(ref number, 2) == 1 : leader == i;
            long way = Digit(ref number, States(action)) - 1;
            if (way < 0)
                continue;
            int form = Member(_tree.Runs[action.First].First, ref way), run = action.First;
            while (form >= _tree.Runs[run].End)
                run++;
            Write(form, way, isMajor ? _tree.Runs[run].Major : _tree.Runs[run].Minor, slots);
        }

        double[] factors = new double[_tree.Cases];
        foreach (ChoiceTree.Leaf leaf in _tree.Leaves)
            factors[leaf.Case] += leaf.Sign * slots[leaf.Slot];
        return number == 0 ? factors : null;
    }

    private static long Digit(ref long number, double radix)
    {
        number = Math.DivRem(number, (long)radix, out long digit);
        return digit;
    }

    // FNV-1a, since string.GetHashCode changes from run to run. Never zero, so that an unset key is refused.
    private static long Checksum(CombinationPlan plan, ChoiceTree tree)
    {
        IEnumerable<int> names = plan.LoadSet.Cases.Select(load => load.Name).Prepend(plan.Prefix).SelectMany(name => name).Select(letter => (int)letter);
        IEnumerable<int> factors = tree.Runs.SelectMany(run => new[] { (int)(1000 * run.Major), (int)(1000 * run.Minor), run.End });
        IEnumerable<int> shape = tree.Groups.SelectMany(group => new[] { (int)group.Kind, group.Slot, group.End })
            .Concat(tree.Actions.Select(action => action.End)).Concat(tree.Leaves.SelectMany(leaf => new[] { leaf.Slot, leaf.Case }));
        return 1 + (names.Concat(factors).Concat(shape).Aggregate(2166136261u, (hash, item) => unchecked((hash ^ (uint)item) * 16777619)) % 4093);
    }

    /// <summary>Fills the weights, and returns the count of the numbers. The digits are the leading action, then each action's factor and state.</summary>
    private double Weigh()
    {
        double[] strides = new double[_tree.Slots];
        double stride = 1 + _tree.Actions.Length;
        for (int i = 0; i < _tree.Actions.Length; i++)
        {
            ChoiceTree.Choice action = _tree.Actions[i];
            MajorWeights.AsSpan(action.First, action.End - action.First).Fill(action.Class == ActionClass.Permanent ? stride : 1 + i);
            stride *= action.Class == ActionClass.Permanent ? 2 : 1;
            Alternatives(_tree.Runs[action.First].First, _tree.Runs[action.End - 1].End, stride, offset: 1);
            stride *= States(action);
        }

        foreach (ChoiceTree.Group group in _tree.Groups)
        {
            if (group.Kind == LoadGroupKind.Exclusive)
                Alternatives(group.First, group.End, strides[group.Slot], offset: 0);
            else
                Digits(group, strides[group.Slot]);
        }

        return stride;

        void Alternatives(int first, int end, double shared, double offset)
        {
            for (int slot = first; slot < end; offset += _sizes[slot++])
                (strides[slot], Weights[slot]) = (shared, shared * offset);
        }

        void Digits(ChoiceTree.Group group, double own)
        {
            for (int slot = group.First; slot < group.End; own *= Radix(group, slot++))
                (strides[slot], Weights[slot]) = (own, group.Kind == LoadGroupKind.Pattern ? own : 0);
        }
    }

    private void Write(int slot, long way, double factor, double[] slots)
    {
        slots[slot] = factor;
        if (_groups[slot] is not { } group)
            return;
        if (group.Kind == LoadGroupKind.Exclusive)
        {
            int chosen = Member(group.First, ref way);
            Write(chosen, way, factor, slots);
            return;
        }

        for (int member = group.First; member < group.End; member++)
        {
            long digit = Digit(ref way, Radix(group, member)) - (group.Kind == LoadGroupKind.Pattern ? 1 : 0);
            if (digit >= 0)
                Write(member, digit, factor, slots);
        }
    }

    /// <summary>The alternative that a way belongs to. The way becomes one of that alternative.</summary>
    private int Member(int slot, ref long way)
    {
        while (way >= _sizes[slot])
            way -= (long)_sizes[slot++];
        return slot;
    }

    // A member of a pattern has one more state, absent.
    private double Radix(ChoiceTree.Group group, int slot) => _sizes[slot] + (group.Kind == LoadGroupKind.Pattern ? 1 : 0);

    // Absent, or any way of any form.
    private double States(ChoiceTree.Choice action) => 1 + Sum(_tree.Runs[action.First].First, _tree.Runs[action.End - 1].End);

    private double Sum(int first, int end)
    {
        double sum = 0;
        for (int slot = first; slot < end; slot++)
            sum += _sizes[slot];
        return sum;
    }

    private double Product(ChoiceTree.Group group) =>
        Enumerable.Range(group.First, group.End - group.First).Aggregate(1.0, (product, slot) => product * Radix(group, slot));
}
