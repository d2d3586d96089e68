namespace Ntc2018.Actions;

/// <summary>The loads on a member in a form that a checker can redo: pressure × width, then the sum.</summary>
internal static class MemberExplanation
{
    private static readonly TableColumn CaseColumn = new(new("Load case", "Condizione"));
    private static readonly TableColumn From = new(new("From", "Da"), "x_1", Measure.Meters);
    private static readonly TableColumn To = new(new("To", "A"), "x_2", Measure.Meters);

    public static Calculation Of(MemberLoads member, IReadOnlyList<MemberLoadCase> cases)
    {
        var sheet = new Worksheet(member.Title, member.Structure.Edition);
        CalculationStep length = sheet.Add("L", new("Length", "Lunghezza"), member.Bar.Length, Measure.Meters);
        if (member.Widths is var (left, right))
        {
            sheet.Add("b_1", new("Width given on the left", "Larghezza assegnata a sinistra"), left, Measure.Meters);
            sheet.Add("b_2", new("Width given on the right", "Larghezza assegnata a destra"), right, Measure.Meters);
        }

        foreach (MemberStrip strip in member.Strips)
        {
            Phrase surface = strip.Chart.Surface.Name;
            Phrase name = strip.IsForWeight == true ? Phrase.Of($"{surface}, for its weight", $"{surface}, per il suo peso") : surface;
            CalculationStep area = sheet.Add(
                "A", Phrase.Of($"Tributary area on {name}", $"Area di influenza su {name}"), strip.Measure().Area, Measure.SquareMeters);
            sheet.Add("b", new("Its mean width", "Sua larghezza media"), area.SI / length.SI, Measure.Meters, null, $"{area} / {length}");
        }

        if (member.Strips.Length == 0)
            sheet.Choice(new("Surfaces carried", "Superfici portate"), new Phrase("none", "nessuna"));
        Pressures(sheet, member, cases);
        Loads(sheet, [], cases.Select(each => ((object[])[], each)));
        return sheet.Finish(member.Notes);
    }

    /// <summary>The tables of distributed loads, forces and temperatures, each row after some leading cells.</summary>
    public static void Loads(Worksheet sheet, TableColumn[] leading, IEnumerable<(object[] Cells, MemberLoadCase Case)> cases)
    {
        (object[] Cells, MemberLoadCase Case)[] all = [.. cases];
        Table(
            sheet, new("Distributed loads, for each metre of member, in model axes", "Carichi distribuiti, per metro di asta, negli assi del modello"),
            [
                .. leading, CaseColumn, From, To, new(new("Axis", "Asse")),
                new(new("Load at the start", "Carico iniziale"), "q_1", Measure.KilonewtonsPerMeter),
                new(new("Load at the end", "Carico finale"), "q_2", Measure.KilonewtonsPerMeter),
            ],
            from each in all
            from segment in each.Case.Stretches
            from part in Components(segment.AtFrom).Zip(Components(segment.AtTo), (first, last) => (first.Axis, First: first.Value, Last: last.Value))
            where part.First != 0 || part.Last != 0
            select (object?[])[.. each.Cells, each.Case.Name, segment.From, segment.To, part.Axis, part.First, part.Last]);
        Table(
            sheet, new("Concentrated forces, in model axes", "Forze concentrate, negli assi del modello"),
            [.. leading, CaseColumn, new(new("Distance", "Distanza"), "x", Measure.Meters), .. LoadResultant.Columns.Take(3)],
            from each in all
            from point in each.Case.Points
            select (object?[])[.. each.Cells, each.Case.Name, point.At, .. Components(point.Force).Select(part => (object)part.Value)]);
        Table(
            sheet, new("Uniform changes in temperature", "Variazioni termiche uniformi"),
            [.. leading, CaseColumn, new(new("Change", "Variazione"), "ΔT_u", Measure.Celsius)],
            all.Where(each => each.Case.Source.Kelvins != 0).Select(each => (object?[])[.. each.Cells, each.Case.Name, each.Case.Source.Kelvins]));
    }

    public static Phrase Show(ModelPoint point) => Phrase.Of($"{Show(point.Meters)} m");

    public static Phrase Show(Vec3 v) => Phrase.Of($"({Math.Round(v.X, 3)}; {Math.Round(v.Y, 3)}; {Math.Round(v.Z, 3)})");

    private static void Pressures(Worksheet sheet, MemberLoads member, IReadOnlyList<MemberLoadCase> cases) => Table(
        sheet, new("Mean pressure on the true area × mean width", "Pressione media sull'area effettiva × larghezza media"),
        [
            CaseColumn, new(new("Surface", "Superficie")), new(new("Direction", "Verso")), From, To,
            new(new("Pressure", "Pressione"), "p", Measure.KilonewtonsPerSquareMeter), new(new("Width", "Larghezza"), "b", Measure.Meters),
            new(new("Load", "Carico"), "q = p · b", Measure.KilonewtonsPerMeter),
        ],
        from each in cases
        from strip in member.Strips
        from share in Shares(each.Source, strip)
        let pressure = share.Force.Norm / share.Area
        let width = share.Area / (share.To - share.From)
        select new object?[] { each.Name, strip.Chart.Surface.Name, share.Direction, share.From, share.To, pressure, width, pressure * width });

    /// <summary>What each patch gives along the member. What overhangs its ends is among the forces.</summary>
    private static IEnumerable<(Phrase Direction, double From, double To, double Area, Vec3 Force)> Shares(CaseLoads loads, MemberStrip strip)
    {
        foreach (LoadPatch patch in loads.Loads.OfType<LoadPatch>().Where(strip.Takes))
        {
            Tributary[] parts = [.. Tributary.Within(strip.Regions.Where(region => region.Station.Gradient != default), strip.Chart.Draw(patch.Outline))];
            var integral = new PatchIntegral(PatchIntegral.TractionOf(patch, strip.Chart), new());
            Vec3 force = parts.Aggregate(default(Vec3), (sum, part) => sum + integral.Force(part.Polygon));
            (double Min, double Max)[] stations = [.. parts.Select(part => part.Station.Range(part.Polygon))];
            if (force.Norm > 1e-3 && (From: stations.Min(range => range.Min), To: stations.Max(range => range.Max)) is var (from, to) && Limit.Above(to, from))
            {
                double area = strip.Chart.Enlargement(patch.Outline) * parts.Sum(part => part.Polygon.Area());
                yield return (Direction(force.Unit(), patch.Placement.VectorToModel(patch.Outline.Normal)), from, to, area, force);
            }
        }
    }

    private static Phrase Direction(Vec3 load, Vec3 outward) =>
        Limit.On(load.Z, -1) ? new("down", "in basso")
        : Limit.On(load.Dot(outward), -1) ? new("inwards", "in pressione")
        : Limit.On(load.Dot(outward), 1) ? new("outwards", "in depressione")
        : Show(load);

    /// <summary>Rounded to a millinewton, which hides what is left of a component that cancels.</summary>
    private static (string Axis, double Value)[] Components(Vec3 v) => [("X", Math.Round(v.X, 3)), ("Y", Math.Round(v.Y, 3)), ("Z", Math.Round(v.Z, 3))];

    private static void Table(Worksheet sheet, Phrase caption, TableColumn[] columns, IEnumerable<object?[]> rows)
    {
        if (rows.ToArray() is { Length: > 0 } all)
            sheet.Table(caption, null, columns, all);
    }
}
