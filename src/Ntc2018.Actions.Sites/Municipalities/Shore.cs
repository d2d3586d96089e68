namespace Ntc2018.Actions.Sites;

/// <summary>Where a point is on the embedded coastline. Distances are in metres.</summary>
/// <param name="Distance">From the sea; zero for a point that the coastline puts in the water.</param>
/// <param name="Least">The least that the true distance can be.</param>
/// <param name="Most">The most that it can be.</param>
/// <param name="IsOnLand">Whether the coastline puts the point on land.</param>
/// <param name="IsDetached">Whether it is on a minor island, or farther out than the coastline can be wrong.</param>
internal sealed record Shore(double Distance, double Least, double Most, bool IsOnLand, bool IsDetached);
