namespace Ntc2018.Actions;

/// <summary>
/// The wind along a free-standing pole, mast or chimney (palo, antenna, ciminiera) of segments. Each takes the wind at its own top,
/// and the slenderness of the whole height at its own width. Every level is measured from the ground.
/// </summary>
[TypeFormatterSource]
public sealed class PoleWind : IExplainable
{
    private const int MostParts = 1000;

    // EN 1991-1-4 §6.2 allows cd = 1 for a chimney under both.
    private const double StockyHeight = 60, StockyRatio = 6.5;

    private static readonly Phrase OnThePole = new("Give a level on the pole, measured from the ground.", "Indicare una quota sul palo, misurata dal suolo.");

    private readonly WindExposure _wind;
    private readonly MemberWind[] _members;

    private PoleWind(WindExposure wind, MemberWind[] members, double baseLevel, IEnumerable<BodyForce> attachments)
    {
        (_wind, _members, BaseLevel, Attachments) = (wind, members, Length.FromMeters(baseLevel), attachments.Freeze());
    }

    /// <summary>The edition of this chain.</summary>
    public Edition Edition => _wind.Edition;

    /// <summary>The level of the foot above the ground.</summary>
    public Length BaseLevel { get; }

    /// <summary>h, from the foot to the top.</summary>
    public Length Height => Length.FromMeters(Top - BaseLevel.Meters);

    /// <summary>The segments, from the foot up.</summary>
    public IReadOnlyList<PoleSegment> Segments => field ??= _members.Select(m => new PoleSegment(m, Bottom(m), Above(Bottom(m)))).Freeze();

    /// <summary>The forces on what the pole carries, in the order given.</summary>
    public IReadOnlyList<BodyForce> Attachments { get; }

    /// <summary>The shear at the foot (taglio alla base).</summary>
    public Force BaseShear => ShearAt(BaseLevel);

    /// <summary>The moment at the foot (momento ribaltante), of the first order.</summary>
    public Torque OverturningMoment => MomentAt(BaseLevel);

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes => field ??= Lists.NoNotes
        .With(_members.SelectMany(m => m.Notes)).With(Attachments.SelectMany(a => a.Notes)).With(IsStocky ? null : _wind.FlexibleNote());

    private double Top => _members[_members.Length - 1].Point.Height.Meters;

    private bool IsStocky => Limit.Below(Height.Meters, Math.Min(StockyHeight, StockyRatio * _members.Min(m => m.Section.Width.Meters)));

    /// <summary>The same pole with the wind on something that it carries, such as a lamp or an antenna. At most 1000.</summary>
    /// <param name="coefficient">From <see cref="ForceCoefficients"/>, in the edition of this chain.</param>
    /// <param name="area">The area that the coefficient refers to.</param>
    /// <param name="z">The level of its centre, from the foot of the pole up to 200 m. It may be above the top.</param>
    /// <exception cref="ArgumentException">The coefficient is null or of the other edition, or a value is outside its range.</exception>
    public PoleWind WithAttachment(BodyCoefficient coefficient, Area area, Length z)
    {
        Check.Positive(area.SquareMeters, Measure.SquareMeters);
        Check.AtLeast(z.Meters, BaseLevel.Meters, Measure.Meters, null, OnThePole);
        CheckCount(Attachments.Count + 1, nameof(coefficient));
        return new(_wind, _members, BaseLevel.Meters, [.. Attachments, _wind.ForceOn(coefficient, area, z)]);
    }

    /// <summary>The load on a metre of the pole; at a joint, the greater of the two.</summary>
    /// <param name="z">The level above the ground, from the foot to the top.</param>
    /// <exception cref="ArgumentOutOfRangeException">The level is not on the pole.</exception>
    public ForcePerLength LineLoadAt(Length z)
    {
        double level = Level(z);
        IEnumerable<MemberWind> there = _members.Where(m => Limit.AtLeast(level, Bottom(m)) && Limit.AtMost(level, m.Point.Height.Meters));
        return ForcePerLength.FromNewtonsPerMeter(there.Max(m => m.LineLoad.NewtonsPerMeter));
    }

    /// <summary>V (taglio) at a level, with any attachment at that very level.</summary>
    /// <param name="z">The level above the ground, from the foot to the top.</param>
    /// <exception cref="ArgumentOutOfRangeException">The level is not on the pole.</exception>
    public Force ShearAt(Length z) => Force.FromNewtons(Above(Level(z)).Shear);

    /// <summary>M (momento flettente) at a level, of the first order.</summary>
    /// <param name="z">The level above the ground, from the foot to the top.</param>
    /// <exception cref="ArgumentOutOfRangeException">The level is not on the pole.</exception>
    public Torque MomentAt(Length z) => Torque.FromNewtonMeters(Above(Level(z)).Moment);

    /// <summary>Vortex shedding (distacco di vortici) at the top, where the first mode moves most. Each segment's wind has its own too.</summary>
    /// <exception cref="InvalidOperationException">The top section is neither a circle nor a sharp square.</exception>
    public VortexShedding VortexShedding() => _members[_members.Length - 1].VortexShedding();

