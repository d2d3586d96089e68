namespace Ntc2018.Actions;

/// <summary>
/// A floor (solaio) or a part of one, such as a balcony, a stair or the shops beside the dwellings: its level, its shape and its loads.
/// Plan coordinates are in the building's own axes. Give it to <see cref="BuildingLoads.WithFloor(BuildingFloor)"/>.
/// </summary>
[TypeFormatterSource]
public sealed class BuildingFloor
{
    private const double Deepest = -100;
    private const int MostVoids = 100;

    private Outline? _outline;
    private Outline[] _voids = [];

    private BuildingFloor(double meters, FloorBuildUp buildUp, ImposedLoad use) => (Meters, BuildUp, Use) = (meters, buildUp, use);

    /// <summary>z, above the ground; negative in a basement.</summary>
    public Length Level => Length.FromMeters(Meters);

    /// <summary>The permanent loads.</summary>
    public FloorBuildUp BuildUp { get; }

    /// <summary>The imposed loads.</summary>
    public ImposedLoad Use { get; }

    /// <summary>The name given with <see cref="WithName"/>, or null.</summary>
    public string? Name { get; private set; }

    /// <summary>The corners, anticlockwise; none if the floor covers the whole plan.</summary>
    public IReadOnlyList<(Length X, Length Y)> Corners => InPlan(_outline);

    /// <summary>The corners of each void, anticlockwise.</summary>
    public IReadOnlyList<IReadOnlyList<(Length X, Length Y)>> Voids => _voids.Select(InPlan).Freeze();

    /// <summary>The part given with <see cref="WithChequerboard"/>, or null.</summary>
    public string? ChequerboardPart { get; private set; }

    /// <summary>The imposed load reduced by αA or αn, or null if it acts in full.</summary>
    public ReducedImposedLoad? Reduction { get; private set; }

    internal double Meters { get; }

    /// <summary>A floor that covers the whole plan, until it is given a shape.</summary>
    /// <param name="level">Above the ground, from -100 m. What is not above the ground has no seismic mass.</param>
    /// <param name="buildUp">Its permanent loads.</param>
    /// <param name="use">Its imposed loads; for a balcony or a stair, <see cref="ImposedLoad.ForStairsAndBalconies"/>.</param>
    /// <exception cref="ArgumentException">The level is out of range, the editions differ, or the use is that of a roof (I or K).</exception>
    public static BuildingFloor At(Length level, FloorBuildUp buildUp, ImposedLoad use)
    {
        Check.SameEdition(Check.NotNull(use).Edition, Check.NotNull(buildUp).Edition, nameof(use));
        LoadLimit.Of(buildUp.TotalLoad);
        LoadLimit.Of(use.Distributed);
        if (Psi.For(use.Category) is null)
        {
            throw Check.Invalid("roof-use-on-floor", nameof(use), Phrase.Of(
                $"Category {use.Category} is for roofs. Give it to WithRoofUse.",
                $"La categoria {use.Category} è per le coperture. Indicarla in WithRoofUse."));
        }

        return new(Check.AtLeast(level.Meters, Deepest, Measure.Meters, null, Check.CheckUnit), buildUp, use);
    }

    /// <summary>The same floor with a name for reports and errors.</summary>
    /// <exception cref="ArgumentException">The name is blank.</exception>
    public BuildingFloor WithName(string name) => With(floor => floor.Name = Check.Name(name));

    /// <summary>The same floor with the shape of a polygon, inside the walls or outside them, in place of any earlier shape.</summary>
    /// <param name="corners">From 3 to 1,000, in either order. The polygon need not be convex.</param>
    /// <exception cref="ArgumentException">The polygon has no area or crosses itself.</exception>
    public BuildingFloor WithOutline(IEnumerable<(Length X, Length Y)> corners) => With(floor => floor._outline = GivenPolygons.InPlan(corners));

    /// <summary>The same floor with the shape of a rectangle, in place of any earlier shape.</summary>
    /// <param name="x">Of the corner nearest to -X and -Y.</param>
    /// <param name="y">Of that corner.</param>
    /// <param name="length">Along X; from 1 cm to 10 km.</param>
    /// <param name="width">Along Y; from 1 cm to 10 km.</param>
    /// <exception cref="ArgumentOutOfRangeException">A value is out of range.</exception>
    public BuildingFloor WithRectangle(Length x, Length y, Length length, Length width) =>
        With(floor => floor._outline = GivenPolygons.Rectangle(x, y, length, width));

