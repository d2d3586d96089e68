namespace Ntc2018.Actions.Exchange;

// The loads on a model of beams.
public static partial class CalculiX
{
    /// <summary>
    /// Starts the steps for a model of beams, in its own units. Each member's load goes to its two nodes, with the same force and moment,
    /// so divide a beam into several members to get its bending; a three-node beam is two members.
    /// </summary>
    /// <param name="frame">The loads on the model, whose nodes are named by their numbers.</param>
    /// <exception cref="ArgumentException">The name of a node is not a whole number from 1.</exception>
    public static CalculiXSteps Steps(FrameLoads frame) => new(new StepPlan(new FrameLoader(Check.NotNull(frame))));

    /// <summary>
    /// Writes a step for each case and then for each combination, with no gravity. For self-weight, temperature or output, use <see cref="Steps(FrameLoads)"/>.
    /// </summary>
    /// <param name="writer">Left open. Nothing is written if an argument is refused.</param>
    /// <param name="frame">The loads on the model, whose nodes are named by their numbers.</param>
    /// <param name="combinations">A list of the same load set; at most 1,000,000.</param>
    /// <returns>The notes of the loads and of the export.</returns>
    /// <exception cref="ArgumentException">The list is too long or of another load set, a node has no number, or a case is a temperature change.</exception>
    public static IReadOnlyList<Note> Write(TextWriter writer, FrameLoads frame, CombinationList combinations)
    {
        FrameExport.CheckArguments(frame, combinations);
        if (frame.Cases.FirstOrDefault(load => load.TemperatureChange != 0) is { } heated)
        {
            throw Check.Invalid("temperature-without-nodes", nameof(frame), Phrase.Of(
                $"Case {heated.Case} is a temperature change, which needs the model's initial temperature. Write CalculiX.Steps(frame).WithTemperature.",
                $"Il caso {heated.Case} è una variazione termica e richiede la temperatura iniziale. Scrivere CalculiX.Steps(frame).WithTemperature."));
        }

        CalculiXSteps cases = Steps(frame).WithCases(frame.Structure.Cases), steps = combinations.Count > 0 ? cases.WithCombinations(combinations) : cases;
        Write(writer, steps);
        return steps.Notes.With(ModelNotes.NotWeighed);
    }

    /// <summary>
    /// Creates or replaces a file, whole or not at all, but refuses the one that the model was read from.
    /// See <see cref="Write(TextWriter, FrameLoads, CombinationList)"/>.
    /// </summary>
    public static IReadOnlyList<Note> Write(string path, FrameLoads frame, CombinationList combinations) =>
        FrameExport.Save(path, frame, null, TextFile.Utf8, writer => Write(writer, frame, combinations));
}
