using System.Security.Cryptography;
using System.Text;

namespace Ntc2018.Actions.Reports;

/// <summary>A short key for a long text, so that a report need not hold every section and figure twice to know what it has printed.</summary>
internal static class Digest
{
    public static string Of(string text)
    {
#if NET
        return Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(text)));
#else
        using var hash = SHA256.Create();
        return Convert.ToBase64String(hash.ComputeHash(Encoding.UTF8.GetBytes(text)));
#endif
    }
}
