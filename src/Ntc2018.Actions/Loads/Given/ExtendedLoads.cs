namespace Ntc2018.Actions;

/// <summary>A structure with the caller's additions, for those whose own loads do not depend on them.</summary>
internal sealed class ExtendedLoads(StructureLoads structure, Additions added, string cause) : StructureLoads(structure.Edition)
{
    internal override Additions Added => added;

    internal override IEnumerable<IExplainable> Sites => structure.Sites;

    internal override IEnumerable<Note> MemberNotes => structure.MemberNotes;

    public override string ToString() => $"{structure}, with the designer's additions";

    internal override IEnumerable<LoadChapter> ActionChapters() => [.. structure.ActionChapters(), .. added.Chapters(Edition)];

    private protected override StructureLoads With(Additions all, string parameter) => new ExtendedLoads(structure, all, parameter);

    private protected override LoadModel Build()
    {
        LoadDraft draft = structure.Model.Reopen();
        added.AddTo(draft, cause);
        draft.Regroup(ImposedGroups.Of([.. added.Redeclared(draft.Actions)]));
        return draft.Finish();
    }
}
