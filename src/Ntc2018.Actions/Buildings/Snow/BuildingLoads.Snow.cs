namespace Ntc2018.Actions;

public sealed partial class BuildingLoads
{
    private const int MostObstacles = 100;

    /// <summary>What was given to <see cref="WithProjection"/>, in order.</summary>
    public IReadOnlyList<(Length X, Length Y, Length Length, Length Width, Length Height)> Projections => Inputs.Projections;

    /// <summary>What was given to <see cref="WithNeighbour"/>, in order.</summary>
    public IReadOnlyList<Building> Neighbours => Inputs.Neighbours;

    /// <summary>k of <see cref="WithOverhangingSnow"/>, or null if it follows from the depth of the snow.</summary>
    public double? OverhangingSnowShape => Inputs.OverhangingSnowShape;

    /// <summary>
    /// The same building with one more snow case: the drift around something that stands on the roof (sporgenza), such as a plant room.
    /// It is a local effect, for nearly flat roofs. Neither the projection's weight nor its wind is added. A roof takes 100.
    /// </summary>
    /// <param name="x">Of its corner nearest to -X and -Y, in the building's axes.</param>
    /// <param name="y">Of that corner.</param>
    /// <param name="length">Along X.</param>
    /// <param name="width">Along Y.</param>
    /// <param name="height">h, above the roof.</param>
    /// <exception cref="ArgumentException">A size is not from 1 cm to 10 km, the projection is off the plan, or there are too many.</exception>
    public BuildingLoads WithProjection(Length x, Length y, Length length, Length width, Length height)
    {
        Building.Size(height, nameof(height));
        HalfSpace[] plan = Polygons.Rectangle(0, 0, Building.Solid.Length, Building.Solid.Width).Prism(Vec3.Up);
        if (GivenPolygons.Rectangle(x, y, length, width).Inside(plan) is null)
        {
            throw Check.Invalid("projection-off-roof", nameof(x), new(
                "The projection is off the building's plan. Give its corner in the building's own axes.",
                "La sporgenza è fuori dalla pianta dell'edificio. Indicarne il vertice negli assi propri dell'edificio."));
        }

        CheckObstacles(nameof(x));
        return Changed(Inputs with { Projections = Projections.Append((x, y, length, width, height)).Freeze() }, nameof(x));
    }

    /// <summary>
    /// The same building beside another that is not part of the structure. Its roof gets one more snow case: the drift under the taller
    /// neighbour (§C3.4.3.3.2), with any snow that slides from it, or in the valley between the two. The neighbour gives no shelter from the wind.
    /// </summary>
    /// <param name="neighbour">Placed in the same model, square to this building and at most 1.5 m from one of its walls.</param>
    /// <exception cref="ArgumentException">The neighbour overlaps the building, is not beside it, or gives no drift.</exception>
    public BuildingLoads WithNeighbour(Building neighbour)
    {
        Contact.CheckApart(Building, Check.NotNull(neighbour), new("The building and its neighbour", "L'edificio e quello adiacente"), nameof(neighbour));
        if (!BuildingSnow.DriftsBeside(Building, neighbour, SnowSite, Phrase.Empty, nameof(neighbour)).Any())
        {
            throw Check.Invalid("neighbour-without-drift", nameof(neighbour), new(
                "The neighbour gives no drift: it is lower than the roof, or more than 1.5 m from every wall. Check its height and its placement.",
                "L'edificio adiacente non dà accumulo: è più basso della copertura o dista oltre 1,5 m da ogni parete. Controllarne altezza e posizione."));
        }

        CheckObstacles(nameof(neighbour));
        return Changed(Inputs with { Neighbours = Neighbours.Append(neighbour).Freeze() }, nameof(neighbour));
    }

    /// <summary>The same building with your own k for the snow that overhangs its eaves above 800 m (neve aggettante), qse = k·qs²/γ.</summary>
    /// <param name="shapeCoefficient">k, above zero. Without this step it is min(3/d; d·γ), with d = qs/γ.</param>
    /// <exception cref="ArgumentOutOfRangeException">k is not positive.</exception>
    public BuildingLoads WithOverhangingSnow(double shapeCoefficient)
    {
        SnowSite.MonoPitch(Angle.Zero).OverhangWithShape(shapeCoefficient);
        return Changed(Inputs with { OverhangingSnowShape = shapeCoefficient }, nameof(shapeCoefficient));
    }

    private void CheckObstacles(string name)
    {
        if (Projections.Count + Neighbours.Count == MostObstacles)
        {
            throw Check.Invalid("too-many-drifts", name, Phrase.Of(
                $"The roof has {MostObstacles} projections and neighbours already. Give a group of them as one.",
                $"La copertura ha già {MostObstacles} tra sporgenze ed edifici adiacenti. Raggrupparne alcuni."));
        }
    }
}
