namespace Ntc2018.Actions;

/// <summary>The design specific fire load of a compartment. UnitsNet calls an energy per area an irradiation; 1 J/mm² is 1 MJ/m².</summary>
[TypeFormatterSource]
public sealed class FireLoad : IExplainable
{
    internal static readonly Measure Megajoules = new("MJ", 1e6);
    internal static readonly Measure Unit = new("MJ/m²", 1e6);

    private static readonly Phrase WayOut = new(
        "Take the factor from the fire rules, such as D.M. 09/03/2007.", "Ricavare il fattore dalle norme antincendio, come il D.M. 09/03/2007.");

    private static readonly Citation Source = Citation.Decree("§3.6.1.1 [3.6.1]", in2008: "§3.6.1.1");

    private readonly (double Joules, double Area)? _compartment;

    internal FireLoad(double qf, (double, double)? compartment, double areaFactor, double activityFactor, double protectionFactor, Edition edition)
    {
        Edition = Check.Defined(edition);
        _compartment = compartment;
        AreaFactor = Check.AtLeast(areaFactor, 1, Measure.None, Source[edition], WayOut);
        ActivityFactor = Check.AtLeast(activityFactor, 0.8, Measure.None, Source[edition], WayOut);
        ProtectionFactor = Check.AtLeast(protectionFactor, 0.2, Measure.None, Source[edition], WayOut);
        Nominal = Irradiation.FromJoulesPerSquareMeter(qf);
        Design = Irradiation.FromJoulesPerSquareMeter(qf * AreaFactor * ActivityFactor * ProtectionFactor);
    }

    /// <summary>The edition that was applied.</summary>
    public Edition Edition { get; }

    /// <summary>qf (valore nominale del carico d'incendio specifico).</summary>
    public Irradiation Nominal { get; }

    /// <summary>qf,d (carico d'incendio specifico di progetto).</summary>
    public Irradiation Design { get; }

    /// <summary>The whole fire load of the compartment, if qf was found from it.</summary>
    public Energy? TotalLoad => _compartment is var (joules, _) ? Energy.FromJoules(joules) : null;

    /// <summary>The gross floor area of the compartment, if qf was found from it.</summary>
    public Area? FloorArea => _compartment is var (_, area) ? Area.FromSquareMeters(area) : null;

    /// <summary>δq1, for the size of the compartment.</summary>
    public double AreaFactor { get; }

    /// <summary>δq2, for the activity.</summary>
    public double ActivityFactor { get; }

    /// <summary>δn, for the protection measures.</summary>
    public double ProtectionFactor { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes => Lists.NoNotes.With(UsualAccidental.FireLoad.Of(Nominal.JoulesPerSquareMeter));

    /// <inheritdoc/>
    public Calculation Explain()
    {
        var title = new Phrase("Design specific fire load", "Carico d'incendio specifico di progetto");
        var sheet = new Worksheet(title, Edition);
        FormattableString? perArea = null;
        if (_compartment is var (joules, area))
        {
            var total = sheet.Add("Q", new("Fire load", "Carico d'incendio"), joules, Megajoules);
            perArea = $"{total} / {sheet.Add("A", new("Gross floor area", "Superficie lorda"), area, Measure.SquareMeters)}";
        }

        var qf = sheet.Add("q_f", new("Specific fire load", "Carico d'incendio specifico"), Nominal.JoulesPerSquareMeter, Unit, null, perArea);
        var q1 = sheet.Add("δ_q1", new("Factor for the size of the compartment", "Fattore per la superficie del compartimento"), AreaFactor, Measure.None);
        var q2 = sheet.Add("δ_q2", new("Factor for the activity", "Fattore per il tipo di attività"), ActivityFactor, Measure.None);
        var n = sheet.Add("δ_n", new("Factor for the protection measures", "Fattore per le misure di protezione"), ProtectionFactor, Measure.None);
        sheet.Add("q_f,d", title, Design.JoulesPerSquareMeter, Unit, Source, $"{qf} · {q1} · {q2} · {n}");
        return sheet.Finish(Notes);
    }

    /// <summary>The design load.</summary>
    public override string ToString() => $"qf,d = {Unit.Show(Design.JoulesPerSquareMeter)}";
}
