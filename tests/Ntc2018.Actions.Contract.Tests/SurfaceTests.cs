using System.Reflection;
using System.Runtime.Versioning;

namespace Ntc2018.Actions.Contract.Tests;

public sealed class SurfaceTests
{
    [Fact]
    public void No_name_clashes_with_System_or_UnitsNet()
    {
        string[] imported = ["System", "System.Collections.Generic", "System.IO", "System.Linq", "System.Net.Http", "System.Text",
            "System.Threading", "System.Threading.Tasks", "UnitsNet", "UnitsNet.Units"];
        Type[] libraries = [typeof(object), typeof(Console), typeof(Uri), typeof(Enumerable), typeof(SortedSet<>), typeof(HttpClient), typeof(Length)];
        IEnumerable<string> taken = libraries.SelectMany(t => t.Assembly.GetExportedTypes())
            .Where(t => !t.IsNested && imported.Contains(t.Namespace)).Select(t => t.Name);
        Assert.Empty(PublicSurface.Types.Select(t => t.Name).Intersect(taken));
        Assert.Distinct(PublicSurface.Types.Select(t => t.Name));
    }

    [Fact]
    public void Each_package_has_one_namespace_and_no_satellite_uses_another()
    {
        Assert.All(PublicSurface.Types, type => Assert.Equal(type.Assembly.GetName().Name, type.Namespace));
        Assert.DoesNotContain(PublicSurface.Assemblies.SelectMany(a => a.GetReferencedAssemblies()), a =>
            a.Name!.StartsWith("Ntc2018.Actions.", StringComparison.Ordinal));
        Assert.Equal(["UnitsNet"], PublicSurface.Assemblies[0].GetReferencedAssemblies().Select(a => a.Name!)
            .Where(name => !name.StartsWith("System", StringComparison.Ordinal) && name != "netstandard"));
    }

    [Fact]
    public void Nothing_public_can_be_changed()
    {
        Assert.DoesNotContain(PublicSurface.Types.SelectMany(t => t.GetProperties()), p => p.SetMethod?.IsPublic == true || p.PropertyType.IsArray);
        Assert.DoesNotContain(PublicSurface.Types.Where(t => !t.IsEnum).SelectMany(t => t.GetFields()), field => !field.IsLiteral);
    }

    [Fact]
    public void No_enum_has_a_default_value() =>
        Assert.DoesNotContain(PublicSurface.Types, type => type.IsEnum && Enum.IsDefined(type, 0));

    [Fact]
    public void Every_result_says_what_it_is() => Assert.DoesNotContain(
        PublicSurface.Types, t => t is { IsAbstract: false, IsEnum: false } && t.GetMethod(nameof(ToString), [])!.DeclaringType!.Namespace == "System");

    [Fact]
    public void Every_result_has_a_notebook_formatter() => Assert.DoesNotContain(PublicSurface.Types, type => type is { IsAbstract: false, IsEnum: false }
        && !type.GetCustomAttributes(inherit: true).Any(attribute => attribute.GetType().Name == "TypeFormatterSourceAttribute"));

    [Fact]
    public void The_tests_run_against_the_build_that_was_asked_for() => Assert.All(PublicSurface.Assemblies, assembly => Assert.StartsWith(
        Environment.GetEnvironmentVariable("NTC_EXPECTED_TARGET")
            ?? ".NET", assembly.GetCustomAttribute<TargetFrameworkAttribute>()!.FrameworkName, StringComparison.Ordinal));
}