    /// <summary>The steps of the top segment and of the attachments, and a table of all the segments.</summary>
    public Calculation Explain()
    {
        var sheet = new Worksheet(new("Wind along the pole", "Vento lungo il palo"), Edition).After(_members[_members.Length - 1].Explain());
        foreach (BodyForce attachment in Attachments)
            sheet.After(attachment.Explain());
        sheet.Add("z_b", new("Level of the foot", "Quota del piede"), BaseLevel.Meters, Measure.Meters);
        sheet.Add("V_b", new("Base shear", "Taglio alla base"), BaseShear.Newtons, Measure.Kilonewtons, formula: $"Σ F_i");
        sheet.Add("M_b", new("Moment at the foot", "Momento al piede"), OverturningMoment.NewtonMeters, Measure.KilonewtonMeters,
            formula: $"Σ F_i · (z_i − z_b)");
        sheet.Table(
            new("Segments, with q = qp · cf,0 · ψλ · cd · b", "Tronchi, con q = qp · cf,0 · ψλ · cd · b"), MemberWind.Source,
            [
                new(new("Top of the segment", "Sommità del tronco"), "z_e", Measure.Meters),
                new(new("Section", "Sezione")),
                new(new("Size across the wind", "Dimensione ortogonale al vento"), "b", Measure.Meters),
                new(new("Peak velocity pressure", "Pressione cinetica di picco"), "q_p", Measure.KilonewtonsPerSquareMeter),
                new(SectionCoefficient.ReynoldsName, "Re", Measure.None),
                new(SectionCoefficient.Name, "c_f,0", Measure.None),
                new(new("Slenderness factor", "Coefficiente di snellezza"), "ψ_λ", Measure.None),
                new(new("Load", "Carico"), "q", Measure.KilonewtonsPerMeter),
                new(new("Shear at its foot", "Taglio al piede"), "V", Measure.Kilonewtons),
                new(new("Moment at its foot", "Momento al piede"), "M", Measure.KilonewtonMeters),
            ],
            Segments.Select(s => new object?[]
            {
                s.Top.Meters, s.Wind.Section.Name, s.Wind.Section.Width.Meters, s.Wind.Point.PeakPascals, s.Wind.ReynoldsNumber, s.Wind.SectionCoefficient,
                s.Wind.SlendernessFactor, s.Wind.LineLoad.NewtonsPerMeter, s.Shear.Newtons, s.Moment.NewtonMeters,
            }));
        return sheet.Finish(Notes);
    }

    /// <summary>The height, and the shear and the moment at the foot.</summary>
    public override string ToString() =>
        $"Pole of {Measure.Meters.Show(Height.Meters)}: base shear {Measure.Kilonewtons.Show(BaseShear.Newtons)}, "
        + $"moment {Measure.KilonewtonMeters.Show(OverturningMoment.NewtonMeters)}";

    internal static PoleWind Of(WindExposure wind, IEnumerable<(BodySection Section, Length Length)> segments, Length baseLevel)
    {
        (BodySection Section, Length Length)[] all = Check.NotEmpty(Check.NotNull(segments).Take(MostParts + 1), nameof(segments));
        CheckCount(all.Length, nameof(segments));
        double foot = Check.Within(baseLevel.Meters, 0, ExposureProfile.HighestPoint, Measure.Meters, null, Check.CheckUnit);
        double[] lengths = [.. all.Select((segment, i) => Check.Positive(segment.Length.Meters, Measure.Meters, $"{nameof(segments)}[{i}]"))];
        double height = lengths.Sum(), top = foot;
        var members = new MemberWind[all.Length];
        for (int i = 0; i < all.Length; i++)
        {
            string name = $"{nameof(segments)}[{i}]";
            top += lengths[i];
            members[i] = new(wind.At(top, name), Check.NotNull(all[i].Section, name), name, lengths[i], height);
        }

        return new(wind, members, foot, []);
    }

    private static void CheckCount(int count, string name)
    {
        if (count > MostParts)
        {
            throw Check.Beyond("pole-too-many-parts", name, Phrase.Of(
                $"{name} takes the pole past {MostParts} segments or attachments. Join the small ones.",
                $"{name} porta il palo oltre {MostParts} tronchi o accessori. Accorpare i più piccoli."));
        }
    }

    private static double Bottom(MemberWind member) => member.Point.Height.Meters - member.Length.Meters;

    private double Level(Length z) => Check.Within(z.Meters, BaseLevel.Meters, Top, Measure.Meters, null, OnThePole);

    /// <summary>The resultant of everything from a level up, and its moment about that level.</summary>
    private (double Shear, double Moment) Above(double level)
    {
        double shear = 0, moment = 0;
        foreach (MemberWind member in _members)
        {
            double top = member.Point.Height.Meters, length = Limit.Clamp(top - level, 0, member.Length.Meters);
            Add(member.LineLoad.NewtonsPerMeter * length, top - (length / 2));
        }

        foreach (BodyForce attachment in Attachments.Where(a => Limit.AtLeast(a.Point.Height.Meters, level)))
            Add(attachment.Force.Newtons, attachment.Point.Height.Meters);
        return (shear, moment);

        void Add(double force, double z) => (shear, moment) = (shear + force, moment + (force * (z - level)));
    }
}
