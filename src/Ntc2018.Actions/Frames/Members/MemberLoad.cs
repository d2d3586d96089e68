namespace Ntc2018.Actions;

/// <summary>q, the distributed load (carico distribuito) at one section of a member, for each unit of its true length.</summary>
[TypeFormatterSource]
public sealed class MemberLoad
{
    private readonly Vec3 _load;
    private readonly MemberAxes _axes;

    internal MemberLoad(Vec3 newtonsPerMeter, MemberAxes axes) => (_load, _axes) = (newtonsPerMeter, axes);

    /// <summary>The component along the model's X axis.</summary>
    public ForcePerLength X => ForcePerLength.FromNewtonsPerMeter(_load.X);

    /// <summary>The component along the model's Y axis.</summary>
    public ForcePerLength Y => ForcePerLength.FromNewtonsPerMeter(_load.Y);

    /// <summary>The upward component: a weight is negative.</summary>
    public ForcePerLength Z => ForcePerLength.FromNewtonsPerMeter(_load.Z);

    /// <summary>The component normal to the surface, positive inwards: against <see cref="MemberLoads.Normal"/>.</summary>
    public ForcePerLength Normal => ForcePerLength.FromNewtonsPerMeter(0 - _load.Dot(_axes.Outward));

    /// <summary>The component in the surface and across the member, along <see cref="MemberLoads.Tangent"/>: on a purlin, positive down the slope.</summary>
    public ForcePerLength Tangential => ForcePerLength.FromNewtonsPerMeter(_load.Dot(_axes.Across));

    /// <summary>The component along the member, positive towards its end.</summary>
    public ForcePerLength Axial => ForcePerLength.FromNewtonsPerMeter(_load.Dot(_axes.Along));

    /// <summary>The components in model axes.</summary>
    public override string ToString() => Phrase.Of($"({Shown(_load.X)}, {Shown(_load.Y)}, {Shown(_load.Z)}) kN/m").English;

    private static double Shown(double newtonsPerMeter) => Math.Round(newtonsPerMeter) / 1000;
}
