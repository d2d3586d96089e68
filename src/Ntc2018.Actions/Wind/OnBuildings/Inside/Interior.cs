namespace Ntc2018.Actions;

/// <summary>The internal pressures of a building under one wind direction, each a load case.</summary>
/// <param name="Open">With every opening open.</param>
/// <param name="Further">With the openings shut, then whatever else widens the envelope.</param>
/// <param name="Reason">Why the first values apply.</param>
/// <param name="Notes">What the engineer must check.</param>
internal sealed record Interior(InteriorState[] Open, InteriorState[] Further, Phrase Reason, IReadOnlyList<Note> Notes)
{
    public static Phrase TreatAsCanopy { get; } = new(
        "Treat the building as a canopy, or give cpi with On(building, internalCoefficients).",
        "Trattare l'edificio come una tettoia, oppure assegnare cpi con On(building, internalCoefficients).");

    public IEnumerable<InteriorState> All => Open.Concat(Further);

    public static Interior Of(WindFrame frame, WindOptions options)
    {
        if (options.InternalCoefficients is { } given)
            return Given(given, options.Edition);
        IInteriorRule rule = options.Edition == Edition.Ntc2008 ? new Interior2008(frame) : new Interior2018(frame, options);
        OpenWalls[] states = OpenWalls.All(frame.Building);
        rule.Require(states[0]);
        InteriorState[] open = rule.States(states[0]);
        if (states[0].IsClosed)
            return new(open, [], rule.Reason(states[0]), Lists.NoNotes);
        List<InteriorState> kept = [.. open];
        kept.AddRange([.. rule.States(states.Last()).Where(shut => !kept.Any(shut.LoadsAs))]);

        // Loads are linear in cpi, so of the other states only the extremes count.
        InteriorState[] others = [.. states.SelectMany(rule.States), .. rule.Doubts(states)];
        KeepThoseBeyond(others.OrderByDescending(state => state.Coefficient), (old, state) => Limit.AtLeast(old, state));
        KeepThoseBeyond(others.OrderBy(state => state.Coefficient), (old, state) => Limit.AtMost(old, state));
        kept.AddRange(WithoutLeewardOpenings(frame, rule, states));
        return new(open, [.. kept.Skip(open.Length)], rule.Reason(states[0]), Lists.NoNotes.With(rule.Notes(states)));

        void KeepThoseBeyond(IEnumerable<InteriorState> candidates, Func<double, double, bool> covers)
        {
            foreach (InteriorState state in candidates.Where(state => !kept.Any(old => old.IsLike(state) && covers(old.Coefficient, state.Coefficient))))
                kept.Add(state);
        }
    }

    private static Interior Given(double[] values, Edition edition) => new(
        [.. values.Select(cpi => new InteriorState(cpi))], [], new("given by the designer", "assegnata dal progettista"),
        Lists.NoNotes.With(new Note("wind.given-cpi", PressureCoefficients.InternalRule[edition], new(
            "cpi is given by the designer, not found from the openings.", "cpi è assegnato dal progettista, non ricavato dalle aperture."))));

    // Where the suction inside exceeds that behind the building, the leeward wall is pushed against the wind. Its openings give no such relief.
    private static IEnumerable<InteriorState> WithoutLeewardOpenings(WindFrame frame, IInteriorRule rule, OpenWalls[] states)
    {
        var takenOff = new Phrase("leeward openings taken off the wall", "aperture sottovento detratte dalla parete");
        return from walls in states
               let gap = walls.Share(frame.Leeward)
               from state in rule.States(walls)
               let relief = gap * (rule.Leeward - state.Coefficient)
               where Limit.Above(relief, 0) && Limit.Below(gap, 1)
               orderby relief descending
               group state with { LeewardGap = gap } by state.Absent into like
               select like.First().Also(takenOff);
    }
}
