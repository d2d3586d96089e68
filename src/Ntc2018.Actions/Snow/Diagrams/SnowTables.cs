namespace Ntc2018.Actions;

/// <summary>The tables that list snow cases in an explanation: by pitch, or by vertex once the roof has a size.</summary>
internal static class SnowTables
{
    private static readonly Phrase Caption = new("Load cases, vertical and per plan area",
        "Condizioni di carico, verticali e riferite alla proiezione orizzontale");
    private static readonly TableColumn Case = new(new("Case", "Caso"));
    private static readonly TableColumn Pitch = new(new("Pitch", "Falda"));
    private static readonly TableColumn X = new(new("Plan distance", "Distanza in pianta"), "x", Measure.Meters);
    private static readonly TableColumn Mu = new(new("Shape coefficient", "Coefficiente di forma"), "μ", Measure.None);
    private static readonly TableColumn Load = new(new("Snow load", "Carico della neve"), "q_s", Measure.KilonewtonsPerSquareMeter);
    private static readonly TableColumn Resultant = new(new("Resultant", "Risultante"), "Q", Measure.KilonewtonsPerMeter);

    public static void Add(Worksheet sheet, SnowShape shape, IReadOnlyList<SnowCase> cases)
    {
        if (shape.Widths is null)
        {
            sheet.Table(Caption, shape.Source, [Case, Pitch, Mu, Load],
                cases.SelectMany(c => c.PitchLoads.Select((load, i) => new object?[] { c.Name, i + 1, c.ShapeCoefficients[i], load.Pascals })));
            return;
        }

        sheet.Table(Caption, shape.Source, [Case, X, Mu, Load],
            cases.SelectMany(c => c.Diagram!.Vertices.Select(v => new object?[] { c.Name, v.X.Meters, v.ShapeCoefficient, v.Load.Pascals })));
        sheet.Table(new("Resultants per metre of building", "Risultanti per metro di edificio"), null, [Case, Resultant],
            cases.Select(c => new object?[] { c.Name, c.Diagram!.Resultant.NewtonsPerMeter }));
    }
}
