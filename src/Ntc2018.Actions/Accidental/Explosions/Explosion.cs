namespace Ntc2018.Actions;

/// <summary>Explosions (esplosioni) inside a building, §3.6.2. The values are the same in both editions.</summary>
public static class Explosion
{
    private const double LargestVolume = 1000;
    private const double LeastVenting = 0.05, MostVenting = 0.15;
    private const double KeyElementPascals = 20e3;

    private static readonly Phrase WayOut = new(
        "Change the vents or the room, or make a detailed study as for category 3.",
        "Modificare le aperture di sfogo o l'ambiente, oppure svolgere uno studio approfondito come per la categoria 3.");

    private static readonly Citation Source = Citation.Decree("§3.6.2");
    private static readonly Citation Table = Citation.Decree("§3.6.2 Tab. 3.6.I", in2008: "§3.6.2");
    private static readonly Citation ByFailure = Citation.Decree("§3.6.2 [3.6.5a]", in2008: "§3.6.2");
    private static readonly Citation ByVenting = Citation.Decree("§3.6.2 [3.6.5b]", in2008: "§3.6.2");
    private static readonly Citation VentRatio = Citation.Decree("§3.6.2 [3.6.6]", in2008: "§3.6.2");
    private static readonly Phrase Equivalent = new("Equivalent static pressure", "Pressione statica equivalente");

    /// <summary>What a category of Tab. 3.6.I asks for.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The category or the edition is undefined.</exception>
    public static AccidentalRequirement Requirement(AccidentalCategory category, Edition edition = Edition.Ntc2018) => new(
        new("Explosions", "Esplosioni"), Table, category, edition,
        local: new(
            "Apply the equivalent static pressure, if there are suitable venting panels",
            "Si applica la pressione statica equivalente, in presenza di idonei pannelli di sfogo"),
        general: new("A more detailed study is required", "Sono richiesti studi più approfonditi"));

    /// <summary>The pressure of category 2, which acts at once on every wall of a room with venting panels (pannelli di sfogo).</summary>
    /// <param name="volume">V, of the room or group of rooms; at most 1000 m³.</param>
    /// <param name="ventArea">Av; from 0.05 to 0.15 m² for each m³ of volume.</param>
    /// <param name="ventPressure">pv, the uniform static pressure at which the vents fail; zero or more.</param>
    /// <param name="edition">The edition to cite.</param>
    /// <exception cref="ArgumentOutOfRangeException">A value is outside its range, where the code gives no pressure.</exception>
    public static ExplosionPressure Vented(Volume volume, Area ventArea, Pressure ventPressure, Edition edition = Edition.Ntc2018)
    {
        Check.Defined(edition);
        double v = Check.Positive(volume.CubicMeters, Measure.CubicMeters);
        Check.Within(v, 0, LargestVolume, Measure.CubicMeters, Source[edition], WayOut, nameof(volume));
        double av = ventArea.SquareMeters;
        double ratio = av / v;
        if (Limit.Below(ratio, LeastVenting) || Limit.Above(ratio, MostVenting))
        {
            (double least, double most) = (LeastVenting * v, MostVenting * v);
            Phrase range = Phrase.Of(
                $"from {least} m² to {most} m², for Av/V from {LeastVenting} to {MostVenting} 1/m",
                $"compreso tra {least} m² e {most} m², per Av/V tra {LeastVenting} e {MostVenting} 1/m");
            throw Check.OutOfRange(nameof(ventArea), av, Measure.SquareMeters, range, VentRatio[edition], WayOut, least, most);
        }

        double pv = Check.NotNegative(ventPressure.Pascals, Measure.KilonewtonsPerSquareMeter);
        double first = 3e3 + pv;
        double second = 3e3 + (pv / 2) + (0.04e3 / (ratio * ratio));
        double pd = Math.Max(first, second);
        IReadOnlyList<Note> notes = Lists.NoNotes.With(UsualAccidental.Room.Of(v)).With(UsualAccidental.VentPressure.Of(pv));
        return new(edition, pd, notes, new("Explosion in a vented room", "Esplosione in ambiente con pannelli di sfogo"), sheet =>
        {
            Measure unit = Measure.KilonewtonsPerSquareMeter;
            var room = sheet.Add("V", new("Volume of the room", "Volume dell'ambiente"), v, Measure.CubicMeters);
            var vents = sheet.Add("A_v", new("Area of the vents", "Area delle aperture di sfogo"), av, Measure.SquareMeters);
            var failure = sheet.Add("p_v", new("Failure pressure of the vents", "Pressione di cedimento delle aperture di sfogo"), pv, unit);
            var a = sheet.Add("p_d,a", new("First value", "Primo valore"), first, unit, ByFailure, $"3 + {failure}");
            var b = sheet.Add("p_d,b", new("Second value", "Secondo valore"), second, unit, ByVenting,
                $"3 + {failure} / 2 + 0.04 / ({vents} / {room})^2");
            sheet.Add("p_d", Equivalent, pd, unit, Source, $"max({a}; {b})");
        });
    }

    /// <summary>The 20 kN/m², from any direction, that a key element (elemento chiave) and its connections must resist.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The edition is undefined.</exception>
    public static ExplosionPressure KeyElement(Edition edition = Edition.Ntc2018)
    {
        var note = new Note("explosion.key-element", Source[Check.Defined(edition)], new(
            "Apply the pressure from any direction, together with the reactions of attached components under the same pressure.",
            "La pressione va applicata da ogni direzione, insieme alle reazioni degli elementi collegati soggetti alla stessa pressione."));
        return new(edition, KeyElementPascals, Lists.NoNotes.With(note), new("Explosion on a key element", "Esplosione su un elemento chiave"),
            sheet => sheet.Add("p_d", Equivalent, KeyElementPascals, Measure.KilonewtonsPerSquareMeter, Source));
    }
}
