using System.Globalization;

namespace Ntc2018.Actions;

/// <summary>Which buildings the code covers, and what it leaves out of those.</summary>
internal static class WindScope
{
    public static void Require(Building building, Edition edition)
    {
        Within("height", building.Top, 0, ExposureProfile.HighestPoint, Measure.Meters, ExposureProfile.Source[edition]);
        if (edition == Edition.Ntc2008)
            return;
        Roof roof = building.Roof;
        double slenderness = building.Top / Math.Min(building.Solid.Length, building.Solid.Width), end = roof.Form.EndDegrees ?? roof.Degrees;
        Within("h/d", slenderness, 0, PressureCoefficients.MostSlender, Measure.None, PressureCoefficients.WallRule[edition]);
        Clause clause = (roof.Shape switch
        {
            RoofShape.Hipped => PressureCoefficients.HippedRule,
            RoofShape.DuoPitch => roof.Degrees < 0 ? PressureCoefficients.DuoAlongRule : PressureCoefficients.DuoAcrossRule,
            _ => PressureCoefficients.MonoAcrossRule,
        })[edition];
        Within("roof pitch", Math.Max(roof.Degrees, end), PressureCoefficients.DeepestValley, PressureCoefficients.SteepestRoof, Measure.Degrees, clause);
        if (PressureCoefficients.IsFlat(roof.Degrees) != PressureCoefficients.IsFlat(end))
        {
            throw EnglishOnly.Invalid(nameof(building),
                $"The building has a {roof}, but its pitches must be both over 5° or both up to 5° ({clause}). {PressureCoefficients.BeyondTheCode}");
        }

        void Within(string what, double value, double min, double max, Measure unit, Clause rule)
        {
            if (Limit.Below(value, min) || Limit.Above(value, max))
            {
                string shown = value.ToString("G12", CultureInfo.InvariantCulture);
                throw new ArgumentOutOfRangeException(
                    nameof(building),
                    $"The building has {what} = {shown}{(unit == Measure.Meters ? " " : "")}{unit.Symbol}, but it must be from {unit.Show(min)} to {unit.Show(max)} ({rule}). {PressureCoefficients.BeyondTheCode}");
            }
        }
    }

    /// <summary>Local coefficients exist for the building, and the area is one that they can take.</summary>
    public static Area RequireLocal(Building building, Edition edition, Area loadedArea)
    {
        if (edition == Edition.Ntc2008)
        {
            throw EnglishOnly.Invalid(nameof(loadedArea),
                $"The local maxima of NTC 2008 are not available. Start the chain with Edition.Ntc2018 for local zones and cladding.");
        }

        if (building.Roof.Form.ChamferDegrees is { } slope && Limit.Below(slope, PressureCoefficients.GentlestChamfer))
        {
            throw EnglishOnly.Invalid(nameof(loadedArea),
                $"The roof's chamfer is at {slope}°, but local coefficients start at 30° ({PressureCoefficients.LocalFlatRule[edition]}). Use sharp edges, which are more severe.");
        }

        return Area.FromSquareMeters(CoefficientInput.LoadedArea(loadedArea).Value);
    }

    public static IEnumerable<Note> Notes(Building building, Edition edition, bool local)
    {
        Roof roof = building.Roof;
        Clause flat = edition == Edition.Ntc2008 ? PressureCoefficients.WallRule[edition] : PressureCoefficients.FlatRule[edition];
        if (roof.ParapetMeters is not null)
        {
            yield return new("wind.parapet", flat, new(
                "A parapet takes the external pressure of its wall on its outer face only. The code gives nothing for its inner face: check it as a free-standing wall.",
                "Il parapetto riceve la pressione esterna della parete sulla sola faccia esterna. La norma non tratta la faccia interna: va verificato come muro isolato."));
        }

        if ((roof.Form.Radius ?? roof.Form.ChamferDegrees) is not null)
        {
            yield return new("wind.roof-edge", flat, new(
                "The zones are drawn as if the edges of the roof were sharp. The code gives no pressure on the curve or chamfer itself.",
                "Le zone sono tracciate come se la copertura avesse spigoli vivi. La norma non fornisce la pressione sul raccordo."));
        }

        if (local && roof.Shape == RoofShape.Hipped && !PressureCoefficients.IsFlat(roof.Degrees))
        {
            yield return new("wind.hipped-zones", PressureCoefficients.LocalHippedRule[edition], new(
                "The outlines of the local zones of a hipped roof are second-hand: check them against Fig. C3.3.17.",
                "I contorni delle zone locali della copertura a padiglione provengono da fonti indirette: vanno verificati sulla Fig. C3.3.17."));
        }
    }
}
