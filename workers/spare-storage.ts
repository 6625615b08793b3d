// An address space is so large that making one sets off a full garbage collection, so a used one is kept.
import type { Storage } from '../language/machine/storage';

/** One of which more was used is let go, with its memory. */
const MOST_KEPT_BYTES = 16 << 20;

let spare: ArrayBuffer | undefined;

export function takeSpareStorage(): ArrayBuffer | undefined {
  const buffer = spare;
  spare = undefined;
  return buffer;
}

/** Its machine must never run or be looked at again. */
export function keepSpareStorage(storage: Storage): void {
  const { bytes, below, above } = storage;
  if (below.top + (above.top - above.start) + (bytes.length - above.end) > MOST_KEPT_BYTES) return;
  storage.wipe();
  spare = bytes.buffer as ArrayBuffer;
}
