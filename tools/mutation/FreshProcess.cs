using System.Diagnostics;

namespace Ntc2018.Actions.Mutation;

/// <summary>Runs tests in a new process, where the mutant is active from the start, static initialisers included.</summary>
internal static class FreshProcess
{
    public const string Argument = "--fresh";

    /// <summary>The first test that fails, or null.</summary>
    public static string? FirstFailure(string[] tests)
    {
        var start = new ProcessStartInfo("dotnet", [typeof(FreshProcess).Assembly.Location, Argument, .. tests])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        };
        using Process child = Process.Start(start)!;
        string[] started = child.StandardOutput.ReadToEnd().Split('\n', StringSplitOptions.TrimEntries);
        child.WaitForExit();

        // A crash counts against the test that was running.
        return child.ExitCode == 0 ? null : started.Last(tests.Contains);
    }

    public static int Serve(string[] tests)
    {
        // When Stryker ends the host after a timeout, this input closes, and a mutant that loops for ever ends with it.
        new Thread(() => Environment.Exit(Console.In.Read())) { IsBackground = true }.Start();
        foreach (string test in tests)
        {
            Console.WriteLine(test);
            if (Suite.Fails(test))
                return 1;
        }

        return 0;
    }
}
