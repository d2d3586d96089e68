using System.Collections.ObjectModel;

namespace Ntc2018.Actions;

/// <summary>Lists that a caller cannot change, even by casting.</summary>
internal static class Lists
{
    public static IReadOnlyList<Note> NoNotes { get; } = Array.Empty<Note>();

    public static IReadOnlyList<T> Freeze<T>(this IEnumerable<T> items) => new ReadOnlyCollection<T>([.. items]);

    /// <summary>These notes and one more, if there is one.</summary>
    public static IReadOnlyList<Note> With(this IReadOnlyList<Note> notes, Note? note) => note is null ? notes : notes.With([note]);

    /// <summary>These notes and the others, each once.</summary>
    public static IReadOnlyList<Note> With(this IReadOnlyList<Note> notes, IEnumerable<Note> others) => notes.Union(others).Freeze();
}
