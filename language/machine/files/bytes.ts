/** Up to this, a loop of bytes beats looking for the views. */
const SHORT_COPY = 10;
/** Up to this, a loop of words beats making the array that `set` needs. */
const MIDDLING_COPY = 160;

const views = new WeakMap<Uint8Array, DataView>();

/** For working a word at a time. */
export function viewOf(bytes: Uint8Array): DataView {
  let view = views.get(bytes);
  if (!view) views.set(bytes, (view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)));
  return view;
}

function copyWords(from: DataView, start: number, into: DataView, at: number, length: number): void {
  const last = length - 8;
  for (let index = 0; ; index += 8) {
    const offset = Math.min(index, last);
    into.setInt32(at + offset, from.getInt32(start + offset, true), true);
    into.setInt32(at + offset + 4, from.getInt32(start + offset + 4, true), true);
    if (offset === last) return;
  }
}

/** The two runs must not overlap. */
export function copyBytes(
  from: Uint8Array,
  start: number,
  into: Uint8Array,
  at: number,
  length: number,
): void {
  if (length > MIDDLING_COPY) into.set(from.subarray(start, start + length), at);
  else if (length > SHORT_COPY) copyWords(viewOf(from), start, viewOf(into), at, length);
  else for (let index = 0; index < length; index++) into[at + index] = from[start + index];
}

/** Negative where the left bytes come first. */
export function compareBytes(
  left: Uint8Array,
  leftAt: number,
  right: Uint8Array,
  rightAt: number,
  length: number,
): number {
  for (let index = 0; index < length; index++) {
    const difference = left[leftAt + index] - right[rightAt + index];
    if (difference !== 0) return difference;
  }
  return 0;
}

/** A big-endian fullword. */
export function wordAt(bytes: Uint8Array, at: number): number {
  return (bytes[at] << 24) | (bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3];
}

export function setWord(bytes: Uint8Array, at: number, value: number): void {
  bytes[at] = value >>> 24;
  bytes[at + 1] = value >>> 16;
  bytes[at + 2] = value >>> 8;
  bytes[at + 3] = value;
}
