using Ntc2018.Actions.Exchange;
using UnitsNet.Units;

namespace Ntc2018.Actions.Contract.Tests;

/// <summary>A small table of results, with its envelopes.</summary>
internal sealed class ResultStarters : IStarters
{
    public object[] All()
    {
        CombinationSet uls = LoadSet.Of(LoadCase.Structural("G1"), LoadCase.Imposed("Q", UseCategory.A)).Fundamental(FactorSet.A1);
        ResultTable table = ResultTable.Of(
            [ResultComponent.Of("N", ForceUnit.Kilonewton), ResultComponent.Of("u", LengthUnit.Meter)],
            [("B1", M(0), "G1", [-10, 0.002]), ("B1", M(0), "Q", [4, -0.005])]);
        ResultEnvelope envelope = table.Envelope(uls), timber = table.EnvelopeOver(ModificationFactors.Of(0.6, 0.7, 0.8, 0.9, 1.1), uls);
        return [table, table.Rows[0], envelope, timber, envelope.Rows[0], envelope.Members[0], envelope.Maximum("N"), timber.Minimum("u")];
    }
}
