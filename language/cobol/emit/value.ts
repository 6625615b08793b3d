// A number in generated code. It is worked out in doubles where they are exact, and else as a Decimal.
import { decimal, fromFloat, type Decimal } from '../runtime/decimal';
import type { Code } from './code';
import type { Emitter } from './emitter';
import type { WideForm } from './wide';

/** Whole numbers up to this are exact in a double, with room left to round them. */
export const SAFE = 9e15;

export interface Term {
  /** A whole number. It has no effects, and is cheap to repeat unless it is about to be held. */
  readonly code: Code;
  /** The greatest magnitude that it can have. */
  readonly limit: number;
  /** Whether it can be negative. */
  readonly signed: boolean;
  /** Whether it can be NaN, which says that the exact path must be taken. */
  readonly risky?: boolean;
  /** Where it is NaN because it outgrew a double: the form that may still hold it. */
  readonly wide?: WideForm;
}

/** The number `code` / `divisor` / 10 ** `scale`. */
export interface Quick extends Term {
  readonly scale: number;
  readonly divisor?: Term;
  /** Whether the divisor may give a fraction that never ends, which the exact path cuts. */
  readonly recurring?: boolean;
  /** Whether that cut fraction was worked with further, so that a result that looks whole is not. */
  readonly doubtful?: boolean;
}

export interface Value {
  readonly quick?: Quick;
  /** The code of a double, where the number is floating-point. */
  readonly float?: Code;
  /** The code of an `Estimate`, for the result of an operation. */
  readonly estimate?: () => Code;
  /** The code of a `Decimal`. Asking for it emits nothing. */
  exact(out: Emitter): Code;
}

/** The whole number `code` over 10 ** `scale`. The code must be a constant or a variable. */
export function scaledValue(code: Code, scale: number, limit: number, signed = true): Value {
  const quick = { code, scale, limit, signed };
  return { quick, exact: (out) => out.pure(decimal, code, scale) };
}

/** `limit` is the greatest magnitude that the code can have. */
export function integerValue(code: Code, limit: number, signed = true): Value {
  return scaledValue(code, 0, limit, signed);
}

/** For code that gives a `Decimal`. */
export function decimalValue(code: Code): Value {
  return { exact: () => code };
}

export function floatValue(code: Code): Value {
  return { float: code, exact: (out) => out.pure(fromFloat, code) };
}

export function constantValue({ value, scale }: Decimal): Value {
  const code = Number(value);
  const exact = (out: Emitter): Code =>
    out.builder.once(`${value} ${scale}`, () => out.constant(decimal(value, scale)));
  return Math.abs(code) > SAFE
    ? { exact }
    : { quick: { code, scale, limit: Math.abs(code), signed: code < 0 }, exact };
}
