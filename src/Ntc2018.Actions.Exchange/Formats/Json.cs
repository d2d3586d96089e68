using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Ntc2018.Actions.Exchange;

/// <summary>Writes load cases, groups, notes and combinations as one JSON object. It is the only format that keeps all of them.</summary>
public static class Json
{
    private static readonly NameRule Names = new("JSON", NameRule.LongestInCell);

    /// <summary>Writes the members "edition", "notes", "cases", "actions" and "combinations". Members that do not apply are left out.</summary>
    /// <param name="writer">Left open. Nothing is written if an argument is refused. Unless its encoding is Unicode, the text is ASCII.</param>
    /// <param name="combinations">A whole set, a short or reduced list, or a union; at most 1,000,000.</param>
    /// <exception cref="ArgumentException">The list or a name is too long, or a name is not valid Unicode.</exception>
    public static void Write(TextWriter writer, CombinationList combinations)
    {
        CombinationExport.CheckList(combinations, Names, null);

        // The default encoder is meant for HTML pages, and would write W+X as W\u002BX.
        JavaScriptEncoder? encoder =
            Check.NotNull(writer).Encoding is UTF8Encoding or UnicodeEncoding ? JavaScriptEncoder.UnsafeRelaxedJsonEscaping : null;
        using var buffer = new MemoryStream();
        using var json = new Utf8JsonWriter(buffer, new() { Indented = true, Encoder = encoder });
        json.WriteStartObject();
        json.WriteNumber("edition", (int)combinations.Edition);
        json.Objects("notes", combinations.Notes, WriteNote);
        json.Objects("cases", combinations.LoadSet.Cases, WriteCase);
        json.Objects("actions", combinations.LoadSet.Actions, WriteAction);
        json.Objects("combinations", combinations, (_, combination) =>
        {
            WriteCombination(json, combination);
            Drain();
        });
        json.WriteEndObject();
        Drain();
        writer.WriteLines("\n", [""]);

        void Drain()
        {
            json.Flush();
            writer.Write(TextFile.Utf8.GetString(buffer.ToArray()).Replace(ModelText.WindowsLineEnd, "\n"));
            buffer.SetLength(0);
        }
    }

    /// <summary>Creates or replaces a file in UTF-8, whole or not at all. See <see cref="Write(TextWriter, CombinationList)"/>.</summary>
    public static void Write(string path, CombinationList combinations) => TextFile.Save(path, TextFile.Utf8, writer => Write(writer, combinations));

    private static void WriteNote(Utf8JsonWriter json, Note note)
    {
        json.Text("code", note.Code);
        json.Text("clause", note.Clause);
        json.Text("english", note.Text.English);
        json.Text("italian", note.Text.Italian);
    }

    private static void WriteCase(Utf8JsonWriter json, LoadCase load)
    {
        json.Text("name", load.Name);
        json.Text("type", load.Type);
        json.Text("category", load.Category);
        json.Text("axis", load.Axis);
        json.Text("limitState", load.LimitState);
        json.Number("altitudeInMeters", load.Altitude);
        json.Number("psi0", load.Psi0);
        json.Number("psi1", load.Psi1);
        json.Number("psi2", load.Psi2);
        if (load.Type == ActionType.NonStructural)
        {
            json.WriteBoolean("wellDefined", load.IsWellDefined);
            json.WriteBoolean("mayBeAbsent", load.MayBeAbsent);
        }
    }

    private static void WriteAction(Utf8JsonWriter json, LoadItem action)
    {
        if (action is LoadGroup group)
        {
            json.Text("group", group.Kind);
            json.Objects("members", group.Members, WriteAction);
        }
        else
        {
            json.Text("case", action.First.Name);
        }
    }

    private static void WriteCombination(Utf8JsonWriter json, Combination combination)
    {
        json.Text("name", combination.Name);
        json.Text("kind", combination.Kind);
        json.Text("limitState", combination.LimitState);
        json.Text("factorSet", combination.FactorSet);
        json.WriteStartArray("leading");
        foreach (LoadCase load in combination.Leading)
            json.WriteStringValue(load.Name);
        json.WriteEndArray();
        json.Objects("terms", combination.Terms, (_, term) =>
        {
            json.Text("case", term.Case.Name);
            json.Number("factor", term.Factor);
        });
    }

    private static void Objects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<Utf8JsonWriter, T> writeMembers)
    {
        json.WriteStartArray(name);
        foreach (T item in items)
        {
            json.WriteStartObject();
            writeMembers(json, item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void Text(this Utf8JsonWriter json, string name, object? value)
    {
        if (value is not null)
            json.WriteString(name, value.ToString());
    }

    // On .NET Framework the writer itself prints 17 digits, so that 0.9 becomes 0.90000000000000002.
    private static void Number(this Utf8JsonWriter json, string name, double? value)
    {
        if (value is { } number)
        {
            json.WritePropertyName(name);
            json.WriteRawValue(ModelText.Number(number));
        }
    }
}
