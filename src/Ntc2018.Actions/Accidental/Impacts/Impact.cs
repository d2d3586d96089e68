namespace Ntc2018.Actions;

/// <summary>Impacts (urti), §3.6.3.</summary>
public static partial class Impact
{
    /// <summary>Fd,y / Fd,x, for road vehicles and boats.</summary>
    private const double AcrossShare = 0.5;

    private static readonly Citation Categories = Citation.Decree("§3.6.3 Tab. 3.6.II", in2008: "§3.6.3");
    private static readonly Citation Trains = Citation.Decree("§3.6.3.4");
    private static readonly Phrase AlongTravel = new("Along the direction of travel", "Parallela alla direzione di marcia");
    private static readonly Phrase AcrossTravel = new("Across the direction of travel", "Ortogonale alla direzione di marcia");
    private static readonly Phrase ForceName = new("Equivalent static force", "Forza statica equivalente");
    private static readonly Phrase HeightName = new("Height of application", "Quota di applicazione");
    private static readonly Phrase WidthName = new("Width of the contact area", "Larghezza dell'area di applicazione");
    private static readonly Phrase SideName = new("Side of the square contact area", "Lato dell'area quadrata di applicazione");

    private static readonly Bands<(double Along, double Across)> TrainForces =
        new Bands<(double, double)>().UpTo(5, (4000e3, 1500e3)).UpTo(15, (2000e3, 750e3)).Beyond((0, 0));

    /// <summary>What a category of Tab. 3.6.II asks for.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The category or the edition is undefined.</exception>
    public static AccidentalRequirement Requirement(AccidentalCategory category, Edition edition = Edition.Ntc2018)
    {
        var apply = new Phrase(
            "Apply the impact forces to the members or to their protection",
            "Le azioni d'urto si applicano agli elementi strutturali o ai loro sistemi di protezione");
        return new(new("Impacts", "Urti"), Categories, category, edition, local: apply, general: apply);
    }

    /// <summary>A derailed train (urto da traffico ferroviario), where no risk analysis is made. The forces step at 5 m and 15 m.</summary>
    /// <param name="trackDistance">d, from the member to the axis of the track.</param>
    /// <param name="edition">The edition to cite; the forces are the same.</param>
    /// <exception cref="ArgumentOutOfRangeException">The distance is negative.</exception>
    public static ImpactAction Train(Length trackDistance, Edition edition = Edition.Ntc2018)
    {
        const double height = 1.8;
        double d = Check.NotNegative(trackDistance.Meters, Measure.Meters);
        (double along, double across) = TrainForces.At(d);
        return new(new("Impact of a derailed train", "Urto da traffico ferroviario"), Trains, Check.Defined(edition), AlongOrAcross(along, across), Steps)
        {
            Height = Length.FromMeters(height),
            Notes = Lists.NoNotes.With(new Note("impact.train-without-risk-analysis", Trains[edition], new(
                "These forces stand in for a specific risk analysis. They do not apply to the supports of railway sheds and canopies.",
                "Le forze valgono in mancanza di specifiche analisi di rischio. Non si applicano ai sostegni di tettoie e pensiline ferroviarie.")))
                .With(UsualAccidental.Track.Of(d)),
        };

        void Steps(Worksheet sheet)
        {
            sheet.Add("d", new("Distance from the axis of the track", "Distanza dall'asse del binario"), d, Measure.Meters);
            sheet.Add("F_d,x", AlongTravel, along, Measure.Kilonewtons, Trains);
            sheet.Add("F_d,y", AcrossTravel, across, Measure.Kilonewtons, Trains);
            sheet.Add("z", new("Height above the rails", "Quota sul piano del ferro"), height, Measure.Meters, Trains);
        }
    }

    private static ImpactCase[] AlongOrAcross(double along, double across) => [new(AlongTravel, along: along), new(AcrossTravel, across: across)];
}
