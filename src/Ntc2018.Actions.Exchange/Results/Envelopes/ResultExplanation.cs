namespace Ntc2018.Actions.Exchange;

/// <summary>Tables of results and their envelopes, for a report or a notebook.</summary>
internal static class ResultExplanation
{
    private const int MostRows = 200;

    private static readonly Phrase Member = new("Member", "Elemento"), Combination = new("Combination", "Combinazione");
    private static readonly Phrase Kmod = new("Modification factor", "Coefficiente correttivo");

    public static Phrase Show(ResultComponent component, double value) => component.Shown.Measure.Show(value * component.Shown.Size);

    public static Calculation Of(ResultTable table) => Describe(table, null).Finish(table.Notes);

    public static Calculation Of(ResultEnvelope envelope)
    {
        Worksheet sheet = Start(envelope, Phrase.Verbatim(envelope.Table.Name));
        ResultExtreme[] extremes = [.. envelope.Extremes(envelope.AllRows)];
        Extremes(sheet, extremes);
        Members(sheet, envelope);
        Combinations(sheet, extremes);
        return sheet.Finish(envelope.Notes);
    }

    public static Calculation Of(ResultEnvelope envelope, Phrase subject, IEnumerable<int> rows) => Summed(Start(envelope, subject), envelope, rows);

    /// <summary>The extremes alone, without the factors that a report has before them.</summary>
    public static string Html(ResultEnvelope envelope, Phrase subject, IEnumerable<int> rows) =>
        NotebookTables.Of(Summed(new(Title(envelope, subject), envelope.Match.Loads.Edition), envelope, rows));

    public static Calculation Of(ResultExtreme extreme)
    {
        (ResultEnvelope envelope, Combination combination) = (extreme.Envelope, extreme.Combination);
        (double size, Measure unit) = extreme.Component.Shown;
        Worksheet sheet = Start(envelope, Phrase.Of($"{extreme.Side} {extreme.Component.Name}, {extreme.Place.Text}"));
        Dictionary<LoadCase, CalculationStep> effects = combination.Terms.ToDictionary(term => term.Case, term => sheet.Add(new CalculationStep(
            Formula.Verbatim(term.Case.Name), new("Effect of the load case", "Effetto della condizione di carico"),
            size * envelope.Match.Effect(envelope.Match.Loads.IndexOf(term.Case.Name), extreme.At.Row, extreme.At.Component), unit, null, null)));
        double value = size * envelope.Governing.ValueOf(extreme.At);
        CalculationStep design = sheet.Add(
            "E_d", Phrase.Of($"Effect in {combination.Name}", $"Effetto in {combination.Name}"), value * (extreme.Kmod ?? 1), unit,
            combination.Plan.Rule.Source, combination.Sum(load => effects[load]));
        if (extreme.Kmod is { } factor)
        {
            CalculationStep kmod = sheet.Add("k_mod", Kmod, factor, Measure.None, envelope.Kmod!.Source);
            sheet.Add("E", new("Effect over kmod", "Effetto rapportato a kmod"), value, unit, LoadDurations.OfCombination, $"{design} / {kmod}");
        }

        Extremes(sheet, [extreme]);
        return sheet.Finish(envelope.Notes);
    }

    private static Phrase Title(ResultEnvelope envelope, Phrase subject) => envelope.Kmod is null
        ? Phrase.Of($"Envelope: {subject}", $"Inviluppo: {subject}")
        : Phrase.Of($"Envelope over kmod: {subject}", $"Inviluppo rapportato a kmod: {subject}");

    private static Worksheet Describe(ResultTable table, Edition? edition)
    {
        var sheet = new Worksheet(Phrase.Of($"Results of the load cases: {table.Name}", $"Risultati delle condizioni di carico: {table.Name}"), edition);
        sheet.Choice(new("Members or nodes", "Elementi o nodi"), table.Places.Members.Count);
        sheet.Choice(new("Rows", "Righe"), table.Places.Count);
        sheet.Choice(new("Components", "Componenti"), string.Join(", ", table.Components));
        sheet.Choice(new("Load cases", "Condizioni di carico"), table.Cases.Count == 0 ? "—" : ResultNotes.Some(table.Cases));
        return sheet;
    }

    private static Worksheet Start(ResultEnvelope envelope, Phrase subject)
    {
        Edition edition = envelope.Match.Loads.Edition;
        Worksheet sheet = new Worksheet(Title(envelope, subject), edition).After(Describe(envelope.Table, edition).Finish(Lists.NoNotes));
        foreach (CombinationSet set in envelope.Sets)
            sheet.After(CombinationExplanation.Factors(set.Plan));
        return envelope.Kmod is null ? sheet : sheet.After(envelope.Kmod.Explain());
    }

    private static Calculation Summed(Worksheet sheet, ResultEnvelope envelope, IEnumerable<int> rows)
    {
        ResultExtreme[] extremes = [.. envelope.Extremes(rows)];
        Extremes(sheet, extremes);
        Combinations(sheet, extremes);
        return sheet.Finish(envelope.Notes);
    }

    private static IEnumerable<TableColumn> Columns(ResultTable table) =>
        table.Components.Select(component => new TableColumn(Phrase.Verbatim(component.Name), "", component.Shown.Measure));

    private static void Extremes(Worksheet sheet, ResultExtreme[] extremes)
    {
        ResultEnvelope envelope = extremes[0].Envelope;
        double[] sizes = [.. envelope.Table.Components.Select(component => component.Shown.Size)];
        TableColumn[] kmod = envelope.Kmod is null ? [] : [new(Kmod, "k_mod", Measure.None)];
        sheet.Table(
            new("Extremes and their concomitant values", "Valori estremi e concomitanti"), null,
            [new(new("Extreme", "Estremo")), new(new("Place", "Posizione")), .. Columns(envelope.Table), new(Combination), .. kmod],
            extremes.Select(object?[] (extreme) =>
            [
                Phrase.Of($"{extreme.Side} {extreme.Component.Name}"), extreme.Place.Text,
                .. sizes.Select((size, i) => (object)(size * extreme.Concomitant(i).Greater)), extreme.Combination.Name, extreme.Kmod,
            ]));
    }

    private static void Members(Worksheet sheet, ResultEnvelope envelope)
    {
        int count = envelope.Members.Count;
        double[] sizes = [.. envelope.Table.Components.Select(component => component.Shown.Size)];
        Phrase caption = new("Extremes of each member, not concomitant", "Valori estremi di ogni elemento, non concomitanti");
        sheet.Table(
            count <= MostRows ? caption : Phrase.Of($"{caption} (the first {MostRows} of {count})", $"{caption} (i primi {MostRows} di {count})"), null,
            [new(Member), new(new("Extreme", "Estremo")), .. Columns(envelope.Table)],
            envelope.Members.Take(MostRows).SelectMany(member => envelope.Extremes(member.RowIndexes).GroupBy(one => one.Side).Select(object?[] (side) =>
                [side.First().Place.Title, side.Key, .. side.Select((extreme, i) => (object)(sizes[i] * envelope.Governing.ValueOf(extreme.At)))])));
    }

    private static void Combinations(Worksheet sheet, ResultExtreme[] extremes) => sheet.Table(
        new("Combinations of these extremes", "Combinazioni di questi valori estremi"), null, [new(new("Name", "Nome")), new(Combination)],
        extremes.Select(extreme => extreme.Combination).Distinct().OrderBy(one => one.Plan.Prefix, StringComparer.Ordinal).ThenBy(one => one.Index)
            .Select(object?[] (one) => [one.Name, one.Text]));
}
