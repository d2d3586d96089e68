namespace Ntc2018.Actions;

/// <summary>Finds the names that someone may have meant, for the message that refuses an unknown one.</summary>
internal static class NearestNames
{
    // Longer than any place name. Cutting there bounds the work and the message, whatever the text.
    private const int Longest = 80;
    private const int ShortestFragment = 4;

    /// <summary>The nearest distinct names, best first; ties keep the candidates' order.</summary>
    /// <param name="key">What was typed, folded by <see cref="NameFolding.Fold"/>.</param>
    /// <param name="candidates">Each folded spelling, with the name to show for it.</param>
    /// <param name="count">How many names to give.</param>
    public static string[] To(string key, IEnumerable<(string Key, string Name)> candidates, int count = 3)
    {
        string typed = Cut(key);
        return [.. candidates.OrderBy(candidate => Cost(typed, candidate.Key)).Select(candidate => candidate.Name).Distinct().Take(count)];
    }

    /// <summary>What was typed, in quotes and short enough for a message.</summary>
    public static string Quote(string text) => text.Length > Longest ? $"'{Cut(text)}...'" : $"'{text}'";

    /// <summary>As much of a text as a name can hold.</summary>
    public static string Cut(string text) => text.Substring(0, Math.Min(text.Length, Longest));

    // Part of a name, such as "Reggio", ranks between one slip and two, however much of the name is missing.
    private static double Cost(string typed, string key) =>
        typed.Length >= ShortestFragment && key.Contains(typed) ? Math.Min(1.5, key.Length - typed.Length) : Slips(typed, key);

    /// <summary>The fewest letters to add, drop, change or swap with a neighbour (optimal string alignment distance).</summary>
    private static int Slips(string a, string b)
    {
        int[] older = new int[b.Length + 1];
        int[] last = [.. Enumerable.Range(0, b.Length + 1)];
        int[] row = new int[b.Length + 1];
        for (int i = 1; i <= a.Length; i++)
        {
            row[0] = i;
            for (int j = 1; j <= b.Length; j++)
            {
                row[j] = Math.Min(Math.Min(last[j], row[j - 1]) + 1, last[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    row[j] = Math.Min(row[j], older[j - 2] + 1);
            }

            (older, last, row) = (last, row, older);
        }

        return last[b.Length];
    }
}
