using Ntc2018.Actions.Exchange;

namespace Ntc2018.Actions.Contract.Tests;

/// <summary>Options for the writers of FEM files.</summary>
internal sealed class FileStarters : IStarters
{
    public object[] All() => [ExportOptions.Default, ExportOptions.Default.WithClashPrefix("N_").WithoutSelfWeight()];
}
