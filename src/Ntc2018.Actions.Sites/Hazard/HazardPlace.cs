namespace Ntc2018.Actions.Sites;

/// <summary>A place whose hazard is known at every return period: an island of Table 2, or a point in a cell of the grid.</summary>
/// <param name="Values">ag, Fo and Tc* in SI at a period from 30 to 2475 years.</param>
/// <param name="ExplainPlace">Where the place is, which holds for every period.</param>
/// <param name="ExplainValues">Adds the steps ag, Fo and TC* for the step TR.</param>
internal sealed record HazardPlace(Func<double, double[]> Values, Func<Calculation> ExplainPlace, Action<Worksheet, CalculationStep> ExplainValues)
{
    private static readonly Citation Range = HazardCurve.Annex("A", "");

    public IReadOnlyList<Note> Notes { get; init; } = Lists.NoNotes;

    public static TableColumn[] Columns { get; } = [.. SeismicHazard.Parameters.Select(p => new TableColumn(p.Name, p.Symbol, p.Unit))];

    public static Phrase PeriodName { get; } = new("Return period", "Periodo di ritorno");

    public SeismicHazard At(double returnPeriodYears) => At(Check.Positive(returnPeriodYears, Measure.Years), null, null);

    public LimitStateHazards At(SeismicReferencePeriod referencePeriod)
    {
        Check.NotNull(referencePeriod);
        return new(referencePeriod,
            [.. LimitStateRule.All.Select(rule => At(referencePeriod.ReturnPeriodYears(rule.State), referencePeriod, rule))]);
    }

    private SeismicHazard At(double asked, SeismicReferencePeriod? reference, LimitStateRule? state)
    {
        double years = Limit.Clamp(asked, HazardCurve.ReturnPeriods[0], HazardCurve.ReturnPeriods.Last());
        IReadOnlyList<Note> notes = Notes.With(reference?.Notes ?? Lists.NoNotes).With(Limit.On(years, asked) ? null : new Note(
            "seismic.return-period-limited", Range[Edition.Ntc2018], Phrase.Of(
                $"The hazard is tabulated from 30 to 2475 years, so TR = {years} years is used instead of {asked}.",
                $"La pericolosità è tabellata da 30 a 2475 anni, quindi si usa TR = {years} anni invece di {asked}.")));
        double[] values = Values(years);
        return new(values[0], values[1], values[2], notes, Explain)
        {
            ReturnPeriodYears = years,
            LimitState = state?.State,
            Edition = reference?.Edition
        };

        Calculation Explain()
        {
            var sheet = new Worksheet(state is null ? SeismicHazard.Title : Phrase.Of($"{SeismicHazard.Title}, {state.Name}"),
                reference?.Edition).After(ExplainPlace());
            if (reference is not null)
                sheet.After(reference.Explain());
            ExplainValues(sheet, sheet.Add("T_R", PeriodName, years, Measure.Years, Range));
            return sheet.Finish(notes);
        }
    }
}
