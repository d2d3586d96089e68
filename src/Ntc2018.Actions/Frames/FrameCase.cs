namespace Ntc2018.Actions;

/// <summary>One case's loads on a model, as writers read them: SI, in model axes. Indices are places in the lists of the <see cref="FrameModel"/>.</summary>
/// <param name="Case">The load case.</param>
/// <param name="Segments">In order of member, then of distance. Those of a member do not overlap, and none is zero throughout.</param>
/// <param name="Points">In order of member, then of distance; each is strictly inside its member.</param>
/// <param name="Nodes">In order of node, at most one for each.</param>
/// <param name="Shells">In order of shell, at most one for each.</param>
/// <param name="TemperatureChange">Uniform, in kelvin, on every member and shell; zero for none.</param>
internal sealed record FrameCase(
    LoadCase Case, FrameCase.Segment[] Segments, FrameCase.Point[] Points, FrameCase.Nodal[] Nodes, FrameCase.Uniform[] Shells, double TemperatureChange)
{
    /// <summary>A load in newtons a metre of member, linear between two distances from its start.</summary>
    public readonly record struct Segment(int Member, double From, double To, Vec3 AtFrom, Vec3 AtTo)
    {
        public double Length => To - From;

        public Vec3 Force => Length / 2 * (AtFrom + AtTo);

        public Vec3 At(double distance) => AtFrom + ((distance - From) / Length * (AtTo - AtFrom));

        /// <summary>The two triangles of the trapezoid, which have exactly its force and its moment.</summary>
        public (Vec3 Force, double At)[] Lump() => [(Length / 2 * AtFrom, From + (Length / 3)), (Length / 2 * AtTo, To - (Length / 3))];
    }

    /// <summary>A force at a distance from a member's start.</summary>
    public readonly record struct Point(int Member, double At, Vec3 Force);

    /// <summary>A force on a node.</summary>
    public readonly record struct Nodal(int Node, Vec3 Force);

    /// <summary>A traction in pascals over a shell's whole true area.</summary>
    public readonly record struct Uniform(int Shell, Vec3 Traction);
}
