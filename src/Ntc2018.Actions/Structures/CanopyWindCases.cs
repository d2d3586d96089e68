namespace Ntc2018.Actions;

/// <summary>The wind cases of a canopy, put on its slopes.</summary>
internal static class CanopyWindCases
{
    public static IEnumerable<CaseLoads> Of(CanopyInputs inputs, CanopyRoof roof)
    {
        IEnumerable<CaseLoads> overall = inputs.Wind.Cases.Select((wind, i) => new CaseLoads(Phrase.Of($"W{i + 1}").English, wind.Name,
        [
            .. wind.Forces.Select(force => force.Block()).SelectMany(block => roof.Pressed(block.Piece, block.Pascals)),
            .. Friction(wind, inputs.Wind.Shape, roof),
        ]));
        return inputs.Local is not { } local ? overall :
        [
            .. overall,
            Local("WL1", new("Wind, local pressures downwards", "Vento, pressioni locali verso il basso"), zone => zone.Maximum),
            Local("WL2", new("Wind, local pressures upwards", "Vento, pressioni locali verso l'alto"), zone => zone.Minimum),
        ];

        CaseLoads Local(string name, Phrase description, Func<CanopyZone, Pressure> extreme) =>
            new(name, description, [.. local.Zones.SelectMany(zone => zone.Pieces.SelectMany(piece => roof.Pressed(piece, extreme(zone).Pascals)))]);
    }

    /// <summary>The notes of the wind, and one for each default that may be unsafe.</summary>
    public static IEnumerable<Note?> Notes(CanopyInputs inputs)
    {
        CanopyLoads wind = inputs.Wind;
        Clause clause = CanopyShape.Source[wind.Edition];
        Note members = inputs.Local is null
            ? new("wind.canopy-purlins", clause, new(
                "The wind cases have the code's resultants, and are for the frame. "
                + "Purlins, sheeting and fixings take more near the edges: use WithLocalPressures.",
                "Le condizioni di vento hanno le risultanti di norma e valgono per il telaio. "
                + "Arcarecci, manto e fissaggi ricevono di più presso i bordi: usare WithLocalPressures."))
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
        return [.. wind.Notes, .. inputs.Local?.Notes ?? [], members, friction, isFree ? CanopyPressures.FreeNote(wind.Edition) : null];
    }

    private static IEnumerable<LoadPatch> Friction(CanopyCase wind, CanopyShape shape, CanopyRoof roof)
    {
        double pascals = wind.Friction.Newtons / (shape.Slopes * shape.SlopeArea);
        return pascals > 0 && wind.Direction is { } direction ? roof.Covered(new(pascals * ((BuildingSide)direction).Normal())) : [];
    }
}
