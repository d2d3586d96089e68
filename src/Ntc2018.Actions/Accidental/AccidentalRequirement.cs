namespace Ntc2018.Actions;

/// <summary>What the code asks for a category of explosion or impact.</summary>
[TypeFormatterSource]
public sealed class AccidentalRequirement : IExplainable
{
    private static readonly Phrase NoCheck = new("No check is required", "Non è richiesta alcuna verifica");

    private static readonly Phrase[] EffectsByCategory =
    [
        new("Negligible effects on the structure", "Effetti trascurabili sulle strutture"),
        new("Local effects on part of the structure", "Effetti localizzati su parte delle strutture"),
        new("General effects on the structure", "Effetti generalizzati sulle strutture"),
    ];

    private readonly Phrase _title;
    private readonly Citation _source;

    internal AccidentalRequirement(Phrase title, Citation source, AccidentalCategory category, Edition edition, Phrase local, Phrase general)
    {
        (_title, _source) = (title, source);
        Category = Check.Defined(category);
        Edition = Check.Defined(edition);
        Requirement = new[] { NoCheck, local, general }[(int)category - 1];
    }

    /// <summary>The edition that was applied.</summary>
    public Edition Edition { get; }

    /// <summary>The category (categoria di azione).</summary>
    public AccidentalCategory Category { get; }

    /// <summary>Whether the structure must be checked: true in categories 2 and 3.</summary>
    public bool NeedsCheck => Category != AccidentalCategory.Negligible;

    /// <summary>What to do, in words.</summary>
    public Phrase Requirement { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes => Lists.NoNotes;

    /// <inheritdoc/>
    public Calculation Explain()
    {
        var sheet = new Worksheet(_title, Edition);
        sheet.Choice(new("Category of the action", "Categoria di azione"), (int)Category, _source);
        sheet.Choice(new("Possible effects", "Possibili effetti"), EffectsByCategory[(int)Category - 1], _source);
        sheet.Choice(new("Requirement", "Prescrizione"), Requirement, _source);
        return sheet.Finish(Notes);
    }

    /// <summary>The category and what to do.</summary>
    public override string ToString() => $"Category {(int)Category}: {Requirement}";
}
