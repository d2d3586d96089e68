namespace Ntc2018.Actions;

/// <summary>What the engineer must know about how loads reached the members.</summary>
internal static class FrameNotes
{
    private static readonly Clause Practice = Citation.Other(new Phrase("tributary areas", "aree di influenza"))[Edition.Ntc2018];

    public static IEnumerable<Note> Of(FrameSharing sharing, (string Case, Vec3 From, double Distance) moved)
    {
        PlacedFrame frame = sharing.Frame;
        bool[] loaded = new bool[frame.Members.Length];
        foreach (int member in sharing.Cases.SelectMany(each => each.Segments.Select(segment => segment.Member)))
            loaded[member] = true;
        HashSet<int> lying = [.. sharing.Surfaces.SelectMany(each => each.Carriers.Lying).Select(carrier => carrier.Bar.Index).Where(index => index >= 0)];
        IEnumerable<int> near = sharing.Surfaces.SelectMany(each => frame.MembersNear(each.Chart, 2 * frame.Tolerance)
            .Where(bar => !lying.Contains(bar.Index) && !loaded[bar.Index] && each.Chart.Carriers(bar, 2 * frame.Tolerance).Any(c => !each.Chart.OnlyAbuts(c))))
            .Select(bar => bar.Index);
        Note?[] notes =
        [
            DefaultSpans(sharing.Surfaces),
            StandingWalls([.. sharing.Surfaces.Where(each => each.WeightRegions is not null).Select(each => each.Chart.Surface)]),
            AssumedSpans([.. sharing.Surfaces.Where(each => each.IsAssumed).Select(each => each.Chart.Surface)]),
            OfMembers(frame, sharing.Bracing, "frame.bracing", new(
                "These diagonal members are taken as bracing, and carry no surface. Name any that is a beam in WithCarrying",
                "Queste aste diagonali sono considerate controventi e non portano superfici. Indicare in WithCarrying quelle che sono travi")),
            OfMembers(frame, lying.Where(index => !loaded[index] && !sharing.Bracing.Contains(index)), "frame.unloaded-members", new(
                "These members lie in a loaded surface but take no distributed load, being along its span, behind other members or under shells",
                "Queste aste di una superficie caricata non ricevono carico distribuito, perché parallele all'orditura, dietro altre aste o sotto shell")),
            OfMembers(frame, near, "frame.beyond-tolerance", Phrase.Of(
                $"These members run beside a surface, but more than {frame.Tolerance} m from it, and take nothing. If they carry it, use WithTolerance",
                $"Queste aste corrono accanto a una superficie, ma a più di {frame.Tolerance} m, e non ricevono carico. Se la portano, usare WithTolerance")),
            Overhangs([.. sharing.Surfaces.Where(each => each.IsCantilever)]),
            sharing.Cases.Any(each => each.Shells.Length > 0) ? Shells(sharing) : null,
            Limit.Above(moved.Distance, frame.Tolerance) ? Moved(moved.Case, new(frame.Placement.PointToModel(moved.From)), moved.Distance) : null,
            frame.LeftOut.Count > 0 ? LeftOut(frame.LeftOut) : null,
        ];
        return notes.OfType<Note>();
    }

    public static Phrase Describe(SpanReason reason) => reason switch
    {
        SpanReason.Stated => new("as given", "assegnata"),
        SpanReason.Rails => new("between purlins or girts", "tra arcarecci o correnti"),
        SpanReason.Frames => new("between frames", "tra i telai"),
        SpanReason.Nearest => new("to the nearest member", "verso l'asta più vicina"),
        _ => new("assumed", "ipotizzata"),
    };

    public static Note OtherSurfaces(IEnumerable<LoadedSurface> taken, IEnumerable<LoadedSurface> others) => new("frame.other-surfaces", Practice, Phrase.Of(
        $"The strip is on {SurfaceNames.List(taken)}. The member or its strip also lies in {SurfaceNames.List(others)}, whose load is left out.",
        $"La striscia è su {SurfaceNames.List(taken)}. L'asta o la striscia giace anche in {SurfaceNames.List(others)}, il cui carico è escluso."));

    public static Note BeyondEnds(LoadedSurface surface, double meters) => new("frame.beyond-ends", Practice, Phrase.Of(
        $"{surface.Name} runs on for {meters} m past an end of the member, outside the strip. If the member carries it, give its ends at the edge.",
        $"{surface.Name} prosegue per {meters} m oltre un estremo dell'asta, fuori dalla striscia. Se l'asta la porta, indicarne gli estremi sul bordo."));

    public static Note BeyondSide(LoadedSurface surface, double meters) => new("frame.beyond-side", Practice, Phrase.Of(
        $"The strip stops {meters} m short of the edge of {surface.Name}. If no other member is there, widen it on that side.",
        $"La striscia si ferma a {meters} m dal bordo di {surface.Name}. Se lì non ci sono altre aste, allargarla da quel lato."));

