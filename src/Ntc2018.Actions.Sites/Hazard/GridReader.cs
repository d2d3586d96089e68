using Sylvan.Data.Csv;

namespace Ntc2018.Actions.Sites;

/// <summary>Reads the nodes of a grid file, and refuses any value that the hazard of Italy cannot have.</summary>
internal sealed class GridReader
{
    /// <summary>
    /// ag at 475 years runs from 0.036 g to 0.279 g over the Ministry's grid. Written in g/10 it is always above this number,
    /// and written in g always below, so every row shows its own unit.
    /// </summary>
    private const double UnitDivide = 0.32;

    private const int UnitColumn = GridHeader.FirstValue + (6 * HazardCurve.ParameterCount);

    /// <summary>ag grows by less than this factor from one tabulated period to the next; a slipped decimal point makes it ten.</summary>
    private const double GreatestGrowth = 4;

    /// <summary>Over nine times the nodes of the Ministry's grid.</summary>
    private const int MostNodes = 100_000;

    private readonly CsvDataReader _csv;
    private readonly GridHeader _header;
    private readonly HazardGridUnit _unit;
    private readonly int _width;
    private readonly int[] _places;
    private readonly int[] _unused;

    private GridReader(CsvDataReader csv, GridHeader header, HazardGridUnit unit)
    {
        (_csv, _header, _unit) = (csv, header, unit);
        string[] upper = NextRow(), lower = header.HasTwoRows ? NextRow() : [];
        _width = Math.Max(upper.Length, lower.Length);
        _places = header.Places(upper, lower);
        _unused = [.. Enumerable.Range(0, _width).Except(_places)];

        string[] NextRow() => csv.Read() ? [.. Enumerable.Range(0, csv.RowFieldCount).Select(csv.GetString)] : [];
    }

    private int Line => _header.Line + _csv.RowNumber - 1;

    public static Dictionary<int, GridNode> Read(string text, HazardGridUnit unit)
    {
        GridHeader header = GridHeader.Find(text);

        // No line is a comment: a row that starts with "#N/D" is damaged, and must not vanish.
        var options = new CsvDataReaderOptions { HasHeaders = false, Delimiter = header.Delimiter, CsvStyle = CsvStyle.Lax, Comment = '\0' };
        using var lines = new StringReader(text.Replace('\0', '?'));
        for (int line = 1; line < header.Line; line++)
            lines.ReadLine();
        try
        {
            using CsvDataReader csv = CsvDataReader.Create(lines, options);
            return new GridReader(csv, header, unit).ReadNodes();
        }
        catch (CsvFormatException error)
        {
            throw Damaged("grid-open-quote", header.Line + Math.Max(error.RowNumber - 1, 0), error.FieldOrdinal + 1, new(
                "a quote is not closed, or the line is far too long", "le virgolette non sono chiuse, o la riga è troppo lunga"));
        }
    }

    public static InvalidDataException Damaged(string code, int line, object column, Phrase cause) => Check.BadData(code, Phrase.Of(
        $"Hazard grid file, line {line}, column {column}: {cause}.", $"File del reticolo, riga {line}, colonna {column}: {cause}."));

    private Dictionary<int, GridNode> ReadNodes()
    {
        Dictionary<int, GridNode> nodes = [];
        while (_csv.Read())
        {
            // A row of words under the header, such as the units, is part of it.
            if (FirstFilled(0) is null || (nodes.Count == 0 && !_places.Any(place => GridNumber.TryParse(Field(place), out _))))
                continue;
            GridNode node = ReadNode();
            if (nodes.TryGetValue(node.Id, out GridNode? earlier))
            {
                throw Damaged("grid-node-twice", 0, Phrase.Of(
                    $"node {node.Id} is also on line {earlier.Line}. Keep one row a node",
                    $"il nodo {node.Id} è anche alla riga {earlier.Line}. Lasciare una sola riga per nodo"));
            }

            if (nodes.Count == MostNodes)
            {
                throw Damaged("grid-too-large", 0, Phrase.Of(
                    $"there are over {MostNodes} nodes. Check that it is the right file",
                    $"i nodi sono più di {MostNodes}. Controllare che sia il file giusto"));
            }

            nodes.Add(node.Id, node);
        }

        return nodes.Count > 0 ? nodes : throw Damaged(
            "grid-empty", _header.Line + (_header.HasTwoRows ? 2 : 1), 1, new("no node follows the header", "nessun nodo segue l'intestazione"));
    }

