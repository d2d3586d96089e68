using Microsoft.Testing.Platform.Extensions.Messages;
using Microsoft.Testing.Platform.Extensions.TestFramework;
using Microsoft.Testing.Platform.Requests;

namespace Ntc2018.Actions.Mutation;

/// <summary>Answers Stryker through the Microsoft Testing Platform. With a mutant active it stops at the first test that fails.</summary>
internal sealed class StrykerFramework : ITestFramework, IDataProducer
{
    // The platform makes a new framework for each mutant, and the judge must remember the earlier ones.
    private static readonly MutantJudge Judge = new();

    public string Uid => nameof(StrykerFramework);

    public string Version => "1.0.0";

    public string DisplayName => Uid;

    public string Description => "The core's tests, for mutation testing.";

    public Type[] DataTypesProduced => [typeof(TestNodeUpdateMessage)];

    public Task<bool> IsEnabledAsync() => Task.FromResult(true);

    public Task<CreateTestSessionResult> CreateTestSessionAsync(CreateTestSessionContext context) =>
        Task.FromResult(new CreateTestSessionResult { IsSuccess = true });

    public Task<CloseTestSessionResult> CloseTestSessionAsync(CloseTestSessionContext context) =>
        Task.FromResult(new CloseTestSessionResult { IsSuccess = true });

    public async Task ExecuteRequestAsync(ExecuteRequestContext context)
    {
        var request = (TestExecutionRequest)context.Request;
        string[] tests = [.. request.Filter is TestNodeUidListFilter chosen ? chosen.TestNodeUids.Select(uid => uid.Value) : Suite.Names];
        bool isDiscovery = request is DiscoverTestExecutionRequest, isMutated = !isDiscovery && Judge.IsMutantActive;
        string? killer = isMutated ? Judge.FindKiller(tests) : null;

        // Stryker knows only the tests that it asked for, so a killer from outside them is reported under the first.
        if (killer is not null && !tests.Contains(killer))
            killer = tests[0];
        foreach (string test in tests)
        {
            DateTimeOffset start = DateTimeOffset.UtcNow;
            IProperty state = isDiscovery ? DiscoveredTestNodeStateProperty.CachedInstance
                : (isMutated ? test == killer : Suite.Fails(test)) ? new FailedTestNodeStateProperty()
                : PassedTestNodeStateProperty.CachedInstance;
            DateTimeOffset end = DateTimeOffset.UtcNow;
            var node = new TestNode { Uid = test, DisplayName = test, Properties = new(state, new TimingProperty(new(start, end, end - start))) };
            await context.MessageBus.PublishAsync(this, new TestNodeUpdateMessage(request.Session.SessionUid, node));
        }

        context.Complete();
    }
}
