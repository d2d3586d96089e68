namespace Ntc2018.Actions;

/// <summary>The storey torques that stand for the accidental eccentricity of the masses. They act together, with either sign.</summary>
[TypeFormatterSource]
public sealed class AccidentalTorsion : IExplainable
{
    private static readonly Citation Rule = Citation.Decree("§7.2.6");
    private static readonly Citation Doubled = Citation.Decree("§7.2.6, §7.2.3");

    private readonly SeismicStaticAnalysis _analysis;
    private readonly double _width;
    private readonly bool _isDoubled;

    internal AccidentalTorsion(SeismicStaticAnalysis analysis, double width, bool isDoubled)
    {
        (_analysis, _width, _isDoubled) = (analysis, width, isDoubled);
        Eccentricity = Length.FromMeters(Share * width);
        Torques = analysis.Forces.Storeys.Select(storey => Torque.FromNewtonMeters(storey.Force.Newtons * Eccentricity.Meters)).Freeze();
        Notes = analysis.Notes.With(SeismicRanges.Plan.Of(width));
    }

    /// <summary>ea (eccentricità accidentale), the same at every level.</summary>
    public Length Eccentricity { get; }

    /// <summary>Mti = Fi·ea (momenti torcenti di piano), from the lowest level to the highest.</summary>
    public IReadOnlyList<Torque> Torques { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; }

    private double Share => _isDoubled ? 0.10 : 0.05;

    /// <summary>NTC 2008 only: δ = 1 + 0.6·x/Le, which may multiply the member forces of a symmetric building instead of applying the torques.</summary>
    /// <param name="distance">x, from the member to the centre of the plan, perpendicular to the action; at most half of Le.</param>
    /// <param name="outerSpacing">Le, between the outermost resisting members, in the same direction.</param>
    /// <exception cref="ArgumentOutOfRangeException">A length is outside its range.</exception>
    public static double MemberFactor2008(Length distance, Length outerSpacing)
    {
        double le = Check.Positive(outerSpacing.Meters, Measure.Meters);
        double x = Check.Within(distance.Meters, 0, le / 2, Measure.Meters, null, new(
            "If the plan is not symmetric, apply the torques.", "Se la pianta non è simmetrica, applicare i momenti torcenti."));
        return 1 + (0.6 * x / le);
    }

    /// <inheritdoc/>
    public Calculation Explain()
    {
        var sheet = new Worksheet(new("Accidental torsion", "Torsione accidentale"), _analysis.Edition).After(_analysis.Explain());
        var width = sheet.Add("L", new("Size of the plan across the action", "Dimensione in pianta ortogonale all'azione"), _width, Measure.Meters);
        sheet.Add("e_a", new("Accidental eccentricity", "Eccentricità accidentale"), Eccentricity.Meters, Measure.Meters,
            _isDoubled ? Doubled : Rule, $"{Share} · {width}");
        sheet.Table(
            new("Each level takes Mti = ± Fi · ea", "Ogni livello riceve Mti = ± Fi · ea"), Rule,
            [new(new("Level", "Quota"), "z_i", Measure.Meters), new(new("Torque", "Momento torcente"), "M_ti", Measure.KilonewtonMeters)],
            _analysis.Forces.Storeys.Select((storey, i) => new object[] { storey.Level.Meters, Torques[i].NewtonMeters }));
        return sheet.Finish(Notes);
    }

    /// <summary>The eccentricity and the sum of the torques.</summary>
    public override string ToString() =>
        $"ea = {Measure.Meters.Show(Eccentricity.Meters)}: ±{Measure.KilonewtonMeters.Show(Torques.Sum(torque => torque.NewtonMeters))} at the base";
}
