using PolyGen.Symbolic.Work;

namespace PolyGen.Generator.Ir;

/// <summary>Walks over values without recursion, since a kernel can be deeper than the stack.</summary>
internal static class Graph
{
    /// <summary>What the roots depend on, each once and after its operands. Dead code is whatever this does not reach.</summary>
    public static List<Value> Schedule(IEnumerable<Value> roots)
    {
        var order = new List<Value>();
        var seen = new HashSet<Value>();
        var stack = new Stack<(Value Value, int Next)>();
        foreach (var root in roots.Where(seen.Add))
        {
            stack.Push((root, 0));
            while (stack.Count > 0)
            {
                var (value, next) = stack.Pop();
                if (next == value.Operands.Length)
                {
                    WorkBudget.Spend(100);
                    order.Add(value);
                    continue;
                }

                stack.Push((value, next + 1));
                if (seen.Add(value.Operands[next]))
                {
                    stack.Push((value.Operands[next], 0));
                }
            }
        }

        return order;
    }

    /// <summary>Computes something for each value from what its operands gave, and returns what the roots give.</summary>
    public static T[] Map<T>(IEnumerable<Value> roots, Func<Value, T[], T> step)
    {
        var rootList = roots.ToList();
        var results = new Dictionary<Value, T>();
        foreach (var value in Schedule(rootList))
        {
            results[value] = step(value, Array.ConvertAll(value.Operands, operand => results[operand]));
        }

        return [.. rootList.Select(root => results[root])];
    }
}
