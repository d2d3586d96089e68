namespace Ntc2018.Actions;

/// <summary>cf0 of a rectangular section with the wind normal to a face. Sizes are in metres, and already checked.</summary>
internal static class RectangleRule
{
    private static readonly Citation Source = WindEurocode.Cite("§7.6 Fig. 7.23");
    private static readonly Citation Corners = WindEurocode.Cite("§7.6 Fig. 7.24");

    private static readonly Note Plate = new("wind.plate-lift", WindEurocode.Cite("§7.6")[Edition.Ntc2018], new(
        "The section is a plate, with d/b under 0.2. In an oblique wind, lift can add up to 25% to its force.",
        "La sezione è una lamina, con d/b minore di 0,2. Con vento obliquo la portanza può aumentarne la forza fino al 25%."));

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
        return sheet.Add("c_f,0", SectionCoefficient.Name, At(depth.SI, width.SI), Measure.None, Source, FormulaAt(r));
    }

    public static SectionCoefficient Sharp(double width, double depth) =>
        new(At(depth, width), (sheet, _, b) => Explain(sheet, ExplainDepth(sheet, depth), b))
        {
            Note = Limit.Below(depth / width, Points[0].Ratio) ? Plate : null,
        };

    public static SectionCoefficient RoundedSquare(double side, double radius)
    {
        const double slope = 2.5, least = 0.5;
        double sharp = At(side, side), factor = Math.Max(1 - (slope * radius / side), least);
        return new(sharp * factor, (sheet, _, b) =>
        {
            var square = sheet.Add("c_f,s", new("Coefficient with sharp corners", "Coefficiente con spigoli vivi"), sharp, Measure.None, Source);
            var r = sheet.Add("r", new("Radius of the corners", "Raggio degli spigoli"), radius, Measure.Meters);
            var psi = sheet.Add("ψ_r", new("Reduction for rounded corners", "Riduzione per spigoli arrotondati"), factor, Measure.None, Corners,
                $"max(1 − {slope} · {r} / {b}; {least})");
            return sheet.Add("c_f,0", SectionCoefficient.Name, sharp * factor, Measure.None, Corners, $"{square} · {psi}");
        });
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
            var d = ExplainDepth(sheet, depth);
            var l = sheet.Add("l", new("Length", "Lunghezza"), length, Measure.Meters);
            var endless = Explain(sheet, d, b);
            return sheet.Add("c_f", new("Force coefficient", "Coefficiente di forza"), cf, Measure.None, WindEurocode.Cite("§7.6"),
                $"{endless} · {slenderness.Explain(sheet, l, b)}");
        }
    }

    private static CalculationStep ExplainDepth(Worksheet sheet, double depth) =>
        sheet.Add("d", new("Size along the wind", "Dimensione parallela al vento"), depth, Measure.Meters);

    private static FormattableString? FormulaAt(CalculationStep r)
    {
        int next = Array.FindIndex(Points, p => Limit.AtMost(r.SI, p.Ratio));
        if (next <= 0 || Limit.On(r.SI, Points[next].Ratio))
            return null;
        var (from, to) = (Points[next - 1], Points[next]);
        return $"{from.Value} + ({to.Value} − {from.Value}) · ln({r} / {from.Ratio}) / ln({to.Ratio} / {from.Ratio})";
    }
}
