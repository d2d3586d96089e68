namespace Ntc2018.Actions.Tests;

/// <summary>Draws small load sets with every kind of case, of group and of nesting.</summary>
internal sealed class RandomLoads(int seed)
{
    private readonly Random _random = new(seed);
    private int _cases;

    /// <summary>Gives variable, accidental and seismic cases any class that they accept, within one group too.</summary>
    public bool MixesDurations { get; init; }

    private string Name => $"c{_cases++}";

    public CombinationSet Set()
    {
        int kind = _random.Next(8);
        List<LoadItem> actions = [.. Many(0, 2, Permanent)];
        if (kind == 6 || _random.Next(8) == 0)
            actions.AddRange(Many(1, 2, () => Tree(() => LoadCase.Accidental(Name), _random.Next(2))));
        if (kind == 7 || _random.Next(8) == 0)
            actions.AddRange(Enum.GetValues<EarthquakeAxis>().Take(_random.Next(1, 4)).SelectMany(Earthquake));
        do
            actions.Add(_random.Next(3) == 0 ? LoadGroup.Exclusive(Many(1, 3, () => Variable(_random.Next(2)))) : Variable(_random.Next(3)));
        while (_cases < 7);

        var loads = LoadSet.Of(_random.Next(2) == 0 ? Edition.Ntc2008 : Edition.Ntc2018, [.. actions.OrderBy(_ => _random.Next())]);
        CombinationSet set = kind switch
        {
            < 3 => loads.Fundamental((FactorSet)(kind + 1)),
            3 => loads.Characteristic(),
            4 => loads.Frequent(),
            5 => loads.QuasiPermanent(),
            6 => loads.Accidental(),
            _ => loads.Seismic(),
        };
        return set.Count <= 300 ? set : new RandomLoads(_random.Next()) { MixesDurations = MixesDurations }.Set();
    }

    /// <summary>Every other row is small whole numbers, for zeros and ties.</summary>
    public double[] Effects(int cases, int rows) =>
        [.. Enumerable.Range(0, cases * rows).Select(i => i % rows % 2 == 0 ? _random.Next(-1, 2) : (20 * _random.NextDouble()) - 10)];

    private LoadCase Timed(LoadCase load) =>
        MixesDurations && _random.Next(2) == 0 ? load.WithDuration((LoadDuration)_random.Next(1, load.Type == ActionType.Snow ? 4 : 6)) : load;

    private LoadItem[] Many(int least, int most, Func<LoadItem> draw) => [.. Enumerable.Range(0, _random.Next(least, most + 1)).Select(_ => draw())];

    private LoadItem Permanent()
    {
        int kind = _random.Next(6);
        return _random.Next(4) == 0 ? LoadGroup.Together(Draw(), Draw()) : Draw();

        LoadCase Draw() => kind switch
        {
            4 => LoadCase.Structural(Name),
            5 => LoadCase.Prestress(Name),
            0 when MixesDurations => LoadCase.NonStructural(Name).WithDuration(LoadDuration.Long),
            _ => LoadCase.NonStructural(Name, wellDefined: kind % 2 == 1, mayBeAbsent: kind > 1),
        };
    }

    private IEnumerable<LoadItem> Earthquake(EarthquakeAxis axis)
    {
        LoadItem[] forms = Many(1, 2, () => Timed(LoadCase.Seismic(Name, axis)));
        yield return forms.Length == 1 ? forms[0] : _random.Next(2) == 0 ? LoadGroup.Exclusive(forms) : LoadGroup.Together(forms);
        if (axis != EarthquakeAxis.Z && _random.Next(2) == 0)
            yield return LoadCase.SeismicTorque(Name, axis);
    }

    private LoadItem Variable(int depth)
    {
        int kind = _random.Next(9);
        double[] psi = [_random.Next(3) / 2.0, _random.Next(3) / 2.0, _random.Next(3) / 2.0];
        return Tree(
            () => kind switch
            {
                0 => LoadCase.Imposed(Name, UseCategory.A),
                1 or 2 => LoadCase.Imposed(Name, UseCategory.E1),
                3 => LoadCase.Imposed(Name, UseCategory.H),
                4 => LoadCase.Wind(Name),
                5 => LoadCase.Snow(Name, M(1200)),
                _ => LoadCase.Variable(Name, psi[0], psi[1], psi[1] * psi[2]),
            },
            depth);
    }

    private LoadItem Tree(Func<LoadCase> leaf, int depth, bool mayReverse = true)
    {
        if (mayReverse && _random.Next(5) == 0)
            return LoadGroup.Reversible(Tree(leaf, depth, mayReverse: false));
        if (depth == 0)
            return Timed(leaf());
        LoadItem[] members = Many(1, 3, () => Tree(leaf, _random.Next(depth), mayReverse));
        return _random.Next(3) switch { 0 => LoadGroup.Exclusive(members), 1 => LoadGroup.Together(members), _ => LoadGroup.Pattern(members) };
    }
}
