namespace Ntc2018.Actions;

public abstract partial class StructureLoads
{
    /// <summary>
    /// The loads on one rafter, purlin, column, girt or beam, from a strip centred on it (striscia di influenza).
    /// The strip is as long as the member, runs on into any surface in the same plane, and is cut where the last one ends.
    /// </summary>
    /// <param name="start">One end of the centre line, in model coordinates. Distances are measured from it.</param>
    /// <param name="end">The other end, at least 1 mm away.</param>
    /// <param name="tributaryWidth">The spacing of the members (interasse), measured on the surface: above zero, and at most 10 km.</param>
    /// <param name="surface">
    /// The <see cref="LoadedSurface.Name"/> of the one surface to take. Unless given, a ridge purlin takes both slopes and a corner column
    /// both walls, and a member in a wall and in a roof or floor takes the roof or floor, with a note.
    /// </param>
    /// <param name="tolerance">How far the centre line may be from the surface, from 1 mm to 5 m; 0.5 m unless given.</param>
    /// <exception cref="ArgumentException">A value is out of range, the name is unknown, or the surface is none or in doubt.</exception>
    public MemberLoads OnMember(ModelPoint start, ModelPoint end, Length tributaryWidth, string? surface = null, Length? tolerance = null)
    {
        double half = Check.Positive(SingleMember.Width(tributaryWidth, nameof(tributaryWidth)), Measure.Meters, nameof(tributaryWidth)) / 2;
        return new SingleMember(this, start, end, tolerance).Load(half, half, surface);
    }

    /// <summary>The loads on one member, from a strip with its own width on each side. Left is as seen from outside, or above, looking to the end.</summary>
    /// <param name="start">One end of the centre line, in model coordinates. Distances are measured from it.</param>
    /// <param name="end">The other end, at least 1 mm away.</param>
    /// <param name="leftWidth">Measured on the surface, from 0 to 10 km.</param>
    /// <param name="rightWidth">Likewise. One of the two is above zero.</param>
    /// <param name="surface">The name of the one surface to take; unless given, it is found as for a centred strip.</param>
    /// <param name="tolerance">How far the centre line may be from the surface, from 1 mm to 5 m; 0.5 m unless given.</param>
    /// <exception cref="ArgumentException">A value is out of range, the name is unknown, or the surface is none or in doubt.</exception>
    public MemberLoads OnMember(ModelPoint start, ModelPoint end, Length leftWidth, Length rightWidth, string? surface = null, Length? tolerance = null)
    {
        (double left, double right) = (SingleMember.Width(leftWidth, nameof(leftWidth)), SingleMember.Width(rightWidth, nameof(rightWidth)));
        Check.Positive(left + right, Measure.Meters, nameof(rightWidth));
        return new SingleMember(this, start, end, tolerance).Load(left, right, surface);
    }

    /// <summary>The loads on a whole model, with the defaults of practice: each surface's load goes to the nearest members and shells in it.</summary>
    /// <exception cref="ArgumentException">The model is null, or a loaded surface has nothing in it to carry it.</exception>
    public FrameLoads OnFrame(FrameModel model) => OnFrame(model, FrameOptions.Default);

    /// <summary>The loads on a whole model, with the caller's tolerance, spans and carrying members.</summary>
    /// <exception cref="ArgumentException">Something is null, the options use an unknown name, or a loaded surface has nothing in it to carry it.</exception>
    public FrameLoads OnFrame(FrameModel model, FrameOptions options) => new(this, Check.NotNull(model), Check.NotNull(options));
}
