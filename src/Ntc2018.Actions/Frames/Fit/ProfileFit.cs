namespace Ntc2018.Actions;

/// <summary>The roof over a model's plan: of the shapes that its highest nodes suggest, the simplest among those that fit best.</summary>
internal sealed class ProfileFit(PlanFit plan, double tolerance)
{
    private const double Steepest = 80;

    /// <summary>Heights or positions that differ by less than this, in metres, are meant to be the same.</summary>
    private const double Same = 2 * Closeness.Rounding;

    /// <summary>The roof, and the Z of its eaves.</summary>
    public (Roof Roof, double Eaves) Best()
    {
        double top = plan.Nodes.Max(node => node.At.Z);
        Profile[] shapes = [new(PlanAxis.X, plan.Size.Y, top, top, 0, top), .. Pitched(PlanAxis.X), .. Pitched(PlanAxis.Y)];
        (Profile Shape, (double Meters, Phrase Why) Fault)[] tried =
            [.. shapes.Where(shape => shape.IsSound(plan.Lowest)).Select(shape => (shape, Faults(shape).OrderByDescending(fault => fault.Meters).First()))];
        if (tried.Length == 0)
            throw PlanFit.Refusal(new("it has no height", "non ha altezza"));
        double least = tried.Min(each => each.Fault.Meters);
        double asGood = least <= tolerance ? Math.Min(least + Same, tolerance) : least;
        (Profile best, (double meters, Phrase why)) = tried.First(each => each.Fault.Meters <= asGood);
        return meters <= tolerance
            ? (best.Roof(), Math.Min(best.First, best.Last))
            : throw PlanFit.Refusal(Phrase.Of(
                $"the nearest is a {best.Roof().Description}, but {why}", $"la più simile è una {best.Roof().Description}, ma {why}"));
    }

    private static double Across(Vec3 point, PlanAxis ridge) => ridge == PlanAxis.X ? point.Y : point.X;

    /// <summary>One slope, a ridge and a valley, through the tops of the two rows of columns.</summary>
    private IEnumerable<Profile> Pitched(PlanAxis ridge)
    {
        (double width, double near, double far) = (Across(plan.Size, ridge), Across(plan.Walls.Low, ridge), Across(plan.Walls.High, ridge));
        (double first, double last, double top) = (TopAt(near), TopAt(far), plan.Nodes.Max(node => node.At.Z));
        double slope = (last - first) / (far - near), start = first - (slope * near);
        yield return new(ridge, width, start, start + (slope * width), 0, start);

        double[] highest = [.. plan.Nodes.Where(node => node.At.Z >= top - (Closeness.Rounding / 4)).Select(node => Across(node.At, ridge))];
        double apex = (highest.Min() + highest.Max()) / 2;
        apex = Math.Abs(apex - (width / 2)) <= Same ? width / 2 : apex;
        if (apex > near + tolerance && apex < far - tolerance)
            yield return Folded(apex, top);
        yield return Folded(width / 2, TopAt(width / 2));

        Profile Folded(double fold, double level)
        {
            double eaves = level - ((level - Math.Max(first, last)) * fold / (fold - near));
            return new(ridge, width, eaves, eaves, fold, level);
        }

        double TopAt(double position) =>
            plan.Nodes.Where(node => Math.Abs(Across(node.At, ridge) - position) <= Same).Select(node => node.At.Z).DefaultIfEmpty(double.NaN).Max();
    }

