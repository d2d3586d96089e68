namespace Ntc2018.Actions.Exchange;

/// <summary>
/// Writes the loads of a structure as static steps for CalculiX or Abaqus (.inp), to follow the model or to be read with *INCLUDE.
/// </summary>
/// <remarks>
/// Every force is a nodal *CLOAD in the model's axes and units. A *DLOAD pressure could not carry snow, weight, friction or earthquake,
/// which are not normal to the shell, and its sign would depend on the order of the nodes.
/// </remarks>
public static partial class CalculiX
{
    /// <summary>
    /// Lays a mesh on a building. Add the steps with <see cref="CalculiXSteps.WithCases(IEnumerable{BuildingLoadCase})"/> and
    /// <see cref="CalculiXSteps.WithCombinations"/>.
    /// </summary>
    /// <param name="loads">The loads of the building.</param>
    /// <param name="mesh">Its walls, roof and floors.</param>
    /// <param name="tolerance">How far an element may be from its surface; 1 cm unless given.</param>
    /// <exception cref="ArgumentException">
    /// Elements, named by their numbers, are on no wall, roof slope or floor, or the tolerance is negative.
    /// </exception>
    public static CalculiXSteps Steps(BuildingLoads loads, ShellMesh mesh, Length? tolerance = null) =>
        Steps((StructureLoads)loads, mesh, tolerance);

    /// <summary>Lays a mesh on any structure. See <see cref="Steps(BuildingLoads, ShellMesh, Length?)"/>.</summary>
    public static CalculiXSteps Steps(StructureLoads loads, ShellMesh mesh, Length? tolerance = null) =>
        new(new StepPlan(new MeshLoader(loads, mesh, tolerance)));

    /// <summary>Writes the steps. Each clears the nodal and distributed loads of the step before.</summary>
    /// <param name="writer">Left open. Nothing is written if an argument is refused.</param>
    /// <param name="steps">At least one step.</param>
    /// <exception cref="ArgumentException">
    /// There is no step; a step has a temperature change but <see cref="CalculiXSteps.WithTemperature"/> was not used;
    /// a line or point load is on no element; or the mesh misses part of a case's resultant, and <see cref="CalculiXSteps.WithPartialMesh"/> was not used.
    /// </exception>
    public static void Write(TextWriter writer, CalculiXSteps steps)
    {
        Check.NotNull(writer);
        writer.WriteLines("\n", StepCards.Of(Check.NotNull(steps).Plan));
    }

    /// <summary>Creates or replaces a file, whole or not at all. See <see cref="Write(TextWriter, CalculiXSteps)"/>.</summary>
    public static void Write(string path, CalculiXSteps steps)
    {
        if (steps?.Plan.Loader is FrameLoader frame)
            FrameExport.CheckTarget(path, frame.Model, null);
        TextFile.Save(path, TextFile.Utf8, writer => Write(writer, steps!));
    }
}
