// Exact arithmetic on scaled integers. Generated code does the common cases itself, in doubles.
import { decimalText, magnitude, powerOfTen } from '../../machine/decimal';
import { DIGITS_LIMIT } from '../limits';
import { fail } from './errors';

/** A double wherever that is exact, and a BigInt only past that, so `===` and `<` work across both. */
export type Exact = number | bigint;

export const SAFE = Number.MAX_SAFE_INTEGER;
const BIG_SAFE = BigInt(SAFE);
const BIG_LEAST = -BIG_SAFE;
export const TENS = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

export const narrow = (value: bigint): Exact =>
  value <= BIG_SAFE && value >= BIG_LEAST ? Number(value) : value;

export function digitCount(value: Exact): number {
  if (typeof value !== 'number') return String(magnitude(value)).length;
  let count = 1;
  while (Math.abs(value) >= TENS[count]) count++;
  return count;
}

/** The low digits. */
export const keepDigits = (value: Exact, count: number): Exact =>
  digitCount(value) <= count ? value : remainder(value, narrow(powerOfTen(count)));

/** In place of a scale: the result may have any number of digits. */
export const UNBOUNDED = -1;

function checked(value: bigint, scale: number): Exact {
  if (scale !== UNBOUNDED && magnitude(value) >= powerOfTen(DIGITS_LIMIT + scale)) fail('BIGNUM');
  return narrow(value);
}

export const add = (left: Exact, right: Exact, scale: number): Exact =>
  checked(BigInt(left) + BigInt(right), scale);
export const subtract = (left: Exact, right: Exact, scale: number): Exact =>
  checked(BigInt(left) - BigInt(right), scale);
export const multiply = (left: Exact, right: Exact, scale: number): Exact =>
  checked(BigInt(left) * BigInt(right), scale);

/** Times 10 to a power that is not negative. */
export function shift(value: Exact, places: number): Exact {
  if (typeof value === 'number' && places < 16) {
    const shifted = value * TENS[places];
    if (Math.abs(shifted) <= SAFE) return shifted;
  }
  return narrow(BigInt(value) * powerOfTen(places));
}

function divideLong(dividend: bigint, divisor: bigint, truncates: boolean): Exact {
  if (truncates) return narrow(dividend / divisor);
  const half = magnitude(divisor) >> 1n;
  return narrow((dividend < 0n ? dividend - half : dividend + half) / divisor);
}

/** Up to this, the few roundings of an estimate put it out by far less than `DOUBT`. */
const LARGEST_ESTIMATE = 2 ** 38;
const DOUBT = 1 / 256;
const ROUGH_TENS = Float64Array.from({ length: 2 * DIGITS_LIMIT + 1 }, (_, power) => Number(`1e${power}`));

/** A small quotient of large numbers, from doubles; undefined where it is too near a step to be sure. */
function estimateQuotient(
  dividend: Exact,
  divisor: Exact,
  places: number,
  truncates: boolean,
): number | undefined {
  const bottom = Number(divisor);
  const ratio = Number(dividend) / bottom;
  const quotient = places < 0 ? ratio / ROUGH_TENS[-places] : ratio * ROUGH_TENS[places];
  const size = Math.abs(quotient) + (truncates ? 0 : 0.5);
  const whole = Math.floor(size);
  const isSure = size < LARGEST_ESTIMATE && size - whole > DOUBT && size - whole < 1 - DOUBT;
  if (!isSure || !Number.isFinite(bottom)) return undefined;
  return quotient < 0 ? 0 - whole : whole;
}

/** `dividend * 10^places / divisor`, rounded half away from zero unless it `truncates`. */
export function divide(dividend: Exact, divisor: Exact, places: number, truncates: boolean): Exact {
  if (divisor === 0) fail('DIVIDE');
  if (typeof dividend !== 'number' || Math.abs(dividend) * TENS[Math.max(places, 0)] > SAFE) {
    const estimate = estimateQuotient(dividend, divisor, places, truncates);
    if (estimate !== undefined) return estimate;
  }
  const top = places > 0 ? shift(dividend, places) : dividend;
  const bottom = places < 0 ? shift(divisor, -places) : divisor;
  if (typeof top !== 'number' || typeof bottom !== 'number')
    return divideLong(BigInt(top), BigInt(bottom), truncates);
  const quotient = Math.trunc(top / bottom);
  if (truncates || 2 * Math.abs(top - quotient * bottom) < Math.abs(bottom)) return quotient;
  return top < 0 === bottom < 0 ? quotient + 1 : quotient - 1;
}

export function rescale(value: Exact, from: number, to: number, truncates = false): Exact {
  if (from === to) return value;
  return to > from ? shift(value, to - from) : divide(value, 1, to - from, truncates);
}

function remainder(dividend: Exact, divisor: Exact): Exact {
  if (divisor === 0) fail('DIVIDE');
  if (typeof dividend === 'number' && typeof divisor === 'number') return dividend % divisor;
  return narrow(BigInt(dividend) % BigInt(divisor));
}

