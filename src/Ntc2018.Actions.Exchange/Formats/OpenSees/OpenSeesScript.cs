namespace Ntc2018.Actions.Exchange;

/// <summary>The Tcl script that holds the loads on a model as data, and the procedures that apply them.</summary>
internal static class OpenSeesScript
{
    // Element loads are in local axes, which depend on the model's geomTransf, so each element is asked for its own.
    private const string Procedures = """
        proc ntcApply {name pattern series} {
            global ntcFactors
            if {![dict exists $ntcFactors $name]} { error "No case or combination is named $name" }
            pattern Plain $pattern $series [list ntcPut [dict get $ntcFactors $name]]
        }

        proc ntcPut {factors} {
            global ntcLoads
            set change 0
            foreach {name k} $factors {
                foreach item [dict get $ntcLoads $name] {
                    lassign $item kind tag x y z at
                    switch $kind {
                        node { load $tag [expr {$k*$x}] [expr {$k*$y}] [expr {$k*$z}] 0 0 0 }
                        uniform { lassign [ntcLocal $tag $k $x $y $z] a b c; eleLoad -ele $tag -type -beamUniform $b $c $a }
                        point { lassign [ntcLocal $tag $k $x $y $z] a b c; eleLoad -ele $tag -type -beamPoint $b $c $at $a }
                        temperature { set change [expr {$change + $k*$tag}] }
                    }
                }
            }
            if {$change == 0} { return }
            if {[info commands ntcTemperature] eq ""} { error "Define proc ntcTemperature {change} to warm the model by $change K" }
            ntcTemperature $change
        }

        proc ntcLocal {element k x y z} {
            foreach axis {xaxis yaxis zaxis} {
                set unit [eleResponse $element $axis]
                if {[llength $unit] != 3} { error "Element $element does not report its local axes, so it cannot be loaded" }
                lassign $unit a b c
                lappend parts [expr {$k*($a*$x + $b*$y + $c*$z)}]
            }
            return $parts
        }
        """;

    public static NameRule Names { get; } = new("OpenSees", 100, Reserved: "{}\\");

    public static IEnumerable<string> Of(FrameExport export)
    {
        export.RequireNumbers();
        var units = new FileUnits(export.Model.LengthUnit, export.Model.ForceUnit);
        string usage = $"Loads in {units.Force} and {units.Length}, in the global axes. After the model: ntcApply name patternTag seriesTag.";
        return ModelText.Comments("#", export.Preamble.Append(usage))
            .Concat(["", "set ntcLoads {}", "set ntcFactors {}"])
            .Concat(export.Cases.SelectMany(load => Items(export.Model, load, units).Prepend($"dict set ntcLoads {{{load.Case}}} {{").Append("}")))
            .Concat(export.Cases.Select(load => $"dict set ntcFactors {{{load.Case}}} {{{{{load.Case}}} 1}}"))
            .Concat(export.Definitions.Combinations.Select(combination => $"dict set ntcFactors {combination.Name} {{{Factors(combination)}}}"))
            .Append("").Append(Procedures.Replace("\r", ""));
    }

    private static string Factors(Combination combination) =>
        string.Join(" ", combination.Terms.Select(term => $"{{{term.Case}}} {ModelText.Number(term.Factor)}"));

    // Only a uniform load over a whole element has a form that every version reads.
    private static IEnumerable<string> Items(FrameModel model, FrameCase load, FileUnits units)
    {
        ILookup<bool, FrameCase.Segment> stretches = load.Segments.ToLookup(stretch =>
            Limit.On(stretch.To - stretch.From, model.Members[stretch.Member].Meters) && (stretch.AtTo - stretch.AtFrom).Norm <= 1e-12 * stretch.AtTo.Norm);
        Vec3[] nodal = NodalLoads.Of(model, load, _ => false);
        return model.Nodes.Where(node => nodal[node.Index] != default).Select(node => Item("node", node.Name, units.OfForce(nodal[node.Index])))
            .Concat(stretches[true].Select(stretch => Item("uniform", model.Members[stretch.Member].Name, units.OfLineLoad(stretch.AtFrom))))
            .Concat(load.Points.Concat(stretches[false].SelectMany(NodalLoads.AsPoints)).Select(point => Item(
                "point", model.Members[point.Member].Name, units.OfForce(point.Force), FileUnits.Share(point.At, model.Members[point.Member].Meters))))
            .Concat(load.TemperatureChange == 0 ? [] : [$"    {{temperature {ModelText.Number(load.TemperatureChange)}}}"]);
    }

    private static string Item(string kind, string tag, Vec3 load, params double[] place) =>
        $"    {{{kind} {tag} {ModelText.Numbers(" ", [load.X, load.Y, load.Z, .. place])}}}";
}
