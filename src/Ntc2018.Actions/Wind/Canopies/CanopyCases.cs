namespace Ntc2018.Actions;

/// <summary>The load cases of a canopy: Fig. C3.3.22 and Fig. C3.3.24, or the uniform pressures of 2008.</summary>
internal sealed class CanopyCases(CanopyShape shape, WindPoint top)
{
    private static readonly Heading EitherWay = new(null, "±X", Sense: 0);
    private static readonly Heading[] Across = [new(WindDirection.PlusX, "+X", 1), new(WindDirection.MinusX, "−X", -1)];
    private static readonly Heading[] Along = [new(WindDirection.PlusY, "+Y", 1), new(WindDirection.MinusY, "−Y", -1)];
    private static readonly (int, int) Centred = (0, 0);

    public IEnumerable<CanopyCase> AcrossRidge(CanopyCoefficients coefficients) => (coefficients.Edition, shape.Slopes) switch
    {
        (Edition.Ntc2018, 1) => BySenseAndSign(Across, coefficients, (sense, c) => [On(1, c, (sense, 0))]),
        (Edition.Ntc2018, _) => Signs(coefficients).SelectMany(sign => BothOrEitherSlope(sign.Name, sign.Value)),
        (_, 1) => Signs(coefficients).Select(sign => Case(EitherWay, sign.Name, [On(1, sign.Value, Centred)])),
        _ => BySenseAndSign(Across, coefficients, (sense, c) =>
            EachSlope(slope => On(slope, (slope == 1) == (sense == 1) ? c : coefficients.Leeward.GetValueOrDefault(), Centred))),
    };

    public IEnumerable<CanopyCase> AlongRidge(CanopyCoefficients coefficients) =>
        BySenseAndSign(Along, coefficients, (sense, c) => EachSlope(slope => On(slope, c, (0, sense))));

    private static (Phrase Name, double Value)[] Signs(CanopyCoefficients coefficients) =>
        [(new("downward", "verso il basso"), coefficients.Positive), (new("upward", "verso l'alto"), coefficients.Negative)];

    private CanopyCase[] BothOrEitherSlope(Phrase sign, double coefficient)
    {
        CanopyForce[] forces = EachSlope(slope => On(slope, coefficient, Centred));
        return [Case(EitherWay, sign, forces), .. forces.Select(f => Case(EitherWay, Phrase.Of($"{sign}, slope {f.Slope}", $"{sign}, falda {f.Slope}"), [f]))];
    }

    private IEnumerable<CanopyCase> BySenseAndSign(Heading[] headings, CanopyCoefficients coefficients, Func<int, double, CanopyForce[]> forces) =>
        headings.SelectMany(wind => Signs(coefficients).Select(sign => Case(wind, sign.Name, forces(wind.Sense, sign.Value))));

    private CanopyForce[] EachSlope(Func<int, CanopyForce> force) => [.. Enumerable.Range(1, shape.Slopes).Select(force)];

    private CanopyForce On(int slope, double coefficient, (int, int) wind) => new(shape, top, slope, coefficient, wind);

    private CanopyCase Case(Heading wind, Phrase detail, CanopyForce[] forces) =>
        new(shape, Phrase.Of($"Wind {wind.Name}, {detail}", $"Vento {wind.Name}, {detail}"), wind.Direction, forces);

    private sealed record Heading(WindDirection? Direction, string Name, int Sense);
}
