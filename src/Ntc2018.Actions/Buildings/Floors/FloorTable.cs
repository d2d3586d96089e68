namespace Ntc2018.Actions;

/// <summary>The table of a building's floors, with the name and the area of each where they do not all cover the plan.</summary>
internal static class FloorTable
{
    public static IEnumerable<(Calculation, IExplainable?)> Of(BuildingInputs inputs)
    {
        if (inputs.Floors.Count == 0)
            return [];
        (TableColumn Column, Func<BuildingFloor, object?> Cell)[] shapes =
        [
            (new(new("Name", "Nome")), floor => floor.Name),
            (new(new("Area", "Area"), "A", Measure.SquareMeters), floor => floor.Pieces(inputs.Building.Solid).Sum(piece => piece.Area)),
        ];
        (TableColumn Column, Func<BuildingFloor, object?> Cell)[] columns =
        [
            (new(new("Level", "Quota"), "z", Measure.Meters), floor => floor.Meters),
            .. inputs.Floors.All(floor => floor.IsWholePlan && floor.Name is null) ? [] : shapes,
            (new(new("Build-up", "Stratigrafia")), floor => floor.BuildUp.Name),
            (new(new("Category", "Categoria")), floor => ImposedLoadTable.Label(floor.Use.Category, inputs.Edition)),
            (new(new("Structural", "Strutturale"), "G_1", Measure.KilonewtonsPerSquareMeter), floor => floor.BuildUp.StructuralLoad.Pascals),
            (new(new("Non-structural", "Non strutturale"), "G_2", Measure.KilonewtonsPerSquareMeter), floor => floor.BuildUp.NonStructuralLoad.Pascals),
            (new(new("Imposed", "Sovraccarico"), "q_k", Measure.KilonewtonsPerSquareMeter),
                floor => (floor.Reduction?.Distributed ?? floor.Use.Distributed).Pascals),
        ];
        return [LoadChapter.Table(inputs.Edition, new("Floors", "Solai"), new("Loads on each floor", "Carichi su ogni solaio"), null,
            [.. columns.Select(each => each.Column)], inputs.Floors.Select(floor => columns.Select(each => each.Cell(floor)).ToArray()))];
    }
}
