using System.Globalization;

namespace Ntc2018.Actions;

/// <summary>Which buildings the code covers.</summary>
internal static class WindScope
{
    private static Phrase WayOut => PressureCoefficients.BeyondTheCode;

    public static void Require(Building building, Edition edition)
    {
        Within(new("height", "altezza"), building.Top, 0, ExposureProfile.HighestPoint, Measure.Meters, ExposureProfile.Source[edition], nameof(building));
        if (edition == Edition.Ntc2008)
            return;
        RoofForm roof = building.Roof.Form;
        double other = roof.EndDegrees ?? roof.RightDegrees ?? roof.Degrees;
        Clause clause = (roof.Shape switch
        {
            RoofShape.Hipped => PressureCoefficients.HippedRule,
            RoofShape.DuoPitch => roof.Degrees < 0 ? PressureCoefficients.DuoAlongRule : PressureCoefficients.DuoAcrossRule,
            RoofShape.MultiSpan or RoofShape.Sawtooth => PressureCoefficients.MultiSpanRule,
            _ => PressureCoefficients.MonoAcrossRule,
        })[edition];
        Within(new("roof pitch", "inclinazione della copertura"), Math.Max(roof.Degrees, other),
            PressureCoefficients.DeepestValley, PressureCoefficients.SteepestRoof, Measure.Degrees, clause, nameof(building));
        if (PressureCoefficients.IsFlat(roof.Degrees) != PressureCoefficients.IsFlat(other))
        {
            throw Check.Invalid("half-flat-roof", nameof(building), Phrase.Of(
                $"The building has a {roof.Description}, but its pitches must be both over 5° or both up to 5° ({clause}). {WayOut}",
                $"L'edificio ha una {roof.Description}, ma le falde devono essere tutte oltre 5° o tutte fino a 5° ({clause}). {WayOut}"),
                clause);
        }
    }

    /// <summary>Local coefficients exist for the building, and the area is one that they can take.</summary>
    public static Area RequireLocal(Building building, Edition edition, Area loadedArea)
    {
        if (edition == Edition.Ntc2008)
        {
            throw Check.Invalid("not-in-2008", nameof(loadedArea), new(
                "The local maxima of NTC 2008 are not available. Start the chain with Edition.Ntc2018 for local zones and cladding.",
                "Le pressioni massime locali delle NTC 2008 non sono disponibili. Per zone locali e rivestimenti iniziare il calcolo con Edition.Ntc2018."));
        }

        RoofForm roof = building.Roof.Form;
        if (roof.ChamferDegrees is { } slope && Limit.Below(slope, PressureCoefficients.GentlestChamfer))
        {
            Clause clause = PressureCoefficients.LocalFlatRule[edition];
            throw Check.Invalid("chamfer-too-gentle", nameof(loadedArea), Phrase.Of(
                $"The roof's chamfer is at {slope}°, but local coefficients start at 30° ({clause}). Use sharp edges, which are more severe.",
                $"Il raccordo è a {slope}°, ma i coefficienti locali partono da 30° ({clause}). Usare gli spigoli vivi, che sono più gravosi."), clause);
        }

        if (roof.Shape == RoofShape.MultiSpan && Limit.Above(roof.Degrees, -PressureCoefficients.DeepestValley))
        {
            Clause clause = PressureCoefficients.MultiSpanRule[edition];
            throw Check.Invalid("valley-too-steep", nameof(loadedArea), Phrase.Of(
                $"The bays are at {roof.Degrees}°, but the local coefficients of valleys end at 45° ({clause}). {WayOut}",
                $"Le campate sono a {roof.Degrees}°, ma i coefficienti locali dei compluvi arrivano a 45° ({clause}). {WayOut}"),
                clause);
        }

        double area = CoefficientInput.LoadedArea(loadedArea).Value;
        return Area.FromSquareMeters(!VaultZones.IsCurved(building) ? area : Check.AtLeast(
            area, PressureCoefficients.StructuralArea, Measure.SquareMeters, PressureCoefficients.VaultRule[edition], new(
                "A vault has no cpe,1. The sheeting and its fixings need a specific study.",
                "Per le volte non esiste cpe,1. Il manto e i suoi fissaggi richiedono uno studio specifico."), nameof(loadedArea)));
    }

    private static void Within(Phrase what, double value, double min, double max, Measure unit, Clause rule, string name)
    {
        if (Limit.AtLeast(value, min) && Limit.AtMost(value, max))
            return;
        Phrase digits = Phrase.Mathematical(value.ToString("G12", CultureInfo.InvariantCulture));
        Phrase shown = Phrase.Of($"{digits}{(unit == Measure.Meters ? " " : "")}{unit.Symbol}");
        Phrase text = Phrase.Of(
            $"The building has {what} = {shown}, but it must be from {unit.Show(min)} to {unit.Show(max)} ({rule}). {WayOut}",
            $"L'edificio ha {what} = {shown}, ma deve essere tra {unit.Show(min)} e {unit.Show(max)} ({rule}). {WayOut}");
        throw new InputError("out-of-range", text, rule) { Value = value, Minimum = min, Maximum = max, Unit = unit.Symbol }
            .On(new ArgumentOutOfRangeException(name, text.English));
    }
}
