namespace Ntc2018.Actions;

/// <summary>The drift on a flat roof against a wall: a taller building (§C3.4.3.3.2) or a projection (§C3.4.3.3.4).</summary>
internal static class DriftSnow
{
    /// <summary>γ of drifted snow, in N/m³.</summary>
    public const double UnitWeight = 2000;

    private const double ShortestDrift = 5;
    private const double LongestDrift = 15;
    private const double GreatestAtStep = 4;
    private const double GreatestAtProjection = 2;
    private const double SteepestWithoutSliding = 15;
    private const double Even = SnowPitch.FlatCoefficient;

    private static readonly Citation Step = SnowCircolare.Cite("§C3.4.3.3.2");
    private static readonly Citation StepWind = SnowCircolare.Cite("§C3.4.3.3.2 [C3.4.5]");
    private static readonly Citation Projection = SnowCircolare.Cite("§C3.4.3.3.4");
    private static readonly Phrase AtWall = new("Shape coefficient at the wall", "Coefficiente di forma contro la parete");
    private static readonly Phrase PartOfUpper = new(
        "The pitch that sheds its snow is part of the upper building.", "La falda da cui scivola la neve fa parte della costruzione più alta.");

    public static SnowShape AtStep(SnowSite site, Length upperWidth, Length lowerWidth, Length stepHeight, double? upperPitch,
        Length? slidingWidth)
    {
        double upper = Check.Positive(upperWidth.Meters, Measure.Meters);
        double lower = Check.Positive(lowerWidth.Meters, Measure.Meters);
        double height = Check.Positive(stepHeight.Meters, Measure.Meters);
        double shedding = slidingWidth is null ? 0 : Check.Within(Check.Positive(slidingWidth.Value.Meters, Measure.Meters), 0, upper,
            Measure.Meters, null, PartOfUpper, nameof(slidingWidth));
        var pitch = new SnowPitch(upperPitch ?? 0);
        bool slides = Limit.Above(pitch.Degrees, SteepestWithoutSliding);

        // Half of the upper pitch's load, spread as a triangle over the drift length.
        double sliding = slides ? pitch.Coefficient * shedding / DriftLength(height) : 0;
        double wind = Limit.Clamp(Math.Min((upper + lower) / (2 * height), Filled(site, height)), Even, GreatestAtStep);
        SnowPattern[] cases = [SnowPattern.Undrifted("(i)", SnowStrip.Uniform(0, Even)),
            SnowPattern.Drifted("(ii)", Strips(sliding + wind, height, lower))];
        return new(new("Roof beside a taller building", "Copertura adiacente a una costruzione più alta"), Step, [0], cases, Explain)
        {
            Widths = [lower],
            Wall = height,
            Notes = SnowCircolare.Notes(site.Edition),
        };

        void Explain(Worksheet sheet)
        {
            var b1 = sheet.Add("b_1", new("Width of the taller building", "Larghezza della costruzione più alta"), upper, Measure.Meters);
            var b2 = sheet.Add("b_2", new("Width of the lower roof", "Larghezza della copertura inferiore"), lower, Measure.Meters);
            var h = sheet.Add("h", new("Height of the step", "Dislivello tra le coperture"), height, Measure.Meters);
            DriftSteps drift = ExplainDrift(sheet, site, h, Step);
            var muW = sheet.Add("μ_w", new("Shape coefficient for wind drift", "Coefficiente di forma per la redistribuzione del vento"), wind,
                Measure.None, StepWind, $"max({Even}; min(({b1} + {b2}) / (2 · {h}); {drift.Filled}; {GreatestAtStep}))");
            var muS = ExplainSliding(sheet, drift.Length);
            var mu2 = sheet.Add("μ_2", AtWall, sliding + wind, Measure.None, Step, $"{muS} + {muW}");
            ExplainEdge(sheet, drift, mu2, b2, cases[1], Step);
        }

        CalculationStep ExplainSliding(Worksheet sheet, CalculationStep ls)
        {
            var slope = new Phrase("Slope of the upper pitch", "Inclinazione della falda superiore");
            CalculationStep? alpha = upperPitch is null ? null : sheet.Add("α", slope, pitch.Degrees, Measure.Degrees);
            if (alpha is null)
                sheet.Choice(slope, new Phrase("at most 15°", "non oltre 15°"));
            FormattableString? formula = null;
            if (slides)
            {
                var mu = sheet.Add("μ_sup", new("Shape coefficient of the upper pitch", "Coefficiente di forma della falda superiore"),
                    pitch.Coefficient, Measure.None, SnowPitch.Table, pitch.FormulaAt(alpha!));
                var bs = sheet.Add("b_s", new("Plan width of the upper pitch", "Larghezza in pianta della falda superiore"), shedding,
                    Measure.Meters);
                formula = $"{mu} · {bs} / {ls}";
            }

            return sheet.Add("μ_s", new("Shape coefficient for sliding", "Coefficiente di forma per lo scivolamento"), sliding,
                Measure.None, Step, formula);
        }
    }

