// Loops over a run of bytes, a word at a time. Places are addresses, and an end is exclusive.

/** The same bytes, seen both ways. */
export interface Bytes {
  readonly bytes: Uint8Array;
  readonly view: DataView;
}

/** From here on the host's own copying and filling win, despite the cost of calling them. */
const BULK = 128;

const inEachByte = (byte: number): number => Math.imul(byte, 0x01010101);

/** The top bit of each byte of the word that is zero. */
const zerosIn = (word: number): number => ~(((word & 0x7f7f7f7f) + 0x7f7f7f7f) | word | 0x7f7f7f7f);

export function fillBytes({ bytes, view }: Bytes, to: number, length: number, byte: number): void {
  if (length >= BULK) bytes.fill(byte, to, to + length);
  else if (length < 4) for (let at = to; at < to + length; at++) bytes[at] = byte;
  else {
    const word = inEachByte(byte);
    const last = to + length - 4;
    for (let at = to; at < last; at += 4) view.setInt32(at, word, true);
    view.setInt32(last, word, true);
  }
}

/** The two runs may overlap. */
export function copyBytes({ bytes, view }: Bytes, to: number, from: number, length: number): void {
  if (length >= BULK || (to > from && to < from + length)) bytes.copyWithin(to, from, from + length);
  else if (length < 4) for (let index = 0; index < length; index++) bytes[to + index] = bytes[from + index];
  else {
    const last = length - 4;
    const lastWord = view.getInt32(from + last, true);
    for (let index = 0; index < last; index += 4)
      view.setInt32(to + index, view.getInt32(from + index, true), true);
    view.setInt32(to + last, lastWord, true);
  }
}

/** How many bytes at the start of two runs are equal. */
export function equalPrefix(view: DataView, first: number, second: number, length: number): number {
  let index = 0;
  while (index + 4 <= length && view.getInt32(first + index, true) === view.getInt32(second + index, true))
    index += 4;
  while (index < length && view.getUint8(first + index) === view.getUint8(second + index)) index++;
  return index;
}

/** The place of the first of either byte; `end` where there is none. */
export function findByte(view: DataView, start: number, end: number, byte: number, other: number): number {
  const word = inEachByte(byte);
  const otherWord = inEachByte(other);
  let at = start;
  for (; at + 4 <= end; at += 4) {
    const held = view.getInt32(at);
    const matches = zerosIn(held ^ word) | zerosIn(held ^ otherWord);
    if (matches !== 0) return at + (Math.clz32(matches) >> 3);
  }
  for (; at < end; at++) if (view.getUint8(at) === byte || view.getUint8(at) === other) return at;
  return end;
}

/** The place of the first byte that is another; `end` where there is none. */
export function skipByte(view: DataView, start: number, end: number, byte: number): number {
  const word = inEachByte(byte);
  let at = start;
  while (at + 4 <= end && view.getInt32(at, true) === word) at += 4;
  while (at < end && view.getUint8(at) === byte) at++;
  return at;
}

/** Where the run ends, less the repeats of the byte that close it. */
export function trimByte(view: DataView, start: number, end: number, byte: number): number {
  const word = inEachByte(byte);
  let at = end;
  while (at - 4 >= start && view.getInt32(at - 4, true) === word) at -= 4;
  while (at > start && view.getUint8(at - 1) === byte) at--;
  return at;
}

export function countByte(view: DataView, start: number, end: number, byte: number): number {
  const word = inEachByte(byte);
  let count = 0;
  let at = start;
  for (; at + 4 <= end; at += 4) count += inEachByte(zerosIn(view.getInt32(at, true) ^ word) >>> 7) >>> 24;
  for (; at < end; at++) if (view.getUint8(at) === byte) count++;
  return count;
}

export function replaceByte(view: DataView, start: number, end: number, byte: number, by: number): void {
  const word = inEachByte(byte);
  let at = start;
  for (; at + 4 <= end; at += 4) {
    const held = view.getInt32(at, true);
    view.setInt32(at, held ^ Math.imul(zerosIn(held ^ word) >>> 7, byte ^ by), true);
  }
  for (; at < end; at++) if (view.getUint8(at) === byte) view.setUint8(at, by);
}

/** Each byte becomes its entry among the 256 from `first` in the table, which must lie outside the result. */
export function translateBytes(
  view: DataView,
  to: number,
  from: number,
  length: number,
  table: Uint8Array,
  first: number,
): void {
  let index = 0;
  for (; index + 4 <= length; index += 4) {
    const held = view.getInt32(from + index, true);
    const low = table[first + (held & 255)] | (table[first + ((held >> 8) & 255)] << 8);
    const high = table[first + ((held >> 16) & 255)] | (table[first + (held >>> 24)] << 8);
    view.setInt32(to + index, low | (high << 16), true);
  }
  for (; index < length; index++) view.setUint8(to + index, table[first + view.getUint8(from + index)]);
}
