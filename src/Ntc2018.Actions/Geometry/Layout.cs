namespace Ntc2018.Actions;

/// <summary>A division of space into labelled regions by successive cuts, so that the regions can neither overlap nor leave a gap.</summary>
internal sealed class Layout<T>
{
    public Layout(T label) => Label = label;

    public Layout(HalfSpace cut, Layout<T> inside, Layout<T> outside) => (Cut, Inside, Outside) = (cut, inside, outside);

    public T? Label { get; }

    public HalfSpace Cut { get; }

    public Layout<T>? Inside { get; }

    public Layout<T>? Outside { get; }

    /// <summary>This layout with each region divided again by another.</summary>
    public Layout<T> Overlaid(Layout<T> other, Func<T, T, T> combine) =>
        Inside is not null ? new(Cut, Inside.Overlaid(other, combine), Outside!.Overlaid(other, combine))
        : other.Inside is not null ? new(other.Cut, Overlaid(other.Inside, combine), Overlaid(other.Outside!, combine))
        : new(combine(Label!, other.Label!));

    /// <summary>The pieces that the layout makes of an outline.</summary>
    public IEnumerable<(Outline Outline, T Label)> Divide(Outline? outline)
    {
        if (outline is null)
            return [];
        if (Inside is null)
            return [(outline, Label!)];
        (Outline? inside, Outline? outside) = outline.Split(Cut);
        return Inside.Divide(inside).Concat(Outside!.Divide(outside));
    }
}
