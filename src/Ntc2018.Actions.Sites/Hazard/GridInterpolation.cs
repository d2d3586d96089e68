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
        var interpolation = new GridInterpolation(point, cell.Nodes);
        return new(interpolation.At, () => interpolation.ExplainPlace().Calculation, interpolation.ExplainValues)
        {
            Notes = cell.IsComplete ? Lists.NoNotes : Lists.NoNotes.With(new Note("hazard.three-corners", Rule[Edition.Ntc2018], new(
                "The file has only three corners of the site's cell, as along coasts and borders. Annex A has no rule for that, and those three are interpolated.",
                "Il file contiene solo tre vertici della maglia del sito, come accade lungo coste e confini. L'Allegato A non prevede il caso e si interpola su questi tre."))),
        };
    }

    private static FormattableString Sum(IEnumerable<FormattableString> terms) => terms.Aggregate((sum, term) => $"{sum} + {term}");

    private static Worksheet Start(GeoPoint point)
    {
        var sheet = new Worksheet(new("Place in the reference grid", "Posizione nel reticolo di riferimento"), null);
        sheet.Choice(new("Coordinates", "Coordinate"), point.Text);
        return sheet;
    }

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

    private (Calculation Calculation, CalculationStep[] Weights) ExplainPlace()
    {
        Worksheet sheet = Start(_point);
        CalculationStep[] distances = [.. _corners.Select((node, i) => sheet.Add(
            $"d_{i + 1}", Phrase.Of($"Distance from node {node.Id} ({node.Point.Text})", $"Distanza dal nodo {node.Id} ({node.Point.Text})"),
            _distances[i], Measure.Meters))];
        FormattableString total = Sum(distances.Select(FormattableString (d) => $"1 / {d}"));
        CalculationStep[] weights = [.. _corners.Select((node, i) => sheet.Add(
            $"w_{i + 1}", Phrase.Of($"Weight of node {node.Id}", $"Peso del nodo {node.Id}"), _weights[i], Measure.None, Rule,
            $"(1 / {distances[i]}) / ({total})"))];
        return (sheet.Finish(Lists.NoNotes), weights);
    }

    private void ExplainValues(Worksheet sheet, CalculationStep years)
    {
        double[] results = At(years.SI);
        CalculationStep[] weights = ExplainPlace().Weights;
        for (int p = 0; p < results.Length; p++)
        {
            (string symbol, Phrase name, Measure unit) = SeismicHazard.Parameters[p];
            double[] values = [.. _corners.Select(node => unit.FromSI(node.Curve.At(years.SI)[p]))];
            sheet.Add(symbol, name, results[p], unit, Rule, Sum(weights.Zip(values, FormattableString (weight, value) => $"{weight} · {value}")));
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
