using UnitsNet.Units;

namespace Ntc2018.Actions.Exchange;

/// <summary>What a results file does not say for itself. Start from <see cref="Default"/>.</summary>
[TypeFormatterSource]
public sealed class ResultOptions
{
    private ResultOptions()
    {
    }

    /// <summary>The first table of a known program, in the units that the file states.</summary>
    public static ResultOptions Default { get; } = new();

    /// <summary>The table to read, or null for the first.</summary>
    public string? Sheet { get; private set; }

    /// <summary>The unit of force for columns that state none; otherwise null.</summary>
    public ForceUnit? ForceUnit { get; private set; }

    /// <summary>The unit of length for columns that state none; otherwise null.</summary>
    public LengthUnit? LengthUnit { get; private set; }

    /// <summary>The heading of the members in a plain table; otherwise null.</summary>
    public string? MemberColumn { get; private set; }

    /// <summary>The heading of the load cases in a plain table; otherwise null.</summary>
    public string? CaseColumn { get; private set; }

    /// <summary>The heading of the places along a member in a plain table, if it has them.</summary>
    public string? StationColumn { get; private set; }

    /// <summary>The unit of <see cref="StationColumn"/>, or null if it holds names.</summary>
    public LengthUnit? StationUnit { get; private set; }

    /// <summary>The columns of values in a plain table; otherwise empty.</summary>
    public IReadOnlyList<ResultComponent> Components { get; private set; } = Array.Empty<ResultComponent>();

    /// <summary>Chooses a table, in any capitals: by its sheet, by its title, or in CalculiX as "forces", "displacements" or "stresses".</summary>
    /// <exception cref="ArgumentException">The name is blank.</exception>
    public ResultOptions WithSheet(string sheet) => With(copy => copy.Sheet = Check.Name(sheet));

    /// <summary>The units of the model, for columns whose unit the file does not state. A unit that it does state wins. Rotations are in radians.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A unit is undefined.</exception>
    public ResultOptions WithUnits(ForceUnit force, LengthUnit length) =>
        With(copy => (copy.ForceUnit, copy.LengthUnit) = (Check.Defined(force), Check.Defined(length)));

    /// <summary>Reads a plain table, with a line for each member, place and case, by the headings of its columns.</summary>
    /// <param name="member">The heading of the members or nodes.</param>
    /// <param name="loadCase">The heading of the load cases.</param>
    /// <param name="components">1 to 100 columns of values. Where the file states another unit, its numbers are converted to the one given here.</param>
    /// <param name="station">The heading of the places along a member, if there is one.</param>
    /// <param name="stationUnit">Their unit, unless the file states one. Null takes them for names, such as "I" and "J".</param>
    /// <exception cref="ArgumentException">A heading is blank or given twice, or the unit is undefined or has no column.</exception>
    public ResultOptions WithColumns(
        string member, string loadCase, IEnumerable<ResultComponent> components, string? station = null, LengthUnit? stationUnit = null)
    {
        ResultComponent[] all = ResultComponent.CheckList(components);
        List<(string Heading, string Parameter)> columns = [(Check.Name(member), nameof(member)), (Check.Name(loadCase), nameof(loadCase))];
        if (station is not null || stationUnit is not null)
            columns.Add((Check.Name(station), nameof(station)));
        columns.AddRange(all.Select(component => (component.Name, nameof(components))));
        if (columns.GroupBy(column => column.Heading).FirstOrDefault(same => same.Count() > 1) is { } twins)
        {
            throw Check.Invalid("column-repeated", twins.Last().Parameter, Phrase.Of(
                $"The heading '{twins.Key}' is given twice. Give each column once.",
                $"L'intestazione '{twins.Key}' è indicata due volte. Indicare ogni colonna una sola volta."));
        }

        LengthUnit? unit = stationUnit is null ? null : Check.Defined(stationUnit.Value);
        return With(copy =>
        {
            (copy.MemberColumn, copy.CaseColumn, copy.Components) = (member, loadCase, all.Freeze());
            (copy.StationColumn, copy.StationUnit) = (station, unit);
        });
    }

    /// <summary>The table, the columns and the units that were chosen.</summary>
    public override string ToString() => string.Join("; ", new[]
    {
        Sheet is null ? "The first table" : $"Table '{Sheet}'",
        MemberColumn is null ? null : string.Join(", ", Components),
        ForceUnit is null ? null : $"{ForceUnit}, {LengthUnit}",
    }.OfType<string>());

    private ResultOptions With(Action<ResultOptions> change)
    {
        var copy = (ResultOptions)MemberwiseClone();
        change(copy);
        return copy;
    }
}