    /// <summary>The same floor with one more void (asola), such as a stairwell, up to 100. Another floor may fill it.</summary>
    /// <param name="corners">As for <see cref="WithOutline"/>.</param>
    /// <exception cref="ArgumentException">The polygon has no area or crosses itself, or there are too many voids.</exception>
    public BuildingFloor WithVoid(IEnumerable<(Length X, Length Y)> corners) => _voids.Length < MostVoids
        ? With(floor => floor._voids = [.. _voids, GivenPolygons.InPlan(corners)])
        : throw Check.Invalid("too-many-voids", nameof(corners), Phrase.Of(
            $"The floor has {MostVoids} voids already. Give it as several floors.", $"Il solaio ha già {MostVoids} asole. Suddividerlo in più solai."));

    /// <summary>
    /// The same floor in a part that is loaded or left unloaded on its own (carico a scacchiera). The floors of one category and one part
    /// share a case, such as Q_A_odd, and the combinations hold every choice of the parts.
    /// </summary>
    /// <exception cref="ArgumentException">The name is blank.</exception>
    public BuildingFloor WithChequerboard(string part) => With(floor => floor.ChequerboardPart = Check.Name(part));

    /// <summary>The same floor with its imposed load reduced by αA, in place of any earlier reduction: the two may not be combined.</summary>
    /// <param name="tributaryArea">A (area di influenza), that of the member to be checked.</param>
    /// <exception cref="ArgumentException"><see cref="ImposedLoad.ReducedForArea"/> refuses it.</exception>
    public BuildingFloor WithAreaReduction(Area tributaryArea) => With(floor => floor.Reduction = Use.ReducedForArea(tributaryArea));

    /// <summary>The same floor with its imposed load reduced by αn, in place of any earlier reduction: the two may not be combined.</summary>
    /// <param name="loadedStoreys">n, the loaded storeys above the column or wall to be checked.</param>
    /// <exception cref="ArgumentException"><see cref="ImposedLoad.ReducedForStoreys"/> refuses it.</exception>
    public BuildingFloor WithStoreyReduction(int loadedStoreys) => With(floor => floor.Reduction = Use.ReducedForStoreys(loadedStoreys));

    /// <summary>The name, the level and the category.</summary>
    public override string ToString() => $"{Label}, category {ImposedLoadTable.Label(Use.Category, Use.Edition)}";

    internal Phrase Label =>
        Name is null ? Phrase.Of($"Floor at {Meters} m", $"Solaio a quota {Meters} m") : Phrase.Of($"{Name} at {Meters} m", $"{Name} a quota {Meters} m");

    internal bool IsWholePlan => _outline is null && _voids.Length == 0;

    /// <summary>False if the two are surely apart in plan.</summary>
    internal bool MayMeet(BuildingFloor other) =>
        _outline is null || other._outline is null || Box.Around(_outline.Vertices).Meets(Box.Around(other._outline.Vertices));

    /// <summary>The convex pieces of the floor, at its level in a building.</summary>
    internal IReadOnlyList<Outline> Pieces(BuildingSolid solid)
    {
        IReadOnlyList<Outline> pieces = Polygons.ConvexPieces(_outline ?? Polygons.Rectangle(0, 0, solid.Length, solid.Width));
        foreach (HalfSpace[] hole in _voids.SelectMany(Polygons.ConvexPieces).Select(part => part.Prism(Vec3.Up)))
            pieces = [.. pieces.SelectMany(piece => piece.Outside(hole))];
        return [.. pieces.Select(piece => piece.Moved(new(Meters * Vec3.Up, 0)))];
    }

    private static IReadOnlyList<(Length X, Length Y)> InPlan(Outline? outline) =>
        (outline?.Vertices ?? []).Select(corner => (Length.FromMeters(corner.X), Length.FromMeters(corner.Y))).Freeze();

    private BuildingFloor With(Action<BuildingFloor> change)
    {
        var copy = (BuildingFloor)MemberwiseClone();
        change(copy);
        return copy;
    }
}
