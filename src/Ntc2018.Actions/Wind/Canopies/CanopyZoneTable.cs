namespace Ntc2018.Actions;

/// <summary>cp,net of the zones of a free-standing canopy against its pitch, positive downwards.</summary>
internal sealed class CanopyZoneTable
{
    private static readonly CanopyZoneTable MonoPitch = new("§7.3 Tab. 7.6",
    [
        new(0, [0.5, 1.8, 1.1], [-0.6, -1.3, -1.4], [-1.5, -1.8, -2.2]),
        new(5, [0.8, 2.1, 1.3], [-1.1, -1.7, -1.8], [-1.6, -2.2, -2.5]),
        new(10, [1.2, 2.4, 1.6], [-1.5, -2.0, -2.1], [-2.1, -2.6, -2.7]),
        new(15, [1.4, 2.7, 1.8], [-1.8, -2.4, -2.5], [-1.6, -2.9, -3.0]),
        new(20, [1.7, 2.9, 2.1], [-2.2, -2.8, -2.9], [-1.6, -2.9, -3.0]),
        new(25, [2.0, 3.1, 2.3], [-2.6, -3.2, -3.2], [-1.5, -2.5, -2.8]),
        new(30, [2.2, 3.2, 2.4], [-3.0, -3.8, -3.6], [-1.5, -2.2, -2.7]),
    ]);

    // The table has nothing between −5° and 5°: the row for 0° is that of the monopitch canopy, with D as A.
    private static readonly CanopyZoneTable DuoPitch = new("§7.3 Tab. 7.7",
    [
        new(-20, [0.8, 1.6, 0.6, 1.7], [-0.9, -1.3, -1.6, -0.6], [-1.5, -2.4, -2.4, -0.6]),
        new(-15, [0.6, 1.5, 0.7, 1.4], [-0.8, -1.3, -1.6, -0.6], [-1.6, -2.7, -2.6, -0.6]),
        new(-10, [0.6, 1.4, 0.8, 1.1], [-0.8, -1.3, -1.5, -0.6], [-1.6, -2.7, -2.6, -0.6]),
        new(-5, [0.5, 1.5, 0.8, 0.8], [-0.7, -1.3, -1.6, -0.6], [-1.5, -2.4, -2.4, -0.6]),
        new(0, [0.5, 1.8, 1.1, 0.5], [-0.6, -1.3, -1.4, -0.6], [-1.5, -1.8, -2.2, -1.5]),
        new(5, [0.6, 1.8, 1.3, 0.4], [-0.6, -1.4, -1.4, -1.1], [-1.3, -2.0, -1.8, -1.5]),
        new(10, [0.7, 1.8, 1.4, 0.4], [-0.7, -1.5, -1.4, -1.4], [-1.3, -2.0, -1.8, -1.8]),
        new(15, [0.9, 1.9, 1.4, 0.4], [-0.9, -1.7, -1.4, -1.8], [-1.3, -2.2, -1.6, -2.1]),
        new(20, [1.1, 1.9, 1.5, 0.4], [-1.2, -1.8, -1.4, -2.0], [-1.4, -2.2, -1.6, -2.1]),
        new(25, [1.2, 1.9, 1.6, 0.5], [-1.4, -1.9, -1.4, -2.0], [-1.4, -2.0, -1.5, -2.0]),
        new(30, [1.3, 1.9, 1.6, 0.7], [-1.4, -1.9, -1.4, -2.0], [-1.4, -1.8, -1.4, -2.0]),
    ]);

    private CanopyZoneTable(string reference, Row[] rows)
    {
        Source = WindEurocode.Cite(reference);
        Columns = [.. rows[0].Greatest.Select((_, i) => new CanopyColumn(
            "ABCD".Substring(i, 1), Line(row => row.Greatest[i]), Line(row => row.Free[i]), Line(row => row.Blocked[i])))];

        Piecewise Line(Func<Row, double> cell) => new([.. rows.Select(row => (row.Pitch, cell(row)))]);
    }

    public Citation Source { get; }

    /// <summary>A, B, C and, with two slopes, D.</summary>
    public CanopyColumn[] Columns { get; }

    public static CanopyZoneTable For(int slopes) => slopes == 1 ? MonoPitch : DuoPitch;

    public bool Covers(double pitch) => Limit.AtLeast(pitch, Columns[0].Greatest.First) && Limit.AtMost(pitch, Columns[0].Greatest.Last);

    /// <summary>For each zone: the greatest coefficient at any blockage, and the least at φ = 0 and at φ = 1.</summary>
    private sealed record Row(double Pitch, double[] Greatest, double[] Free, double[] Blocked);
}

/// <summary>One zone of a <see cref="CanopyZoneTable"/>.</summary>
internal sealed record CanopyColumn(string Name, Piecewise Greatest, Piecewise Free, Piecewise Blocked)
{
    /// <summary>The least coefficient of the blocked and the unblocked state.</summary>
    public double Least(double pitch, double blockage) => Math.Min(Free.At(pitch), ((1 - blockage) * Free.At(pitch)) + (blockage * Blocked.At(pitch)));

    public void Explain(Worksheet sheet, CalculationStep pitch, CalculationStep blockage, Citation source)
    {
        Add("max", new("downward", "verso il basso"), Greatest.At(pitch.SI), Greatest.FormulaAt(pitch));
        var free = Add("0", new("upward at φ = 0", "verso l'alto con φ = 0"), Free.At(pitch.SI), Free.FormulaAt(pitch));
        if (blockage.SI == 0)
            return;
        var blocked = Add("1", new("upward at φ = 1", "verso l'alto con φ = 1"), Blocked.At(pitch.SI), Blocked.FormulaAt(pitch));
        Add("min", new("upward, blocked or not", "verso l'alto, con o senza ostruzioni"), Least(pitch.SI, blockage.SI),
            $"min({free}; (1 − {blockage}) · {free} + {blockage} · {blocked})");

        CalculationStep Add(string subscript, Phrase state, double value, FormattableString? formula) =>
            sheet.Add($"c_{Name},{subscript}", Phrase.Of($"Zone {Name}, {state}", $"Zona {Name}, {state}"), value, Measure.None, source, formula);
    }
}
