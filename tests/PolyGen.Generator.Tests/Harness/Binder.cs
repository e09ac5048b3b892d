using System.Collections.Concurrent;
using System.Linq.Expressions;
using System.Reflection;

namespace PolyGen.Generator.Tests.Harness;

/// <summary>Calls generated members, whose spans rule out plain reflection. Doubles, in or out, come from one array in order; spans from another.</summary>
internal static class Binder
{
    private static readonly ConcurrentDictionary<MethodBase, Func<object?, double[], Array[], object?>> Calls = new();

    public static Func<object?, double[], Array[], object?> Bind(MethodBase method) => Calls.GetOrAdd(method, _ =>
    {
        ParameterExpression target = Expression.Parameter(typeof(object)), numbers = Expression.Parameter(typeof(double[])), spans = Expression.Parameter(typeof(Array[]));
        var (number, span) = (0, 0);
        var arguments = method.GetParameters().Select(parameter => parameter.ParameterType).Select(type =>
            type.IsByRefLike ? Expression.Convert(Expression.Convert(At(spans, span++), type.GenericTypeArguments[0].MakeArrayType()), type)
            : type == typeof(int) ? Expression.Convert(At(numbers, number++), type)
            : type.IsClass && !type.IsByRef ? Expression.Convert(At(Expression.Convert(At(spans, span++), typeof(object[])), 0), type)
            : At(numbers, number++)).ToList();
        Expression call = method is ConstructorInfo constructor
            ? Expression.New(constructor, arguments)
            : Expression.Call(method.IsStatic ? null : Expression.Convert(target, method.DeclaringType!), (MethodInfo)method, arguments);
        var body = call.Type == typeof(void) ? Expression.Block(call, Expression.Constant(null)) : (Expression)Expression.Convert(call, typeof(object));
        return Expression.Lambda<Func<object?, double[], Array[], object?>>(body, target, numbers, spans).Compile();

        static Expression At(Expression array, int index) => Expression.ArrayAccess(array, Expression.Constant(index));
    });
}
