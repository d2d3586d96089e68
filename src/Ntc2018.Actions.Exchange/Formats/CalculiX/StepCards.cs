namespace Ntc2018.Actions.Exchange;

/// <summary>The lines of the steps of a CalculiX or Abaqus deck.</summary>
internal static class StepCards
{
    private const string Parameter = "steps";

    /// <summary>Checks the plan at once, and makes the lines as they are reached.</summary>
    public static IEnumerable<string> Of(StepPlan plan)
    {
        if (plan.Steps.Count == 0)
        {
            throw Check.Invalid("no-steps", Parameter, new(
                "There is no step. Add some with WithCases or WithCombinations.", "Non c'è alcuno step. Aggiungerne con WithCases o WithCombinations."));
        }

        foreach (int index in plan.Steps.SelectMany(step => step.Terms).Select(term => term.Case).Distinct().OrderBy(index => index))
        {
            if (plan.Temperature is null && plan.Loader.Loads.Cases[index] is { TemperatureChange.Kelvins: not 0 } load)
            {
                throw Check.Invalid("temperature-without-nodes", Parameter, Phrase.Of(
                    $"Case {load.Name} is a temperature change, which no force can carry. Name the nodes with WithTemperature.",
                    $"Il caso {load.Name} è una variazione termica, che nessuna forza può rappresentare. Indicare i nodi con WithTemperature."));
            }

            plan.Loader.CheckNothingLost(index, plan.IsPartial, Parameter);
        }

        return ModelText.Comments("**", Preamble(plan)).Concat(plan.Steps.SelectMany(step => Cards(plan, step)));
    }

    private static IEnumerable<object> Preamble(StepPlan plan) => new object?[]
    {
        Phrase.Of($"Ntc2018.Actions, NTC {(int)plan.Loader.Loads.Edition}. {(object?)(plan.Loader.Loads as BuildingLoads)?.Building ?? plan.Loader.Loads}."),
        $"Loads for {plan.Loader.Target}, in the global axes.",
        plan.SelfWeight is var (elementSet, _)
            ? $"G1 holds the build-ups, and gravity on {elementSet}, whose members must not be in the build-ups too."
            : "G1 holds the build-ups. No step adds gravity.",
        plan.Temperature is var (nodeSet, celsius)
            ? $"The model needs *EXPANSION, and an initial temperature of {ModelText.Number(celsius)} °C on {nodeSet}."
            : null,
        plan.IsPartial ? "The mesh covers only part of the building. The loads on the rest are left out." : null,
    }.OfType<object>().Concat(plan.Notes);

    private static IEnumerable<string> Cards(StepPlan plan, StepPlan.Step step)
    {
        NodeLoader loader = plan.Loader;
        List<string> cards = [.. ModelText.Comments("**", [step.Subject]), "*STEP", "*STATIC", "*CLOAD, OP=NEW", .. NodalCards(loader, step), "*DLOAD, OP=NEW"];
        if (plan.SelfWeight is var (elementSet, weighed) && step.Terms.Where(term => term.Case == weighed).Sum(term => term.Factor) is not 0 and var factor)
            cards.Add($"{elementSet}, GRAV, {ModelText.Number(factor * Measure.StandardGravity / loader.Units.Meters)}, 0., 0., -1.");

        // A temperature stays until it is set again, so a step without a change sets the initial one.
        double kelvins = step.Terms.Sum(term => term.Factor * loader.Loads.Cases[term.Case].TemperatureChange.Kelvins);
        if (plan.Temperature is var (nodeSet, celsius))
            cards.AddRange(["*TEMPERATURE", $"{nodeSet}, {ModelText.Number(celsius + kelvins)}"]);
        return [.. cards, .. plan.Output, "*END STEP"];
    }

    private static IEnumerable<string> NodalCards(NodeLoader loader, StepPlan.Step step)
    {
        var forces = new Vec3[loader.NodeIds.Length];
        foreach ((int index, double factor) in step.Terms)
        {
            Vec3[] own = loader.Forces(index);
            for (int node = 0; node < forces.Length; node++)
                forces[node] += factor * own[node];
        }

        return forces.SelectMany((force, node) => FileUnits.Components(loader.Units.OfForce(force)).Select(part =>
            $"{ModelText.Number(loader.NodeIds[node])}, {(char)('1' + part.Axis[0] - 'X')}, {ModelText.Rounded(part.Value)}"));
    }
}
