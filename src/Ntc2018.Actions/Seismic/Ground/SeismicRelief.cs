namespace Ntc2018.Actions;

/// <summary>ST from the topographic category and, if it is known, the place of the site on the relief (heights in metres).</summary>
internal sealed record SeismicRelief(TopographicCategory Category, (double Height, double ReliefHeight)? Place = null)
{
    /// <summary>A relief counts only if it is higher than this, in metres.</summary>
    private const double LeastHeight = 30;

    private static readonly Citation Categories = Citation.Decree("§3.2.2 Tab. 3.2.III", in2008: "§3.2.2 Tab. 3.2.IV");
    private static readonly Citation Table = Citation.Decree("§3.2.3.2.1 Tab. 3.2.V", in2008: "§3.2.3.2.1 Tab. 3.2.VI");
    private static readonly double[] AtTop = [1.0, 1.2, 1.2, 1.4];

    private static readonly Bands<TopographicCategory> Slopes =
        new Bands<TopographicCategory>().UpTo(15, TopographicCategory.T1).Beyond(TopographicCategory.T2);

    private static readonly Bands<TopographicCategory> Ridges =
        new Bands<TopographicCategory>().Below(15, TopographicCategory.T1).UpTo(30, TopographicCategory.T3).Beyond(TopographicCategory.T4);

    public double Coefficient => IsLow ? 1 : Place is var (z, h) ? 1 + ((Maximum - 1) * z / h) : Maximum;

    private double Maximum => AtTop[(int)Category - 1];

    private bool IsLow => Place is var (_, h) && Limit.AtMost(h, LeastHeight);

    public static TopographicCategory Classify(double degrees, bool ridge) => (ridge ? Ridges : Slopes).At(degrees);

    public Note? NoteFor(Edition edition) => !IsLow ? null : new("seismic.low-relief", Categories[edition], new(
        "The relief is not higher than 30 m, so it does not amplify the motion: ST = 1.",
        "Il rilievo non supera 30 m di altezza, quindi non amplifica il moto: ST = 1."));

    public CalculationStep Explain(Worksheet sheet)
    {
        var name = new Phrase("Topographic amplification", "Coefficiente di amplificazione topografica");
        sheet.Choice(new("Topographic category", "Categoria topografica"), Category, Categories);
        if (Place is not var (height, reliefHeight))
            return sheet.Add("S_T", name, Coefficient, Measure.None, Table);
        var z = sheet.Add("z", new("Height of the site above the base of the relief", "Quota del sito dalla base del rilievo"), height,
            Measure.Meters);
        var h = sheet.Add("H_r", new("Height of the relief", "Altezza del rilievo"), reliefHeight, Measure.Meters);
        FormattableString linear = $"1 + ({Maximum} − 1) · {z} / {h}";
        return sheet.Add("S_T", name, Coefficient, Measure.None, Table, IsLow ? null : linear);
    }
}
