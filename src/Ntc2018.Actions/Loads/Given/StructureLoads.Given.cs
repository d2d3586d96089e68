namespace Ntc2018.Actions;

public abstract partial class StructureLoads
{
    // An ancestor with the same cases and surfaces, so that adding loads in a loop works nothing out again.
    private StructureLoads? _alike;

    /// <summary>The loads given to <see cref="WithLoads"/> and <see cref="WithRoofLoad"/>, in order and as given.</summary>
    public IReadOnlyList<(string CaseName, AppliedLoad Load, bool IsRoofLoad)> GivenLoads =>
        Added.Loads.Select(given => (given.CaseName, given.Load, given.FallsOnRoof)).Freeze();

    internal virtual Additions Added => Additions.None;

    /// <summary>
    /// The same structure with one more action of your own: a load case, or a group such as the positions of a crane. Its cases are empty
    /// until <see cref="WithLoads"/> fills them. An imposed load joins any others of its letter in Tab. 2.5.I, as one action.
    /// </summary>
    /// <exception cref="ArgumentException">A name is taken, or a seismic case does not fit the structure's earthquake.</exception>
    public StructureLoads WithAction(LoadItem action)
    {
        try
        {
            return Checked(With(Added.With(Check.NotNull(action)), nameof(action)));
        }
        catch (ArgumentException refusal) when (refusal.ParamName != nameof(action) && InputError.Of(refusal) is { } error)
        {
            // The load set refuses under the name of its own parameter.
            throw Check.Invalid(error.Code, nameof(action), error.Text, error.Clause);
        }
    }

    /// <summary>
    /// The same structure with loads of your own in one case. They flow into resultants, masses, combinations, members, files and reports.
    /// What is within 5 cm of a wall, a roof or a floor is put on it.
    /// </summary>
    /// <param name="caseName">One of the structure's cases, such as "G2", or one declared with <see cref="WithAction"/>.</param>
    /// <param name="loads">Characteristic values, in model coordinates.</param>
    /// <exception cref="ArgumentException">There is no load, no case has that name, or it is an earthquake that is worked out from the masses.</exception>
    public StructureLoads WithLoads(string caseName, params AppliedLoad[] loads) =>
        Loaded([.. Check.NotEmpty(loads).Select(load => new GivenLoad(caseName, load))], caseName, nameof(loads));

    /// <summary>
    /// The same structure with a patch moved vertically onto the roof, as for photovoltaic panels or plant. Draw it in plan, at any level;
    /// it keeps its whole force, and may span several slopes.
    /// </summary>
    /// <exception cref="ArgumentException">No case has that name, or more than 1% of the patch misses the roof.</exception>
    public StructureLoads WithRoofLoad(string caseName, LoadPatch plan) => LoadPlacer.IsUnderOrOverRoof(Check.NotNull(plan), (_alike ?? this).Model)
        ? Loaded([new(caseName, plan, FallsOnRoof: true)], caseName, nameof(plan))
        : throw Check.Invalid("load-off-roof", nameof(plan), new(
            "Seen from above, the patch is not all on the roof. Check its corners, which are in model coordinates.",
            "Vista dall'alto, l'area non è tutta sulla copertura. Controllarne i vertici, che sono in coordinate del modello."));

    /// <summary>The same structure with one case in another load-duration class (§4.4.4). See <see cref="LoadCase.WithDuration"/>.</summary>
    /// <exception cref="ArgumentException">No case has that name, or the class is not allowed for it.</exception>
    public StructureLoads WithDuration(string caseName, LoadDuration duration)
    {
        LoadSet.IndexOf(Check.NotNull(caseName), nameof(caseName));
        return Lasting(declared => declared.Name == caseName, duration);
    }

    /// <summary>The same structure with every case of a type, such as all those of the wind, in another load-duration class.</summary>
    /// <exception cref="ArgumentException">A value is undefined, or the class is not allowed for the type.</exception>
    public StructureLoads WithDuration(ActionType type, LoadDuration duration)
    {
        Check.Defined(type);
        return Lasting(declared => declared.Type == type, duration);
    }

    /// <summary>The same structure with other additions.</summary>
    /// <param name="all">Those so far and the new one.</param>
    /// <param name="parameter">The one to name if they do not fit the structure.</param>
    private protected virtual StructureLoads With(Additions all, string parameter) => new ExtendedLoads(this, all, parameter);

    private static StructureLoads Checked(StructureLoads changed)
    {
        _ = changed.Model;
        return changed;
    }

    private StructureLoads Lasting(Func<LoadCase, bool> chosen, LoadDuration duration)
    {
        Check.Defined(duration);
        return Checked(With(Added.With(declared => chosen(declared) ? declared.WithDuration(duration) : declared), nameof(duration)));
    }

    private StructureLoads Loaded(GivenLoad[] loads, string caseName, string parameter)
    {
        StructureLoads alike = _alike ?? this;
        LoadCase declared = alike.LoadSet.Cases[alike.LoadSet.IndexOf(Check.NotNull(caseName), nameof(caseName))];
        if (declared.Class == ActionClass.Seismic && !Added.Actions.Any(action => action.Leaves.Any(own => own.Name == caseName)))
        {
            throw Check.Invalid("case-from-masses", nameof(caseName), Phrase.Of(
                $"'{caseName}' is worked out from the masses. Put the weight in a permanent or imposed case, and its inertia follows.",
                $"'{caseName}' è calcolata dalle masse. Porre il peso in una condizione permanente o variabile: la sua inerzia ne consegue."));
        }

        StructureLoads changed = With(Added.With(loads), parameter);
        changed._alike = alike;

        // A load that lifts, or is out of all scale, may leave a level without a plausible mass.
        return loads.All(given => given.Load.Newtons.Z is <= 0 and > -1e10) || alike.LoadSet.Cases.All(c => c.Class != ActionClass.Seismic) ? changed
            : Checked(changed);
    }
}
