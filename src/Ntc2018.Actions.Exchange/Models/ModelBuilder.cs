using UnitsNet.Units;

namespace Ntc2018.Actions.Exchange;

/// <summary>Gathers what a reader finds in a file, and what it cannot use.</summary>
internal sealed class ModelBuilder
{
    private readonly List<(string, ModelPoint)> _nodes = [];
    private readonly List<(string, string, string)> _members = [];
    private readonly List<(string, IReadOnlyList<string>)> _shells = [];
    private readonly List<(Phrase Kind, string Name)> _unused = [];

    public List<Note> Notes { get; } = [];

    public static Phrase Line(int number) => Phrase.Of($"Line {number}", $"Riga {number}");

    /// <summary>The error for one place in the file.</summary>
    public static InvalidDataException Fault(string code, Phrase place, Phrase fault) => Check.BadData(code, Phrase.Of($"{place}: {fault}"));

    public static InvalidDataException NotNumber(Phrase place, string field, string text) => Fault("not-a-number", place, Phrase.Of(
        $"{field} is '{InputText.Excerpt(text)}', which is not a number of plausible size. Correct it.",
        $"{field} vale '{InputText.Excerpt(text)}', che non è un numero di grandezza plausibile. Correggerlo."));

    public static InvalidDataException Missing(Phrase place, string field) => Fault("field-missing", place, Phrase.Of(
        $"{field} is missing. Add it, or export the model again.", $"manca {field}. Aggiungerlo o esportare di nuovo il modello."));

    public static InvalidDataException Unknown(Phrase place, string field, string text, string known) => Fault("value-unknown", place, Phrase.Of(
        $"{field} is '{InputText.Excerpt(text)}', which cannot be read. Use: {known}.",
        $"{field} vale '{InputText.Excerpt(text)}', che non può essere letto. Usare: {known}."));

    public void AddNode(string name, Vec3 meters) => Add(_nodes, (name, meters.Norm <= Check.Largest
        ? ModelPoint.FromMeters(meters.X, meters.Y, meters.Z)
        : throw NotNumber(Phrase.Of($"Node '{name}'", $"Nodo '{name}'"), "X, Y, Z", ModelText.Number(meters.Norm))));

    public void AddMember(string name, string start, string end) => Add(_members, (name, start, end));

    public void AddShell(string name, IReadOnlyList<string> nodes) => Add(_shells, (name, nodes));

    /// <summary>An element that takes no load. The kind is a plural, such as "curved members".</summary>
    public void LeaveOut(Phrase kind, string name) => Add(_unused, (kind, name));

    public FrameModel Build(ModelSource source, LengthUnit length, ForceUnit force)
    {
        IEnumerable<Note> unused = _unused.GroupBy(item => item.Kind, item => item.Name).Select(names => ModelNotes.LeftOut(names.Key, names.Distinct()));
        try
        {
            return FrameModel.Of(_nodes, _members, _shells).WithUnits(length, force).WithSource(source, Notes.Concat(unused));
        }
        catch (ArgumentException cause) when (InputError.Of(cause) is { } error)
        {
            throw Check.BadData(error.Code, error.Text, cause);
        }
    }

    private static void Add<T>(List<T> items, T item) => items.Add(items.Count < Check.MostItems ? item : throw Check.BadData("too-many-items", Phrase.Of(
        $"The file has more than {Check.MostItems} nodes or elements of one kind. Export a part of the model.",
        $"Il file ha più di {Check.MostItems} nodi o elementi di uno stesso tipo. Esportare una parte del modello.")));
}
