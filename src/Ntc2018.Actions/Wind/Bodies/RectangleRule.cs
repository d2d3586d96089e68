namespace Ntc2018.Actions;

/// <summary>cf0 of a rectangular section with sharp corners and the wind normal to a face. Sizes are in metres, and already checked.</summary>
internal static class RectangleRule
{
    private static readonly Citation Source = WindEurocode.Cite("§7.6 Fig. 7.23");

    // Straight lines on a logarithmic axis of d/b.
    private static readonly (double Ratio, double Value)[] Points = [(0.2, 2.0), (0.6, 2.35), (0.7, 2.4), (1, 2.1), (2, 1.65), (5, 1.0), (10, 0.9)];
    private static readonly Piecewise Line = new([.. Points.Select(p => (Math.Log(p.Ratio), p.Value))]);

    /// <summary>cf0, for d along the wind and b across it.</summary>
    public static double At(double depth, double width) => Line.At(Math.Log(depth / width));

    /// <summary>Writes cf0 from the caller's steps for d and b.</summary>
    public static CalculationStep Explain(Worksheet sheet, CalculationStep depth, CalculationStep width)
    {
        var r = sheet.Add("(d/b)", new("Depth over width", "Rapporto tra profondità e larghezza"), depth.SI / width.SI, Measure.None, null,
            $"{depth} / {width}");
        return sheet.Add("c_f,0", new("Force coefficient of the endless member", "Coefficiente di forza dell'elemento indefinito"),
            At(depth.SI, width.SI), Measure.None, Source, FormulaAt(r));
    }

    /// <summary>cf = cf0·ψλ of a whole prism, such as a tower, for the area b·l.</summary>
    public static BodyCoefficient Prism(double width, double depth, double length, Edition edition)
    {
        var slenderness = new SlendernessRule(length, width, IsCircular: false);
        double cf = At(depth, width) * slenderness.Factor;
        return new(new("Rectangular section", "Sezione rettangolare"), edition, cf, Steps) { Symbol = "cf", Notes = Lists.NoNotes.With(WindEurocode.Note) };

        CalculationStep Steps(Worksheet sheet)
        {
            var b = sheet.Add("b", new("Size across the wind", "Dimensione ortogonale al vento"), width, Measure.Meters);
            var d = sheet.Add("d", new("Size along the wind", "Dimensione parallela al vento"), depth, Measure.Meters);
            var l = sheet.Add("l", new("Length", "Lunghezza"), length, Measure.Meters);
            var endless = Explain(sheet, d, b);
            return sheet.Add("c_f", new("Force coefficient", "Coefficiente di forza"), cf, Measure.None, WindEurocode.Cite("§7.6"),
                $"{endless} · {slenderness.Explain(sheet, l, b)}");
        }
    }

    private static FormattableString? FormulaAt(CalculationStep r)
    {
        int next = Array.FindIndex(Points, p => Limit.AtMost(r.SI, p.Ratio));
        if (next <= 0 || Limit.On(r.SI, Points[next].Ratio))
            return null;
        var (from, to) = (Points[next - 1], Points[next]);
        return $"{from.Value} + ({to.Value} − {from.Value}) · ln({r} / {from.Ratio}) / ln({to.Ratio} / {from.Ratio})";
    }
}
