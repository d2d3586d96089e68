namespace Ntc2018.Actions;

/// <summary>What a site response study gives in place of the ground categories. Periods are in seconds.</summary>
internal sealed record SiteResponse(double S, double Fo, double TB, double TC, double TD, TabulatedSpectrum? Ordinates = null)
{
    /// <summary>The share of the spectrum of ground A below which a study may not go.</summary>
    public const double LeastShare = 0.7;

    // No site comes near these, and a spectrum in m/s² taken for g is beyond them.
    public const double GreatestS = 5, GreatestFo = 10;

    public static readonly Citation Rule = Citation.Decree("§3.2.2, §7.11.3");
    public static readonly Citation Bound = Citation.Decree("§7.2.6");

    private const double ShortestTB = 0.01, ShortestTC = 0.05, LongestTD = 6;

    public static SiteResponse Of(double siteAmplification, Duration periodB, Duration periodC, Duration periodD, double amplification)
    {
        var order = new Phrase(
            "The periods rise from TB to TC to TD: check their order and their unit.", "Deve essere TB ≤ TC ≤ TD: controllare ordine e unità.");
        double s = Check.Within(siteAmplification, LeastShare, GreatestS, Measure.None, null, new(
            "Give the ratio of the peak acceleration at the site to ag.", "Indicare il rapporto tra l'accelerazione massima al sito e ag."));
        double fo = Check.Within(amplification, 1, GreatestFo, Measure.None, null, new(
            "Give the ratio of the plateau to the peak acceleration.", "Indicare il rapporto tra il tratto costante e l'accelerazione massima."));
        double tc = Check.Within(periodC.Seconds, ShortestTC, ResponseSpectrum.LongestPeriod, Measure.Seconds, null, order);
        double tb = Check.Within(periodB.Seconds, ShortestTB, tc, Measure.Seconds, null, order);
        return new(s, fo, tb, tc, Check.Within(periodD.Seconds, tc, LongestTD, Measure.Seconds, null, order));
    }

    /// <summary>The plateau, the 1/T branch and the 1/T² branch each touch the ordinates, so those of a code spectrum give back its own corners.</summary>
    public static SiteResponse Of(TabulatedSpectrum ordinates, double ag)
    {
        double start = ordinates.At(0), tc = ordinates.Greatest(1) / ordinates.Greatest(0);
        return new(start / ag, ordinates.Greatest(0) / start, tc / 3, tc, ordinates.Greatest(2) / ordinates.Greatest(1), ordinates);
    }

    /// <summary>70% of the spectrum of ground A with the same topography and factor η or 1/q. Null in 2008, which is not known to have the rule.</summary>
    public static SpectrumShape? LeastShape(SeismicGround ground, double eta)
    {
        if (ground.Edition == Edition.Ntc2008)
            return null;
        SpectrumShape rock = ground.Site.Ground(SoilCategory.A, TopographicCategory.T1).Shape(eta, 0);
        double share = LeastShare * ground.TopographicAmplification;
        return rock with { Start = share * rock.Start, Plateau = share * rock.Plateau };
    }

