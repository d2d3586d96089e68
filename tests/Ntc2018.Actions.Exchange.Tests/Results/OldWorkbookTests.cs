using System.Text;

namespace Ntc2018.Actions.Exchange.Tests;

public sealed class OldWorkbookTests
{
    private const int Sector = 512, StreamSectors = 8, EndOfChain = -2, Free = -1;

    [Fact]
    public void A_workbook_of_Excel_97_is_read() => Assert.Equal(
        ["FZ [kN]", "13 Peso è: -2.5"], Tables.Content(Tables.Read(Compound(Biff([["Node", "Load", "FZ (kN)"], [13.0, "Peso è", -2.5]])))));

    /// <summary>The BIFF8 records of a workbook with one sheet, named F.</summary>
    private static byte[] Biff(object[][] rows)
    {
        const int SheetStart = 20 + 13 + 4;
        byte[] end = Record(0x0A), globals = [.. Start(0x05), .. Record(0x85, SheetStart, (short)0, (byte)1, (byte)0, (byte)'F'), .. end];
        IEnumerable<byte> cells = rows.SelectMany((row, i) => row.SelectMany((cell, j) => cell is string text
            ? Record(0x204, (short)i, (short)j, (short)0, (short)text.Length, (byte)1, Encoding.Unicode.GetBytes(text))
            : Record(0x203, (short)i, (short)j, (short)0, cell)));
        return [.. globals, .. Start(0x10), .. Record(0x200, 0, rows.Length, (short)0, (short)rows[0].Length, (short)0), .. cells, .. end];

        static byte[] Start(short kind) => Record(0x809, (short)0x600, kind, new byte[12]);

        static byte[] Record(short type, params object[] fields) => Bytes(type, (short)Bytes(fields).Length, Bytes(fields));
    }

    /// <summary>A compound file: its header, the table of sectors, the directory, and the one stream.</summary>
    private static byte[] Compound(byte[] stream)
    {
        byte[] header = Bytes(
            Convert.FromHexString("D0CF11E0A1B11AE1"), new byte[16], Convert.FromHexString("3E000300FEFF09000600"), new byte[10],
            1, 1, 0, StreamSectors * Sector, EndOfChain, 0, EndOfChain, 0, 0);
        byte[] sectors = Bytes([-3, EndOfChain, .. Enumerable.Range(3, StreamSectors - 1).Cast<object>(), EndOfChain]);
        byte[] directory = [.. Entry("Root Entry", 5, child: 1, EndOfChain, 0), .. Entry("Workbook", 2, Free, 2, StreamSectors * Sector)];
        return [.. Padded(header, Sector, 0xFF), .. Padded(sectors, Sector, 0xFF), .. Padded(directory, Sector), .. Padded(stream, StreamSectors * Sector)];

        static byte[] Entry(string name, byte kind, int child, int first, int size) =>
            Bytes(Padded(Encoding.Unicode.GetBytes(name), 64), (short)(2 * (name.Length + 1)), kind, (byte)1, Free, Free, child, new byte[36], first, size, 0);
    }

    private static byte[] Padded(byte[] bytes, int length, byte filler = 0) => [.. bytes, .. Enumerable.Repeat(filler, length - bytes.Length)];

    private static byte[] Bytes(params object[] fields) => [.. fields.SelectMany(field => field switch
    {
        byte one => [one],
        short number => BitConverter.GetBytes(number),
        int number => BitConverter.GetBytes(number),
        double number => BitConverter.GetBytes(number),
        _ => (byte[])field,
    })];
}
