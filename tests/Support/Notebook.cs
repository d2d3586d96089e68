namespace Ntc2018.Actions.Testing;

internal static class Notebook
{
    /// <summary>Formats a value as .NET Interactive would, by the names of its convention. Null if the formatter declines.</summary>
    public static string? Html(object value, Type? formatterOf = null)
    {
        object attribute = (formatterOf ?? value.GetType()).GetCustomAttributes(inherit: true).Single(a => a.GetType().Name == "TypeFormatterSourceAttribute");
        object source = Activator.CreateInstance((Type)Call(attribute, "get_FormatterSourceType"))!;
        object formatter = Assert.Single((IEnumerable<object>)Call(source, "CreateTypeFormatters"));
        using var writer = new StringWriter();
        Assert.Equal("text/html", Call(formatter, "get_MimeType"));
        return (bool)Call(formatter, "Format", value, writer) ? writer.ToString() : null;
    }

    private static object Call(object target, string method, params object[] arguments) => target.GetType().GetMethod(method)!.Invoke(target, arguments)!;
}
