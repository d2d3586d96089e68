namespace Ntc2018.Actions;

/// <summary>.NET Interactive finds this attribute and its members by name, so a notebook needs no package of ours and we none of its.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct)]
internal sealed class TypeFormatterSourceAttribute : Attribute
{
    public Type FormatterSourceType { get; } = typeof(NotebookFormatter);
}
