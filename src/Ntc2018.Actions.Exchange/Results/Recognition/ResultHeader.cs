namespace Ntc2018.Actions.Exchange;

/// <summary>A column of values: where it is, and either its dimension or the component that the caller declared.</summary>
internal sealed record ValueColumn(int Index, Heading Heading, Dimension? Dimension, ResultComponent? Declared = null);

/// <summary>What the columns of a table mean. A column that the table lacks is −1.</summary>
internal sealed class ResultHeader
{
    private const int MostColumns = 1000;

    // The components that programs print together. The family with the most headings in a line is its family, and the first of equals.
    private static readonly (string Name, Dimension Dimension)[][] Families =
    [
        Family("P V2 V3", Dimension.Force, "T M2 M3", Dimension.Moment),
        Family("Axial Shear-y Shear-z", Dimension.Force, "Torsion Moment-y Moment-z", Dimension.Moment),
        Family("F1 F2 F3", Dimension.Force, "M1 M2 M3", Dimension.Moment),
        Family("FX FY FZ", Dimension.Force),
        Family("FX FY FZ", Dimension.Force, "MX MY MZ", Dimension.Moment),
        Family("N Vy Vz", Dimension.Force, "Mx My Mz", Dimension.Moment),
        Family("U1 U2 U3", Dimension.Length, "R1 R2 R3", Dimension.Angle),
        Family("UX UY UZ", Dimension.Length, "RX RY RZ", Dimension.Angle),
        Family("DX DY DZ", Dimension.Length, "RX RY RZ", Dimension.Angle),
        Family("vx vy vz", Dimension.Length),
        Family("mx my mxy", Dimension.MomentPerLength, "vx vy nx ny nxy", Dimension.ForcePerLength),
        Family("sxx syy szz sxy sxz syz", Dimension.Stress),
    ];

    // Each list is in order of preference.
    private static readonly string[] Cases = ["outputcase", "loadcasecombo", "loadcase", "load"];
    private static readonly string[] Labels = ["column", "beam", "brace", "pier", "spandrel", "label"];
    private static readonly string[] Members = ["uniquename", "frame", "elem", "member", "2dmember", .. Labels, "joint", "node", "element"];
    private static readonly string[] Parts = ["part", "joint", "frameelem", "element", "edge", "location"];

    private readonly Heading[] _headings;

    private ResultHeader(Heading[] headings) => _headings = headings;

    public int Member { get; private init; }

    public int Case { get; private init; }

    public int Part { get; private init; }

    public ValueColumn? Station { get; private init; }

    public ValueColumn[] Values { get; private init; } = [];

    /// <summary>The components of the family that the table lacks.</summary>
    public string[] Absent { get; private init; } = [];

    public int Story => Column("story");

    public int Label => Column(Labels);

    public int Rib => Column("memberrib");

    public int Combination => Column("loadcombination");

    public int CaseType => Column("casetype", "resultfor");

    public int StepType => Column("steptype");

    public int StepNumber => Column("stepnum", "stepnumber");

    /// <summary>Whether Max or Min may follow the name of a case, as in older versions of ETABS.</summary>
    public bool HasStepInName => _headings[Case].Key == "loadcasecombo";

    /// <summary>A heading that is used and stands over two columns, if there is one.</summary>
    public string? Repeated => Values.Select(column => column.Index).Append(Member).Append(Case).Select(index => _headings[index])
        .FirstOrDefault(used => _headings.Count(other => Values[0].Declared is null ? other.Key == used.Key : other.Text == used.Text) > 1)?.Name;

    /// <summary>The meaning of a line, or null if it is not the headings of a table of results.</summary>
    public static ResultHeader? Find(string[] cells, ResultOptions options)
    {
        // Most lines are numbers, and are turned down before any heading is made.
        const int LeastWords = 3;
        if (options.MemberColumn is null && cells.Count(cell => cell.Length > 0 && char.IsLetter(cell[0])) < LeastWords)
            return null;
        var line = new ResultHeader([.. cells.Take(MostColumns).Select(Heading.Of)]);
        return options.MemberColumn is null ? line.OfProgram() : line.OfCaller(options);
    }

    private static (string, Dimension)[] Family(string first, Dimension ofFirst, string second = "", Dimension ofSecond = default) =>
        [.. first.Split(' ').Select(name => (name, ofFirst)), .. second.Split([' '], StringSplitOptions.RemoveEmptyEntries).Select(name => (name, ofSecond))];

    private ResultHeader? OfProgram()
    {
        (int load, int member, int station) = (Column(Cases), Column(Members), Column("station", "sectionat"));
        if (load < 0 || member < 0)
            return null;
        (string Name, Dimension Dimension)[] family = Families.OrderByDescending(names => names.Count(one => Place(one.Name) >= 0)).First();
        ValueColumn[] values = [.. family.Where(one => Place(one.Name) >= 0).Select(one => Value(Place(one.Name), one.Dimension)).OrderBy(one => one.Index)];
        return values.Length == 0 ? null : new(_headings)
        {
            Member = member,
            Case = load,
            Part = Column([.. Parts.Where(key => key != _headings[member].Key)]),
            Station = station < 0 ? null : Value(station, Dimension.Length),
            Values = values,
            Absent = [.. family.Select(one => one.Name).Where(name => Place(name) < 0)],
        };

        int Place(string name) => Column(Heading.KeyOf(name));

        ValueColumn Value(int index, Dimension dimension) => new(index, _headings[index], dimension);
    }

    private ResultHeader? OfCaller(ResultOptions options)
    {
        int[] values = [.. options.Components.Select(component => Named(component.Name))];
        (int load, int member) = (Named(options.CaseColumn!), Named(options.MemberColumn!));
        int station = options.StationColumn is null ? -1 : Named(options.StationColumn);
        if (load < 0 || member < 0 || values.Contains(-1) || (station < 0 && options.StationColumn is not null))
            return null;
        return new(_headings)
        {
            Member = member,
            Case = load,
            Part = options.StationUnit is null ? station : -1,
            Station = options.StationUnit is { } unit ? new(station, _headings[station], null, ResultComponent.Of(options.StationColumn!, unit)) : null,
            Values = [.. values.Select((index, i) => new ValueColumn(index, _headings[index], null, options.Components[i]))],
        };
    }

    private int Named(string name)
    {
        int index = Array.FindIndex(_headings, heading => heading.Text == name);
        index = index >= 0 ? index : Array.FindIndex(_headings, heading => heading.Name == name);
        return index >= 0 ? index : Array.FindIndex(_headings, heading => heading.Name.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase));
    }

    private int Column(params string[] keys)
    {
        foreach (string key in keys)
        {
            if (Array.FindIndex(_headings, heading => heading.Key == key) is >= 0 and var index)
                return index;
        }

        return -1;
    }
}
