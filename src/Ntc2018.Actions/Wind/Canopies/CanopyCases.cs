namespace Ntc2018.Actions;

/// <summary>The load cases of a canopy: Fig. C3.3.22 and Fig. C3.3.24, or the uniform pressures of 2008.</summary>
internal sealed class CanopyCases(CanopyShape shape, WindPoint top)
{
    private static readonly Heading EitherWay = new(null, "±X", Sense: 0);
    private static readonly Heading[] Across = [new(WindDirection.PlusX, "+X", 1), new(WindDirection.MinusX, "−X", -1)];
    private static readonly Heading[] Along = [new(WindDirection.PlusY, "+Y", 1), new(WindDirection.MinusY, "−Y", -1)];
    private static readonly (int, int) Centred = (0, 0);

    /// <summary>
    /// Across the ridge and along it, then the uplift without the obstruction, then all of them again with any friction, in pascals on each face.
    /// </summary>
    public IEnumerable<CanopyCase> All(CanopyCoefficients across, CanopyCoefficients? along, double friction)
    {
        Pattern[] patterns =
        [
            .. AcrossRidge(across, Signs(across)), .. AlongRidge(along is null ? [] : Signs(along)),
            .. AcrossRidge(across, Unblocked(across)), .. AlongRidge(Unblocked(along)),
        ];
        IEnumerable<CanopyCase> plain = patterns.Select(p => Case(p.Wind, p.Detail, p.Forces, 0));
        if (friction == 0)
            return plain;

        // Friction may relieve an effect, so the cases without it stay. In 2008 it is the only force along the ridge.
        IEnumerable<CanopyCase> rubbed = patterns.SelectMany(p => (p.Wind == EitherWay ? Across : [p.Wind])
            .Select(wind => Case(wind, Phrase.Of($"{p.Detail}, with friction", $"{p.Detail}, con attrito"), p.Forces, friction)));
        IEnumerable<CanopyCase> alone = along is null ? Along.Select(wind => Case(wind, new("friction", "attrito"), [], friction)) : [];
        return [.. plain, .. rubbed, .. alone];
    }

    private static Sign[] Signs(CanopyCoefficients coefficients) =>
        [new(new("downward", "verso il basso"), coefficients.Positive), new(new("upward", "verso l'alto"), coefficients.Negative)];

    // Downwind of the obstruction φ = 0, and a car park is empty at times.
    private static Sign[] Unblocked(CanopyCoefficients? coefficients) =>
        coefficients?.Unblocked is { } free ? [new(new("upward, unblocked", "verso l'alto, senza ostruzioni"), free)] : [];

    private static IEnumerable<Pattern> BySenseAndSign(Heading[] headings, Sign[] signs, Func<int, double, CanopyForce[]> forces) =>
        headings.SelectMany(wind => signs.Select(sign => new Pattern(wind, sign.Name, forces(wind.Sense, sign.Value))));

    private IEnumerable<Pattern> AcrossRidge(CanopyCoefficients coefficients, Sign[] signs) => (coefficients.Edition, shape.Slopes) switch
    {
        (Edition.Ntc2018, 1) => BySenseAndSign(Across, signs, (sense, c) => [On(1, c, (sense, 0))]),
        (Edition.Ntc2018, _) => signs.SelectMany(BothOrEitherSlope),
        (_, 1) => signs.Select(sign => new Pattern(EitherWay, sign.Name, [On(1, sign.Value, Centred)])),
        _ => BySenseAndSign(Across, signs, (sense, c) =>
            EachSlope(slope => On(slope, (slope == 1) == (sense == 1) ? c : coefficients.Leeward.GetValueOrDefault(), Centred))),
    };

    private IEnumerable<Pattern> AlongRidge(Sign[] signs) => BySenseAndSign(Along, signs, (sense, c) => EachSlope(slope => On(slope, c, (0, sense))));

    private Pattern[] BothOrEitherSlope(Sign sign)
    {
        CanopyForce[] forces = EachSlope(slope => On(slope, sign.Value, Centred));
        return
        [
            new(EitherWay, sign.Name, forces),
            .. forces.Select(f => new Pattern(EitherWay, Phrase.Of($"{sign.Name}, slope {f.Slope}", $"{sign.Name}, falda {f.Slope}"), [f])),
        ];
    }

    private CanopyForce[] EachSlope(Func<int, CanopyForce> force) => [.. Enumerable.Range(1, shape.Slopes).Select(force)];

    private CanopyForce On(int slope, double coefficient, (int, int) wind) => new(shape, top, slope, coefficient, wind);

    private CanopyCase Case(Heading wind, Phrase detail, CanopyForce[] forces, double friction) =>
        new(shape, Phrase.Of($"Wind {wind.Name}, {detail}", $"Vento {wind.Name}, {detail}"), wind.Direction, forces, friction);

    private sealed record Heading(WindDirection? Direction, string Name, int Sense);

    private sealed record Sign(Phrase Name, double Value);

    private sealed record Pattern(Heading Wind, Phrase Detail, CanopyForce[] Forces);
}