    public IEnumerable<Note> Notes(SeismicGround ground)
    {
        Clause clause = Rule[ground.Edition];
        yield return new("seismic.site-response", clause, new(
            "The horizontal motion is that of a site response study, which holds for one limit state. The vertical spectrum stays the code's.",
            "Il moto orizzontale è quello dell'analisi di risposta sismica locale, che vale per un solo stato limite. Lo spettro verticale resta di norma."));
        if (Ordinates is not null)
        {
            yield return new("seismic.site-response-corners", clause, Phrase.Of(
                $"TB = {TB} s, TC = {TC} s and TD = {TD} s are derived from the ordinates. They serve q, η, λ, μd, dg, vg and the limits of static analysis.",
                $"TB = {TB} s, TC = {TC} s e TD = {TD} s sono ricavati dalle ordinate. Servono per q, η, λ, μd, dg, vg e i limiti dell'analisi statica."));
        }

        if (Limit.Above(ground.TopographicAmplification, 1))
        {
            yield return new("seismic.site-response-topography", clause, Phrase.Of(
                $"The study is taken to include the topography. If it is one-dimensional, multiply it by ST = {ground.TopographicAmplification} first.",
                $"Si assume che l'analisi comprenda la topografia. Se è monodimensionale, moltiplicarla prima per ST = {ground.TopographicAmplification}."));
        }

        if (RaisedPeriods(ground.Shape(1, 0)) is { Count: > 0 } raised)
        {
            yield return new("seismic.site-response-raised", Bound[ground.Edition], Phrase.Of(
                $"Between about {raised.Min()} s and {raised.Max()} s the study falls below 70% of the spectrum of ground A, and is raised to it.",
                $"Tra circa {raised.Min()} s e {raised.Max()} s l'analisi scende sotto il 70% dello spettro per sottosuolo A, e vi è riportata."));
        }
    }

    public (CalculationStep S, CalculationStep Fo, CornerSteps Corners) Explain(Worksheet sheet, HazardSteps hazard)
    {
        var nameOfS = new Phrase("Site amplification, from the site response study", "Amplificazione del sito, dalla risposta sismica locale");
        var nameOfFo = new Phrase("Peak amplification of the study's spectrum", "Amplificazione massima dello spettro di sito");
        if (Ordinates is null)
            return (sheet.Add("S", nameOfS, S, Measure.None, Rule), sheet.Add("F_o,s", nameOfFo, Fo, Measure.None), CornerSteps.Add(sheet, TB, TC, TD, null));

        var start = sheet.Add("a_max", new("First ordinate of the study", "Prima ordinata dell'analisi"), Ordinates.At(0), Measure.Gravity);
        var peak = sheet.Add("S_max", new("Greatest ordinate", "Ordinata massima"), Ordinates.Greatest(0), Measure.Gravity);
        var velocity = sheet.Add("V_max", new("Greatest product of ordinate and period", "Massimo prodotto di ordinata e periodo"),
            Ordinates.Greatest(1), new("g·s", Measure.StandardGravity));
        var displacement = sheet.Add("D_max", new("Greatest product of ordinate and squared period", "Massimo prodotto di ordinata e periodo al quadrato"),
            Ordinates.Greatest(2), new("g·s²", Measure.StandardGravity));
        var s = sheet.Add("S", nameOfS, S, Measure.None, Rule, $"{start} / {hazard.Ag}");
        var fo = sheet.Add("F_o,s", nameOfFo, Fo, Measure.None, formula: $"{peak} / {start}");
        var tc = sheet.Add("T_C", SpectrumShape.NameOfTC, TC, Measure.Seconds, formula: $"{velocity} / {peak}");
        var tb = sheet.Add("T_B", SpectrumShape.NameOfTB, TB, Measure.Seconds, SeismicGround.RuleB, $"{tc} / 3");
        var td = sheet.Add("T_D", SpectrumShape.NameOfTD, TD, Measure.Seconds, formula: $"{displacement} / {velocity}");
        sheet.Table(new("Ordinates of the site response study", "Ordinate della risposta sismica locale"), null,
            [SpectrumPeriods.Column, new(SpectrumPeriods.AccelerationName, "S_e,s", Measure.Gravity)],
            Ordinates.Periods.Select(t => new object[] { t, Ordinates.At(t) }));
        return (s, fo, new(tb, tc, td));
    }

    private static List<double> RaisedPeriods(SpectrumShape shape)
    {
        SpectrumShape given = shape with { Least = null };
        return [.. SpectrumPeriods.Of(0.01, ResponseSpectrum.LongestPeriod, shape.Corners()).Where(t => Limit.Above(shape.At(t), given.At(t)))];
    }
}
