// Each loop is compared with the plain array method that does the same.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import * as runs from './byte-runs';

const SIZE = 400;
const byte = fc.constantFrom(0, 1, 0x20, 0x7f, 0x80, 0x81, 0xff);
const place = fc.nat(200);
const contents = fc.array(fc.tuple(byte, fc.integer({ min: 1, max: 9 })), { minLength: 1, maxLength: 30 });

function check(property) {
  const holds = (repeats, start, length, first, second, other) => {
    const pattern = repeats.flatMap(([value, count]) => Array(count).fill(value));
    const bytes = Uint8Array.from({ length: SIZE }, (_, index) => pattern[index % pattern.length]);
    const [view, end, copy] = [new DataView(bytes.buffer), start + length, bytes.slice()];
    property({ bytes, view, copy, run: copy.subarray(start, end), start, end, length, first, second, other });
  };
  fc.assert(fc.property(contents, place, place, byte, byte, place, holds), { seed: 11, numRuns: 300 });
}

it('fills and copies, whatever the overlap', () => {
  check(({ bytes, view, copy, start, end, length, first, other }) => {
    runs.copyBytes({ bytes, view }, other, start, length);
    expect(bytes.join()).toBe(copy.copyWithin(other, start, end).join());
    runs.fillBytes({ bytes, view }, start, length, first);
    expect(bytes.join()).toBe(copy.fill(first, start, end).join());
  });
});

it('finds, skips, counts and compares', () => {
  check(({ view, copy, run, start, end, length, first, second, other }) => {
    const placeOf = (test) => start + (run.some(test) ? run.findIndex(test) : length);
    const isOther = (each) => each !== first;
    expect(runs.findByte(view, start, end, first, second)).toBe(
      placeOf((each) => each === first || each === second),
    );
    expect(runs.skipByte(view, start, end, first)).toBe(placeOf(isOther));
    expect(runs.trimByte(view, start, end, first)).toBe(start + run.findLastIndex(isOther) + 1);
    expect(runs.countByte(view, start, end, first)).toBe(length - run.filter(isOther).length);
    expect(start + runs.equalPrefix(view, start, other, length)).toBe(
      placeOf((each, at) => each !== copy[other + at]),
    );
  });
});

it('replaces and translates', () => {
  const table = Uint8Array.from({ length: 259 }, (_, index) => index * 7);
  check(({ bytes, view, copy, run, start, end, length, first, second }) => {
    runs.replaceByte(view, start, end, first, second);
    runs.translateBytes(view, start, start, length, table, 3);
    run.set(run.map((each) => table[3 + (each === first ? second : each)]));
    expect(bytes.join()).toBe(copy.join());
  });
});
