using System.Buffers.Binary;

namespace Ntc2018.Actions.Reports;

/// <summary>A user's PNG or JPEG, with the size and the turn that its header gives. The pixels are never decoded.</summary>
internal sealed class Picture
{
    private const int OrientationTag = 0x0112;

    /// <summary>For each EXIF orientation, the mirroring and then the clockwise turn, in degrees, that put the image upright.</summary>
    private static readonly (bool IsMirrored, int Turn)[] Orientations =
        [(false, 0), (true, 0), (false, 180), (true, 180), (true, 270), (false, 90), (true, 90), (false, 270)];

    private readonly byte[] _bytes;
    private int _columns, _rows, _orientationAt;

    private Picture(byte[] bytes, string format) => (_bytes, Format) = (bytes, format);

    /// <summary>"png" or "jpeg".</summary>
    public string Format { get; }

    public bool IsMirrored => Orientation.IsMirrored;

    public int Turn => Orientation.Turn;

    public bool IsOnItsSide => Turn % 180 != 0;

    /// <summary>In pixels, once upright.</summary>
    public double Width => IsOnItsSide ? _rows : _columns;

    /// <inheritdoc cref="Width"/>
    public double Height => IsOnItsSide ? _columns : _rows;

    private static ReadOnlySpan<byte> PngStart => [0x89, (byte)'P', (byte)'N', (byte)'G', 0x0D, 0x0A, 0x1A, 0x0A];

    private static ReadOnlySpan<byte> JpegEnd => [0xFF, 0xD9];

    private (bool IsMirrored, int Turn) Orientation => Orientations[_orientationAt == 0 ? 0 : _bytes[_orientationAt] - 1];

    public static Picture Of(byte[] image)
    {
        bool isPng = image.AsSpan().StartsWith(PngStart);
        if (!isPng && image is not [0xFF, 0xD8, ..])
        {
            throw Check.Invalid("image-format", nameof(image), new(
                "image is neither a PNG nor a JPEG. Give the bytes of a file in one of these formats.",
                "image non è un PNG né un JPEG. Indicare i byte di un file in uno di questi formati."));
        }

        var picture = new Picture([.. image], isPng ? "png" : "jpeg");
        bool isWhole = isPng ? picture.ReadPng() : picture.ReadJpeg();
        return isWhole && picture._columns > 0 && picture._rows > 0 ? picture : throw Check.Invalid("image-damaged", nameof(image), new(
            "image is damaged or cut short. Save it again and give the whole file.",
            "image è danneggiata o incompleta. Salvarla di nuovo e indicare l'intero file."));
    }

    public string ToDataUri() => $"data:image/{Format};base64,{Convert.ToBase64String(_bytes)}";

    /// <summary>The file without its turn, for a document that turns it itself. Word processors differ on whether they obey EXIF.</summary>
    public byte[] Unturned()
    {
        byte[] bytes = [.. _bytes];
        if (_orientationAt > 0)
            bytes[_orientationAt] = 1;
        return bytes;
    }

    private bool ReadPng()
    {
        if (_bytes.Length < 24)
            return false;
        (_columns, _rows) = (BinaryPrimitives.ReadInt32BigEndian(_bytes.AsSpan(16)), BinaryPrimitives.ReadInt32BigEndian(_bytes.AsSpan(20)));
        return _bytes.AsSpan().LastIndexOf("IEND"u8) > 0;
    }

    // Each segment is 0xFF, a marker and a length. The scan (0xDA) is the last with a header.
    private bool ReadJpeg()
    {
        for (int at = 2; at + 9 < _bytes.Length && _bytes[at] == 0xFF; at += _bytes[at + 1] == 0xFF ? 1 : 2 + Short(at + 2))
        {
            byte marker = _bytes[at + 1];
            if (marker == 0xDA)
                return _bytes.AsSpan(at).LastIndexOf(JpegEnd) > 0;
            if (marker is >= 0xC0 and <= 0xCF and not (0xC4 or 0xC8 or 0xCC))
                (_rows, _columns) = (Short(at + 5), Short(at + 7));
            else if (marker == 0xE1 && _bytes.AsSpan(at + 4).StartsWith("Exif"u8))
                FindOrientation(at + 10, Math.Min(at + 2 + Short(at + 2), _bytes.Length));
        }

        return false;
    }

    // A TIFF header, then a count and entries of twelve bytes.
    private void FindOrientation(int start, int end)
    {
        if (start + 8 > end)
            return;
        bool isLittle = _bytes[start] == 'I';
        int list = start + Short(start + (isLittle ? 4 : 6), isLittle);
        for (int i = 0, entry = list + 2; entry + 12 <= end && i < Short(list, isLittle); i++, entry += 12)
        {
            if (Short(entry, isLittle) == OrientationTag && Short(entry + 8, isLittle) is >= 1 and <= 8)
                _orientationAt = entry + (isLittle ? 8 : 9);
        }
    }

    private int Short(int at, bool isLittle = false) => isLittle ? _bytes[at] | (_bytes[at + 1] << 8) : (_bytes[at] << 8) | _bytes[at + 1];
}
