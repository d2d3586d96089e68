using System.Reflection;

namespace Ntc2018.Actions.Contract.Tests;

/// <summary>Everything that the four packages export.</summary>
internal static class PublicSurface
{
    private static readonly string[] Packages = ["", ".Sites", ".Reports", ".Exchange"];

    public static IReadOnlyList<Assembly> Assemblies { get; } = [.. Packages.Select(name => Assembly.Load("Ntc2018.Actions" + name))];

    public static IReadOnlyList<Type> Types { get; } =
        [.. Assemblies.SelectMany(a => a.GetExportedTypes()).OrderBy(t => t.FullName, StringComparer.Ordinal)];

    /// <summary>Constructors, methods and property getters, in a fixed order, without those that the compiler writes for records.</summary>
    public static IReadOnlyList<MethodBase> Members { get; } =
    [
        .. Types.Where(t => !t.IsEnum && !t.IsInterface).Select(Close).SelectMany(t => t
            .GetMembers(BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly)
            .OfType<MethodBase>()
            .Where(m => m.Name is not ("<Clone>$" or "GetHashCode" or "Deconstruct"))
            .Select(m => m is MethodInfo { IsGenericMethodDefinition: true } generic ? generic.MakeGenericMethod(typeof(Acceleration)) : m)
            .OrderBy(Describe, StringComparer.Ordinal)),
    ];

    public static string Describe(MethodBase member) =>
        $"{member.DeclaringType!.Name}.{member.Name}({string.Join(", ", member.GetParameters().Select(p => $"{p.ParameterType.Name} {p.Name}"))})";

    // Every generic of the library is over a quantity. The caller chooses it, except in a vector.
    private static Type QuantityOf(Type type) => type == typeof(ModelVector<>) ? typeof(Force) : typeof(Acceleration);

    private static Type Close(Type type) => type.IsGenericTypeDefinition ? type.MakeGenericType(QuantityOf(type)) : type;
}