    /// <summary>Each way in which the model departs from a shape, and by how much.</summary>
    private IEnumerable<(double Meters, Phrase Why)> Faults(Profile shape)
    {
        (string name, Vec3 at) = plan.Nodes.Aggregate((a, b) => shape.Above(b.At) > shape.Above(a.At) ? b : a);
        yield return (shape.Above(at), Phrase.Of($"node {name} is {shape.Above(at)} m above it", $"il nodo {name} è {shape.Above(at)} m più in alto"));

        IEnumerable<Vec3> ridgeEnds =
            plan.Corners.Select(corner => shape.Ridge == PlanAxis.X ? corner with { Y = shape.Fold } : corner with { X = shape.Fold });
        foreach (Vec3 place in shape.Fold > 0 ? plan.Corners.Concat(ridgeEnds) : plan.Corners)
        {
            double gap = plan.Nodes.Where(node => PlanFit.InPlan(node.At, place) <= tolerance).Select(node => -shape.Above(node.At))
                .DefaultIfEmpty(shape.Level - plan.Lowest).Min();
            yield return (gap, Phrase.Of(
                $"at {plan.Show(place)} the model stops {gap} m below it", $"in {plan.Show(place)} il modello si ferma {gap} m più in basso"));
        }

        // The corners and the ridge would also fit a roof with valleys between them.
        Bar[] onRoof = [.. plan.Lines.Where(bar => Math.Abs(shape.Above(bar.Start)) <= tolerance && Math.Abs(shape.Above(bar.End)) <= tolerance)];
        foreach (PlanAxis axis in shape.IsFlat ? new[] { PlanAxis.X, PlanAxis.Y } : [shape.Ridge])
        {
            double bare = Closeness.Uncovered(Across(plan.Walls.Low, axis), Across(plan.Walls.High, axis), onRoof.Select(bar => Reach(bar, axis)), Same)
                .Select(gap => gap.To - gap.From).DefaultIfEmpty().Max();
            if (plan.Lines.Any(bar => Math.Abs(Across(bar.Direction, axis)) > Closeness.Parallel))
                yield return (bare, Phrase.Of($"no member follows it for {bare} m", $"nessuna asta la segue per {bare} m"));
        }

        static (double, double) Reach(Bar bar, PlanAxis axis) => (Across(bar.Bounds.Low, axis), Across(bar.Bounds.High, axis));
    }

    /// <summary>A section across the ridge: the Z of its two eaves, and the position and Z of its fold, which is at zero if there is none.</summary>
    private sealed record Profile(PlanAxis Ridge, double Width, double First, double Last, double Fold, double Level)
    {
        public bool IsFlat => Fold == 0 && Limit.On(First, Last);

        private double FirstPitch => Fold > 0 ? Degrees(Level - First, Fold) : 0;

        private double LastPitch => Degrees(Level - Last, Width - Fold);

        public bool IsSound(double lowest) =>
            Math.Max(Math.Abs(FirstPitch), Math.Abs(LastPitch)) <= Steepest && Math.Min(Level, Math.Min(First, Last)) >= lowest + Closeness.Rounding;

        /// <summary>How far a point is above the roof, whose slopes run on past the eaves.</summary>
        public double Above(Vec3 point) => Across(point, Ridge) is var t && t < Fold && Fold > 0
            ? point.Z - (First + ((Level - First) * t / Fold))
            : point.Z - (Level + ((Last - Level) * (t - Fold) / (Width - Fold)));

        public Roof Roof()
        {
            (BuildingSide near, BuildingSide far) = Ridge == PlanAxis.X ? (BuildingSide.MinusY, BuildingSide.PlusY) : (BuildingSide.MinusX, BuildingSide.PlusX);
            return IsFlat ? Actions.Roof.Flat()
                : Fold == 0 ? Actions.Roof.MonoPitch(Angle.FromDegrees(Math.Abs(LastPitch)), First < Last ? near : far)
                : Limit.On(Fold, Width / 2) ? Actions.Roof.DuoPitch(Angle.FromDegrees(FirstPitch), Ridge)
                : Actions.Roof.DuoPitch(Angle.FromDegrees(FirstPitch), Angle.FromDegrees(LastPitch), Ridge);
        }

        private static double Degrees(double rise, double run) => Math.Atan2(rise, run) * 180 / Math.PI;
    }
}
