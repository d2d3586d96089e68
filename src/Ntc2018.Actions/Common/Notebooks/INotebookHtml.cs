namespace Ntc2018.Actions;

/// <summary>Something that a notebook shows in its own way instead of as a table of properties.</summary>
internal interface INotebookHtml
{
    string ToNotebookHtml();
}
