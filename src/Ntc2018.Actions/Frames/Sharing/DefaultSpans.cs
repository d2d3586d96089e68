namespace Ntc2018.Actions;

/// <summary>The span of a surface that the caller said nothing about. Rails run along U (purlins, girts), and frames along V (rafters, columns).</summary>
internal static class DefaultSpans
{
    /// <summary>Members no farther apart than this, in metres, are one line.</summary>
    private const double SameLine = 0.15;

    /// <summary>Members spaced at less than this share of the spacing of the others are the secondary ones.</summary>
    private const double Secondary = 2.0 / 3;

    /// <summary>A rail within this share of the frames' length from their ends is an eaves, ridge or base member, and shows no purlins.</summary>
    private const double Margin = 0.15;

    public static List<SpanZone> Of(SurfaceChart chart, SurfaceCarriers carriers)
    {
        if (chart.Surface.Kind == LoadedSurfaceKind.Floor)
            return [new(null, SpanReason.Assumed)];
        Line[] rails = Lines(carriers.Along(Uv.AlongU), Uv.AlongU), frames = Lines(carriers.Along(Uv.AlongV), Uv.AlongV);
        if (rails.Length == 0 && frames.Length == 0)
            return [new(null, SpanReason.Nearest)];
        if (rails.Length == 0 || frames.Length == 0)
            return [rails.Length == 0 ? new(Uv.AlongU, SpanReason.Frames) : new(Uv.AlongV, SpanReason.Rails)];
        return chart.IsLevel ? [OfFlatRoof(rails, frames, [.. carriers.ColumnHeads])] : OfSlope(chart, rails, frames);
    }

    /// <summary>A flat roof has no slope to tell purlins from frames. Purlins stand on no column, or are much closer; a grid with neither is a slab.</summary>
    private static SpanZone OfFlatRoof(Line[] alongU, Line[] alongV, Uv[] columns)
    {
        (bool freeU, bool freeV) = (HasFreeLine(alongU, columns.Select(head => head.V)), HasFreeLine(alongV, columns.Select(head => head.U)));
        (bool innerU, bool innerV) = (alongU.Length > 2, alongV.Length > 2);
        double ratio = Spacing(alongU) / Spacing(alongV);
        if (freeU != freeV && Limit.AtMost(freeU ? ratio : 1 / ratio, 1))
            return new(freeU ? Uv.AlongV : Uv.AlongU, SpanReason.Rails);
        if (innerU != innerV)
            return new(innerU ? Uv.AlongV : Uv.AlongU, SpanReason.Frames);
        return Limit.Below(Math.Min(ratio, 1 / ratio), 0.5) ? new(ratio < 1 ? Uv.AlongV : Uv.AlongU, SpanReason.Rails) : new(null, SpanReason.Assumed);
    }

    /// <summary>Whether some inner line has no column on it.</summary>
    private static bool HasFreeLine(Line[] lines, IEnumerable<double> columns)
    {
        List<(double From, double To)> rows = columns.Select(position => (position - SameLine, position + SameLine)).Joined(0);
        return lines.Skip(1).Take(lines.Length - 2).Any(line => !rows.Exists(row => row.From <= line.Position && line.Position <= row.To));
    }

    private static List<SpanZone> OfSlope(SurfaceChart chart, Line[] rails, Line[] frames)
    {
        // The tie of a gable is level with the top of the corner columns, though posts may rise above it.
        double bottom = Math.Max(frames.Min(line => line.From), chart.Bounds.Low.Y);
        double top = chart.IsUpright ? Math.Min(frames[0].To, frames[frames.Length - 1].To) : frames.Max(line => line.To);
        double margin = Margin * (Math.Min(top, chart.Bounds.High.Y) - bottom);
        Line[] inner = [.. rails.Where(line => line.Position > bottom + margin && line.Position < Math.Min(top, chart.Bounds.High.Y) - margin)];

        // The uprights of a gable's truss are close together, but are no studs: they stop short of the girts.
        Line[] crossing = [.. frames.Where(frame =>
            Array.Exists(inner, rail => frame.From - SameLine <= rail.Position && rail.Position <= frame.To + SameLine))];
        if (inner.Length == 0 || (rails.Length > 1 && Limit.Below(Spacing(crossing), Secondary * Spacing(rails))))
            return [new(Uv.AlongU, SpanReason.Frames)];

        Box sheet = chart.Sheet.Bounds();
        IEnumerable<(double, double)> railed = inner.SelectMany(line => line.Carriers).Select(rail => new UvForm(Uv.AlongU, 0).Range([rail.Start, rail.End]));
        Uv[][] bare = [.. Closeness.Uncovered(frames[0].Position, frames[frames.Length - 1].Position, railed, 2 * Closeness.DefaultTolerance)
            .Select(bay => UvPolygon.Rectangle(bay.From, bay.To, sheet.Low.Y, sheet.High.Y))];
        return bare.Length == 0 ? [new(Uv.AlongV, SpanReason.Rails)] : [new(Uv.AlongV, SpanReason.Rails), new(Uv.AlongU, SpanReason.Frames, bare)];
    }

    private static Line[] Lines(List<Carrier> carriers, Uv direction)
    {
        Uv across = new(direction.V, direction.U);
        return [.. carriers.Runs(carrier => carrier.Middle.Dot(across), SameLine).Select(LineOf)];

        Line LineOf(List<Carrier> run)
        {
            (double from, double to) = new UvForm(direction, 0).Range([.. run.SelectMany(carrier => new[] { carrier.Start, carrier.End })]);
            return new(run[run.Count / 2].Middle.Dot(across), from, to, run);
        }
    }

    /// <summary>The median gap between lines; infinite for a single one.</summary>
    private static double Spacing(Line[] lines) => lines.Length < 2
        ? double.PositiveInfinity
        : lines.Skip(1).Select((line, i) => line.Position - lines[i].Position).OrderBy(gap => gap).ElementAt((lines.Length - 1) / 2);

    private sealed record Line(double Position, double From, double To, List<Carrier> Carriers);
}
