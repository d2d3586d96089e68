namespace Ntc2018.Actions.Reports;

/// <summary>The wind on a building, direction by direction. A direction that mirrors its opposite gets one sentence in place of a page.</summary>
internal static class WindItems
{
    /// <summary>In metres, square metres and pascals: far less than a report prints.</summary>
    private const double Tolerance = 1e-5;

    // The explanation ends with one section for each direction. Each longer start of it prints only the section that is new.
    public static IEnumerable<ReportItem> Of(Calculation whole, BuildingWind wind)
    {
        WindDirection[] directions = [.. WindFrame.Directions];
        int shared = whole.Sections.Count - directions.Length;
        List<CalculationSection> sections = [.. whole.Sections.Take(shared)];
        yield return new CalculationItem(new(whole.Title, whole.Edition, sections, whole.Notes));
        if (wind.Exposure.Response is { } response)
            yield return new FigureItem(Figure.Of(response));

        // The profile says nothing where one height serves for every zone.
        if (wind.Cases.SelectMany(each => each.Zones).Select(zone => zone.ReferenceHeight.Meters).Distinct().Count() > 1)
            yield return new FigureItem(Figure.Of(wind.Exposure.At(wind.Building.Height)));
        for (int i = 0; i < directions.Length; i++)
        {
            if (directions.Take(i).Select(earlier => Mirror(wind, earlier, directions[i])).FirstOrDefault(text => text is not null) is { } mirror)
            {
                yield return new TextItem(mirror, IsRemark: true);
                continue;
            }

            sections.Add(whole.Sections[shared + i]);
            yield return new CalculationItem(new(whole.Title, whole.Edition, sections, Lists.NoNotes));
            yield return new FigureItem(Figure.Of(wind, directions[i]));
        }
    }

    /// <summary>The sentence that gives one direction from another, if every zone of every case is a mirror image.</summary>
    private static Phrase? Mirror(BuildingWind wind, WindDirection printed, WindDirection other)
    {
        (BuildingSide from, BuildingSide to) = ((BuildingSide)printed, (BuildingSide)other);
        (IReadOnlyList<WindLoadCase> known, IReadOnlyList<WindLoadCase> cases) = (wind.CasesFor(printed), wind.CasesFor(other));
        Vec3 axis = from.Normal(), centre = wind.Building.Solid.Centre;
        if (axis.Dot(to.Normal()) > -0.5 || known.Count != cases.Count || !known.Zip(cases, AreMirrored).All(same => same))
            return null;
        (Phrase source, Phrase image) = (Names.Range(known.Select(each => each.Name)), Names.Range(cases.Select(each => each.Name)));
        (string one, string opposite) = (from.Label(), to.Label());
        Phrase detail = Phrase.Of(
            $"{image} have, in order, the zones and pressures of {source}, with the faces {one} and {opposite} exchanged",
            $"{image} hanno, nell'ordine, le zone e le pressioni di {source}, con le facce {one} e {opposite} scambiate");
        return Phrase.Of(
            $"The wind towards {opposite} is the mirror image of that towards {one}: {detail}.",
            $"Il vento verso {opposite} è speculare a quello verso {one}: {detail}.");

        bool AreMirrored(WindLoadCase first, WindLoadCase second) =>
            first.Zones.Count == second.Zones.Count && first.Zones.All(zone => second.Zones.Any(twin => IsImage(zone, twin)));

        bool IsImage(WindPressureZone zone, WindPressureZone twin)
        {
            (Outline a, Outline b) = (zone.Polygon.Local, twin.Polygon.Local);
            return Math.Abs(zone.Pascals - twin.Pascals) < Tolerance && Math.Abs(a.Area - b.Area) < Tolerance
                && (a.Centroid - (2 * (a.Centroid - centre).Dot(axis) * axis) - b.Centroid).Norm < Tolerance;
        }
    }
}
