namespace Ntc2018.Actions;

/// <summary>The characteristic loads on chosen members of a model, as tables for a report (tabulato dei carichi sulle aste).</summary>
[TypeFormatterSource]
public sealed class MemberTable : IExplainable
{
    private readonly FrameLoads _frame;

    internal MemberTable(FrameLoads frame, IReadOnlyList<MemberLoads> members) => (_frame, Members) = (frame, members);

    /// <summary>The members, in the order given.</summary>
    public IReadOnlyList<MemberLoads> Members { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes => _frame.Notes;

    /// <summary>The members with their tributary areas, then the loads of every case on each.</summary>
    public Calculation Explain()
    {
        var sheet = new Worksheet(new("Loads on the members", "Carichi sulle aste"), _frame.Structure.Edition);
        var name = new TableColumn(new("Member", "Asta"));
        sheet.Table(
            new("Members", "Aste"), null,
            [
                name, new(new("Nodes", "Nodi")), new(new("Length", "Lunghezza"), "L", Measure.Meters), new(new("Surfaces carried", "Superfici portate")),
                new(new("Tributary area", "Area di influenza"), "A", Measure.SquareMeters),
            ],
            from loads in Members
            let member = _frame.Model.Members[loads.Bar.Index]
            select new object?[]
            {
                member.Name, $"{member.Start.Name} – {member.End.Name}", member.Meters, SurfaceNames.List(loads.Surfaces), loads.TributaryArea.SquareMeters,
            });
        MemberExplanation.Loads(sheet, [name], Members.SelectMany(member => member.Cases.Select(each => (new object[] { member.Name! }, each))));
        return sheet.Finish(Notes);
    }

    /// <summary>The names of the members.</summary>
    public override string ToString() => $"Loads on members {NameList.Of(Members.Select(member => member.Name!))}";
}
