namespace Ntc2018.Actions;

/// <summary>The footnotes of Tab. 3.1.II.</summary>
internal static class ImposedLoadNotes
{
    private static readonly (string Code, UseCategory[] Categories, bool OnlyIfTabulated, Phrase Text)[] Footnotes =
    [
        ("gravity.minimum-load", [UseCategory.E1, UseCategory.G], true, new(
            "The tabulated load is only a minimum: assess the real goods or vehicles.",
            "Il carico in tabella è solo un minimo: vanno valutati i materiali o i veicoli effettivi.")),
        ("gravity.stored-goods-thrust", [UseCategory.E1], false, new(
            "Hk does not include the horizontal thrust of the stored goods.",
            "Hk non comprende le azioni orizzontali dei materiali immagazzinati.")),
        ("gravity.vehicle-barriers", [UseCategory.F, UseCategory.G], false, new(
            "Hk is only for parapets and partitions in pedestrian zones. Assess the action of vehicles on barriers case by case.",
            "Hk vale solo per parapetti e partizioni delle zone pedonali. Le azioni dei veicoli sulle barriere vanno valutate caso per caso.")),
    ];

    public static IReadOnlyList<Note> For(UseCategory category, Edition edition, bool isTabulated) => Footnotes
        .Where(note => note.Categories.Contains(category) && (isTabulated || !note.OnlyIfTabulated))
        .Select(note => new Note(note.Code, ImposedLoadTable.Source[edition], note.Text))
        .Freeze();
}