/** `value # digits`, for a whole value. */
export function roundOff(value: Exact, digits: number): Exact {
  if (digits < 0 || digits > DIGITS_LIMIT) fail('RNDVAL', String(digits));
  return rescale(value, digits, 0);
}

/** The scale of `value ## place`. */
export const scaleAfterRounding = (scale: number, place: number): number =>
  Math.max(0, Math.min(scale, -place));

/** `value ## place`, at the scale that `scaleAfterRounding` gives. */
export function roundAt(value: Exact, scale: number, place: number): Exact {
  if (place <= 0) return rescale(value, scale, scaleAfterRounding(scale, place));
  return place > DIGITS_LIMIT ? 0 : shift(rescale(value, scale + place, 0), place);
}

const BITWISE: Record<string, (left: bigint, right: bigint) => bigint> = {
  '&': (left, right) => left & right,
  '|': (left, right) => left | right,
  '^': (left, right) => left ^ right,
  nand: (left, right) => ~(left & right),
  '<<': (left, right) => left << (right & 63n),
  '>>': (left, right) => left >> (right & 63n),
};

export function bitwise(operator: string, left: Exact, right: Exact): Exact {
  return narrow(BigInt.asIntN(64, BITWISE[operator](BigInt(left), BigInt(right))));
}

/** The low bytes, as a signed integer. */
export const wrap = (value: Exact, bytes: number): Exact => narrow(BigInt.asIntN(bytes * 8, BigInt(value)));
export const unsigned = (value: Exact, bytes: number): Exact =>
  narrow(BigInt.asUintN(bytes * 8, BigInt(value)));

/** How many of its fraction digits are left without the zeros that end them. */
export function significantPlaces(value: Exact, scale: number): number {
  let places = scale;
  if (typeof value === 'number') for (let rest = value; places > 0 && rest % 10 === 0; rest /= 10) places--;
  else while (places > 0 && value % powerOfTen(scale - places + 1) === 0n) places--;
  return places;
}

/** V8 has a quick way only for what it knows to be a small integer. */
const wholeText = (value: Exact): string =>
  typeof value === 'number' && value === (value | 0) ? `${value | 0}` : String(value);

/** With all its fraction digits; a `loose` number, which came of a division, drops the zeros that end them. */
export function numberText(value: Exact, scale: number, isLoose = false): string {
  if (scale === 0) return wholeText(value);
  const places = isLoose ? significantPlaces(value, scale) : scale;
  if (places < scale) return numberText(rescale(value, scale, places), places);
  if (typeof value === 'bigint') return decimalText(value, scale);
  let digits = wholeText(Math.abs(value));
  if (digits.length <= scale) digits = digits.padStart(scale + 1, '0');
  return `${value < 0 ? '-' : ''}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

/** Text as a number at `scale`. Blanks and plus signs are passed over, and each minus turns the sign. */
export function parseNumber(text: string, scale: number, truncates: boolean): Exact {
  let value = 0;
  let digits = 0;
  let places = -1;
  let isNegative = false;
  for (let at = 0; at < text.length; at++) {
    let code = text.charCodeAt(at);
    if (code >= 0x70 && code <= 0x79 && digits > 0 && at === text.length - 1) {
      code -= 0x40;
      isNegative = !isNegative;
    }
    if (code >= 0x30 && code <= 0x39) {
      value = value * 10 + (code - 0x30);
      digits++;
      if (places >= 0) places++;
    } else if (code === 0x2d) isNegative = !isNegative;
    else if (code === 0x2e && places < 0) places = 0;
    else if (code !== 0x20 && code !== 0x2b) fail('DIGIT', `"${text.slice(0, 40).trimEnd()}"`);
  }
  if (digits > 1000) fail('BIGNUM');
  const exact =
    value <= SAFE
      ? value
      : BigInt(text.replace(/[^\dp-y]/g, '').replace(/[p-y]/, (last) => String(last.charCodeAt(0) & 15)));
  return rescale(isNegative ? -exact : exact, Math.max(places, 0), scale, truncates);
}

/** How many fraction digits the text of a number has. */
export function scaleOfText(text: string): number {
  return Math.min((text.split('.')[1] ?? '').replace(/\D/g, '').length, DIGITS_LIMIT);
}

/** `^B`, `^O` and `^X`: an i4 where 32 bits hold it, unless a size is given. */
export function parseRadix(text: string, radix: number, size = 0): Exact {
  const digits = text.replaceAll(' ', '');
  const [prefix, pattern, error] =
    radix === 2
      ? (['0b', /^[01]*$/, 'BDIGXP'] as const)
      : radix === 8
        ? (['0o', /^[0-7]*$/, 'ODIGXP'] as const)
        : (['0x', /^[\da-f]*$/i, 'HDIGXP'] as const);
  if (!pattern.test(digits)) fail(error, text.slice(0, 40));
  const value = BigInt(`${prefix}0${digits.slice(-64)}`);
  return wrap(value, size >= 1 && size <= 8 ? size : value >> 32n === 0n ? 4 : 8);
}
