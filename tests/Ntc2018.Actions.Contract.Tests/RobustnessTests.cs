using System.Reflection;

namespace Ntc2018.Actions.Contract.Tests;

public sealed class RobustnessTests
{
    // NTC_FUZZ_SEED explores from another seed.
    internal static readonly Lazy<Exploration> Explored = new(() => new(
        int.TryParse(Environment.GetEnvironmentVariable("NTC_FUZZ_SEED"), out int seed) ? seed : 2018, rounds: 40, IStarters.OfEverySubject()));

    [Fact(Timeout = 600_000)]
    public async Task Any_input_gives_a_finite_result_or_an_error_that_names_its_cause()
    {
        Exploration run = await Task.Run(() => Explored.Value);
        Assert.True(run.Faults.Count == 0, string.Join("\n\n", run.Faults.Values.Select(fault => fault[..Math.Min(fault.Length, 900)])));
    }

    [Fact]
    public void The_exploration_reaches_every_member()
    {
        string[] missed = [.. PublicSurface.Members.Except(Explored.Value.Reached).Select(PublicSurface.Describe)];
        Assert.True(missed.Length == 0, "Add a starter for:\n" + string.Join('\n', missed));
    }

    [Fact]
    public void Shared_objects_give_the_same_results_on_many_threads_and_in_any_culture()
    {
        // Writers and streams change as they are used, so those calls cannot be repeated.
        var calls = Explored.Value.Calls
            .Where(call => !call.Member.GetParameters().Any(p => p.Name == "path") && !call.Arguments.Any(a => a is IDisposable))
            .GroupBy(call => call.Member).SelectMany(same => same.TakeLast(2)).ToArray();
        string[] Replay() => [.. calls.Select(call => Repeat(call.Member, call.Target, call.Arguments))];

        string[] cultures = ["it-IT", "tr-TR", "it-IT", "ar-SA"];
        Task<string[]>[] threads = [.. cultures.Select(name => Task.Factory.StartNew(() => Cultures.In(name, Replay), TaskCreationOptions.LongRunning))];
        string[] expected = Cultures.In("", Replay);
        Assert.All(threads, thread => Assert.Equal(expected, thread.Result));
    }

    private static string Repeat(MethodBase member, object? target, object?[] arguments)
    {
        object?[] copies = [.. arguments.Select(argument => argument is Array array ? array.Clone() : argument)];
        return $"{PublicSurface.Describe(member)}: {Exploration.Show(Invoker.Call(member, target, copies))} {Exploration.Show(copies.OfType<double[]>())}";
    }
}
