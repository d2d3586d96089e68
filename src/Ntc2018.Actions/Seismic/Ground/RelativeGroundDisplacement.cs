namespace Ntc2018.Actions;

/// <summary>The greatest relative displacement of the ground between two supports (spostamento relativo del terreno).</summary>
[TypeFormatterSource]
public sealed class RelativeGroundDisplacement : IExplainable
{
    /// <summary>Supports closer than this, in metres, have rules of their own.</summary>
    private const double Near = 20;

    private static readonly Citation Rule = Citation.Decree("§3.2.4.2", in2008: "§3.2.5.2");

    private readonly SeismicGround _first;
    private readonly SeismicGround _second;
    private readonly double _distance;
    private readonly double _velocity;

    internal RelativeGroundDisplacement(SeismicGround first, SeismicGround second, Length distance, Speed shearWaveVelocity)
    {
        (_first, _second) = (Check.NotNull(first), Check.NotNull(second));
        Check.SameEdition(second.Edition, first.Edition, nameof(second));
        if (first.Site.Hazard.LimitState is { } state && second.Site.Hazard.LimitState is { } other && state != other)
        {
            throw Check.Invalid("other-limit-state", nameof(second), Phrase.Of(
                $"second is at {LimitStateRule.For(other).Name} and first at {LimitStateRule.For(state).Name}. Give both the same limit state.",
                $"second è allo {LimitStateRule.For(other).Name} e first allo {LimitStateRule.For(state).Name}. Usare lo stesso stato limite."));
        }

        _distance = Check.NotNegative(distance.Meters, Measure.Meters);
        _velocity = Check.Positive(shearWaveVelocity.MetersPerSecond, Measure.MetersPerSecond);
        double max = 1.25 * Math.Sqrt((first.Dg * first.Dg) + (second.Dg * second.Dg));
        Independent = Length.FromMeters(max);
        Value = Length.FromMeters(IsAtBoundary ? Adjacent : Adjacent + ((max - Adjacent) * (1 - Math.Exp(-1.25 * Math.Pow(_distance / _velocity, 0.7)))));
        Linearised = IsNear && !IsAtBoundary ? Length.FromMeters(max / _velocity * Slope * _distance) : null;
        Notes = first.Notes.With(second.Notes).With(SeismicRanges.Velocity.Of(_velocity));
    }

    /// <summary>dij(x). For supports less than 20 m apart on different ground categories, it is dij0.</summary>
    public Length Value { get; }

    /// <summary>dij,max, for supports whose motions are independent.</summary>
    public Length Independent { get; }

    /// <summary>The linear form that may replace <see cref="Value"/> for supports less than 20 m apart on the same category; otherwise null.</summary>
    public Length? Linearised { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; }

    private bool IsNear => Limit.Below(_distance, Near);

    private bool IsAtBoundary => IsNear && _first.Soil != _second.Soil;

    private double Adjacent => 1.25 * Math.Abs(_first.Dg - _second.Dg);

    private double Slope => _first.Soil == SoilCategory.D ? 2.3 : 3.0;

    /// <inheritdoc/>
    public Calculation Explain()
    {
        var name = new Phrase("Relative displacement of the ground", "Spostamento relativo del terreno");
        var sheet = new Worksheet(name, _first.Edition).After(_first.Explain()).After(_second.Explain());
        var i = sheet.Add("d_gi", new("Peak ground displacement at the first support", "Spostamento massimo del terreno al primo appoggio"),
            _first.Dg, Measure.Meters);
        var j = sheet.Add("d_gj", new("Peak ground displacement at the second support",
            "Spostamento massimo del terreno al secondo appoggio"), _second.Dg, Measure.Meters);
        var x = sheet.Add("x", new("Distance between the supports", "Distanza tra gli appoggi"), _distance, Measure.Meters);
        var vs = sheet.Add("v_s", new("Shear-wave velocity", "Velocità delle onde di taglio"), _velocity, Measure.MetersPerSecond);
        var max = sheet.Add("d_ij,max", new("For independent motions", "Per moti indipendenti"), Independent.Meters, Measure.Meters, Rule,
            $"1.25 · √({i}^2 + {j}^2)");
        var zero = sheet.Add("d_ij0", new("For adjacent points", "Per punti a piccola distanza"), Adjacent, Measure.Meters, Rule,
            $"1.25 · abs({i} − {j})");
        FormattableString adjacent = $"{zero}", general = $"{zero} + ({max} − {zero}) · (1 − exp(−1.25 · ({x} / {vs})^0.7))";
        sheet.Add("d_ij", name, Value.Meters, Measure.Meters, Rule, IsAtBoundary ? adjacent : general);
        if (Linearised is { } linear)
        {
            sheet.Add("d_ij,lin", new("Linear form, as an alternative", "Forma lineare, in alternativa"), linear.Meters, Measure.Meters,
                Rule, $"{max} / {vs} · {Slope} · {x}");
        }

        return sheet.Finish(Notes);
    }

    /// <summary>The distance and dij.</summary>
    public override string ToString() => Phrase.Of($"x = {_distance} m: dij = {Value.Meters} m").English;
}
