namespace Ntc2018.Actions;

public static partial class Impact
{
    private static readonly Citation Roads = Citation.Decree("§3.6.3.3.1");
    private static readonly Citation RoadTable = Citation.Decree("§3.6.3.3.1 Tab. 3.6.III");
    private static readonly Citation RoadAcross = Citation.Decree("§3.6.3.3.1 [3.6.7]", in2008: "§3.6.3.3.1");
    private static readonly Citation Overhead = Citation.Decree("§3.6.3.3.1 [3.6.8]", in2008: "§3.6.3.3.1");
    private static readonly Citation Forklifts = Citation.Decree("§3.6.3.3.1 [3.6.9]", in2008: "§3.6.3.3.1");
    private static readonly Citation Barriers = Citation.Decree("§3.6.3.3.2");
    private static readonly Piecewise ClearanceFactor = new((5, 1), (6, 0));

    // Local roads do carry more than urban ones.
    private static readonly (Phrase Name, double Car, double Heavy)[] RoadForces =
    [
        (new("Motorways and non-urban roads", "Autostrade, strade extraurbane"), 1000e3, 1000e3),
        (new("Local roads", "Strade locali"), 750e3, 750e3),
        (new("Urban roads", "Strade urbane"), 500e3, 500e3),
        (new("Car parks and garages", "Aree di parcheggio e autorimesse"), 50e3, 150e3),
    ];

    private static readonly (Phrase Name, double Height, double ContactHeight)[] Vehicles =
    [
        (new("Cars", "Automobili"), 0.5, 0.25),
        (new("Vehicles other than cars", "Veicoli diversi dalle automobili"), 1.25, 0.5),
    ];

    /// <summary>A road vehicle against a column or wall (membratura verticale): Fd,x along the road, or half of it across.</summary>
    /// <param name="road">The row of Tab. 3.6.III.</param>
    /// <param name="vehicle">Cars strike at 0.5 m, other vehicles at 1.25 m.</param>
    /// <param name="memberWidth">The width of the member. The contact area is at most 1.5 m wide.</param>
    /// <param name="edition">The edition to cite; the forces are the same.</param>
    /// <exception cref="ArgumentOutOfRangeException">An enum is undefined or the width is not positive.</exception>
    public static ImpactAction VehicleOnColumn(RoadType road, RoadVehicle vehicle, Length memberWidth, Edition edition = Edition.Ntc2018)
    {
        const double widest = 1.5;
        double along = RoadForce(road, vehicle), across = AcrossShare * along;
        double member = Check.Positive(memberWidth.Meters, Measure.Meters), width = Math.Min(widest, member);
        (_, double height, double contact) = Vehicles[(int)vehicle - 1];
        var title = new Phrase("Vehicle impact on a vertical member", "Urto di veicoli su membratura verticale");
        return new(title, Roads, Check.Defined(edition), AlongOrAcross(along, across), Steps)
        {
            Height = Length.FromMeters(height),
            ContactWidth = Length.FromMeters(width),
            ContactHeight = Length.FromMeters(contact),
            Notes = Lists.NoNotes.With(vehicle == RoadVehicle.Heavy || road == RoadType.CarPark ? null : new Note("impact.cars-only", Roads[edition], new(
                "The height of 0.5 m holds for cars alone. If other vehicles use the road, check the same force at 1.25 m too.",
                "La quota di 0,5 m vale per le sole automobili. Se transitano altri veicoli, va verificata la stessa forza anche a 1,25 m.")))
                .With(UsualAccidental.MemberWidth.Of(member)),
        };

        void Steps(Worksheet sheet)
        {
            var fx = ExplainRoadForce(sheet, road, vehicle);
            sheet.Add("F_d,y", AcrossTravel, across, Measure.Kilonewtons, RoadAcross, $"{AcrossShare} · {fx}");
            sheet.Add("z", HeightName, height, Measure.Meters, Roads);
            var b = sheet.Add("b", new("Width of the member", "Larghezza della membratura"), member, Measure.Meters);
            sheet.Add("b_c", WidthName, width, Measure.Meters, Roads, $"min({widest}; {b})");
            sheet.Add("h_c", new("Height of the contact area", "Altezza dell'area di applicazione"), contact, Measure.Meters, Roads);
        }
    }

