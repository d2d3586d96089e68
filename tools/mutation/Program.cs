using Microsoft.Testing.Platform.Builder;
using Microsoft.Testing.Platform.Capabilities.TestFramework;
using Ntc2018.Actions.Mutation;

if (args is [FreshProcess.Argument, .. var tests])
    return FreshProcess.Serve(tests);

ITestApplicationBuilder builder = await TestApplication.CreateBuilderAsync(args);
builder.RegisterTestFramework(_ => new TestFrameworkCapabilities(), (_, _) => new StrykerFramework());
using ITestApplication application = await builder.BuildAsync();
return await application.RunAsync();
