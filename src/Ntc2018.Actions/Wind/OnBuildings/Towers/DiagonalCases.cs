namespace Ntc2018.Actions;

/// <summary>The diagonal wind of §3.3.3, as a share of two principal winds together. The code gives no coefficients for it.</summary>
internal static class DiagonalCases
{
    /// <summary>For each choice on the roof, one case with the greatest cpi of both winds and one with the least.</summary>
    public static IEnumerable<WindLoadCase> Of(DirectionalWind x, DirectionalWind y, double share)
    {
        var partition = new Partition<ZoneLabel>(
            x.Frame.Building, face => x.Zoning.Of(face).Overlaid(y.Zoning.Of(face), (own, other) => own with { Crossed = other }));
        IEnumerable<(int X, int Y)> pairs =
            from upper in x.RoofChoices.Union(y.RoofChoices)
            from sign in new[] { 1, -1 }
            select (Extreme(x, upper, sign), Extreme(y, upper, sign));
        return pairs.Distinct().Select(Case);

        WindLoadCase Case((int X, int Y) pair, int index)
        {
            (WindLoadCase first, WindLoadCase second) = (x.Cases[pair.X], y.Cases[pair.Y]);
            WindPressureZone[] zones = [.. partition.Patches.Select(patch => Sum(x.Options, share,
                x.Load(patch.Face, patch.Outline, patch.Label, x.Choices[pair.X]),
                y.Load(patch.Face, patch.Outline, patch.Label.Crossed!, y.Choices[pair.Y])))];
            return new(new WindCaseContent(
                Phrase.Of($"W{x.Frame.Leeward.Label()}{y.Frame.Leeward.Label()}{index + 1}").English, x,
                share * (first.InternalCoefficient + second.InternalCoefficient), partition, zones,
                () => Phrase.Of($"Diagonal wind: {share} · ({first.Name} + {second.Name})", $"Vento diagonale: {share} · ({first.Name} + {second.Name})"))
            {
                Friction = (x.Friction ?? y.Friction) is null ? null : face => share * (first.FrictionOn(face) + second.FrictionOn(face)),
                Cross = y,
                Sources = [first, second],
            });
        }
    }

    private static int Extreme(DirectionalWind wind, int upper, int sign) => Enumerable.Range(0, wind.Choices.Length)
        .Where(i => wind.Choices[i].UpperGroups == (upper & wind.RoofChoices.Max()))
        .OrderByDescending(i => sign * wind.Choices[i].Inside.Coefficient).First();

    // The two winds may take different heights at one place. Each coefficient is referred to the greater.
    private static WindPressureZone Sum(WindOptions options, double share, WindPressureZone a, WindPressureZone b)
    {
        return options.Zone($"{a.Name} + {b.Name}", a.Face, a.Polygon, Together(a.Outside, b.Outside), Together(a.Inside, b.Inside));

        (double, double) Together((double Coefficient, double Height) p, (double Coefficient, double Height) q)
        {
            double z = Math.Max(p.Height, q.Height);
            double pascals = (p.Coefficient * options.At(p.Height).PeakPascals) + (q.Coefficient * options.At(q.Height).PeakPascals);
            return (share * pascals / options.At(z).PeakPascals, z);
        }
    }
}
