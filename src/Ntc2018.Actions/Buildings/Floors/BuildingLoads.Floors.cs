namespace Ntc2018.Actions;

public sealed partial class BuildingLoads
{
    private const int MostFloors = 2000;

    private static readonly Phrase UnderTheRoof = new(
        "Give the floor's height above the ground, under the roof.", "Indicare la quota del solaio dal piano di campagna, sotto la copertura.");

    /// <summary>The floors and their parts, from the lowest to the highest.</summary>
    public IReadOnlyList<BuildingFloor> Floors => Inputs.Floors;

    /// <summary>The same building with one more floor (solaio), which covers the whole plan.</summary>
    /// <param name="level">Above the ground: from zero to the eaves, and below the roof.</param>
    /// <param name="buildUp">Its permanent loads.</param>
    /// <param name="use">Its imposed loads. Floors of one category form one load case, and the cases of one letter one action.</param>
    /// <exception cref="ArgumentException">The level is out of range or taken, the edition differs, or the use is that of a roof (I or K).</exception>
    public BuildingLoads WithFloor(Length level, FloorBuildUp buildUp, ImposedLoad use) => WithWholeFloors([(level, nameof(level))], buildUp, use);

    /// <summary>The same building with several equal floors. See <see cref="WithFloor(Length, FloorBuildUp, ImposedLoad)"/>.</summary>
    /// <exception cref="ArgumentException">There is no level, or one of them would be refused on its own.</exception>
    public BuildingLoads WithFloors(IEnumerable<Length> levels, FloorBuildUp buildUp, ImposedLoad use) =>
        WithWholeFloors(Check.NotEmpty(levels).Select((level, i) => (level, $"{nameof(levels)}[{i}]")), buildUp, use);

    /// <summary>The same building with one more floor of any shape, such as a balcony, a stair or a basement. A building takes 2,000.</summary>
    /// <exception cref="ArgumentException">
    /// The edition differs, or the floor is above the eaves, overlaps another at its level, or has nothing left between its voids.
    /// </exception>
    public BuildingLoads WithFloor(BuildingFloor floor)
    {
        Check.SameEdition(Check.NotNull(floor).Use.Edition, Edition, nameof(floor));
        Check.Within(floor.Meters, Math.Min(floor.Meters, 0), Building.Solid.LowestRoofLevel, Measure.Meters, null, UnderTheRoof, nameof(floor));
        return floor.Pieces(Building.Solid).Count > 0 ? Floored([(floor, nameof(floor))], nameof(floor))
            : throw Check.Invalid("floor-all-void", nameof(floor), Phrase.Of(
            $"{floor.Label}: the voids cover the whole floor. Check their corners.",
            $"{floor.Label}: le asole coprono tutto il solaio. Controllarne i vertici."));
    }

    private BuildingLoads WithWholeFloors(IEnumerable<(Length Level, string Name)> levels, FloorBuildUp buildUp, ImposedLoad use)
    {
        (buildUp, use) = (OfThisEdition(buildUp), OfThisEdition(use));
        return Floored(levels.Select(each => (BuildingFloor.At(Checked(each.Level, each.Name), buildUp, use), each.Name)), nameof(buildUp));

        Length Checked(Length level, string name) =>
            Length.FromMeters(Check.Within(level.Meters, 0, Building.Solid.LowestRoofLevel, Measure.Meters, null, UnderTheRoof, name));
    }

    private BuildingLoads Floored(IEnumerable<(BuildingFloor Floor, string Name)> added, string cause)
    {
        List<BuildingFloor> floors = [.. Floors];
        bool hasOddMass = false;
        foreach ((BuildingFloor floor, string name) in added)
        {
            CheckRoom(floor, floors, name);
            floors.Insert(floors.FindLastIndex(lower => lower.Meters <= floor.Meters) + 1, floor);
            hasOddMass |= floor.BuildUp.TotalLoad.Pascals is not (> 1 and < 1e6);
        }

        // A new floor may take the name of a caller's case, or become the nearest level of a load that lifts.
        bool meetsAdditions = Added.Actions.Any(action => action.Leaves.Any(own => own.Name.StartsWith("Q_", StringComparison.Ordinal)))
            || Added.Loads.Any(given => given.Load.Newtons.Z > 0);
        return Changed(Inputs with { Floors = floors.AsReadOnly() }, cause, mayFail: hasOddMass || meetsAdditions);
    }

    private void CheckRoom(BuildingFloor floor, List<BuildingFloor> floors, string name)
    {
        if (floors.Count == MostFloors)
        {
            throw Check.Invalid("too-many-floors", name, Phrase.Of(
                $"The building has {MostFloors} floors already. Join equal neighbours into one.",
                $"L'edificio ha già {MostFloors} solai. Unire quelli uguali e adiacenti."));
        }

        IReadOnlyList<Outline> pieces = floor.Pieces(Building.Solid);
        bool isAtFlatRoof = Limit.On(floor.Meters, BuildingSkin.RoofLevel(Building));
        IEnumerable<Outline> taken = floors.Where(other => Limit.On(other.Meters, floor.Meters) && other.MayMeet(floor))
            .SelectMany(other => other.Pieces(Building.Solid))
            .Concat(Building.Faces.Where(face => isAtFlatRoof && face.Kind == BuildingFaceKind.Roof).Select(face => face.Local));

        // Parts drawn to the millimetre may overlap by a sliver.
        if (taken.Any(other => pieces.Any(piece => piece.Inside(Shrunk(other)) is not null)))
        {
            throw Check.Invalid("floor-level-taken", name, floor.IsWholePlan
                ? Phrase.Of($"There is already a floor or a flat roof at {floor.Meters} m. Give each level once.",
                    $"C'è già un solaio o una copertura piana a quota {floor.Meters} m. Indicare ogni quota una sola volta.")
                : Phrase.Of($"{floor.Label} overlaps another floor or the flat roof. Cut it out of that one with WithVoid, or change its shape.",
                    $"{floor.Label} si sovrappone a un altro solaio o alla copertura piana. Ritagliarlo da quello con WithVoid o cambiarne la forma."));
        }

        static IEnumerable<HalfSpace> Shrunk(Outline outline) => outline.Prism(Vec3.Up).Select(side => side with { Offset = side.Offset - 0.001 });
    }
}
