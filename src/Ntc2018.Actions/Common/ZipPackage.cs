using System.IO.Compression;

namespace Ntc2018.Actions;

/// <summary>The ZIP archive of a document or a workbook.</summary>
internal static class ZipPackage
{
    private static readonly DateTimeOffset Timestamp = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);

    /// <summary>The same entries in a fixed order and with no clock time, so that equal content gives equal bytes.</summary>
    public static byte[] Repack(Stream package)
    {
        using var result = new MemoryStream();
        using (var source = new ZipArchive(package, ZipArchiveMode.Read, leaveOpen: true))
        using (var target = new ZipArchive(result, ZipArchiveMode.Create))
        {
            foreach (ZipArchiveEntry entry in source.Entries.OrderBy(entry => entry.FullName, StringComparer.Ordinal))
            {
                using Stream from = entry.Open(), to = Add(target, entry.FullName);
                from.CopyTo(to);
            }
        }

        return result.ToArray();
    }

    /// <summary>Opens a new entry that has no clock time.</summary>
    public static Stream Add(ZipArchive archive, string name)
    {
        ZipArchiveEntry entry = archive.CreateEntry(name);
        entry.LastWriteTime = Timestamp;
        return entry.Open();
    }
}
