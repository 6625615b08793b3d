import fc from 'fast-check';
import { expect, it } from 'vitest';
import { divideRounded } from '../../machine/decimal';
import { divide, narrow, numberText } from './numbers';

const sized = fc
  .integer({ min: 1, max: 130 })
  .chain((bits) => fc.bigInt(-(2n ** BigInt(bits)), 2n ** BigInt(bits)));

it('divides as whole BigInts do, also at and beside a tie', () => {
  const places = fc.integer({ min: -30, max: 30 });
  const nudge = fc.bigInt(-1n, 1n);
  const property = fc.property(
    sized,
    sized,
    places,
    nudge,
    fc.boolean(),
    (any, divisor, shift, by, truncates) => {
      fc.pre(divisor !== 0n);
      const [up, down] = [10n ** BigInt(Math.max(shift, 0)), 10n ** BigInt(Math.max(-shift, 0))];
      const nearStep = ((any % 10n ** 11n) * divisor * down) / (2n * up) + by;
      for (const dividend of [any, nearStep]) {
        const wanted = divideRounded(
          dividend * up,
          divisor * down,
          truncates ? 'truncation' : 'nearest-away-from-zero',
        );
        expect(BigInt(divide(narrow(dividend), narrow(divisor), shift, truncates))).toBe(wanted);
      }
    },
  );
  fc.assert(property, { seed: 11, numRuns: 5000 });
});

it.each([
  [12500, 4, '1.25'],
  [-3000, 3, '-3'],
  [0, 28, '0'],
  [100n * 10n ** 28n, 28, '100'],
  [-5n * 10n ** 26n, 28, '-0.05'],
])('drops the zeros that end the quotient %s', (value, scale, text) => {
  expect(numberText(value, scale, true)).toBe(text);
});
