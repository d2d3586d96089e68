namespace Ntc2018.Actions;

/// <summary>
/// The choices that make a combination, flattened for the kernel. Every form, group and case has a slot; the forms come first, and the
/// members of a group lie side by side after it. A reversible group is an exclusive one of its member and of that member negated.
/// </summary>
internal sealed class ChoiceTree
{
    public ChoiceTree(CombinationPlan plan)
    {
        var actions = new List<Choice>();
        var runs = new List<Run>();
        var slots = new List<(Selection Ways, double Sign)>();
        foreach (FactoredAction action in plan.Actions.Where(action => action.Forms.Length > 0))
        {
            int first = runs.Count;
            foreach ((Selection ways, double major, double minor) in action.Forms)
            {
                if (runs.Count > first && (runs[runs.Count - 1].Major, runs[runs.Count - 1].Minor) == (major, minor))
                    runs[runs.Count - 1] = runs[runs.Count - 1] with { End = slots.Count + 1 };
                else
                    runs.Add(new(major, minor, slots.Count, slots.Count + 1));
                slots.Add((ways, 1));
            }

            actions.Add(new(action.Class, action.CanLead, first, runs.Count));
        }

        var groups = new List<Group>();
        var leaves = new List<Leaf>();
        for (int slot = 0; slot < slots.Count; slot++)
        {
            (Selection ways, double sign) = slots[slot];
            if (ways.Kind is not { } kind)
            {
                leaves.Add(new(slot, ways.Cases[0], sign));
                continue;
            }

            int first = slots.Count;
            slots.AddRange(ways.Members.Select(member => (member, sign)));
            if (kind == LoadGroupKind.Reversible)
                slots.Add((ways.Members[0], -sign));
            groups.Add(new(kind == LoadGroupKind.Reversible ? LoadGroupKind.Exclusive : kind, slot, first, slots.Count));
        }

        (Actions, Runs, Groups, Slots, Cases) = ([.. actions], [.. runs], [.. groups], slots.Count, plan.LoadSet.Cases.Count);
        Leaves = [.. leaves.OrderBy(leaf => leaf.Case)];
        Unused = [.. Enumerable.Range(0, Cases).Except(leaves.Select(leaf => leaf.Case))];
    }

    public Choice[] Actions { get; }

    public Run[] Runs { get; }

    /// <summary>Each before the groups inside it.</summary>
    public Group[] Groups { get; }

    /// <summary>In the order of the cases, so that sums round as those of a <see cref="Combination"/> do.</summary>
    public Leaf[] Leaves { get; }

    /// <summary>The cases that enter no combination.</summary>
    public int[] Unused { get; }

    public int Slots { get; }

    public int Cases { get; }

    /// <summary>An action, whose forms are in the runs from First up to End.</summary>
    public readonly record struct Choice(ActionClass Class, bool CanLead, int First, int End);

    /// <summary>Neighbouring forms with the same factors, such as the directions of the wind, in the slots from First up to End.</summary>
    public readonly record struct Run(double Major, double Minor, int First, int End);

    /// <summary>A group, whose members have the slots from First up to End.</summary>
    public readonly record struct Group(LoadGroupKind Kind, int Slot, int First, int End);

    public readonly record struct Leaf(int Slot, int Case, double Sign);
}
