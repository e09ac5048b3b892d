using System.Collections;
using System.Collections.Concurrent;
using Scriban;
using Scriban.Runtime;
using Scriban.Syntax;

namespace PolyGen.Generator.Printing;

/// <summary>Renders the embedded templates. Users' text reaches them as data only, and is never parsed as a template.</summary>
internal static class Templates
{
    private static readonly ConcurrentDictionary<string, Template> Parsed = new();

    /// <summary>Renders a template, and returns its variables: what it captured, and under "text" what it wrote.</summary>
    public static IDictionary<string, object> Render(string name, IEnumerable<KeyValuePair<string, object?>> data)
    {
        var variables = new ScriptObject
        {
            // Each fills a pattern once for each name in a list, which stands for '#'. '%' stands for its index.
            ["each"] = new Function(arguments => Fill(arguments, arguments.Count > 2 ? (string)arguments[2] : ", ")),
            ["lines"] = new Function(arguments => Fill(arguments, "\n")),
        };
        foreach (var pair in data)
        {
            variables[pair.Key] = pair.Value;
        }

        var context = new TemplateContext(new ScriptObject()) { StrictVariables = true, LoopLimit = 0, NewLine = "\n", AutoIndent = false, MemberRenamer = member => member.Name };
        variables["include"] = new Function(arguments => Render((string)arguments[0], data)["text"].ToString());
        context.PushGlobal(variables);
        variables["text"] = Parsed.GetOrAdd(name, Load).Render(context);
        return variables;
    }

    private static string Fill(ScriptArray arguments, string separator) => string.Join(
        separator,
        ((IEnumerable)arguments[0]).Cast<string>().Select((name, index) => ((string)arguments[1]).Replace("%", CSharpText.Number(index)).Replace("#", name)));

    private static Template Load(string name)
    {
        using var reader = new StreamReader(typeof(Templates).Assembly.GetManifestResourceStream(name));
        return Template.Parse(reader.ReadToEnd().Replace("\r\n", "\n"), name);
    }

    private sealed class Function(Func<ScriptArray, string> body) : IScriptCustomFunction
    {
        public int RequiredParameterCount => 0;

        public int ParameterCount => 0;

        public ScriptVarParamKind VarParamKind => ScriptVarParamKind.Direct;

        public Type ReturnType => typeof(string);

        public ScriptParameterInfo GetParameterInfo(int index) => new(typeof(object), "argument");

        public object Invoke(TemplateContext context, ScriptNode callerContext, ScriptArray arguments, ScriptBlockStatement blockStatement) => body(arguments);
    }
}
