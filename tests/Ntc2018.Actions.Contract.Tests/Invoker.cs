using System.Collections.Concurrent;
using System.Linq.Expressions;
using System.Reflection;

namespace Ntc2018.Actions.Contract.Tests;

/// <summary>Calls any member with boxed arguments. Reflection cannot pass spans, so arrays stand for them.</summary>
internal static class Invoker
{
    private static readonly ConcurrentDictionary<MethodBase, Func<object?, object?[], object?>> SpanCalls = new();

    public static object? Call(MethodBase member, object? target, object?[] arguments)
    {
        if (member.GetParameters().Any(p => p.ParameterType.IsByRefLike))
            return SpanCalls.GetOrAdd(member, Compile)(target, arguments);
        return member is ConstructorInfo constructor
            ? constructor.Invoke(BindingFlags.DoNotWrapExceptions, null, arguments, null)
            : member.Invoke(target, BindingFlags.DoNotWrapExceptions, null, arguments, null);
    }

    /// <summary>The type of the object that is passed for a parameter.</summary>
    public static Type Boxed(Type type) => type.IsByRefLike ? type.GenericTypeArguments[0].MakeArrayType() : type;

    private static Func<object?, object?[], object?> Compile(MethodBase member)
    {
        ParameterExpression target = Expression.Parameter(typeof(object)), arguments = Expression.Parameter(typeof(object[]));
        Expression[] values = [.. member.GetParameters().Select(p => Expression.Convert(
            Expression.Convert(Expression.ArrayIndex(arguments, Expression.Constant(p.Position)), Boxed(p.ParameterType)), p.ParameterType))];
        Expression call = member is MethodInfo method
            ? Expression.Call(method.IsStatic ? null : Expression.Convert(target, method.DeclaringType!), method, values)
            : Expression.New((ConstructorInfo)member, values);
        Expression body = call.Type == typeof(void) ? Expression.Block(call, Expression.Constant(null)) : Expression.Convert(call, typeof(object));
        return Expression.Lambda<Func<object?, object?[], object?>>(body, target, arguments).Compile();
    }
}
