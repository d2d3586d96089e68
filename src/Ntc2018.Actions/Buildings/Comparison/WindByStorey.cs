namespace Ntc2018.Actions;

/// <summary>The wind of any structure as storey forces: each level takes the loads down to the middle of the storey under it.</summary>
internal static class WindByStorey
{
    /// <summary>From each wind action, the case with the greatest base shear along the axis; in the sense that gives the greater sum.</summary>
    public static StoreyForces Of(LoadModel model, PlanAxis axis)
    {
        double[] levels = [.. model.Weights.Storeys.Select(storey => storey.Level)];
        if (levels.Length == 0)
        {
            throw Check.BadState("no-levels", new(
                "The structure has no floor or roof, and so no storeys.", "La struttura non ha solai né copertura, quindi non ha piani."));
        }

        Vec3 along = axis == PlanAxis.X ? new(1, 0, 0) : new(0, 1, 0);
        (Vec3 downwind, CaseLoads[] cases) = new[] { along, -along }.Select(sense => (Sense: sense, Cases: Strongest(sense)))
            .OrderByDescending(wind => wind.Cases.Sum(each => Shear(each, 0, wind.Sense))).First();
        double[] shears = [.. levels.Select((_, storey) => cases.Sum(each => Shear(each, storey, downwind))), 0];
        IReadOnlyList<Note> notes =
            model.Notes.Where(note => note.Code.StartsWith("wind.", StringComparison.Ordinal) || note.Code == "building.joined").Freeze();
        return new(model.LoadSet.Edition, levels, [.. levels.Select((_, i) => shears[i] - shears[i + 1])], notes, Explain);

        CaseLoads[] Strongest(Vec3 sense) =>
        [
            .. from action in model.LoadSet.Actions
               where action.First.Type == ActionType.Wind
               select action.Leaves.Select(declared => model.Case(declared.Name)).OrderByDescending(each => Shear(each, 0, sense)).First(),
        ];

        double Shear(CaseLoads wind, int storey, Vec3 sense)
        {
            HalfSpace below = HalfSpace.Below(levels[storey] - (StoreyForces.StoreyHeight(levels, storey) / 2));
            return wind.Loads.Sum(load => Above(load, below)?.Newtons.Dot(sense) ?? 0);
        }

        Calculation Explain()
        {
            var sheet = new Worksheet(new("Wind forces at the levels", "Forze di piano del vento"), model.LoadSet.Edition);
            foreach (CaseLoads wind in cases)
                sheet.Choice(Phrase.Of($"Case {wind.Name}", $"Condizione {wind.Name}"), wind.Description);
            return sheet.Finish(notes);
        }
    }

    private static AppliedLoad? Above(AppliedLoad load, HalfSpace below) => load switch
    {
        LoadPatch patch => patch.Split(below).Outside,
        LoadLine line => Regions.Crossing(line.From, line.To, [below.Opposite], 0) is var (first, last) ? line.Between(first, last) : null,
        _ => below.Excess(load.Middle) >= 0 ? load : null,
    };
}
