using System.Runtime.CompilerServices;

namespace Ntc2018.Actions.Mutation;

/// <summary>
/// Finds a test that kills the active mutant. Stryker's own hosts do not serve: VSTest takes seconds a mutant, and a host that stays alive
/// keeps whatever a mutant did to a static table, so that every later mutant looks killed.
/// Here a failure in the living host counts only if the same test passes with the mutant off; everything else goes to a fresh process.
/// </summary>
internal sealed class MutantJudge
{
    private const int NoMutant = -1;

    private readonly string? _switch = Environment.GetEnvironmentVariable("STRYKER_MUTANT_FILE");
    private readonly string[] _all = [.. Suite.Names];
    private readonly Dictionary<string, int> _lastKill = [];
    private bool _isWarm;
    private int _kills;

    public bool IsMutantActive => Active != NoMutant;

    private int Active
    {
        get
        {
            if (!File.Exists(_switch))
                return NoMutant;
            using var reader = new BinaryReader(Open());
            return reader.ReadInt32();
        }

        set
        {
            using var writer = new BinaryWriter(Open());
            writer.Write(value);
        }
    }

    public string? FindKiller(string[] covering)
    {
        // Stryker asks for every test when the mutant runs in a static initialiser, which in this process is past.
        string? killer = covering.Length < _all.Length ? Likeliest(covering).FirstOrDefault(KillsHere) : null;

        // What a test class computes in its static fields is credited to its first test only, so its other tests come too.
        HashSet<string> classes = [.. covering.Select(Suite.ClassOf)];
        killer ??= FreshProcess.FirstFailure(Likeliest(_all.Where(test => classes.Contains(Suite.ClassOf(test)))));
        if (killer is not null)
            _lastKill[killer] = _lastKill[Suite.ClassOf(killer)] = ++_kills;
        return killer;
    }

    // Mutants come in the order of the source, so the last killer is the best guess.
    private string[] Likeliest(IEnumerable<string> tests) =>
        [.. tests.OrderByDescending(test => _lastKill.GetValueOrDefault(Suite.ClassOf(test))).ThenByDescending(_lastKill.GetValueOrDefault)];

    private bool KillsHere(string test)
    {
        _isWarm = _isWarm || Unmutated(InitialiseStatics);
        return Suite.Fails(test) && !Unmutated(() => Suite.Fails(test));
    }

    private static bool InitialiseStatics()
    {
        foreach (Type type in typeof(Edition).Assembly.GetTypes().Concat(typeof(Suite).Assembly.GetTypes()).Where(type => !type.ContainsGenericParameters))
            RuntimeHelpers.RunClassConstructor(type.TypeHandle);
        return true;
    }

    private bool Unmutated(Func<bool> run)
    {
        int mutant = Active;
        Active = NoMutant;
        try
        {
            return run();
        }
        finally
        {
            Active = mutant;
        }
    }

    private FileStream Open() => new(_switch!, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite);
}
