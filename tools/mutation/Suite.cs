using System.Reflection;
using Xunit.Abstractions;
using Xunit.Sdk;

namespace Ntc2018.Actions.Mutation;

/// <summary>The xunit tests of this assembly, run one method at a time in this process. A test's name is "Namespace.Class.Method".</summary>
internal static class Suite
{
    private static readonly Assembly Tests = typeof(Suite).Assembly;
    private static readonly XunitTestFramework Framework = new(new Sink(_ => { }));
    private static readonly Dictionary<string, ILookup<string, ITestCase>> Classes = [];

    public static IEnumerable<string> Names => Tests.GetExportedTypes().SelectMany(type => type.GetMethods()
        .Where(method => method.IsDefined(typeof(FactAttribute))).Select(method => $"{type.FullName}.{method.Name}"));

    public static string ClassOf(string test) => test[..test.LastIndexOf('.')];

    public static bool Fails(string test)
    {
        ITestCase[] cases = [.. Find(ClassOf(test))[test]];
        var finished = new TaskCompletionSource<bool>();
        using ITestFrameworkExecutor executor = Framework.GetExecutor(Tests.GetName());
        executor.RunTests(cases, new Sink(message =>
        {
            if (message is ITestAssemblyFinished totals)
                finished.SetResult(totals.TestsFailed > 0);
        }), new Options());
        return cases.Length > 0 ? finished.Task.Result : throw new InvalidOperationException($"xunit does not find {test}.");
    }

    private static ILookup<string, ITestCase> Find(string className)
    {
        if (Classes.TryGetValue(className, out ILookup<string, ITestCase>? known))
            return known;
        List<ITestCase> cases = [];
        var finished = new TaskCompletionSource();
        using ITestFrameworkDiscoverer discoverer = Framework.GetDiscoverer(new ReflectionAssemblyInfo(Tests));
        discoverer.Find(className, includeSourceInformation: false, new Sink(message =>
        {
            if (message is ITestCaseDiscoveryMessage found)
                cases.Add(found.TestCase);
            else if (message is IDiscoveryCompleteMessage)
                finished.SetResult();
        }), new Options());
        finished.Task.Wait();
        return Classes[className] = cases.ToLookup(test => $"{className}.{test.TestMethod.Method.Name}");
    }

    private sealed class Sink(Action<IMessageSinkMessage> receive) : LongLivedMarshalByRefObject, IMessageSink
    {
        public bool OnMessage(IMessageSinkMessage message)
        {
            receive(message);
            return true;
        }
    }

    private sealed class Options : ITestFrameworkDiscoveryOptions, ITestFrameworkExecutionOptions
    {
        private readonly Dictionary<string, object?> _values = new()
        {
            ["xunit.discovery.PreEnumerateTheories"] = false,
            ["xunit.execution.DisableParallelization"] = true,
        };

        public TValue GetValue<TValue>(string name) => _values.GetValueOrDefault(name) is TValue value ? value : default!;

        public void SetValue<TValue>(string name, TValue value) => _values[name] = value;
    }
}
