namespace Ntc2018.Actions.Tests;

/// <summary>Lists combinations the slow and obvious way, straight from §2.5.3 and Tab. 2.6.I, duplicates included.</summary>
internal sealed class BruteForce(CombinationSet set, bool allUnfavourable = false)
{
    private static readonly (LoadCase Case, double Factor)[] Nothing = [];

    private double GammaQ => set.FactorSet switch { null => 1, FactorSet.A2 => 1.3, _ => 1.5 };

    public static string Key(double[] factors) => string.Join(" ", factors.Select(f => (long)Math.Round(f * 1e6)));

    public List<double[]> Factors()
    {
        var permanent = Product(Of(ActionClass.Permanent).Select(a =>
            Gammas(Ways(a)[0][0].Case).Take(allUnfavourable ? 1 : 2).Select(gamma => Scale(Ways(a)[0], _ => gamma))));
        return [.. Product([permanent, Variable(), Special()]).Select(terms =>
            set.LoadSet.Cases.Select(c => terms.Where(t => t.Case == c).Sum(t => t.Factor)).ToArray())];
    }

    private static List<(LoadCase Case, double Factor)[]> Product(IEnumerable<IEnumerable<(LoadCase Case, double Factor)[]>> choices) =>
        choices.Aggregate(new List<(LoadCase Case, double Factor)[]> { Nothing }, (all, next) =>
            [.. all.SelectMany(a => next.Select(b => a.Concat(b).ToArray()))]);

    private static (LoadCase Case, double Factor)[] Scale((LoadCase Case, double Factor)[] way, Func<LoadCase, double> factor) =>
        [.. way.Select(t => (t.Case, t.Factor * factor(t.Case)))];

    private static LoadCase First(LoadItem item) => item as LoadCase ?? ((LoadGroup)item).Cases[0];

    private LoadItem[] Of(ActionClass actionClass) => [.. set.LoadSet.Actions.Where(a => First(a).Class == actionClass)];

    private List<(LoadCase Case, double Factor)[]> Ways(LoadItem item) => item switch
    {
        LoadGroup { Kind: LoadGroupKind.Exclusive } g => [.. g.Members.SelectMany(Ways)],
        LoadGroup { Kind: LoadGroupKind.Reversible } g => BothSigns(g.Members[0]),
        LoadGroup { Kind: LoadGroupKind.Pattern } g when !allUnfavourable =>
            [.. Product(g.Members.Select(m => Ways(m).Append(Nothing))).Where(way => way.Length > 0)],
        LoadGroup g => Product(g.Members.Select(Ways)),
        _ => [[((LoadCase)item, 1)]],
    };

    private List<(LoadCase Case, double Factor)[]> BothSigns(LoadItem item) => [.. Ways(item), .. Ways(item).Select(way => Scale(way, _ => -1))];

    private List<(LoadCase Case, double Factor)[]> Present(LoadItem item, Func<LoadCase, double> psi) =>
        [.. Ways(item).Select(way => Scale(way, c => GammaQ * psi(c))).Where(way => way[0].Factor != 0)];

    private List<(LoadCase Case, double Factor)[]> Variable()
    {
        LoadItem[] actions = Of(ActionClass.Variable);
        bool rare = set.Kind is CombinationKind.Fundamental or CombinationKind.Characteristic;
        if (!rare && set.Kind != CombinationKind.Frequent)
            return Product(actions.Select(Accompanying));
        List<(LoadCase Case, double Factor)[]> led =
            [.. actions.SelectMany(leader => Product(actions.Select(a => a == leader ? Present(a, c => rare ? 1 : c.Psi1!.Value) : Accompanying(a))))];
        return allUnfavourable && led.Count > 0 ? led : [.. led, Nothing];

        List<(LoadCase Case, double Factor)[]> Accompanying(LoadItem item)
        {
            var present = Present(item, c => (rare ? c.Psi0 : c.Psi2)!.Value);
            return allUnfavourable && present.Count > 0 ? present : [.. present, Nothing];
        }
    }

    private List<(LoadCase Case, double Factor)[]> Special()
    {
        LoadItem[] seismic = Of(ActionClass.Seismic);
        return set.Kind switch
        {
            CombinationKind.Accidental => [.. Of(ActionClass.Accidental).SelectMany(Ways)],
            CombinationKind.Seismic => [.. seismic.Select(a => First(a).Axis).Distinct().SelectMany(axis =>
                Product(seismic.Select(BothSigns)).Select(way => Scale(way, c => c.Axis == axis ? 1 : 0.3)))],
            _ => [Nothing],
        };
    }

    private double[] Gammas(LoadCase load)
    {
        bool likeG1 = load.Type == ActionType.Structural || load.IsWellDefined;
        double leastG2 = set.Edition == Edition.Ntc2008 ? 0 : 0.8;
        double[] gammas = load.Type == ActionType.Prestress ? [1, 1] : set.FactorSet switch
        {
            FactorSet.EQU => likeG1 ? [1.1, 0.9] : [1.5, leastG2],
            FactorSet.A1 => likeG1 ? [1.3, 1] : [1.5, leastG2],
            FactorSet.A2 => likeG1 ? [1, 1] : [1.3, leastG2],
            _ => [1, 1],
        };
        return load.MayBeAbsent ? [gammas[0], 0] : gammas;
    }
}
