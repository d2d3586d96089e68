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

    /// <summary>The top of the rock, if it starts within 30 m. A stiff layer with soil under it within that depth is a lens, not bedrock.</summary>
    public double? BedrockDepth(Func<double, bool> isRock) => _layers
        .Where(layer => Limit.Below(layer.Top, Depth) || (Limit.On(layer.Top, Depth) && isRock(layer.Value)))
        .Reverse().TakeWhile(layer => isRock(layer.Value)).Select(layer => (double?)layer.Top).LastOrDefault();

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