    public static Note ForcesNotEnveloped(IEnumerable<string> cases) => new("frame.forces-not-in-envelope", Practice, Phrase.Of(
        $"The member also has concentrated forces, in {NameList.Of(cases)}. They are not in an envelope of distributed loads: add their effect.",
        $"L'asta ha anche forze concentrate, in {NameList.Of(cases)}. Non rientrano in un inviluppo di carichi distribuiti: aggiungerne l'effetto."));

    private static Note? DefaultSpans(SurfaceSharing[] surfaces)
    {
        Phrase[] groups =
        [
            .. from surface in surfaces
               from zone in surface.Zones
               where zone.Reason is not (SpanReason.Stated or SpanReason.Assumed)
               let name = surface.Chart.Surface.Name
               group zone.Parts is null ? name : Phrase.Of($"bays of {name}", $"campate di {name}") by zone.Reason into same
               select Phrase.Of($"{Describe(same.Key)} ({Phrase.Join("; ", same)})"),
        ];
        return groups.Length == 0 ? null : new("frame.default-spans", Practice, Phrase.Of(
            $"The sheeting is taken to span {Phrase.Join(", ", groups)}. WithSpan changes that.",
            $"Il rivestimento si considera ordito {Phrase.Join(", ", groups)}. Si può cambiare con WithSpan."));
    }

    private static Note? StandingWalls(LoadedSurface[] walls) => walls.Length == 0 ? null : new("frame.wall-weight", Practice, Phrase.Of(
        $"The weight of {SurfaceNames.List(walls)} is on the beam below, or with none on the columns. For hung panels, use WithSpan.",
        $"Il peso di {SurfaceNames.List(walls)} grava sulla trave sottostante o, se manca, sui pilastri. Per pannelli appesi usare WithSpan."));

    private static Note? AssumedSpans(LoadedSurface[] surfaces)
    {
        Phrase names = SurfaceNames.List(surfaces);
        return surfaces.Length == 0 ? null : new("frame.span-assumed", Practice, Phrase.Of(
            $"No span is given for {names}, so two-way is assumed. One-way, some beams take twice as much: use WithFloorSpan or WithSpan.",
            $"Manca l'orditura di {names}: si assume bidirezionale. Se è monodirezionale alcune travi portano il doppio: usare WithFloorSpan o WithSpan."));
    }

    private static Note? OfMembers(PlacedFrame frame, IEnumerable<int> members, string code, Phrase text)
    {
        string[] names = [.. members.Distinct().OrderBy(index => index).Select(index => frame.Model.Members[index].Name)];
        return names.Length == 0 ? null : new(code, Practice, Phrase.Of($"{text}: {NameList.Of(names)}."));
    }

    private static Note? Overhangs(SurfaceSharing[] surfaces)
    {
        Phrase list = Phrase.Join("; ", surfaces.Select(each => Phrase.Of($"{each.Chart.Surface.Name}, {each.Overhang} m")));
        return surfaces.Length == 0 ? null : new("frame.overhang", Practice, Phrase.Of(
            $"These surfaces reach beyond the model: {list}. The nearest members take their force, but not its cantilever moment: add that yourself.",
            $"Queste superfici sporgono dal modello: {list}. Le aste più vicine ne ricevono la forza, ma non il momento di sbalzo, che va aggiunto."));
    }

    private static Note Shells(FrameSharing sharing)
    {
        FrameShell largest = sharing.Surfaces.SelectMany(each => each.Carriers.Shells).OrderByDescending(shell => shell.AreaVector.Norm).First();
        double area = largest.AreaVector.Norm;
        return new("frame.shell-mean", Practice, Phrase.Of(
            $"Each shell takes its load as a uniform one, which flattens a drift or a wind zone smaller than it. The largest is {largest.Name}, of {area} m².",
            $"Ogni shell riceve un carico uniforme, che appiattisce accumuli o zone di vento più piccoli. Il maggiore è {largest.Name}, di {area} m²."));
    }

    private static Note Moved(string name, ModelPoint from, double meters) => new("frame.load-moved", Practice, Phrase.Of(
        $"Line or point loads were moved to the nearest member, node or shell, without their moment. The farthest, of {name} at {from}, went {meters} m.",
        $"Carichi lineari o concentrati sono spostati sull'elemento più vicino, senza momento di trasporto: fino a {meters} m, per {name} in {from}."));

    private static Note LeftOut(IEnumerable<LoadedSurface> surfaces) => new("frame.surfaces-left-out", Practice, Phrase.Of(
        $"The loads on {SurfaceNames.List(surfaces)} are left out as asked, so the model carries less than the structure.",
        $"I carichi su {SurfaceNames.List(surfaces)} sono esclusi come richiesto: il modello porta meno della struttura."));
}
