namespace Ntc2018.Actions;

/// <summary>The squares on which a concentrated imposed load acts (impronte di carico), §3.1.4.2.</summary>
[TypeFormatterSource]
public sealed class LoadFootprint
{
    internal static readonly Citation Source = Citation.Decree("§3.1.4.2", in2008: "§3.1.4.1");

    private LoadFootprint(double side, double? spacing)
    {
        Side = Length.FromMeters(side);
        Spacing = spacing is { } meters ? Length.FromMeters(meters) : null;
    }

    /// <summary>The number of squares, each with the whole concentrated load: two for vehicles, otherwise one.</summary>
    public int Count => Spacing is null ? 1 : 2;

    /// <summary>The side of each square.</summary>
    public Length Side { get; }

    /// <summary>The distance between the centres of two squares, or null if there is one.</summary>
    public Length? Spacing { get; }

    internal Phrase Text
    {
        get
        {
            double side = Side.Millimeters;
            return Spacing is { } spacing
                ? Phrase.Of($"2 squares of {side} × {side} mm, {spacing.Meters} m apart",
                    $"2 impronte di {side} × {side} mm, a {spacing.Meters} m di interasse")
                : Phrase.Of($"{side} × {side} mm");
        }
    }

    /// <summary>The number, size and spacing of the squares.</summary>
    public override string ToString() => Text.English;

    internal static LoadFootprint For(UseCategory category, Edition edition) => category switch
    {
        UseCategory.F when edition == Edition.Ntc2018 => new(0.1, 1.8),
        UseCategory.F or UseCategory.G => new(0.2, 1.8),
        _ => new(0.05, null),
    };
}
