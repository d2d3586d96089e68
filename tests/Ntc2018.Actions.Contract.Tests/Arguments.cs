using System.Reflection;

namespace Ntc2018.Actions.Contract.Tests;

/// <summary>Makes up the arguments of calls, from plain values and from the results of earlier calls.</summary>
internal sealed class Arguments(Random random, string folder)
{
    private const int PoolSize = 24;

    private readonly Dictionary<Type, List<object>> _pools = [];

    public void Keep(object result)
    {
        for (Type? type = result.GetType(); type is not null && type != typeof(object); type = type.BaseType)
            Keep(type, result);
        foreach (Type contract in result.GetType().GetInterfaces().Where(PublicSurface.Types.Contains))
            Keep(contract, result);
    }

    public object? Kept(Type type) => _pools.TryGetValue(type, out List<object>? pool) ? random.Pick(pool) : null;

    /// <summary>Each argument is extreme with the given chance.</summary>
    public object?[] For(MethodBase member, double hostility)
    {
        int count = random.Next(1, 4);
        return [.. member.GetParameters().Select(p => p.HasDefaultValue && random.Next(2) == 0
            ? Default(p)
            : Draw(Invoker.Boxed(p.ParameterType), p.Name!, random.NextDouble() < hostility, count, p.ParameterType.IsByRefLike))];
    }

    private static object? Default(ParameterInfo parameter) =>
        parameter.DefaultValue ?? (parameter.ParameterType.IsValueType ? Activator.CreateInstance(parameter.ParameterType) : null);

    private void Keep(Type type, object result)
    {
        List<object> pool = _pools.TryGetValue(type, out List<object>? known) ? known : _pools[type] = [];
        if (pool.Count < PoolSize)
            pool.Add(result);
        else
            pool[random.Next(PoolSize)] = result;
    }

    private object? Draw(Type type, string name, bool extreme, int count, bool isSpan = false)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        if (name == "path")
            return extreme ? random.Pick<string?>([null, "", "\0", folder, Path.Combine(folder, "missing", "file")]) : Path.Combine(folder, "file");
        if (Values.IsPlain(type))
            return Values.Draw(type, name, extreme, random);
        if (type.IsByRef || (extreme && !isSpan && !type.IsValueType && random.Next(4) == 0))
            return null;
        if (PublicSurface.Assemblies.Contains(type.Assembly) && !type.IsArray)
            return Kept(type);
        if (type == typeof(IProgress<double>))
            return null;
        if (type.IsArray && type.GetArrayRank() == 2)
            return Matrix(type.GetElementType()!, extreme, count);
        if ((type.IsArray ? type.GetElementType() : type.IsInterface ? type.GenericTypeArguments.FirstOrDefault() : null) is { } element)
            return List(element, name, extreme, isSpan ? count * random.Pick([1, 1, 2, 3, 3]) : count);
        if (type.IsValueType && type.IsGenericType)
            return Activator.CreateInstance(type, [.. type.GenericTypeArguments.Select(part => Draw(part, name, extreme && random.Next(2) == 0, count))]);
        return Other(type, extreme);
    }

    private Array List(Type element, string name, bool extreme, int count)
    {
        int hostile = extreme ? random.Next(count + 1) : -1;
        object?[] items = [.. Enumerable.Range(0, hostile == count ? random.Next(2) * 5 : count)
            .Select(i => Draw(element, name, i == hostile || hostile == count, count))];
        if (element == typeof(Length))
            Array.Sort(items);
        var list = Array.CreateInstance(element, items.Length);
        for (int i = 0; i < items.Length; i++)
            list.SetValue(items[i], i);
        return list;
    }

    private Array Matrix(Type element, bool extreme, int count)
    {
        var matrix = Array.CreateInstance(element, count, count);
        for (int i = 0; i < count * count; i++)
            matrix.SetValue(Values.Draw(element, "", extreme, random), i / count, i % count);
        return matrix;
    }

    private object? Other(Type type, bool extreme)
    {
        var temperature = (Temperature)Values.Draw(typeof(Temperature), "", extreme, random)!;
        object[] known =
        [
            new Func<Combination, bool>(combination => !extreme && combination.Terms.Count % 2 == 0),
            new StringWriter(System.Globalization.CultureInfo.CurrentCulture),
            new MemoryStream(),
            CancellationToken.None,
            extreme ? DayOfWeek.Monday : UnitsNet.Units.ForceUnit.Kilonewton,
            extreme ? DateTime.MinValue : new DateTime(2026, 3, 2),
            Assert.Throws<ArgumentOutOfRangeException>(() => Roof.MonoPitch(Angle.FromDegrees(100))),
            new Func<Length, Length, Temperature>((_, _) => temperature),
        ];
        return type == typeof(object) ? Kept(typeof(Combination)) : known.FirstOrDefault(type.IsInstanceOfType)
            ?? throw new NotSupportedException($"The fuzzer cannot make a {type}. Teach it in {nameof(Arguments)}.");
    }
}
