namespace Ntc2018.Actions.Exchange;

/// <summary>Where a row of results is: a section (sezione) of a member, a node, or a point of an element.</summary>
[TypeFormatterSource]
public sealed record ResultPlace
{
    internal ResultPlace(string member, string? label, Length? station, string? part, int occurrence) =>
        (Member, Label, Station, Part, Occurrence) = (member, label, station, part, occurrence);

    /// <summary>The name of the member, element or node. In ETABS it is the unique name, or else the storey and the label.</summary>
    public string Member { get; }

    /// <summary>The storey and the label, such as "Story3 C1", where the file gives them beside a unique name; otherwise null.</summary>
    public string? Label { get; }

    /// <summary>The distance along the member (ascissa), or null if the table has none.</summary>
    public Length? Station { get; }

    /// <summary>The end, the mesh element or the point, such as "I[569]" or "4-2"; null if the table has none.</summary>
    public string? Part { get; }

    /// <summary>1, or 2 and on where the rest repeats, as on the two sides of a point load.</summary>
    public int Occurrence { get; }

    /// <summary>The member with its label.</summary>
    internal string Title => Label is null ? Member : $"{Member} ({Label})";

    /// <summary>The place as text: "13 (Story3 B1), 1.25 m".</summary>
    internal Phrase Text => Phrase.Join(", ", new[]
    {
        Phrase.Verbatim(Title),
        Station is { } station ? Measure.Meters.Show(station.Meters) : null,
        Part is null || Part == Member ? null : Phrase.Verbatim(Part),
        Occurrence > 1 ? Phrase.Of($"no. {Occurrence}", $"n. {Occurrence}") : null,
    }.OfType<Phrase>());

    /// <summary>The member, and the place in it.</summary>
    public override string ToString() => Text.English;
}
