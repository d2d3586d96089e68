namespace Ntc2018.Actions;

/// <summary>Writes a file whole or not at all: a failure leaves what was at the path, and nothing beside it.</summary>
internal static class AtomicFile
{
    /// <param name="path">The file to create or replace, in a folder that exists. A symbolic link is replaced, not followed.</param>
    /// <param name="write">Writes the content. It may close the stream.</param>
    public static void Write(string path, Action<Stream> write)
    {
        string target = Path.GetFullPath(Check.Name(path));
        if (Directory.Exists(target) || Path.GetFileName(target).Length == 0)
            throw EnglishOnly.Invalid(nameof(path), $"path = '{path}' is a folder. Give the name of a file.");
        string folder = Path.GetDirectoryName(target)!;
        if (!Directory.Exists(folder))
            throw new DirectoryNotFoundException($"Cannot write '{path}': the folder '{folder}' does not exist. Create it first.");

        // A rename is atomic only within one volume, so the draft is written beside the target.
        string draft = Path.Combine(folder, $".{Guid.NewGuid():N}.tmp");
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew))
                write(stream);
            if (File.Exists(target))
                File.Replace(draft, target, null);
            else
                File.Move(draft, target);
        }
        finally
        {
            File.Delete(draft);
        }
    }
}