    private GridNode ReadNode()
    {
        if (FirstFilled(_width) is { } extra)
        {
            throw Damaged("grid-row-too-long", Line, extra + 1, new(
                "the row is longer than the header. With decimal commas, separate the columns by semicolons",
                "la riga è più lunga dell'intestazione. Con la virgola decimale, separare le colonne con il punto e virgola"));
        }

        foreach (int place in _unused)
        {
            if (Field(place).IndexOf('\n') >= 0)
                throw Damaged("grid-open-quote", Line, place + 1, new("a quote is not closed on its line", "le virgolette non sono chiuse nella loro riga"));
        }

        double id = Number(0, 1, 1e9);
        if (id != Math.Floor(id))
        {
            throw Damaged("grid-bad-value", 0, Phrase.Of(
                $"'{Shown(0)}' is not a whole number. Save the ID without a thousands separator",
                $"'{Shown(0)}' non è un numero intero. Salvare l'ID senza separatore delle migliaia"));
        }

        var point = new GeoPoint(longitude: Number(1, GridIndex.West, GridIndex.East), latitude: Number(2, GridIndex.South, GridIndex.North));
        if (Number(UnitColumn, 0, 100) < UnitDivide != (_unit == HazardGridUnit.G))
        {
            (string seen, string declared, HazardGridUnit other) =
                _unit == HazardGridUnit.G ? ("g/10", "g", HazardGridUnit.TenthsOfG) : ("g", "g/10", HazardGridUnit.G);
            throw Damaged("grid-other-unit", UnitColumn, Phrase.Of(
                $"'{Shown(UnitColumn)}' looks like ag in {seen}, not {declared}. If the whole file is so, load it with HazardGridUnit.{other}",
                $"'{Shown(UnitColumn)}' sembra ag in {seen}, non in {declared}. Se vale per tutto il file, caricarlo con HazardGridUnit.{other}"));
        }

        return new((int)id, point, ReadCurve(), Line);
    }

    private HazardCurve ReadCurve()
    {
        double perG = _unit == HazardGridUnit.G ? 1 : 10;
        double[] values = new double[GridHeader.Names.Length - GridHeader.FirstValue];
        for (int i = 0; i < values.Length; i += HazardCurve.ParameterCount)
        {
            int column = GridHeader.FirstValue + i;
            values[i] = Number(column, SeismicHazard.LeastAcceleration * perG,
                SeismicHazard.GreatestAcceleration * perG) * (Measure.StandardGravity / perG);
            values[i + 1] = Number(column + 1, SeismicHazard.LeastAmplification, SeismicHazard.GreatestAmplification);
            values[i + 2] = Number(column + 2, SeismicHazard.LeastCornerPeriod, SeismicHazard.GreatestCornerPeriod);
            double growth = i == 0 ? 1 : values[i] / values[i - HazardCurve.ParameterCount];
            if (Limit.Below(growth, 1) || Limit.Above(growth, GreatestGrowth))
            {
                int before = column - HazardCurve.ParameterCount;
                throw Damaged("grid-bad-value", column, Phrase.Of(
                    $"'{Shown(column)}' cannot follow '{Shown(before)}' in {GridHeader.Names[before]}, as ag grows steadily with the return period",
                    $"'{Shown(column)}' non può seguire '{Shown(before)}' in {GridHeader.Names[before]}, perché ag cresce gradualmente con il periodo di ritorno"));
            }
        }

        return new(values);
    }

    private double Number(int column, double min, double max)
    {
        ReadOnlySpan<char> text = Field(_places[column]).Trim();
        if (text.IsEmpty)
            throw Damaged("grid-bad-value", column, new("the value is missing", "il valore manca"));
        if (!GridNumber.TryParse(text, out double value))
            throw Damaged("grid-bad-value", column, Phrase.Of($"'{Shown(column)}' is not a number", $"'{Shown(column)}' non è un numero"));
        return value >= min && value <= max ? value : throw Damaged("grid-bad-value", column, Phrase.Of(
            $"'{Shown(column)}' is outside {min} to {max}. Check the column and its decimal separator",
            $"'{Shown(column)}' non è compreso tra {min} e {max}. Controllare la colonna e il suo separatore decimale"));
    }

#if NET
    private ReadOnlySpan<char> Field(int place) => place < _csv.RowFieldCount ? _csv.GetFieldSpan(place) : default;
#else
    private ReadOnlySpan<char> Field(int place) => place < _csv.RowFieldCount ? _csv.GetString(place).AsSpan() : default;
#endif

    private int? FirstFilled(int from)
    {
        for (int place = from; place < _csv.RowFieldCount; place++)
        {
            if (!Field(place).IsWhiteSpace())
                return place;
        }

        return null;
    }

    private string Shown(int column) => new([.. Field(_places[column]).Trim().ToArray().Take(30).Select(c => char.IsControl(c) ? '?' : c)]);

    private InvalidDataException Damaged(string code, int column, Phrase cause) =>
        Damaged(code, Line, FormattableString.Invariant($"{_places[column] + 1} ({GridHeader.Names[column]})"), cause);
}
