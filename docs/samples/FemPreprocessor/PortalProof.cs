using Ntc2018.Actions;
using static FemPreprocessor.PortalModel;

namespace FemPreprocessor;

/// <summary>Compares the solver's reactions on the portal frames with the library's resultants, and one frame's moments with a closed form.</summary>
internal sealed class PortalProof(FrameLoads frame, PortalModel model, string deck)
{
    // The solver prints seven digits. Its beams are solids, whose moments differ a little from those of the beam theory.
    private const double ReactionTolerance = 1e-4, MomentTolerance = 0.01;

    private readonly StepResult[] _cases = Solver.Run(deck);
    private readonly Verdict _verdict = new();

    /// <param name="snowOnPlan">The undrifted snow, worked out by hand.</param>
    public bool Holds(Pressure snowOnPlan)
    {
        Console.WriteLine($"\nPortal frames: resultant of the library against the reversed reactions of ccx (limit {ReactionTolerance:P2})");
        foreach ((int i, StructureLoadCase load) in frame.Structure.Cases.Index())
        {
            double[] force = [load.Resultant.ForceX.Newtons, load.Resultant.ForceY.Newtons, load.Resultant.ForceZ.Newtons];
            double[] solved = [.. Enumerable.Range(0, 3).Select(axis => -model.Feet.Select((_, foot) => _cases[i].Reactions[(3 * foot) + axis]).Sum())];
            double error = Verdict.Norm(force.Zip(solved, (a, b) => a - b)) / Math.Max(Verdict.Norm(force), _cases[i].Reactions.Max(Math.Abs));
            _verdict.Report($"{load.Name,-14}{Verdict.Show(force)}{Verdict.Show(solved)}{error,10:P4}", error <= ReactionTolerance);
        }

        CompareMoments(snowOnPlan.Pascals * Bay);
        return _verdict.Close();
    }

    /// <summary>A two-hinged frame of one section under a load q on its plan, by the flexibility method with bending alone.</summary>
    private void CompareMoments(double q)
    {
        double rafter = Math.Sqrt((Span * Span / 4) + (Rise * Rise)), k = Eaves / rafter, m = 1 + (Rise / Eaves);
        double knee = q * Span * Span * (3 + (5 * m)) / (32 * (k + 1 + m + (m * m)));
        (string Name, int Place, double Moment)[] sections =
        [
            ("mid-column", Parts / 2, -knee / 2),
            ("knee", Parts, -knee),
            ("mid-rafter", 3 * Parts / 2, (3 * q * Span * Span / 32) - (knee * (1 + m) / 2)),
        ];
        Dictionary<int, double> solved = Solver.BendingMoments(deck)[frame.Structure.LoadSet.IndexOf("S1")];
        Console.WriteLine($"\nMiddle frame under {q / 1000:F2} kN/m of snow: closed form against ccx, in kN·m (limit {MomentTolerance:P0} of the knee's)");
        foreach ((string name, int place, double moment) in sections)
        {
            double actual = solved[Node(2, place)];
            _verdict.Report($"{name,-14}{moment / 1000,10:F2}{actual / 1000,10:F2}", Math.Abs(actual - moment) <= MomentTolerance * knee);
        }
    }
}
