namespace Ntc2018.Actions.Sites;

/// <summary>The hazard at a point from the nodes round it: on TR at each node, then by inverse distance, [3] of Annex A.</summary>
internal sealed class GridInterpolation
{
    private static readonly Citation Rule = HazardCurve.Annex("A", " [3]");
    private static readonly Citation Table = HazardCurve.Annex("B", " Tab. 1");
    private static readonly Phrase NodeName = new("Node", "Nodo");

    private readonly GeoPoint _point;
    private readonly GridNode[] _corners;
    private readonly double[] _distances;
    private readonly double[] _weights;

    private GridInterpolation(GeoPoint point, GridNode[] corners)
    {
        (_point, _corners) = (point, corners);
        _distances = Array.ConvertAll(corners, corner => point.MetersTo(corner.Point));
        double total = _distances.Sum(distance => 1 / distance);
        _weights = Array.ConvertAll(_distances, distance => 1 / distance / total);
    }

    public static HazardPlace AtNode(GridNode node) => new(
        node.Curve.At,
        () =>
        {
            Worksheet sheet = Start(node.Point);
            sheet.Choice(new("The site is on node", "Il sito coincide con il nodo"), node.Id, Table);
            return sheet.Finish(Lists.NoNotes);
        },
        (sheet, years) => node.Curve.Explain(sheet, years, Table));

    public static HazardPlace InCell(GeoPoint point, GridCell cell)
    {
        var interpolation = new GridInterpolation(point, cell.Corners);
        return new(interpolation.At, interpolation.ExplainPlace, interpolation.ExplainValues);
    }

    private static Worksheet Start(GeoPoint point)
    {
        var sheet = new Worksheet(new("Place in the reference grid", "Posizione nel reticolo di riferimento"), null);
        sheet.Choice(new("Coordinates", "Coordinate"), Coordinates(point));
        return sheet;
    }

    private static Phrase Coordinates(GeoPoint point) => Phrase.Mathematical(point.ToString());

    private double[] At(double years)
    {
        double[] sum = new double[HazardCurve.ParameterCount];
        for (int i = 0; i < _corners.Length; i++)
        {
            double[] values = _corners[i].Curve.At(years);
            for (int p = 0; p < sum.Length; p++)
                sum[p] += _weights[i] * values[p];
        }

        return sum;
    }

    private Calculation ExplainPlace()
    {
        Worksheet sheet = Start(_point);
        CalculationStep[] d = [.. _corners.Select((node, i) => sheet.Add(
            $"d_{i + 1}", Phrase.Of($"Distance from node {node.Id} ({Coordinates(node.Point)})",
                $"Distanza dal nodo {node.Id} ({Coordinates(node.Point)})"),
            _distances[i], Measure.Meters))];
        for (int i = 0; i < d.Length; i++)
        {
            sheet.Add($"w_{i + 1}", Phrase.Of($"Weight of node {_corners[i].Id}", $"Peso del nodo {_corners[i].Id}"), _weights[i],
                Measure.None, Rule,
                $"(1 / {d[i]}) / (1 / {d[0]} + 1 / {d[1]} + 1 / {d[2]} + 1 / {d[3]})");
        }

        return sheet.Finish(Lists.NoNotes);
    }

    private void ExplainValues(Worksheet sheet, CalculationStep years)
    {
        double[] results = At(years.SI);
        for (int p = 0; p < results.Length; p++)
        {
            (string symbol, Phrase name, Measure unit) = SeismicHazard.Parameters[p];
            double[] v = [.. _corners.Select(node => unit.FromSI(node.Curve.At(years.SI)[p]))];
            sheet.Add(symbol, name, results[p], unit, Rule,
                $"{sheet["w1"]} · {v[0]} + {sheet["w2"]} · {v[1]} + {sheet["w3"]} · {v[2]} + {sheet["w4"]} · {v[3]}");
        }

        (int lower, int upper) = HazardCurve.Around(years.SI);
        double[] periods = lower == upper ? [years.SI] : [HazardCurve.ReturnPeriods[lower], years.SI, HazardCurve.ReturnPeriods[upper]];
        sheet.Table(
            new("Values at the nodes, with log p linear in log TR between tabulated periods",
                "Valori nei nodi, con log p lineare in log TR tra i periodi tabellati"),
            HazardCurve.Rule,
            [new(NodeName), new(HazardPlace.PeriodName, "T_R", Measure.Years), .. HazardPlace.Columns],
            _corners.SelectMany(_ => periods, (node, period) => (object[])[node.Id, period, .. node.Curve.At(period)]));
    }
}
