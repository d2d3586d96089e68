namespace Ntc2018.Actions;

/// <summary>One state of a building's doors and windows: the walls in which they are open. Permanent openings are open in every state.</summary>
internal sealed class OpenWalls(Building building, BuildingSide[] opened)
{
    /// <summary>The wall with most open area.</summary>
    public BuildingSide Most => Sides.All.Aggregate((most, side) => Area(side) > Area(most) ? side : most);

    public bool IsClosed => Area(Most) == 0;

    public int Absent => Sides.All.Where(side => Limit.AtLeast(Share(side), 1)).Sum(side => 1 << side.Index());

    /// <summary>Null when everything is open.</summary>
    public Phrase? Label => opened.Length == Closable(building).Length ? null
        : opened.Length == 0 ? new("openings shut", "aperture chiuse")
        : Phrase.Of($"open only in {Labels(opened)}", $"aperture aperte solo in {Labels(opened)}");

    /// <summary>Every state: first all open, last all shut.</summary>
    public static OpenWalls[] All(Building building)
    {
        BuildingSide[] closable = Closable(building);
        IEnumerable<int> choices = Enumerable.Range(0, 1 << closable.Length).Reverse();
        return [.. choices.Select(bits => new OpenWalls(building, [.. closable.Where((_, i) => ((bits >> i) & 1) == 1)]))];
    }

    public static string Labels(IEnumerable<BuildingSide> sides) => string.Join(", ", sides.Select(side => side.Label()));

    public double Area(BuildingSide side) => building.OpenArea(side, shut: !opened.Contains(side));

    public double AreaBesides(BuildingSide side) => Sides.All.Where(other => other != side).Sum(Area);

    public double Share(BuildingSide side) => Area(side) / building.Wall(side).Local.Area;

    public InteriorState With(double cpi) => new(cpi) { Label = Label, Absent = Absent };

    private static BuildingSide[] Closable(Building building) =>
        [.. Sides.All.Where(side => building.OpenArea(side, shut: false) > building.OpenArea(side, shut: true))];
}
