using Ntc2018.Actions;
using static FemPreprocessor.Verdict;

namespace FemPreprocessor;

/// <summary>Compares the solver's reactions with the library's resultants, and its combined displacements with the library's envelope.</summary>
internal sealed class Proof(BuildingLoads loads, ShedModel model, StepResult[] cases)
{
    private const double ReactionTolerance = 0.005;

    // The solver prints seven digits.
    private const double DisplacementTolerance = 1e-5;

    private readonly Verdict _verdict = new();

    public bool Holds(Func<Combination[], StepResult[]> solve)
    {
        CombinationSet uls = loads.LoadSet.Fundamental(FactorSet.A1);
        double[] effects = [.. cases.SelectMany(step => step.Displacements)];
        double[] min = new double[3 * model.Nodes.Count], max = new double[min.Length];
        uls.Envelope(effects, min, max);

        // The least and the greatest displacement of the whole shed along each axis.
        (int Row, double Value, Combination By)[] extremes = [.. Enumerable.Range(0, 3).SelectMany(axis =>
        {
            int[] rows = [.. Enumerable.Range(0, model.Nodes.Count).Select(node => (3 * node) + axis)];
            (int least, int greatest) = (rows.MinBy(row => min[row]), rows.MaxBy(row => max[row]));
            (Combination low, Combination high) = (uls.Governing(effects, least).Minimum, uls.Governing(effects, greatest).Maximum);
            return new[] { (least, min[least], low), (greatest, max[greatest], high) };
        })];
        StepResult[] combined = solve([.. extremes.Select(extreme => extreme.By)]);

        Console.WriteLine($"\nResultant of the library against the reversed reactions of ccx (limit {ReactionTolerance:P1})");
        Console.WriteLine($"{"",-14}{"library Fx, Fy, Fz (kN)",30}{"ccx Fx, Fy, Fz (kN)",30}{"force",10}{"moment",10}");
        for (int i = 0; i < loads.Cases.Count; i++)
            CompareReactions(loads.Cases[i], cases[i]);
        for (int i = 0; i < extremes.Length; i++)
            CompareReactions(loads.Combined(extremes[i].By), combined[i]);

        Console.WriteLine($"\nEnvelope of the single cases over {uls.Count} ULS combinations against ccx's run of the governing one "
            + $"(limit {DisplacementTolerance:P3})");
        for (int i = 0; i < extremes.Length; i++)
        {
            (int row, double expected, Combination by) = extremes[i];
            double actual = combined[i].Displacements[row];
            string label = $"{(i % 2 == 0 ? "min" : "max")} u{"xyz"[row % 3]} at node {(row / 3) + 1}";
            _verdict.Report($"{label,-22}{expected,12:F4} mm{actual,12:F4} mm  {by}", Math.Abs((actual / expected) - 1) <= DisplacementTolerance);
        }

        return _verdict.Close();
    }

    private void CompareReactions(BuildingLoadCase load, StepResult step)
    {
        LoadResultant resultant = load.Resultant;
        double[] force = [resultant.ForceX.Newtons, resultant.ForceY.Newtons, resultant.ForceZ.Newtons];
        double[] moment = [resultant.MomentX.NewtonMillimeters, resultant.MomentY.NewtonMillimeters, resultant.MomentZ.NewtonMillimeters];
        double[] solvedForce = new double[3], solvedMoment = new double[3];
        foreach ((int index, (_, double x, double y, double z)) in model.Ground.Index())
        {
            double[] arm = [x - resultant.Point.X.Millimeters, y - resultant.Point.Y.Millimeters, z - resultant.Point.Z.Millimeters];
            double[] reaction = step.Reactions[(3 * index)..(3 * (index + 1))];
            for (int axis = 0; axis < 3; axis++)
            {
                (int next, int last) = ((axis + 1) % 3, (axis + 2) % 3);
                solvedForce[axis] -= reaction[axis];
                solvedMoment[axis] -= (arm[next] * reaction[last]) - (arm[last] * reaction[next]);
            }
        }

        // A temperature change has no resultant, so its reactions are measured against the greatest of them.
        // A moment may be zero too: it is measured against that of the force at the height of the building.
        double size = load.TemperatureChange.Kelvins != 0 && Norm(force) == 0 ? step.Reactions.Max(Math.Abs) : Norm(force);
        double forceError = Norm(force.Zip(solvedForce, (a, b) => a - b)) / size;
        double momentError = Norm(moment.Zip(solvedMoment, (a, b) => a - b)) / Math.Max(Norm(moment), size * loads.Building.Height.Millimeters);
        _verdict.Report($"{load.Name,-14}{Show(force)}{Show(solvedForce)}{forceError,10:P3}{momentError,10:P3}",
            forceError <= ReactionTolerance && momentError <= ReactionTolerance);
    }
}
