namespace Ntc2018.Actions;

/// <summary>
/// Writes a file as File.WriteAllText does, but whole or not at all: a failure leaves what was at the path, and nothing beside it.
/// A link is followed, the mode is kept, and a read-only or locked file is refused.
/// </summary>
internal static class AtomicFile
{
    /// <param name="path">The file to create or replace, in a folder that exists.</param>
    /// <param name="write">Writes the content. It may close the stream.</param>
    public static void Write(string path, Action<Stream> write)
    {
        FileInfo target = Target(path);

        // A rename would replace a link or a device, which has no length, instead of writing to it.
        bool isSpecial = target.Exists && (target.Attributes.HasFlag(FileAttributes.ReparsePoint) || target.Length == 0);
        if (target.Exists && !isSpecial)
            Open(target).Dispose();

        string name = $".{Guid.NewGuid():N}.tmp", draft = Path.Combine(target.DirectoryName!, name);
        try
        {
            bool isBeside = !isSpecial && StartBeside(target, draft);
            draft = isBeside ? draft : Path.Combine(Path.GetTempPath(), name);
            using (FileStream stream = isBeside ? new(draft, FileMode.Truncate) : CreatePrivate(draft))
                write(stream);
            if (!isBeside)
                Overwrite(target, draft);
            else if (File.Exists(target.FullName))
                File.Replace(draft, target.FullName, null);
            else
                File.Move(draft, target.FullName);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException && error.Message.Contains(name))
        {
            string message = error.Message.Replace(draft, target.FullName).Replace(name, target.Name);
            throw error is IOException ? new IOException(message, error.HResult) : new UnauthorizedAccessException(message);
        }
        finally
        {
            if (File.Exists(draft))
                File.Delete(draft);
        }
    }

    /// <summary>The absolute form of a caller's path, to read or to write.</summary>
    public static string FullPath(string path)
    {
        Check.Name(path);
        try
        {
            return Path.GetFullPath(path);
        }
        catch (ArgumentException)
        {
            throw Check.Invalid("path-invalid", nameof(path), new(
                "path holds a character that no file name may have. Remove it.", "path contiene un carattere non ammesso nei nomi di file. Toglierlo."));
        }
    }

    private static FileInfo Target(string path)
    {
        var target = new FileInfo(FullPath(path));
        if (Directory.Exists(target.FullName) || Path.GetFileName(target.FullName).Length == 0)
        {
            throw Check.Invalid("path-is-folder", nameof(path), Phrase.Of(
                $"path = '{path}' is a folder. Give the name of a file.", $"path = '{path}' è una cartella. Indicare il nome di un file."));
        }

        if (Directory.Exists(target.DirectoryName))
            return target;
        Phrase text = Phrase.Of(
            $"Cannot write '{path}': the folder '{target.DirectoryName}' does not exist. Create it first.",
            $"Impossibile scrivere '{path}': la cartella '{target.DirectoryName}' non esiste. Crearla prima.");
        throw new InputError("folder-missing", text).On(new DirectoryNotFoundException(text.English));
    }

    /// <summary>Opens the file as File.WriteAllText does, but leaves its content. Unbuffered, so that a failed write can be undone.</summary>
    private static FileStream Open(FileInfo target) => new(target.FullName, FileMode.OpenOrCreate, FileAccess.Write, FileShare.Read, bufferSize: 1);

    /// <summary>Creates the draft in the target's folder, since a rename is atomic only within one volume. False if only the file may be written.</summary>
    private static bool StartBeside(FileInfo target, string draft)
    {
        try
        {
            // A copy has the mode of its original on every runtime.
            if (target.Exists)
                target.CopyTo(draft);
            else
                new FileStream(draft, FileMode.CreateNew).Dispose();
            return true;
        }
        catch (UnauthorizedAccessException) when (target.Exists)
        {
            return false;
        }
    }

    private static FileStream CreatePrivate(string draft)
    {
#if NET
        if (!OperatingSystem.IsWindows())
        {
            const UnixFileMode Owner = UnixFileMode.UserRead | UnixFileMode.UserWrite;
            return new(draft, new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.ReadWrite, UnixCreateMode = Owner });
        }
#endif
        return new(draft, FileMode.CreateNew);
    }

    /// <summary>Copies a finished draft into the file. The file grows first, so that a full disk is found before any old byte is lost.</summary>
    private static void Overwrite(FileInfo target, string draft)
    {
        using FileStream source = File.OpenRead(draft), file = Open(target);
        long oldLength = file.CanSeek ? file.Length : 0;
        try
        {
            if (oldLength > 0)
                source.Position = file.Position = oldLength;
            source.CopyTo(file);
        }
        catch (IOException) when (file.CanSeek)
        {
            if (file.Length > oldLength)
                file.SetLength(oldLength);
            throw;
        }

        if (oldLength == 0)
            return;
        source.Position = file.Position = 0;
        source.CopyTo(file);
        file.SetLength(source.Length);
    }
}