    /// <summary>A road vehicle against a member above the road: F = r·Fd,x on its face, or on its soffit (intradosso) at 10° upwards.</summary>
    /// <param name="road">The row of Tab. 3.6.III.</param>
    /// <param name="vehicle">It changes the force only in a car park.</param>
    /// <param name="clearHeight">h (altezza del sottovia). r falls from 1 at 5 m to 0 at 6 m.</param>
    /// <param name="edition">The edition to cite; the forces are the same.</param>
    /// <exception cref="ArgumentOutOfRangeException">An enum is undefined or the height is not positive.</exception>
    public static ImpactAction VehicleOverhead(RoadType road, RoadVehicle vehicle, Length clearHeight, Edition edition = Edition.Ntc2018)
    {
        const double side = 0.25, inclination = 10 * Math.PI / 180;
        double h = Check.Positive(clearHeight.Meters, Measure.Meters);
        double r = ClearanceFactor.At(h), force = r * RoadForce(road, vehicle);
        ImpactCase[] cases =
        [
            new(new("On the vertical face", "Sulla superficie verticale"), along: force),
            new(new("On the soffit, 10° upwards", "All'intradosso, inclinata di 10° verso l'alto"),
                along: force * Math.Cos(inclination), upward: force * Math.Sin(inclination)),
        ];
        var title = new Phrase("Vehicle impact on a member above the road", "Urto di veicoli su elemento orizzontale sopra la strada");
        return new(title, Roads, Check.Defined(edition), cases, Steps)
        {
            Height = clearHeight,
            ContactWidth = Length.FromMeters(side),
            ContactHeight = Length.FromMeters(side),
            Notes = Lists.NoNotes.With(UsualAccidental.ClearHeight.Of(h)),
        };

        void Steps(Worksheet sheet)
        {
            var fx = ExplainRoadForce(sheet, road, vehicle);
            var clearance = sheet.Add("h", new("Clear height of the underpass", "Altezza del sottovia"), h, Measure.Meters);
            var factor = sheet.Add("r", new("Reduction factor", "Fattore di riduzione"), r, Measure.None, Roads, ClearanceFactor.FormulaAt(clearance));
            sheet.Add("F", ForceName, force, Measure.Kilonewtons, Overhead, $"{factor} · {fx}");
            sheet.Add("b_c", SideName, side, Measure.Meters, Roads);
        }
    }

    /// <summary>A forklift (carrello elevatore): a horizontal F = 5·W, 0.75 m above the floor.</summary>
    /// <param name="weight">W, the weight of the forklift plus its greatest load.</param>
    /// <param name="edition">The edition to cite; the force is the same.</param>
    /// <exception cref="ArgumentOutOfRangeException">The weight is not positive.</exception>
    public static ImpactAction Forklift(Force weight, Edition edition = Edition.Ntc2018)
    {
        const double factor = 5, height = 0.75;
        double w = Check.Positive(weight.Newtons, Measure.Kilonewtons), force = factor * w;
        return new(new("Impact of a forklift", "Urto di carrello elevatore"), Forklifts, Check.Defined(edition), [new(AlongTravel, along: force)], Steps)
        {
            Height = Length.FromMeters(height),
            Notes = Lists.NoNotes.With(UsualAccidental.Forklift.Of(w)),
        };

        void Steps(Worksheet sheet)
        {
            var laden = sheet.Add("W", new("Weight with the greatest load", "Peso del carrello con il massimo carico"), w, Measure.Kilonewtons);
            sheet.Add("F", ForceName, force, Measure.Kilonewtons, Forklifts, $"{factor} · {laden}");
            sheet.Add("z", HeightName, height, Measure.Meters, Roads);
        }
    }

    /// <summary>
    /// The 100 kN that a safety barrier (elemento di sicurezza) of a bridge passes to its supports. It acts 0.1 m below the top
    /// or 1 m above the road, whichever is lower; in 2008 it is spread over a line of 0.5 m.
    /// </summary>
    /// <param name="barrierHeight">From the road to the top of the barrier; at least 0.1 m.</param>
    /// <param name="edition">The edition to apply.</param>
    /// <exception cref="ArgumentOutOfRangeException">The barrier is lower than that.</exception>
    public static ImpactAction Barrier(Length barrierHeight, Edition edition = Edition.Ntc2018)
    {
        const double force = 100e3, belowTop = 0.1, highest = 1;
        double top = Check.AtLeast(barrierHeight.Meters, belowTop, Measure.Meters, Barriers[Check.Defined(edition)], new(
            "Measure it from the road.", "Misurarla dal piano viabile."));
        double height = Math.Min(top - belowTop, highest);
        Length? line = edition == Edition.Ntc2008 ? Length.FromMeters(0.5) : null;
        var title = new Phrase("Vehicle impact on a safety barrier", "Urto di veicoli su elementi di sicurezza");
        return new(title, Barriers, edition, [new(AcrossTravel, across: force)], Steps)
        {
            Height = Length.FromMeters(height),
            ContactWidth = line,
            Notes = Lists.NoNotes.With(UsualAccidental.Barrier.Of(top)),
        };

        void Steps(Worksheet sheet)
        {
            sheet.Add("F", ForceName, force, Measure.Kilonewtons, Barriers);
            var h = sheet.Add("h", new("Height of the barrier", "Altezza dell'elemento di sicurezza"), top, Measure.Meters);
            sheet.Add("z", HeightName, height, Measure.Meters, Barriers, $"min({h} − {belowTop}; {highest})");
            if (line is { } length)
                sheet.Add("b_c", new("Length of the loaded line", "Lunghezza della linea di applicazione"), length.Meters, Measure.Meters, Barriers);
        }
    }

    private static double RoadForce(RoadType road, RoadVehicle vehicle)
    {
        (_, double car, double heavy) = RoadForces[(int)Check.Defined(road) - 1];
        return Check.Defined(vehicle) == RoadVehicle.Car ? car : heavy;
    }

    private static CalculationStep ExplainRoadForce(Worksheet sheet, RoadType road, RoadVehicle vehicle)
    {
        sheet.Choice(new("Type of road", "Tipo di strada"), RoadForces[(int)road - 1].Name);
        sheet.Choice(new("Type of vehicle", "Tipo di veicolo"), Vehicles[(int)vehicle - 1].Name);
        return sheet.Add("F_d,x", AlongTravel, RoadForce(road, vehicle), Measure.Kilonewtons, RoadTable);
    }
}
