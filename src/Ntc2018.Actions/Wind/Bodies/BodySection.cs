namespace Ntc2018.Actions;

/// <summary>The section of a slender member, as the wind sees it. Give it to <see cref="WindExposure.Member"/> or <see cref="WindExposure.Pole"/>.</summary>
[TypeFormatterSource]
public sealed class BodySection
{
    private const double SharpEdged = 2;

    private static readonly Citation Profiles = WindEurocode.Cite("§7.7");

    private readonly Func<WindPoint, string, SectionCoefficient> _coefficient;

    private BodySection(Phrase name, double width, Func<WindPoint, string, SectionCoefficient> coefficient) =>
        (Name, Width, _coefficient) = (name, Length.FromMeters(width), coefficient);

    /// <summary>The kind of section.</summary>
    public Phrase Name { get; }

    /// <summary>b, across the wind: the diameter of a circle, or of the circle round a polygon.</summary>
    public Length Width { get; }

    /// <summary>d, along the wind, of a rectangle or a square; otherwise null.</summary>
    public Length? Depth { get; private init; }

    /// <summary>The number of sides of a regular polygon; otherwise null.</summary>
    public int? Sides { get; private init; }

    /// <summary>The radius of the corners; zero if they are sharp or there are none.</summary>
    public Length CornerRadius { get; private init; } = Length.Zero;

    /// <summary>k (scabrezza) of a circle; otherwise null.</summary>
    public Length? Roughness { get; private init; }

    internal bool IsCircular => Roughness is not null;

    /// <summary>The section as the code's Strouhal numbers know it, if they do.</summary>
    internal VortexSection? Vortex => IsCircular ? VortexSection.Circular
        : Depth is { } depth && Limit.On(depth.Meters, Width.Meters) && CornerRadius.Meters == 0 ? VortexSection.Square : null;

    /// <summary>A circle (sezione circolare), by EN 1991-1-4 §7.9.2.</summary>
    /// <param name="diameter">b.</param>
    /// <param name="roughness">k (scabrezza), from zero to the diameter; see <see cref="SurfaceRoughness"/>.</param>
    /// <exception cref="ArgumentOutOfRangeException">The diameter is not positive, or the roughness is outside its range.</exception>
    public static BodySection Circular(Length diameter, Length roughness)
    {
        double b = Check.Positive(diameter.Meters, Measure.Meters);
        double k = Check.Within(roughness.Meters, 0, b, Measure.Millimeters, null, Check.CheckUnit);
        return new(new("Circular section", "Sezione circolare"), b, (point, _) => CircleRule.At(point, b, k)) { Roughness = Length.FromMeters(k) };
    }

    /// <summary>A rectangle with sharp corners and the wind normal to a face (sezione rettangolare), by EN 1991-1-4 §7.6.</summary>
    /// <param name="width">b, across the wind.</param>
    /// <param name="depth">d, along the wind.</param>
    /// <exception cref="ArgumentOutOfRangeException">A size is not positive.</exception>
    public static BodySection Rectangular(Length width, Length depth)
    {
        double b = Check.Positive(width.Meters, Measure.Meters), d = Check.Positive(depth.Meters, Measure.Meters);
        return new(new("Rectangular section", "Sezione rettangolare"), b, (_, _) => RectangleRule.Sharp(b, d)) { Depth = Length.FromMeters(d) };
    }

    /// <summary>A square with rounded corners and the wind normal to a face (sezione quadrata a spigoli arrotondati), by EN 1991-1-4 §7.6.</summary>
    /// <param name="side">b.</param>
    /// <param name="cornerRadius">From zero to half the side.</param>
    /// <exception cref="ArgumentOutOfRangeException">The side is not positive, or the radius is outside its range.</exception>
    public static BodySection RoundedSquare(Length side, Length cornerRadius)
    {
        double b = Check.Positive(side.Meters, Measure.Meters), r = Radius(cornerRadius, b);
        return new(new("Square section with rounded corners", "Sezione quadrata a spigoli arrotondati"), b, (_, _) => RectangleRule.RoundedSquare(b, r))
        {
            Depth = Length.FromMeters(b),
            CornerRadius = Length.FromMeters(r),
        };
    }

    /// <summary>A regular polygon (sezione poligonale), by EN 1991-1-4 §7.8.</summary>
    /// <param name="sides">5, 6, 8, 10 or 12; with rounded corners also 16 to 18.</param>
    /// <param name="diameter">b, of the circumscribed circle.</param>
    /// <param name="cornerRadius">Up to half the diameter; zero, the default, for sharp corners. Give it only for a smooth surface.</param>
    /// <exception cref="ArgumentOutOfRangeException">The table does not list the polygon, or a size is outside its range.</exception>
    public static BodySection Polygonal(int sides, Length diameter, Length? cornerRadius = null)
    {
        double b = Check.Positive(diameter.Meters, Measure.Meters), r = Radius(cornerRadius ?? Length.Zero, b);
        PolygonRule rule = PolygonRule.For(sides, r / b);
        Phrase radius = Measure.Millimeters.Show(r);
        Phrase corners = r > 0 ? Phrase.Of($", corners of radius {radius}", $", spigoli di raggio {radius}") : Phrase.Empty;
        Phrase title = Phrase.Of($"Regular polygon of {sides} sides{corners}", $"Poligono regolare di {sides} lati{corners}");
        return new(title, b, (point, name) => rule.At(point, b, name))
        {
            Sides = sides,
            CornerRadius = Length.FromMeters(r),
        };
    }

    /// <summary>A structural profile with sharp edges (profilato), such as an I, a channel or an angle: cf0 = 2, by EN 1991-1-4 §7.7.</summary>
    /// <param name="width">b, across the wind.</param>
    /// <exception cref="ArgumentOutOfRangeException">The width is not positive.</exception>
    public static BodySection SharpProfile(Length width) => new(
        new("Profile with sharp edges", "Profilato a spigoli vivi"), Check.Positive(width.Meters, Measure.Meters),
        (_, _) => new(SharpEdged, (sheet, _, _) => sheet.Add("c_f,0", SectionCoefficient.Name, SharpEdged, Measure.None, Profiles)));

    /// <summary>The kind of section and its width.</summary>
    public override string ToString() => $"{Name}, b = {Measure.Meters.Show(Width.Meters)}";

    /// <summary>cf0 in a wind. A refusal names the caller's parameter.</summary>
    internal SectionCoefficient In(WindPoint point, string name) => _coefficient(point, name);

    private static double Radius(Length cornerRadius, double width) => Check.Within(cornerRadius.Meters, 0, width / 2, Measure.Meters, null, Check.CheckUnit);
}
