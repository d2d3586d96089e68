namespace Ntc2018.Actions;

/// <summary>Wind forces at the levels of a building, for one overall pressure coefficient.</summary>
internal static class WindStoreys
{
    public static StoreyForces Of(WindExposure wind, Length width, IEnumerable<Length> levels, double pressureCoefficient)
    {
        double b = Check.Positive(width.Meters, Measure.Meters);
        double cp = Check.Finite(pressureCoefficient, Measure.None);
        double[] z = StoreyForces.CheckLevels(levels);
        WindPoint[] points = [.. z.Select((height, i) => wind.At(height, $"{nameof(levels)}[{i}]"))];
        double[] forces = [.. points.Select((point, i) => point.Pascals(cp) * b * StoreyForces.TributaryHeight(z, i))];
        IReadOnlyList<Note> notes = wind.NotesUpTo(z.Last());
        return new StoreyForces(wind.Edition, z, forces, notes, Explain);

        Calculation Explain()
        {
            var sheet = new Worksheet(new("Wind forces at the levels", "Forze di piano del vento"), wind.Edition).After(wind.Explain());
            sheet.Add("b", new("Width across the wind", "Larghezza ortogonale al vento"), b, Measure.Meters);
            sheet.Add("c_p", new("Overall pressure coefficient", "Coefficiente di pressione complessivo"), cp, Measure.None);
            sheet.Table(
                new("Each level takes F = p · b · Δz", "Ogni livello riceve F = p · b · Δz"), WindPoint.PressureRule,
                [
                    new(new("Level", "Quota"), "z_i", Measure.Meters),
                    new(new("Exposure coefficient", "Coefficiente di esposizione"), "c_e", Measure.None),
                    new(new("Pressure", "Pressione"), "p", Measure.KilonewtonsPerSquareMeter),
                    new(new("Tributary height", "Altezza di competenza"), "Δz", Measure.Meters),
                    new(new("Force", "Forza"), "F_i", Measure.Kilonewtons),
                ],
                points.Select((p, i) => new object[] { z[i], p.ExposureCoefficient, p.Pascals(cp), StoreyForces.TributaryHeight(z, i), forces[i] }));
            return sheet.Finish(notes);
        }
    }
}
