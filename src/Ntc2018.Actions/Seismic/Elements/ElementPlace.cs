namespace Ntc2018.Actions;

/// <summary>z of an element's centroid and H of its building, in metres above the foundation level.</summary>
internal sealed record ElementPlace(double Z, double H)
{
    public double Ratio => Z / H;

    public static ElementPlace Of(Length z, Length height)
    {
        double h = Check.Positive(height.Meters, Measure.Meters);
        return new(Check.Within(z.Meters, 0, h, Measure.Meters, null, new(
            "Measure both from the foundation level. What stands on the roof moves with it, at z = height.",
            "Misurare entrambe dal piano di fondazione. Ciò che poggia sulla copertura si muove con essa, a z = height.")), h);
    }

    /// <summary>Adds z and H, and returns their ratio.</summary>
    public FormattableString Explain(Worksheet sheet)
    {
        var z = sheet.Add("z", new("Height of the element's centroid", "Quota del baricentro dell'elemento"), Z, Measure.Meters);
        return $"{z} / {sheet.Add("H", FundamentalPeriod.HeightName, H, Measure.Meters)}";
    }
}
