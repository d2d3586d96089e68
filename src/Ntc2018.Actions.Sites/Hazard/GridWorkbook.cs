using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace Ntc2018.Actions.Sites;

/// <summary>Turns the sheet of an .xls or .xlsx workbook that holds the grid into text, one line a row with tabs between the cells.</summary>
internal static class GridWorkbook
{
    /// <summary>The Ministry's grid unpacks to about 10 MB.</summary>
    private const long LargestUnpacked = 100_000_000;

    // ExcelDataReader asks for Windows-1252 even for a file that does not use it.
    static GridWorkbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static bool Is(ReadOnlySpan<byte> bytes) => IsZip(bytes) || bytes is [0xD0, 0xCF, 0x11, 0xE0, ..];

    /// <summary>The first sheet that has the header.</summary>
    public static string Read(byte[] bytes, int length)
    {
        try
        {
            if (IsZip(bytes))
                CheckUnpackedSize(bytes, length);
            using IExcelDataReader workbook = ExcelReaderFactory.CreateReader(new MemoryStream(bytes, 0, length));
            do
            {
                var text = new StringBuilder();
                Append(workbook, GridHeader.LastLine + 1, text);
                if (GridHeader.TryFind(text.ToString()) is not null)
                    return Append(workbook, int.MaxValue, text).ToString();
            }
            while (workbook.NextResult());
        }
        catch (Exception error) when (InputError.Of(error) is null)
        {
            // The reader reports a damaged file with exceptions of a dozen types.
            throw Check.BadData("grid-workbook-unreadable", new(
                "The hazard grid file is a damaged or protected workbook, or another kind of archive. Unpack it, or save it again as .xlsx, .xls or CSV.",
                "Il file del reticolo è una cartella di lavoro danneggiata o protetta, o un archivio di altro tipo. Estrarlo, o salvarlo di nuovo come .xlsx, .xls o CSV."),
                error);
        }

        throw Check.BadData("grid-no-header", Phrase.Of(
            $"No sheet of the hazard grid workbook has a header in its first {GridHeader.LastLine} rows. It needs the columns ID, LON, LAT, and either T30ag, T30F0, T30Tc and so on, or each TR above ag, Fo and Tc*.",
            $"Nessun foglio del reticolo ha l'intestazione nelle prime {GridHeader.LastLine} righe. Servono le colonne ID, LON, LAT e poi T30ag, T30F0, T30Tc e così via, oppure ogni TR sopra ag, Fo e Tc*."));
    }

    private static bool IsZip(ReadOnlySpan<byte> bytes) => bytes is [0x50, 0x4B, 3, 4, ..];

    private static void CheckUnpackedSize(byte[] bytes, int length)
    {
        using var archive = new ZipArchive(new MemoryStream(bytes, 0, length));
        if (archive.Entries.Sum(entry => entry.Length) > LargestUnpacked)
        {
            throw Check.BadData("grid-too-large", new(
                "The hazard grid workbook unpacks to over 100 MB, but the Ministry's to about 10 MB. Check that it is the right file.",
                "La cartella di lavoro del reticolo supera 100 MB una volta estratta, contro i circa 10 MB di quella del Ministero. Controllare che sia il file giusto."));
        }
    }

    private static StringBuilder Append(IExcelDataReader sheet, int rows, StringBuilder text)
    {
        for (int row = 0; row < rows && sheet.Read(); row++)
        {
            for (int column = 0; column < Math.Min(sheet.FieldCount, GridHeader.MostColumns); column++)
                GridText.CheckSize(text.Append(column > 0 ? "\t" : "").Append(Cell(sheet, column)).Length);
            text.Append('\n');
        }

        return text;
    }

    private static string Cell(IExcelDataReader sheet, int column) => sheet.GetValue(column) switch
    {
        null => "",
        double number => number.ToString("R", CultureInfo.InvariantCulture),
        var other => new([.. (Convert.ToString(other, CultureInfo.InvariantCulture) ?? "").Select(c => char.IsControl(c) || c == '"' ? ' ' : c)]),
    };
}