    public static SnowShape AtProjection(SnowSite site, Length height, Length roofWidth)
    {
        double wall = Check.Positive(height.Meters, Measure.Meters);
        double width = Check.Positive(roofWidth.Meters, Measure.Meters);
        double peak = Limit.Clamp(Filled(site, wall), Even, GreatestAtProjection);
        var drift = new SnowPattern(new("Local drift", "Accumulo locale"), true, Strips(peak, wall, width));
        return new(new("Roof beside a projection", "Copertura in corrispondenza di una sporgenza"), Projection, [0], [drift], Explain)
        {
            Widths = [width],
            Wall = wall,
            IsLocalEffect = true,
            Notes = SnowCircolare.LocalEffectNotes(site.Edition),
        };

        void Explain(Worksheet sheet)
        {
            var b = sheet.Add("b", new("Width of the roof", "Larghezza della copertura"), width, Measure.Meters);
            var h = sheet.Add("h", new("Height of the projection", "Altezza della sporgenza"), wall, Measure.Meters);
            DriftSteps steps = ExplainDrift(sheet, site, h, Projection);
            var mu2 = sheet.Add("μ_2", AtWall, peak, Measure.None, Projection, $"max({Even}; min({steps.Filled}; {GreatestAtProjection}))");
            ExplainEdge(sheet, steps, mu2, b, drift, Projection);
        }
    }

    private static double DriftLength(double height) => Limit.Clamp(2 * height, ShortestDrift, LongestDrift);

    /// <summary>μ of snow that reaches the top of the wall.</summary>
    private static double Filled(SnowSite site, double height) => UnitWeight * height / site.GroundLoad.Pascals;

    private static SnowStrip[] Strips(double peak, double height, double width)
    {
        double length = DriftLength(height);
        return Limit.Above(width, length)
            ? [new(0, peak, Even, To: length / width), new(0, Even, Even, From: length / width)]
            : [new(0, peak, Math.Max(Even, peak - ((peak - Even) * width / length)))];
    }

    private static DriftSteps ExplainDrift(Worksheet sheet, SnowSite site, CalculationStep h, Citation source)
    {
        var gamma = sheet.Add("γ", new("Unit weight of the snow", "Peso dell'unità di volume della neve"), UnitWeight,
            Measure.KilonewtonsPerCubicMeter, source);
        var length = sheet.Add("l_s", new("Length of the drift", "Lunghezza della zona di accumulo"), DriftLength(h.SI), Measure.Meters, source,
            $"max({ShortestDrift}; min(2 · {h}; {LongestDrift}))");
        return new(length, SnowPitch.ExplainFlat(sheet, source), $"{gamma} · {h} / {site.Steps().Ground}");
    }

    private static void ExplainEdge(Worksheet sheet, DriftSteps steps, CalculationStep peak, CalculationStep width, SnowPattern drift, Citation source)
    {
        if (Limit.Below(width.SI, steps.Length.SI))
        {
            sheet.Add("μ_b", new("Shape coefficient where the roof ends", "Coefficiente di forma alla fine della copertura"),
                drift.Strips[0].Right,
                Measure.None, source, $"{peak} − ({peak} − {steps.Even}) · {width} / {steps.Length}");
        }
    }

    /// <summary>ls, μ1, and the formula of the snow that reaches the top of the wall.</summary>
    private sealed record DriftSteps(CalculationStep Length, CalculationStep Even, FormattableString Filled);
}
