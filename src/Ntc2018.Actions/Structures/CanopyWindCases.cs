namespace Ntc2018.Actions;

/// <summary>The wind cases of a canopy, put on its slopes.</summary>
internal static class CanopyWindCases
{
    private static readonly Phrase ByParts = new(
        "The cases W have the code's resultants. The cases WP add the local pressures on a part of the roof at a time, for purlins and end rafters. "
        + "For sheeting and inner rafters use WithLocalPressures.",
        "Le condizioni W hanno le risultanti di norma. Le WP aggiungono le pressioni locali su una parte della copertura alla volta, "
        + "per arcarecci e travi di testata. Per il manto e le travi interne usare WithLocalPressures.");

    private static readonly Phrase TooSteep = new(
        "The wind cases have the code's resultants. Purlins, sheeting and fixings take more near the edges, "
        + "but no local pressures are tabulated at this pitch.",
        "Le condizioni di vento hanno le risultanti di norma. Arcarecci, manto e fissaggi ricevono di più presso i bordi, "
        + "ma per questa inclinazione non vi sono pressioni locali tabulate.");

    public static IEnumerable<CaseLoads> Of(CanopyInputs inputs, CanopyRoof roof)
    {
        IEnumerable<CaseLoads> overall = inputs.Wind.Cases.Select((wind, i) => new CaseLoads(Phrase.Of($"W{i + 1}").English, wind.Name,
        [
            .. wind.Forces.Select(force => force.Block()).SelectMany(block => roof.Pressed(block.Piece, block.Pascals)),
            .. Friction(wind, inputs.Wind.Shape, roof),
        ]));
        CanopyPressures? parts = LocalOf(inputs);
        var whole = new CanopyPiece(0, 0, inputs.Wind.Shape.Span, 0, inputs.Wind.Shape.Length);
        return
        [
            .. overall,
            .. parts is null ? [] : Parts(whole).SelectMany((part, i) => Local(parts, "WP", 2 * i, part.Name, part.Plan)),
            .. inputs.Local is null ? [] : Local(inputs.Local, "WL", 0, Phrase.Empty, whole),
        ];

        CaseLoads[] Local(CanopyPressures local, string prefix, int before, Phrase where, CanopyPiece plan) =>
        [
            new(Phrase.Of($"{prefix}{before + 1}").English,
                Phrase.Of($"Wind, local pressures downwards{where}", $"Vento, pressioni locali verso il basso{where}"),
                Pressed(local, plan, zone => zone.Maximum)),
            new(Phrase.Of($"{prefix}{before + 2}").English,
                Phrase.Of($"Wind, local pressures upwards{where}", $"Vento, pressioni locali verso l'alto{where}"),
                Pressed(local, plan, zone => zone.Minimum)),
        ];

        LoadPatch[] Pressed(CanopyPressures local, CanopyPiece plan, Func<CanopyZone, Pressure> extreme) =>
        [
            .. from zone in local.Zones
               from piece in zone.Pieces
               let part = piece.Within(plan)
               where part is not null
               from patch in roof.Pressed(part.Value, extreme(zone).Pascals)
               select patch,
        ];
    }

    /// <summary>The local pressures of the cases WP; null where the tables do not reach the pitch.</summary>
    public static CanopyPressures? LocalOf(CanopyInputs inputs) =>
        inputs.Local ?? (CanopyZoneTable.For(inputs.Wind.Slopes).Covers(inputs.Wind.Shape.Pitch) ? inputs.Wind.LocalPressures() : null);

    /// <summary>The notes of the wind, and one for each default that may be unsafe.</summary>
    public static IEnumerable<Note?> Notes(CanopyInputs inputs)
    {
        CanopyLoads wind = inputs.Wind;
        Clause clause = CanopyShape.Source[wind.Edition];
        CanopyPressures? local = LocalOf(inputs);
        Note members = inputs.Local is null
            ? new("wind.canopy-purlins", clause, local is null ? TooSteep : ByParts)
            : new("wind.canopy-local-cases", clause, new(
                "WL1 and WL2 put every zone at its extreme at once. "
                + "They are for purlins, sheeting and fixings, and overstate the forces on columns and foundations.",
                "WL1 e WL2 pongono ogni zona al suo estremo contemporaneamente. "
                + "Valgono per arcarecci, manto e fissaggi, e sovrastimano le azioni su pilastri e fondazioni."));
        Note? friction = wind.Finish is not null ? null : new("wind.canopy-friction", WindPoint.FrictionRule[wind.Edition], new(
            "Friction is left out, so no case pushes the canopy along its ridge. Add it with WithFriction, and the wind on columns and fascias separately.",
            "L'azione tangente è esclusa, quindi nessuna condizione spinge la tettoia lungo il colmo. "
            + "Aggiungerla con WithFriction e, a parte, il vento su pilastri e velette."));
        bool isFree = wind.Edition == Edition.Ntc2018 && wind.Blockage == 0 && wind.BlockageAlongRidge == 0;
        return [.. wind.Notes, .. local?.Notes ?? [], members, friction, isFree ? CanopyPressures.FreeNote(wind.Edition) : null];
    }

    // The zones do not peak together, so half the roof at most takes them at once. The halves overlap: any strip up to a quarter of the span lies in one.
    private static IEnumerable<(Phrase Name, CanopyPiece Plan)> Parts(CanopyPiece whole)
    {
        (double x, double y) = (whole.ToX / 4, whole.ToY / 4);
        return
        [
            .. new[] { 0, x, 2 * x }.Select(from => (Stretch("X", from, from + (2 * x)), whole with { FromX = from, ToX = from + (2 * x) })),
            .. new[] { 0, 3 * y }.Select(from => (Stretch("Y", from, from + y), whole with { FromY = from, ToY = from + y })),
        ];

        static Phrase Stretch(string axis, double from, double to) => Phrase.Of($", {axis} from {from} to {to} m", $", {axis} da {from} a {to} m");
    }

    private static IEnumerable<LoadPatch> Friction(CanopyCase wind, CanopyShape shape, CanopyRoof roof)
    {
        double pascals = wind.Friction.Newtons / (shape.Slopes * shape.SlopeArea);
        return pascals > 0 && wind.Direction is { } direction ? roof.Covered(new(pascals * ((BuildingSide)direction).Normal())) : [];
    }
}
