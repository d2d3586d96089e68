namespace Ntc2018.Actions.Exchange;

/// <summary>The lines of the steps of a CalculiX or Abaqus deck.</summary>
internal static class StepCards
{
    private const string Parameter = "steps";

    // Of the sum of the sizes of a case's nodal forces, since the resultant itself may be zero.
    private const double MostMissed = 0.01;

    /// <summary>Checks the plan at once, and makes the lines as they are reached.</summary>
    public static IEnumerable<string> Of(StepPlan plan)
    {
        if (plan.Steps.Count == 0)
            throw EnglishOnly.Invalid(Parameter, $"There is no step. Add some with WithCases or WithCombinations.");
        foreach (BuildingLoadCase load in plan.Loader.Loads.Cases.Where((_, i) => plan.Steps.Any(step => step.Factors[i] != 0)))
            CheckNothingLost(plan, load);
        return ModelText.Comments("**", Preamble(plan)).Concat(plan.Steps.SelectMany(step => Cards(plan, step)));
    }

    private static void CheckNothingLost(StepPlan plan, BuildingLoadCase load)
    {
        if (plan.Temperature is null && load.TemperatureChange.Kelvins != 0)
            throw EnglishOnly.Invalid(Parameter, $"Case {load.Name} is a temperature change, which no force can carry. Name the nodes with WithTemperature.");
        if (plan.IsPartial)
            return;
        Vec3[] forces = plan.Loader.NodalForces(load);
        Vec3 onMesh = forces.Aggregate((a, b) => a + b), whole = load.Resultant.Newtons;
        if ((onMesh - whole).Norm > MostMissed * forces.Sum(force => force.Norm))
        {
            const string WayOut = "Mesh every wall, slope and floor once, refine the mesh, or accept the difference with WithPartialMesh.";
            throw EnglishOnly.Invalid(Parameter, $"Case {load.Name} puts {Show(onMesh)} on the mesh, but {Show(whole)} on the building. {WayOut}");
        }
    }

    private static Phrase Show(Vec3 newtons) => Phrase.Of($"({InKilonewtons(newtons.X)}, {InKilonewtons(newtons.Y)}, {InKilonewtons(newtons.Z)}) kN");

    private static double InKilonewtons(double newtons) => Measure.Kilonewtons.FromSI(Math.Round(newtons));

    private static IEnumerable<object> Preamble(StepPlan plan) => new object?[]
    {
        Phrase.Of($"Ntc2018.Actions, NTC {(int)plan.Loader.Loads.Edition}. {plan.Loader.Loads.Building}."),
        $"Loads for {plan.Loader.Mesh}, in the global axes.",
        plan.SelfWeightSet is null
            ? "G1 holds the build-ups. No step adds gravity."
            : $"G1 holds the build-ups, and gravity on {plan.SelfWeightSet}, whose members must not be in the build-ups too.",
        plan.Temperature is var (nodeSet, celsius)
            ? $"The model needs *EXPANSION, and an initial temperature of {ModelText.Number(celsius)} °C on {nodeSet}."
            : null,
        plan.IsPartial ? "The mesh covers only part of the building. The loads on the rest are left out." : null,
    }.OfType<object>().Concat(plan.Notes);

    private static IEnumerable<string> Cards(StepPlan plan, StepPlan.Step step)
    {
        BuildingLoadCase load = step.Loads();
        ShellMesh mesh = plan.Loader.Mesh;
        List<string> cards = [.. ModelText.Comments("**", [load]), "*STEP", "*STATIC", "*CLOAD, OP=NEW"];
        cards.AddRange(NodalLoads(mesh, plan.Loader.NodalForces(load)));
        cards.Add("*DLOAD, OP=NEW");
        double gravity = step.Factors[plan.Loader.Loads.LoadSet.IndexOf("G1")] * Measure.StandardGravity / ShellMesh.MetersIn(mesh.LengthUnit);
        if (plan.SelfWeightSet is not null && gravity != 0)
            cards.Add($"{plan.SelfWeightSet}, GRAV, {ModelText.Number(gravity)}, 0., 0., -1.");

        // A temperature stays until it is set again, so a step without a change sets the initial one.
        if (plan.Temperature is var (nodeSet, celsius))
            cards.AddRange(["*TEMPERATURE", $"{nodeSet}, {ModelText.Number(celsius + load.TemperatureChange.Kelvins)}"]);
        return [.. cards, .. plan.Output, "*END STEP"];
    }

    private static IEnumerable<string> NodalLoads(ShellMesh mesh, Vec3[] forces)
    {
        double unit = new Force(1, mesh.ForceUnit).Newtons;
        return from node in Enumerable.Range(0, forces.Length)
               from part in new[] { (Axis: '1', Newtons: forces[node].X), (Axis: '2', Newtons: forces[node].Y), (Axis: '3', Newtons: forces[node].Z) }
               where part.Newtons != 0
               select $"{ModelText.Number(mesh.NodeIds[node])}, {part.Axis}, {ModelText.Number(part.Newtons / unit)}";
    }
}
