using System.Globalization;
using System.Text;

namespace Ntc2018.Actions.Exchange;

/// <summary>The loads on a model and their combinations, once they have passed every check of a format.</summary>
internal sealed class FrameExport
{
    private const string Parameter = "frame";

    private readonly NameRule _rule;
    private readonly Encoding? _encoding;

    /// <param name="frame">The loads.</param>
    /// <param name="combinations">Of the same load set.</param>
    /// <param name="rule">What the format can hold.</param>
    /// <param name="encoding">That of the text, if it is text.</param>
    /// <param name="options">The caller's choices.</param>
    /// <param name="source">The file that the model was read from, if it is of this format.</param>
    public FrameExport(FrameLoads frame, CombinationList combinations, NameRule rule, Encoding? encoding, ExportOptions? options, ModelSource? source)
    {
        CheckArguments(frame, combinations);
        (Model, Options, _rule, _encoding) = (frame.Model, options ?? ExportOptions.Default, rule, encoding);
        Definitions = new(combinations, rule, new(rule, encoding, Options, source), SelfWeightCase(combinations.LoadSet), rule.WeighsApart);
        SelfWeight = Math.Max(source?.SelfWeight ?? 1, 1);
        Cases = [.. frame.Cases.Where(load => !Definitions.Names.IsSpectrum(load.Case))];
        Notes = frame.Notes.With(combinations.Notes)
            .With(Definitions.SelfWeight is { } own ? ModelNotes.Weighed(Definitions.Names[own.Name], SelfWeight, Model) : ModelNotes.NotWeighed)
            .With(Definitions.SelfWeight is not null && Cases.Any(load => load.Case.Type == ActionType.Seismic) ? ModelNotes.MassMissing : null)
            .With(source is { Cases.Count: > 0 } ? ModelNotes.OwnCases(source.Cases) : null)
            .With(Definitions.Names.Renamed.Count > 0 ? ModelNotes.Renamed(Definitions.Names.Renamed) : null);
    }

    public FrameModel Model { get; }

    public ExportOptions Options { get; }

    public CombinationExport Definitions { get; }

    /// <summary>The factor on the weight of the model: the one that its own file uses, and at least 1.</summary>
    public double SelfWeight { get; }

    /// <summary>The cases whose loads are written.</summary>
    public IReadOnlyList<FrameCase> Cases { get; }

    public IReadOnlyList<Note> Notes { get; private set; }

    public IEnumerable<object> Preamble => [Definitions.Origin, .. Notes];

    public static void CheckArguments(FrameLoads frame, CombinationList combinations)
    {
        Check.NotNull(frame);
        CombinationExport.CheckSize(combinations);
        frame.Structure.CheckOwn(combinations.LoadSet, nameof(combinations));
    }

    /// <summary>The file to copy, which must be of the format that is being written.</summary>
    public static T SourceOf<T>(FrameLoads frame, string format)
        where T : ModelSource => Check.NotNull(frame).Model.Source as T ?? throw Check.Invalid("model-not-read", nameof(frame), Phrase.Of(
            $"The model was not read from a {format} file, so there is none to copy. Use Write for the loads alone.",
            $"Il modello non proviene da un file {format}, quindi non c'è un file da copiare. Usare Write per i soli carichi."));

    /// <summary>Writes a file whole or not at all, and never over the model's own unless that is asked for.</summary>
    public static IReadOnlyList<Note> Save(string path, FrameLoads frame, ExportOptions? options, Func<Stream, IReadOnlyList<Note>> write)
    {
        CheckTarget(path, Check.NotNull(frame).Model, options);
        IReadOnlyList<Note> notes = Lists.NoNotes;
        AtomicFile.Write(path, stream => notes = write(stream));
        return notes;
    }

    public static IReadOnlyList<Note> Save(
        string path, FrameLoads frame, ExportOptions? options, Encoding encoding, Func<TextWriter, IReadOnlyList<Note>> write) =>
        Save(path, frame, options, stream =>
        {
            using var writer = new StreamWriter(stream, encoding);
            return write(writer);
        });

    public static void CheckTarget(string path, FrameModel model, ExportOptions? options)
    {
        if (options is not { MayOverwriteInput: true } && model.Source is ModelSource source && source.IsAt(Check.Name(path)))
        {
            throw Check.Invalid("overwrites-input", nameof(path), Phrase.Of(
                $"'{path}' is the file that the model was read from, or its twin. Give another path, or use ExportOptions.WithOverwriteInput.",
                $"'{path}' è il file da cui è stato letto il modello, o una sua copia. Indicare un altro percorso o usare ExportOptions.WithOverwriteInput."));
        }
    }

    /// <summary>For a program that knows nodes and elements only by number.</summary>
    public static int NumberOf(string name, string format) =>
        int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out int number) && name[0] != '0'
            ? number
            : throw Check.Invalid("name-not-number", Parameter, Phrase.Of(
                $"{format} numbers its nodes and elements from 1, but one is named '{name}'. Name them with the program's own numbers.",
                $"{format} numera nodi ed elementi a partire da 1, ma uno ha nome '{name}'. Usare come nomi i numeri del programma."));

    public void RequireNumbers()
    {
        foreach (string name in Model.Nodes.Select(node => node.Name).Concat(Model.Members.Select(member => member.Name)))
            NumberOf(name, _rule.Format);
    }

    /// <summary>Checks that the format can hold the name of each node and element.</summary>
    public void RequireNames() => RequireNames(Model, _rule, _encoding);

    public static void RequireNames(FrameModel model, NameRule rule, Encoding? encoding)
    {
        foreach (string name in model.Nodes.Select(n => n.Name).Concat(model.Members.Select(m => m.Name)).Concat(model.Shells.Select(s => s.Name)))
            rule.Require(name, encoding, Parameter);
    }

    public string NameOf(FrameCase load) => Definitions.Names[load.Case.Name];

    public void Add(Note? note) => Notes = Notes.With(note);

    private LoadCase? SelfWeightCase(LoadSet loads) => !Options.HasSelfWeight ? null
        : CombinationExport.SelfWeightOf(loads, Options.SelfWeightCase, "options") ?? loads.Cases.FirstOrDefault(load => load.Type == ActionType.Structural);
}
