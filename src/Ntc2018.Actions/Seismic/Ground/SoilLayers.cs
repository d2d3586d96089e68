namespace Ntc2018.Actions;

/// <summary>The layers of a soil profile from the top down, each with a thickness in metres and one measured property in SI.</summary>
internal sealed class SoilLayers
{
    /// <summary>The depth that decides the category, in metres.</summary>
    public const double Depth = 30;

    private readonly (double Top, double Bottom, double Value)[] _layers;
    private readonly TableColumn _property;

    private SoilLayers((double, double, double)[] layers, TableColumn property) => (_layers, _property) = (layers, property);

    /// <summary>The depth at which the profile ends.</summary>
    public double Bottom => _layers.Last().Bottom;

    /// <summary>Whether a layer within the top 30 m is weaker than the one above it.</summary>
    public bool HasInversion =>
        _layers.Skip(1).Where((layer, above) => Limit.Below(layer.Top, Depth) && Limit.Below(layer.Value, _layers[above].Value)).Any();

    public static SoilLayers Of<T>(IEnumerable<(Length Thickness, T Value)> layers, Func<T, double> inSI, TableColumn property)
    {
        double depth = 0;
        return new(
            [
                .. Check.NotEmpty(layers).Select((layer, i) => (
                    depth,
                    depth += Check.Positive(layer.Thickness.Meters, Measure.Meters, $"{nameof(layers)}[{i}]"),
                    Check.Positive(inSI(layer.Value), property.Measure, $"{nameof(layers)}[{i}]"))),
            ],
            property);
    }

    /// <summary>The greatest value of the property.</summary>
    public double Greatest => _layers.Max(layer => layer.Value);

    /// <summary>The greatest thickness of a layer that has another under it.</summary>
    public double Thickest => _layers.Take(_layers.Length - 1).Select(layer => layer.Bottom - layer.Top).DefaultIfEmpty().Max();

    /// <summary>
    /// Each top of rock within 30 m, from the top down, with the harmonic mean of the layers above it (0 at the surface).
    /// A lens is rock that has soil under it within that depth.
    /// </summary>
    public IReadOnlyList<(double Depth, double MeanAbove, bool IsLens)> RockTops(Func<double, bool> isRock)
    {
        List<(double Depth, double MeanAbove, bool IsLens)> tops = [];
        (double slowness, bool inRock) = (0, false);
        foreach ((double top, double bottom, double value) in _layers.TakeWhile(layer => Limit.AtMost(layer.Top, Depth)))
        {
            if (isRock(value) && !inRock)
                tops.Add((top, top > 0 ? top / slowness : 0, false));
            else if (inRock && !isRock(value) && Limit.Below(top, Depth))
                tops[tops.Count - 1] = tops[tops.Count - 1] with { IsLens = true };
            inRock = isRock(value);
            slowness += (bottom - top) / value;
        }

        return tops;
    }

    /// <summary>The harmonic mean of the property from the top down to a depth.</summary>
    public double Mean(double depth) => depth / Above(depth).Sum(layer => layer.Thickness / layer.Value);

    public void Explain(Worksheet sheet) => sheet.Table(
        new("Layers", "Strati"), null,
        [new(new("Depth of the top", "Profondità del tetto"), "z_i", Measure.Meters),
            new(new("Thickness", "Spessore"), "h_i", Measure.Meters), _property],
        _layers.Select(layer => new object[] { layer.Top, layer.Bottom - layer.Top, layer.Value }));

    /// <summary><see cref="Mean"/> with its numbers.</summary>
    public FormattableString MeanFormula(CalculationStep depth)
    {
        Phrase terms = Phrase.Join(" + ",
            Above(depth.SI).Select(layer => Phrase.Of($"{layer.Thickness} / {_property.Measure.FromSI(layer.Value)}")));
        return $"{depth} / ({terms})";
    }

    private IEnumerable<(double Thickness, double Value)> Above(double depth) =>
        _layers.Where(layer => layer.Top < depth).Select(layer => (Math.Min(layer.Bottom, depth) - layer.Top, layer.Value));
}
