namespace Ntc2018.Actions;

/// <summary>The chapters on the actions of a whole building.</summary>
internal static class BuildingExplanation
{
    public static IEnumerable<LoadChapter> Chapters(BuildingInputs inputs, BuildingCases cases)
    {
        yield return new(LoadSubject.Geometry, (inputs.Building.Describe(), null));
        yield return new(LoadSubject.Gravity, [.. GravityCases.Sources(inputs).Select(LoadChapter.Part), .. FloorTable.Of(inputs)]);
        yield return new(LoadSubject.Snow, [.. cases.Snow.Sources.Select(LoadChapter.Part)]);
        yield return new(LoadSubject.Wind, LoadChapter.Part(inputs.Wind));
        if (inputs.Temperature is { } temperature)
            yield return new(LoadSubject.Temperature, LoadChapter.Part(temperature));
        foreach (LoadChapter given in inputs.Added.Chapters(inputs.Edition))
            yield return given;
        if (cases.Earthquake is { } earthquake)
            yield return earthquake.Chapter();
    }
}
