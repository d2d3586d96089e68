using System.Globalization;

namespace Ntc2018.Actions.Exchange;

// The loads on a model.
public static partial class Csv
{
    private static readonly string[] LoadHeadings = ["Record", "Case", "Name", "Unit", "Value", "X", "Y", "Z", "From", "To", "EndX", "EndY", "EndZ"];

    /// <summary>
    /// Writes a row for each case, for each load and for each term of a combination, in the global axes and the model's units.
    /// The column Record tells them apart: Case, Line, Point, Node, Shell, Temperature or Factor. No row holds the weight of the model.
    /// </summary>
    /// <param name="writer">Left open. Nothing is written if an argument is refused.</param>
    /// <param name="frame">The loads on the model.</param>
    /// <param name="combinations">A list of the same load set; at most 1,000,000.</param>
    /// <param name="dialect">The separators.</param>
    /// <returns>The notes of the loads and of the export.</returns>
    /// <exception cref="ArgumentException">The list is too long or of another load set, or the writer's encoding cannot hold a name.</exception>
    public static IReadOnlyList<Note> Write(TextWriter writer, FrameLoads frame, CombinationList combinations, CsvDialect dialect = CsvDialect.Standard)
    {
        bool isItalian = IsItalian(dialect);
        FrameExport.CheckArguments(frame, combinations);
        CombinationExport.CheckList(combinations, Names, Check.NotNull(writer).Encoding);
        FrameExport.RequireNames(frame.Model, Names, writer.Encoding);
        IEnumerable<object?[]> factors = combinations.SelectMany(combination => combination.Terms.DefaultIfEmpty(new(combinations.LoadSet.Cases[0], 0))
            .Select(object?[] (term) => ["Factor", AsText(term.Case.Name), combination.Name, null, term.Factor]));
        WriteRows(writer, isItalian, LoadHeadings, frame.Cases.SelectMany(load => Rows(frame.Model, load)).Concat(factors).Select(row =>
        {
            string[] cells = new string[LoadHeadings.Length];
            for (int i = 0; i < cells.Length; i++)
                cells[i] = i >= row.Length ? "" : row[i] is double number ? ModelText.Number(number, isItalian) : row[i] as string ?? "";
            return cells;
        }));
        return frame.Notes.With(combinations.Notes).With(ModelNotes.NotWeighed);
    }

    /// <summary>
    /// Creates or replaces a file, whole or not at all, but refuses the one that the model was read from.
    /// See <see cref="Write(TextWriter, FrameLoads, CombinationList, CsvDialect)"/>.
    /// </summary>
    public static IReadOnlyList<Note> Write(string path, FrameLoads frame, CombinationList combinations, CsvDialect dialect = CsvDialect.Standard) =>
        FrameExport.Save(path, frame, null, EncodingOf(dialect), writer => Write(writer, frame, combinations, dialect));

    private static IEnumerable<object?[]> Rows(FrameModel model, FrameCase load)
    {
        var units = new FileUnits(model.LengthUnit, model.ForceUnit);
        string name = AsText(load.Case.Name), force = Force.GetAbbreviation(units.Force, CultureInfo.InvariantCulture);
        (string perLength, string perArea) = ($"{force}/{units.LengthName}", $"{force}/{units.LengthName}2");
        yield return ["Case", name, $"{load.Case.Type}"];
        foreach (FrameCase.Segment line in load.Segments)
        {
            (Vec3 start, Vec3 end) = (units.OfLineLoad(line.AtFrom), units.OfLineLoad(line.AtTo));
            yield return Row("Line", model.Members[line.Member].Name, perLength, start, line.From / units.Meters, line.To / units.Meters, end.X, end.Y, end.Z);
        }

        foreach (FrameCase.Point point in load.Points)
            yield return Row("Point", model.Members[point.Member].Name, force, units.OfForce(point.Force), point.At / units.Meters);
        foreach (FrameCase.Nodal nodal in load.Nodes)
            yield return Row("Node", model.Nodes[nodal.Node].Name, force, units.OfForce(nodal.Force));
        foreach (FrameCase.Uniform uniform in load.Shells)
            yield return Row("Shell", model.Shells[uniform.Shell].Name, perArea, units.OfTraction(uniform.Traction));
        if (load.TemperatureChange != 0)
            yield return ["Temperature", name, null, "K", load.TemperatureChange];

        object?[] Row(string record, string target, string unit, Vec3 value, params object[] rest) =>
            [record, name, AsText(target), unit, null, value.X, value.Y, value.Z, .. rest];
    }
}
