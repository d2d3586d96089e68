using System.Diagnostics;
using System.Globalization;

namespace FemPreprocessor;

/// <summary>The results of one step: x, y and z for each node in turn, in newtons and millimetres.</summary>
internal sealed record StepResult(double[] Reactions, double[] Displacements);

/// <summary>Runs CalculiX and reads what it printed.</summary>
internal static class Solver
{
    public static StepResult[] Run(string deck)
    {
        var start = new ProcessStartInfo("ccx", Path.GetFileNameWithoutExtension(deck))
        {
            WorkingDirectory = Path.GetDirectoryName(deck),
            RedirectStandardOutput = true,
        };
        using Process ccx = Process.Start(start)!;
        string log = ccx.StandardOutput.ReadToEnd();
        ccx.WaitForExit();

        // A warning can mean a card that was skipped.
        if (ccx.ExitCode != 0 || log.Contains("*ERROR") || log.Contains("*WARNING"))
            throw new InvalidOperationException($"ccx did not solve {deck} cleanly:\n{log}");

        List<List<double>> tables = [];
        foreach (string line in File.ReadLines(Path.ChangeExtension(deck, "dat")))
        {
            string[] words = line.Split(' ', StringSplitOptions.RemoveEmptyEntries);
            if (words is ["forces" or "displacements", ..])
                tables.Add([]);
            else if (words is [var node, _, _, _] && node.All(char.IsAsciiDigit))
                tables[^1].AddRange(words[1..].Select(word => double.Parse(word, CultureInfo.InvariantCulture)));
        }

        return [.. tables.Chunk(2).Select(step => new StepResult([.. step[0]], [.. step[1]]))];
    }

    /// <summary>For each step of a deck that was run with SECTION FORCES, the moment about each beam's first axis, by node.</summary>
    public static List<Dictionary<int, double>> BendingMoments(string deck)
    {
        // A row is a mark, the node in 10 characters and six values of 12. This moment is the fifth.
        List<Dictionary<int, double>> steps = [];
        bool isStress = false;
        foreach (string line in File.ReadLines(Path.ChangeExtension(deck, "frd")))
        {
            if (line.StartsWith(" -4", StringComparison.Ordinal) && (isStress = line.Contains("STRESS")))
                steps.Add([]);
            else if (isStress && line.StartsWith(" -1", StringComparison.Ordinal))
                steps[^1][int.Parse(line[3..13], CultureInfo.InvariantCulture)] = double.Parse(line[61..73], CultureInfo.InvariantCulture);
        }

        return steps;
    }
}
