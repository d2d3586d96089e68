namespace Ntc2018.Actions;

/// <summary>What the code leaves out of the wind on a building, and what stands in for it.</summary>
internal static class WindNotes
{
    public const string Slender = "wind.slender-building";

    public static readonly Citation Directions = Citation.Decree("§3.3.3");

    public static IEnumerable<Note> Of(WindOptions options) => OfEdges(options.Building.Roof.Form, options.Edition).Concat(OfShape(options));

    /// <summary>For a direction beyond the table of the walls. Overall forces mean nothing with the coefficients of a small area.</summary>
    public static Note? OfTower(WindFrame frame, WindOptions options, IReadOnlyList<WindLoadCase> cases)
    {
        if (options.Edition == Edition.Ntc2008 || !frame.IsTower)
            return null;
        PlanAxis axis = frame.Windward.FacesX() ? PlanAxis.X : PlanAxis.Y;
        Phrase text = Phrase.Of(
            $"Along {axis}, h/d = {frame.H / frame.D} is beyond the table, and the walls take the coefficients of h/d = 5.",
            $"Lungo {axis}, h/d = {frame.H / frame.D} è oltre la tabella e le pareti ricevono i coefficienti di h/d = 5.");
        if (options.LoadedArea is null || Limit.AtLeast(options.LoadedArea.Value.SquareMeters, PressureCoefficients.StructuralArea))
        {
            double cf = RectangleRule.Prism(frame.B, frame.D, frame.H, options.Edition).Value;
            Phrase ours = Measure.Kilonewtons.Show(cases.Max(load => load.Drag));
            Phrase prism = Measure.Kilonewtons.Show(options.At(frame.H).Pascals(cf) * frame.B * frame.H);
            Phrase section = Phrase.Of(
                $"the section's force coefficient, cf = {cf} (EN 1991-1-4 §7.6, recommended values)",
                $"il coefficiente di forza della sezione, cf = {cf} (EN 1991-1-4 §7.6, valori raccomandati)");
            text = Phrase.Of(
                $"{text} The overall force is {ours}; {section}, gives qp(h)·cd·cf·b·h = {prism}.",
                $"{text} La forza complessiva è {ours}; {section}, dà qp(h)·cd·cf·b·h = {prism}.");
        }

        return new("wind.tower", PressureCoefficients.WallRule[options.Edition], text);
    }

    public static Note FrictionLeftOut(Edition edition) => new("wind.friction-left-out", WindPoint.FrictionRule[edition], new(
        "These forces leave out the tangential action. StoreyForcesWithFriction includes it.",
        "Queste forze non comprendono l'azione tangente. StoreyForcesWithFriction la include."));

    private static IEnumerable<Note> OfEdges(RoofForm roof, Edition edition)
    {
        Clause flat = edition == Edition.Ntc2008 ? PressureCoefficients.WallRule[edition] : PressureCoefficients.FlatRule[edition];
        if (roof.Parapet is not null)
        {
            yield return new("wind.parapet", flat, new(
                "The code has no net pressure for parapets. "
                    + "Across the wind they take that of a free-standing wall (EN 1991-1-4 §7.4.1, recommended values, no shelter); along it, the suction of their wall.",
                "La norma non dà la pressione netta sui parapetti. "
                    + "Quelli ortogonali al vento ricevono quella del muro isolato (EN 1991-1-4 §7.4.1, valori raccomandati, senza schermatura); quelli paralleli, la depressione della parete."));
        }

        if ((roof.Radius ?? roof.ChamferDegrees) is not null)
        {
            yield return new("wind.roof-edge", flat, new(
                "The zones are drawn as if the edges of the roof were sharp. The code gives no pressure on the curve or chamfer itself.",
                "Le zone sono tracciate come se la copertura avesse spigoli vivi. La norma non fornisce la pressione sul raccordo."));
        }

        if (roof.Overhang > 0)
        {
            yield return new("wind.overhang", SkinZoning.OverhangRule[edition], new(
                "The underside of the overhang takes the pressure of the wall below. This rule is recalled, not read: check it against the source.",
                "L'intradosso dello sporto riceve la pressione della parete sottostante. La regola non è stata riscontrata sul testo: va controllata sulla fonte."));
        }
    }

    private static IEnumerable<Note> OfShape(WindOptions options)
    {
        (Building building, RoofForm roof, Edition edition) = (options.Building, options.Building.Roof.Form, options.Edition);
        if (options.LoadedArea is not null && roof.Shape == RoofShape.Hipped && !PressureCoefficients.IsFlat(roof.Degrees))
        {
            yield return new("wind.hipped-zones", PressureCoefficients.LocalHippedRule[edition], new(
                "The outlines of the local zones of a hipped roof are second-hand: check them against Fig. C3.3.17.",
                "I contorni delle zone locali della copertura a padiglione provengono da fonti indirette: vanno verificati sulla Fig. C3.3.17."));
        }

        if (edition == Edition.Ntc2018 && roof.Shape == RoofShape.Sawtooth)
        {
            yield return new("wind.sawtooth", PressureCoefficients.MultiSpanRule[edition], new(
                "The code has no coefficient for the vertical faces of the teeth. "
                    + "Each takes that of the wall that looks the same way, with no reduction, and a suction of at least 0.4 to leeward.",
                "La norma non ha coefficienti per le alzate degli shed. "
                    + "Ciascuna riceve quello della parete con lo stesso orientamento, senza riduzioni, e sottovento una depressione di almeno 0,4."));
        }

        if (edition == Edition.Ntc2008 && roof.Bays > 1)
        {
            yield return new("wind.multi-span-2008", PressureCoefficients.MultiSpanRule2008[edition], new(
                "Across the ridges every slope is loaded, and the tangential action of 0.10 on the plan area is in Friction: "
                    + "add it to each case. Along them, give the finish with WithFriction.",
                "Con vento normale ai colmi ogni falda è caricata, e l'azione tangente di 0,10 sull'area in pianta è in Friction: "
                    + "va sommata a ogni caso. Con vento parallelo, indicare la superficie con WithFriction."));
        }

        bool isSlender = Limit.Above(building.Top / Math.Min(building.Solid.Length, building.Solid.Width), PressureCoefficients.MostSlender);
        if (isSlender && (options.DiagonalShare is null || options.RelativeEccentricity is null))
        {
            yield return new(Slender, Directions[edition], new(
                "The building is over 5 times as high as it is wide. Diagonal wind and torsion may govern: "
                    + "add both, with WithDiagonalCases and WithTorsionalCases.",
                "L'edificio è alto oltre 5 volte la sua larghezza. Vento diagonale e torsione possono essere determinanti: "
                    + "aggiungerli entrambi, con WithDiagonalCases e WithTorsionalCases."));
        }
    }
}
