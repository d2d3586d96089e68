namespace Ntc2018.Actions;

public static partial class Impact
{
    private static readonly Citation Boats = Citation.Decree("§3.6.3.5");
    private static readonly Citation Helicopters = Citation.Decree("§3.6.3.5", in2008: "§3.6.3.6");

    private static readonly (Phrase Name, double Length, double Mass, double Force)[] BoatClasses =
    [
        (new("Small", "Piccola"), 50, 3000e3, 30_000e3),
        (new("Medium", "Media"), 100, 10_000e3, 80_000e3),
        (new("Large", "Grande"), 200, 40_000e3, 240_000e3),
        (new("Very large", "Molto grande"), 300, 100_000e3, 460_000e3),
    ];

    /// <summary>A boat (imbarcazione), by NTC 2008: Fd,x head on, or half of it across with a friction of 0.4 times that.</summary>
    /// <param name="boat">The class of the boat.</param>
    /// <param name="edition">Must be 2008: the 2018 decree gives no values.</param>
    /// <exception cref="ArgumentException">The class is undefined or the edition is not 2008.</exception>
    public static ImpactAction Boat(BoatClass boat, Edition edition)
    {
        const double frictionShare = 0.4;
        Require2008(edition);
        (Phrase name, double length, double mass, double along) = BoatClasses[(int)Check.Defined(boat) - 1];
        double across = AcrossShare * along, friction = frictionShare * across;
        ImpactCase[] cases =
        [
            new(AlongTravel, along: along),
            new(Phrase.Of($"{AcrossTravel}, with friction", $"{AcrossTravel}, con attrito"), along: friction, across: across),
        ];
        return new(new("Impact of a boat", "Urto di imbarcazioni"), Boats, edition, cases, Steps)
        {
            Notes = Lists.NoNotes.With(new Note("impact.boat-incomplete", Boats[edition], new(
                "Only the tabulated forces are given. Take the point and area of impact, and any rule for ports and inland waters, from the decree.",
                "Sono fornite le sole forze tabellate. Per il punto e l'area d'impatto, i porti e le acque interne si rimanda al decreto."))),
        };

        void Steps(Worksheet sheet)
        {
            sheet.Choice(new("Class of the boat", "Classe di imbarcazione"), name);
            sheet.Add("L", new("Length", "Lunghezza"), length, Measure.Meters, Boats);
            sheet.Add("m", new("Laden mass", "Massa a pieno carico"), mass, Measure.Tonnes, Boats);
            var fx = sheet.Add("F_d,x", AlongTravel, along, Measure.Kilonewtons, Boats);
            var fy = sheet.Add("F_d,y", AcrossTravel, across, Measure.Kilonewtons, Boats, $"{AcrossShare} · {fx}");
            sheet.Add("F_R", new("Friction force", "Forza di attrito"), friction, Measure.Kilonewtons, Boats, $"{frictionShare} · {fy}");
        }
    }

    /// <summary>
    /// The emergency landing of a helicopter (elicottero) on a roof, by NTC 2008: Fd = 100·√m downwards, in kN and tonnes, on 2 m × 2 m
    /// anywhere on the landing area or out to at least 7 m from its edge. A note asks to confirm the square root.
    /// </summary>
    /// <param name="mass">m, of the aircraft.</param>
    /// <param name="edition">Must be 2008: the 2018 decree gives no values.</param>
    /// <exception cref="ArgumentException">The mass is not positive or the edition is not 2008.</exception>
    public static ImpactAction Helicopter(Mass mass, Edition edition)
    {
        const double side = 2, reach = 7;
        Require2008(edition);
        double m = Check.Positive(mass.Kilograms, Measure.Tonnes), force = 100e3 * Math.Sqrt(m / 1000);
        ImpactCase[] cases = [new(new("Downwards", "Verso il basso"), upward: -force)];
        return new(new("Emergency landing of a helicopter", "Atterraggio di emergenza di elicotteri"), Helicopters, edition, cases, Steps)
        {
            ContactWidth = Length.FromMeters(side),
            ContactHeight = Length.FromMeters(side),
            Notes = Lists.NoNotes.With(new Note("impact.helicopter-unconfirmed", Helicopters[edition], new(
                "The square root in Fd = 100·√m is inferred from EN 1991-1-7 and was not read in the decree. Confirm it before signing.",
                "La radice quadrata in Fd = 100·√m è dedotta dalla EN 1991-1-7 e non è stata letta nel decreto. Va confermata prima della firma.")))
                .With(UsualAccidental.Helicopter.Of(m)),
        };

        void Steps(Worksheet sheet)
        {
            var tonnes = sheet.Add("m", new("Mass of the aircraft", "Massa dell'aeromobile"), m, Measure.Tonnes);
            sheet.Add("F_d", ForceName, force, Measure.Kilonewtons, Helicopters, $"100 · √({tonnes})");
            sheet.Add("b_c", SideName, side, Measure.Meters, Helicopters);
            sheet.Add("a", new("Least reach beyond the landing area", "Estensione minima oltre l'area di atterraggio"), reach, Measure.Meters, Helicopters);
        }
    }

    private static void Require2008(Edition edition)
    {
        if (Check.Defined(edition) != Edition.Ntc2008)
        {
            throw Check.Invalid("impact-only-in-2008", nameof(edition), Phrase.Of(
                $"{Boats[edition]} gives no forces for boats or aircraft. Use EN 1991-1-7, or Edition.Ntc2008 for a structure designed to it.",
                $"{Boats[edition]} non fornisce forze per imbarcazioni e aeromobili. Usare la EN 1991-1-7, o Edition.Ntc2008 per un'opera progettata con quelle norme."),
                Boats[edition]);
        }
    }
}
