// fflate neither checks an entry's checksum nor stops at the size that it declares, so zlib does the unpacking.
import { crc32, inflateRawSync } from 'node:zlib';
import { damaged, LIMITS, Unreadable } from '../limits.js';

const END_OF_DIRECTORY = Buffer.from('504b0506', 'hex');
const DIRECTORY_ENTRY = 0x02014b50;
/** In place of a number that stands in a Zip64 field. */
const ELSEWHERE = 0xffffffff;

interface Entry {
  isLocked: boolean;
  isStored: boolean;
  checksum: number;
  size: number;
  packedSize: number;
  offset: number;
}

export class Zip {
  private readonly entries: Map<string, Entry>;
  private unpacked = 0;

  constructor(private readonly bytes: Buffer) {
    this.entries = orDamaged(() => directoryOf(bytes));
  }

  has(path: string): boolean {
    return this.entries.has(path.toLowerCase());
  }

  read(path: string): Buffer {
    const { bytes } = this;
    const entry = this.entries.get(path.toLowerCase());
    if (!entry) throw damaged();
    if (entry.isLocked) throw new Unreadable('it is locked with a password.');
    this.unpacked += Math.max(entry.size, entry.packedSize);
    if (this.unpacked > LIMITS.unpackedMegabytes * 2 ** 20)
      throw new Unreadable(`it unpacks to more than ${LIMITS.unpackedMegabytes} MB, which is the limit.`);
    const content = orDamaged(() => {
      const start = entry.offset + 30 + bytes.readUInt16LE(entry.offset + 26) + bytes.readUInt16LE(entry.offset + 28);
      const packed = bytes.subarray(start, start + entry.packedSize);
      return entry.isStored ? packed : inflateRawSync(packed, { maxOutputLength: entry.size + 1 });
    });
    if (crc32(content) !== entry.checksum) throw damaged();
    return content;
  }
}

function orDamaged<T>(work: () => T): T {
  try {
    return work();
  } catch {
    throw damaged();
  }
}

function directoryOf(bytes: Buffer): Map<string, Entry> {
  const end = bytes.lastIndexOf(END_OF_DIRECTORY);
  if (end < 0) throw damaged();
  const long = (at: number): number => Number(bytes.readBigUInt64LE(at));
  let at = bytes.readUInt32LE(end + 16);
  if (at === ELSEWHERE) at = long(long(end - 12) + 48);
  const entries = new Map<string, Entry>();
  while (bytes.readUInt32LE(at) === DIRECTORY_ENTRY) {
    const extra = at + 46 + bytes.readUInt16LE(at + 28);
    const comment = extra + bytes.readUInt16LE(at + 30);
    let zip64 = extra;
    while (zip64 < comment && bytes.readUInt16LE(zip64) !== 1) zip64 += 4 + bytes.readUInt16LE(zip64 + 2);
    let taken = 0;
    const field = (offset: number): number => {
      const value = bytes.readUInt32LE(at + offset);
      return value === ELSEWHERE ? long(zip64 + 4 + 8 * taken++) : value;
    };
    entries.set(
      bytes
        .toString('utf8', at + 46, extra)
        .replaceAll('\\', '/')
        .toLowerCase(),
      {
        isLocked: (bytes.readUInt16LE(at + 8) & 1) === 1,
        isStored: bytes.readUInt16LE(at + 10) === 0,
        checksum: bytes.readUInt32LE(at + 16),
        // In the order of the Zip64 field.
        size: field(24),
        packedSize: field(20),
        offset: field(42),
      },
    );
    at = comment + bytes.readUInt16LE(at + 32);
  }
  return entries;
}
