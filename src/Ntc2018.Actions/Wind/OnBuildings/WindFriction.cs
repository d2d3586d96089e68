namespace Ntc2018.Actions;

/// <summary>The tangential action of one wind direction, at qp(h): friction, and in 2008 the drag on a row of roofs.</summary>
internal sealed class WindFriction(WindFrame frame, WindOptions options)
{
    public static readonly Phrase Name = new("Friction", "Azione tangente");

    private readonly double _peak = options.At(frame.H).PeakPascals;
    private readonly double _finish = options.Finish is { } finish ? PressureCoefficients.Friction(finish) : 0;

    // §C3.3.10.2 of 2009. It is on the plan area, and stands for the roof's friction.
    private readonly bool _hasBayDrag = options.Edition == Edition.Ntc2008 && frame.CrossesBays;

    public bool Acts => options.Finish is not null || _hasBayDrag;

    /// <summary>On a unit of a face's area, in pascals and in the building's axes.</summary>
    public Vec3 On(BuildingFace face)
    {
        double coefficient = TakesBayDrag(face) ? PressureCoefficients.MultiSpanDrag2008 * face.Local.Normal.Z : _finish * SweptArea(face) / face.Local.Area;
        return _peak * coefficient * frame.Downwind;
    }

    public void Explain(Worksheet sheet, CalculationStep qp)
    {
        IReadOnlyList<BuildingFace> faces = frame.Building.Faces;
        if (options.Finish is not null)
        {
            var cf = sheet.Add("c_f", new("Friction coefficient", "Coefficiente d'attrito"), _finish, Measure.None, PressureCoefficients.FrictionTable);
            Phrase extent = _hasBayDrag
                ? new("Area of the side walls", "Area delle pareti laterali")
                : new("Area of the roof and the side walls", "Area della copertura e delle pareti laterali");
            var area = sheet.Add("S_f", extent, faces.Where(face => !TakesBayDrag(face)).Sum(SweptArea), Measure.SquareMeters);
            sheet.Add("F_f", Name, _peak * _finish * area.SI, Measure.Kilonewtons, WindPoint.FrictionRule, $"{qp} · {cf} · {area}");
        }

        if (_hasBayDrag)
        {
            const double Drag = PressureCoefficients.MultiSpanDrag2008;
            var plan = sheet.Add("S_p", new("Plan area of the roof", "Area in pianta della copertura"),
                faces.Where(TakesBayDrag).Sum(face => face.Local.Area * face.Local.Normal.Z), Measure.SquareMeters);
            sheet.Add("F_t", new("Tangential action on the row of roofs", "Azione tangente sulle coperture multiple"), _peak * Drag * plan.SI,
                Measure.Kilonewtons, PressureCoefficients.MultiSpanRule2008, $"{Drag} · {qp} · {plan}");
        }
    }

    private bool TakesBayDrag(BuildingFace face) => _hasBayDrag && face.Kind == BuildingFaceKind.Roof;

    // The whole roof and whatever is parallel to the wind; parapets and overhangs on both faces.
    private double SweptArea(BuildingFace face) => face.Kind switch
    {
        BuildingFaceKind.Roof => (2 * face.Local.Area) - AreaWithinWalls(face.Local),
        _ when frame.Role(face.Side) != ZoneCoefficient.Side => 0,
        BuildingFaceKind.Parapet => 2 * face.Local.Area,
        _ => face.Local.Area,
    };

    private double AreaWithinWalls(Outline? roof)
    {
        foreach (BuildingSide side in Sides.All)
            roof = roof?.Split(frame.Building.Solid.Near(side, 0).Opposite).Inside;
        return roof?.Area ?? 0;
    }
}
