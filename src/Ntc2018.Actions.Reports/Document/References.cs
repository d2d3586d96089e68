namespace Ntc2018.Actions.Reports;

/// <summary>The documents that a report refers to: those of its editions, and every other that one of its clauses cites.</summary>
internal static class References
{
    private static readonly Dictionary<Edition, Phrase> Codes = new()
    {
        [Edition.Ntc2018] = new(
            "NTC 2018 (Ministerial Decree of 17 January 2018) with Circolare no. 7 of 21 January 2019",
            "NTC 2018 (D.M. 17 gennaio 2018) e Circolare 21 gennaio 2019, n. 7"),
        [Edition.Ntc2008] = new(
            "NTC 2008 (Ministerial Decree of 14 January 2008) with Circolare no. 617 of 2 February 2009",
            "NTC 2008 (D.M. 14 gennaio 2008) e Circolare 2 febbraio 2009, n. 617"),
    };

    /// <summary>How a clause starts, and the document's full title. What is not here, such as a customary value, is no document.</summary>
    private static readonly (string Cited, Phrase Title)[] Documents =
    [
        ("NTC 2018", new(
            "NTC 2018: Ministerial Decree of 17 January 2018, technical standards for construction.",
            "NTC 2018: D.M. 17 gennaio 2018, Aggiornamento delle «Norme tecniche per le costruzioni».")),
        ("Circ. 2019", new(
            "Circ. 2019: Circolare no. 7 C.S.LL.PP. of 21 January 2019, instructions for applying NTC 2018.",
            "Circ. 2019: Circolare 21 gennaio 2019, n. 7 C.S.LL.PP., Istruzioni per l'applicazione delle NTC 2018.")),
        ("NTC 2008", new(
            "NTC 2008: Ministerial Decree of 14 January 2008, technical standards for construction.",
            "NTC 2008: D.M. 14 gennaio 2008, Nuove norme tecniche per le costruzioni.")),
        ("Circ. 2009", new(
            "Circ. 2009: Circolare no. 617 C.S.LL.PP. of 2 February 2009, instructions for applying NTC 2008.",
            "Circ. 2009: Circolare 2 febbraio 2009, n. 617 C.S.LL.PP., Istruzioni per l'applicazione delle NTC 2008.")),
        ("D.M. 14/01/2008", new(
            "Annexes A and B to the Ministerial Decree of 14 January 2008: seismic hazard and its tables.",
            "Allegati A e B al D.M. 14 gennaio 2008: pericolosità sismica e tabelle dei parametri.")),
        ("Circ. 156/1996", new(
            "Circ. 156/1996: Circolare no. 156 AA.GG./STC of 4 July 1996, instructions on loads.",
            "Circ. 156/1996: Circolare 4 luglio 1996, n. 156 AA.GG./STC, Istruzioni su carichi e sovraccarichi.")),
        ("CNR-DT 207", new(
            "CNR-DT 207: Guide for the assessment of wind actions and effects on structures.",
            "CNR-DT 207: Istruzioni per la valutazione delle azioni e degli effetti del vento sulle costruzioni.")),
        ("EN 1990", new("EN 1990: Eurocode, Basis of structural design.", "EN 1990: Eurocodice, Criteri generali di progettazione strutturale.")),
        ("EN 1991-1-1", new("EN 1991-1-1: Eurocode 1, Densities, self-weight, imposed loads.", "EN 1991-1-1: Eurocodice 1, Pesi e sovraccarichi.")),
        ("EN 1991-1-3", new("EN 1991-1-3: Eurocode 1, Snow loads.", "EN 1991-1-3: Eurocodice 1, Carichi da neve.")),
        ("EN 1991-1-4", new("EN 1991-1-4: Eurocode 1, Wind actions.", "EN 1991-1-4: Eurocodice 1, Azioni del vento.")),
        ("EN 1998-1", new("EN 1998-1: Eurocode 8, General rules and seismic actions.", "EN 1998-1: Eurocodice 8, Regole generali e azioni sismiche.")),
    ];

    /// <summary>One line for each edition.</summary>
    public static IEnumerable<Block> InBrief(Edition[] editions, ReportLanguage language) => editions.Select(edition =>
        new TextBlock(language.Text(Phrase.Of($"Code: {Codes[edition]}.", $"Normativa di riferimento: {Codes[edition]}.")), TextStyle.Normal));

    /// <summary>A heading and one line for each document.</summary>
    public static IEnumerable<Block> Of(Edition[] editions, IEnumerable<ReportItem> items, ReportLanguage language)
    {
        IEnumerable<Clause> ofEditions = editions.SelectMany(edition => new[] { Citation.Decree("")[edition], Citation.Circolare("")[edition] });
        string[] cited = [.. items.SelectMany(Clauses).OfType<Clause>().Concat(ofEditions).Select(clause => clause.Document).Distinct()];
        Phrase[] titles = [.. Documents.Where(known => cited.Any(name => name.StartsWith(known.Cited, StringComparison.Ordinal))).Select(known => known.Title)];
        return titles.Length == 0 ? [] :
        [
            TextBlock.Heading(language.Text("Documents referred to", "Normativa di riferimento")),
            .. titles.Select((title, i) => new TextBlock(language.Text(title), TextStyle.Reference) { KeepsWithNext = i < titles.Length - 1 }),
        ];
    }

    private static IEnumerable<Clause?> Clauses(ReportItem item)
    {
        CalculationSection[] sections = [.. (item as CalculationItem)?.Sections.Select(pair => pair.Section) ?? []];
        return
        [
            .. item.Notes.Select(note => note.Clause),
            .. sections.SelectMany(section => section.Steps).Select(step => step.Clause),
            .. sections.SelectMany(section => section.Tables).Select(table => table.Clause),
        ];
    }
}
