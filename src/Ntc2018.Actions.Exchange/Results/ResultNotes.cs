using System.Globalization;

namespace Ntc2018.Actions.Exchange;

/// <summary>What an engineer must know about a table of results and its envelope. A note about nothing is null.</summary>
internal static class ResultNotes
{
    private const int MostNamed = 20;

    private static readonly Clause File = Citation.Other(new Phrase("table of results", "tabella dei risultati"))[Edition.Ntc2018];
    private static readonly Citation Spectrum = Citation.Decree("§7.3.3.1");

    public static Note CalculiXForces { get; } = new("results.calculix-forces", File, new(
        "The forces of CalculiX (RF) include the loads applied on the same nodes. Subtract those to get the reactions.",
        "Le forze di CalculiX (RF) comprendono i carichi applicati sugli stessi nodi. Per ottenere le reazioni vanno sottratti."));

    /// <summary>Users' names for a message: quoted, and only the first few of many.</summary>
    public static string Some(IEnumerable<string> names) =>
        string.Join(", ", names.Take(MostNamed + 1).Select((name, i) => i < MostNamed ? $"'{InputText.Excerpt(name)}'" : "…"));

    public static Note? OtherTables(string read, string[] others) => About(others, "results.other-tables", names => Phrase.Of(
        $"Only '{read}' was read. The file also has {names}: give the name of one to read it.",
        $"È stata letta solo '{read}'. Il file contiene anche {names}: indicarne il nome per leggerle."));

    public static Note? AbsentComponents(string[] absent) => About(absent, "results.absent-components", names => Phrase.Of(
        $"The table has no column {names}. One that was renamed is not read.",
        $"La tabella non ha le colonne {names}. Una colonna rinominata non viene letta."));

    public static Note? GivenUnits(IEnumerable<string> columns) => About(columns, "results.given-units", names => Phrase.Of(
        $"The file states no unit for {names}, so the designer's units were used. Check them against the model.",
        $"Il file non indica l'unità per {names}: sono state usate quelle del progettista, da confrontare con il modello."));

    public static Note? SkippedLines(List<int> lines) => lines.Count == 0 ? null : new("results.skipped-lines", File, Phrase.Of(
        $"Lines that hold remarks or totals were passed over: {Numbers(lines)}.", $"Sono state ignorate le righe di commento o di totale: {Numbers(lines)}."));

    public static Note? DecimalComma(string? number) => number is null ? null : new("results.decimal-comma", File, Phrase.Of(
        $"The comma in numbers such as '{number}' was read as the decimal mark. If it parts thousands, save the table without it.",
        $"La virgola in numeri come '{number}' è stata letta come separatore decimale. Se separa le migliaia, salvare la tabella senza."));

    public static Note RepeatedRows(ResultPlace first) => new("results.repeated-rows", File, Phrase.Of(
        $"Some places occur more than once in a case, such as {first.Text}. The cases are paired there in the order of the file, which must not have been sorted by value.",
        $"Alcuni punti compaiono più volte in una condizione, come {first.Text}. Le condizioni vi sono abbinate nell'ordine del file, che non deve essere stato ordinato per valore."));

    public static Note?[] SetAside(IReadOnlyList<(string Name, CaseKind Kind)> cases) =>
    [
        About(cases.Where(load => load.Kind != CaseKind.NotLinear).Select(load => load.Name), "results.set-aside", names => Phrase.Of(
            $"The rows of combinations and modes were set aside: {names}.", $"Le righe delle combinazioni e dei modi sono state accantonate: {names}.")),
        About(cases.Where(load => load.Kind == CaseKind.NotLinear).Select(load => load.Name), "results.not-linear", names => Phrase.Of(
            $"Max and Min rows and nonlinear cases cannot be factored and added, and are in no envelope: {names}.",
            $"Le righe Max e Min e le condizioni non lineari non sono combinabili e non entrano in alcun inviluppo: {names}.")),
    ];

    public static Note? LeftOut(IEnumerable<string> cases) => About(cases, "results.left-out", names => Phrase.Of(
        $"The designer left these cases of the table out: {names}.", $"Il progettista ha escluso queste condizioni della tabella: {names}."));

    public static Note SelfWeight(string own, string twin) => new("results.self-weight", File, Phrase.Of(
        $"The results of '{twin}', the weight of the model, were added to those of '{own}'.",
        $"I risultati di '{twin}', il peso proprio del modello, sono stati sommati a quelli di '{own}'."));

    public static Note? Spectra(string[] cases, Edition edition) => cases.Length == 0 ? null : new("results.spectrum-bounds", Spectrum[edition], Phrase.Of(
        $"A response-spectrum case has no sign, so each component takes either: {Some(cases)}. In its combinations the concomitant values are bounds, and need not occur together.",
        $"Una condizione a spettro di risposta non ha segno, quindi ogni componente li assume entrambi: {Some(cases)}. Nelle sue combinazioni i valori concomitanti sono estremi, non necessariamente simultanei."));

    private static string Numbers(List<int> lines) =>
        string.Join(", ", lines.Take(MostNamed + 1).Select((line, i) => i < MostNamed ? line.ToString(CultureInfo.InvariantCulture) : "…"));

    private static Note? About(IEnumerable<string> items, string code, Func<string, Phrase> text) =>
        Some(items) is { Length: > 0 } names ? new(code, File, text(names)) : null;
}
