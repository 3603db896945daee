using System.Buffers.Binary;
using System.Text;

namespace Sephex.Formats.Sheets;

/// <summary>
/// The container of an xls workbook: named streams, each a chain of sectors. The offsets here are those of Microsoft's
/// [MS-CFB]. Libraries for it refuse files that the workbook reader takes, such as one whose last sector is not padded,
/// so this reads whatever is there.
/// </summary>
internal sealed class CompoundFile
{
    // In the header.
    private const int SectorSizeAt = 30;
    private const int DirectoryAt = 48;
    private const int SmallChainsAt = 60;
    private const int MoreTableSectorsAt = 68;
    private const int TableSectorsAt = 76;
    private const int HeaderBytes = 512;

    // In an entry of the directory, which begins with its name.
    private const int NameBytes = 64;
    private const int FirstSectorAt = 116;
    private const int LengthAt = 120;
    private const int EntryBytes = 128;

    /// <summary>A shorter stream is kept in small sectors, inside the stream of the directory's first entry.</summary>
    private const int ShortestLargeStream = 4096;

    private const int SmallSectorBytes = 64;

    private readonly byte[] file;
    private readonly int sectorBytes;

    /// <summary>For each sector, the one that follows it. A negative number ends the chain.</summary>
    private readonly int[] chains;

    public CompoundFile(byte[] file)
    {
        this.file = file;
        sectorBytes = 1 << BinaryPrimitives.ReadUInt16LittleEndian(file.AsSpan(SectorSizeAt));
        chains = NumbersIn(Join(TableSectors().Select(Sector)));
    }

    private int MostSectors => file.Length / sectorBytes;

    /// <summary>The first stream that has one of the names; empty when there is none.</summary>
    public byte[] Stream(params string[] names)
    {
        byte[][] entries = [.. LargeStream(NumberAt(file, DirectoryAt)).Chunk(EntryBytes)];
        byte[]? entry = entries.FirstOrDefault(entry =>
            entry.Length == EntryBytes && names.Contains(NameOf(entry), StringComparer.OrdinalIgnoreCase)
        );
        if (entry is null)
        {
            return [];
        }

        int first = NumberAt(entry, FirstSectorAt);
        if (NumberAt(entry, LengthAt) >= ShortestLargeStream)
        {
            return LargeStream(first);
        }

        byte[] store = LargeStream(NumberAt(entries[0], FirstSectorAt));
        int[] smallChains = NumbersIn(LargeStream(NumberAt(file, SmallChainsAt)));
        IEnumerable<int> sectors = Chain(first, smallChains).Take(ShortestLargeStream / SmallSectorBytes);
        return Join(sectors.Select(sector => Slice(store, (long)sector * SmallSectorBytes, SmallSectorBytes)));
    }

    private static int NumberAt(byte[] bytes, int offset) =>
        BinaryPrimitives.ReadInt32LittleEndian(bytes.AsSpan(offset));

    private static int[] NumbersIn(byte[] bytes) =>
        [.. Enumerable.Range(0, bytes.Length / sizeof(int)).Select(index => NumberAt(bytes, index * sizeof(int)))];

    private static string NameOf(byte[] entry) => Encoding.Unicode.GetString(entry, 0, NameBytes).Split('\0')[0];

    /// <summary>As much of the range as there is.</summary>
    private static byte[] Slice(byte[] bytes, long start, int length)
    {
        int end = (int)Math.Min(start + length, bytes.Length);
        return start < end ? bytes[(int)start..end] : [];
    }

    private static byte[] Join(IEnumerable<byte[]> parts)
    {
        using MemoryStream joined = new();
        foreach (byte[] part in parts)
        {
            joined.Write(part);
        }

        return joined.ToArray();
    }

    /// <summary>In a damaged file it may run in a circle, so the caller takes no more than there can be.</summary>
    private static IEnumerable<int> Chain(int first, int[] next)
    {
        for (int sector = first; sector >= 0 && sector < next.Length; sector = next[sector])
        {
            yield return sector;
        }
    }

    /// <summary>The header takes the place of the sector before the first.</summary>
    private byte[] Sector(int index) => Slice(file, (index + 1L) * sectorBytes, sectorBytes);

    private byte[] LargeStream(int first) => Join(Chain(first, chains).Take(MostSectors).Select(Sector));

    /// <summary>
    /// The sectors that hold the chains. The header lists the first of them, and further sectors the rest.
    /// </summary>
    private IEnumerable<int> TableSectors()
    {
        List<int> sectors = [.. NumbersIn(file[TableSectorsAt..HeaderBytes])];
        int more = NumberAt(file, MoreTableSectorsAt);
        while (more >= 0 && sectors.Count < MostSectors && NumbersIn(Sector(more)) is [_, .., int following] listed)
        {
            sectors.AddRange(listed[..^1]);
            more = following;
        }

        return sectors.TakeWhile(sector => sector >= 0).Take(MostSectors);
    }
}
