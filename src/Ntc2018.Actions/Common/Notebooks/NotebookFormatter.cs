namespace Ntc2018.Actions;

/// <summary>The formatter source and the formatter of .NET Interactive's convention.</summary>
internal sealed class NotebookFormatter
{
    public string MimeType { get; } = "text/html";

    public IEnumerable<object> CreateTypeFormatters() => [this];

    /// <summary>False leaves the value to the notebook's other formatters.</summary>
    [System.Diagnostics.CodeAnalysis.SuppressMessage("Performance", "CA1822", Justification = "The convention asks for an instance method.")]
    public bool Format(object? instance, TextWriter writer)
    {
        if (instance?.GetType().IsDefined(typeof(TypeFormatterSourceAttribute), inherit: true) != true)
            return false;
        writer.Write(instance is INotebookHtml own ? own.ToNotebookHtml() : NotebookTables.Of(instance));
        return true;
    }
}
