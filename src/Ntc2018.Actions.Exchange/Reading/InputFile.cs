namespace Ntc2018.Actions.Exchange;

/// <summary>
/// The bytes of a user's file, from where its stream stands: it tells a workbook from text, holds the file to a size limit,
/// reports progress and stops when cancelled. It leaves the stream open.
/// </summary>
internal sealed class InputFile : Stream
{
    private const int Megabyte = 1_000_000, HeadLength = 4, Steps = 100;

    private readonly Stream _source;
    private readonly byte[] _head = new byte[HeadLength];
    private readonly int _headLength, _megabytes;
    private readonly long _length;
    private long _position, _reported;

    /// <param name="stream">A stream that can be read. It need not seek.</param>
    /// <param name="megabytes">The largest file that is accepted, at most 2000.</param>
    public InputFile(Stream stream, int megabytes)
    {
        _source = Check.NotNull(stream).CanRead ? stream : throw Check.Invalid("stream-unreadable", nameof(stream), new(
            "The stream cannot be read. Give one that is open for reading.", "Il flusso non è leggibile. Indicarne uno aperto in lettura."));
        _megabytes = megabytes;
        _length = stream.CanSeek ? CheckSize(Math.Max(stream.Length - stream.Position, 0)) : 0;
        for (int count; _headLength < HeadLength && (count = stream.Read(_head, _headLength, HeadLength - _headLength)) > 0;)
            _headLength += count;
    }

    /// <summary>The first four bytes, or all of a shorter file.</summary>
    public ReadOnlySpan<byte> Head => _head.AsSpan(0, _headLength);

    public bool IsZip => Head is [0x50, 0x4B, 3, 4];

    /// <summary>Whether the file starts as an .xlsx or an .xls does, whatever its name.</summary>
    public bool IsWorkbook => IsZip || Head is [0xD0, 0xCF, 0x11, 0xE0];

    /// <summary>Receives the share of the bytes read, at most a hundred times. A stream that cannot seek reports nothing.</summary>
    public Action<double>? Progress { get; set; }

    public CancellationToken Cancellation { get; init; }

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    /// <summary>Zero if it is not known.</summary>
    public override long Length => _length;

    public override long Position { get => _position; set => Seek(value, SeekOrigin.Begin); }

    /// <summary>Opens a file even while a spreadsheet program holds it.</summary>
    public static FileStream Open(string path) => Check.Name(path).IndexOfAny(Path.GetInvalidPathChars()) < 0
        ? new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete)
        : throw Check.Invalid("path-invalid", nameof(path), new(
            "path has a character that no file name may have. Remove it.", "path contiene un carattere non ammesso nel nome di un file. Toglierlo."));

    public override int Read(byte[] buffer, int offset, int count)
    {
        Cancellation.ThrowIfCancellationRequested();
        int fromHead = (int)Math.Min(count, Math.Max(_headLength - _position, 0));
        if (fromHead > 0)
            Array.Copy(_head, _position, buffer, offset, fromHead);
        int read = fromHead + (count > fromHead ? _source.Read(buffer, offset + fromHead, count - fromHead) : 0);
        _position = CheckSize(_position + read);
        if (_position < _length && (_position - _reported) * Steps >= _length)
        {
            _reported = _position;
            Progress?.Invoke((double)_position / _length);
        }

        return read;
    }

    public override void Flush()
    {
    }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    /// <summary>The size, if it is within the limit. A workbook is held to it when unpacked, too.</summary>
    public long CheckSize(long bytes) => bytes <= (long)_megabytes * Megabyte ? bytes : throw Check.BadData("file-too-large", Phrase.Of(
        $"The file holds over {_megabytes} MB, which is the most that is read. Export only the tables that are needed, or a part of the model.",
        $"Il file contiene oltre {_megabytes} MB, il massimo che viene letto. Esportare solo le tabelle necessarie o una parte del modello."));
}
