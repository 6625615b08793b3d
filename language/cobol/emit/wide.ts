// Whole numbers of up to 30 digits, each the exact sum of two doubles. They carry the products and sums that
// outgrow one double, at a fraction of the cost of a BigInt. Whatever does not fit becomes NaN. Each calculation
// is written out as one function, since pairs that went from call to call would have to be objects.
import type { Rounding } from '../../machine/decimal';
import { roundRest } from '../runtime/rounding';
import type { Code } from './code';
import type { Emitter } from './emitter';

export interface Wide {
  readonly high: Code;
  /** At most half of the last place of `high`. */
  readonly low: Code;
}

/** Writes the steps that make a number, and gives their result. */
export type WideForm = (code: WideCode) => Wide;

const WIDE_LIMIT = 2 ** 102;
/** Below this a quotient's first estimate is within two of the truth. */
const QUOTIENT_LIMIT = 2 ** 52;
const SPLITTER = 2 ** 27 + 1;

/** The body of one function, and the arguments that it is called with. */
export class WideCode {
  private readonly lines: string[] = [];
  private readonly names = new Map<string, string>();
  private readonly values: Code[] = [];

  /** A double that the caller has. */
  given(value: Code): Wide {
    if (typeof value === 'number') return { high: `(${value})`, low: 0 };
    if (!this.values.includes(value)) this.values.push(value);
    return { high: `a${this.values.indexOf(value)}`, low: 0 };
  }

  name(value: string): string {
    if (!this.names.has(value)) {
      this.lines.push(`const w${this.names.size} = ${value};`);
      this.names.set(value, `w${this.names.size}`);
    }
    return this.names.get(value)!;
  }

  sum(left: Wide, right: Wide, subtract: boolean): Wide {
    const signed = (part: Code): Code => (subtract && part !== 0 ? this.name(`-${part}`) : part);
    return this.normalised(this.exactSum(left.high, signed(right.high)), [left.low, signed(right.low)]);
  }

  /** Within the limit, at least one factor has no low part. */
  product(left: Wide, right: Wide): Wide {
    const cross = (low: Code, high: Code): Code => (low === 0 ? 0 : `${low} * ${high}`);
    const crosses = [cross(left.low, right.high), cross(right.low, left.high)];
    return this.normalised(this.exactProduct(left.high, right.high), crosses);
  }

  /** Dekker's method. */
  exactProduct(left: Code, right: Code): Wide {
    const high = this.name(`${left} * ${right}`);
    const [[leftHigh, leftLow], [rightHigh, rightLow]] = [this.halves(left), this.halves(right)];
    const lesser = `${leftHigh} * ${rightLow} + ${leftLow} * ${rightHigh} + ${leftLow} * ${rightLow}`;
    return { high, low: this.name(`${leftHigh} * ${rightHigh} - ${high} + ${lesser}`) };
  }

  /** The code of a call that runs the steps and gives the result. */
  call(out: Emitter, result: Code): Code {
    const body = [...this.lines, `return ${result};`].join('\n');
    const parameters = this.values.map((_, index) => `a${index}`).join(', ');
    return `${out.builder.helper(body, parameters, () => body)}(${this.values.join(', ')})`;
  }

  private exactSum(left: Code, right: Code): Wide {
    const high = this.name(`${left} + ${right}`);
    const fromRight = this.name(`${high} - ${left}`);
    return { high, low: this.name(`${left} - (${high} - ${fromRight}) + (${right} - ${fromRight})`) };
  }

  private halves(number: Code): [upper: Code, lower: Code] {
    const spread = this.name(`${SPLITTER} * ${number}`);
    const upper = this.name(`${spread} - (${spread} - ${number})`);
    return [upper, this.name(`${number} - ${upper}`)];
  }

  private normalised({ high, low }: Wide, extras: readonly Code[]): Wide {
    const checked = this.name(`Math.abs(${high}) < ${WIDE_LIMIT} ? ${high} : NaN`);
    const others = extras.filter((each) => each !== 0);
    return others.length === 0
      ? { high: checked, low }
      : this.exactSum(checked, this.name([low, ...others].join(' + ')));
  }
}

/** With `doubtful`, a quotient on the edge of a cut is left to the exact path, as by `unlessEven`. */
export function wideQuotient(
  out: Emitter,
  dividend: WideForm,
  divisor: Code,
  rounding: Rounding,
  doubtful: boolean,
): Code {
  const code = new WideCode();
  const { high, low } = dividend(code);
  const by = code.given(divisor).high;
  const [magnitude, step] = [code.name(`Math.abs(${high})`), code.name(`Math.abs(${by})`)];
  const size = code.name(`Math.floor(${magnitude} / ${step})`);
  const taken = code.exactProduct(size, step);
  const rest = `${magnitude} - ${taken.high} + ((${high} < 0 ? 0 - ${low} : ${low}) - ${taken.low})`;
  const sign = `${high} < 0 === ${by} < 0 ? 1 : -1`;
  const rounded = out.pure(roundRest, size, rest, step, sign, out.constant(rounding), String(doubtful));
  return code.call(out, `${size} < ${QUOTIENT_LIMIT} && ${step} < ${QUOTIENT_LIMIT / 4} ? ${rounded} : NaN`);
}

/** Of a positive divisor; never negative. */
export function wideModulus(out: Emitter, dividend: WideForm, divisor: Code): Code {
  const code = new WideCode();
  const { high, low } = dividend(code);
  const by = code.given(divisor).high;
  // The % of two doubles is a slow call. What is left after taking away an exact multiple is small and exact.
  const taken = code.exactProduct(code.name(`Math.floor(${high} / ${by})`), by);
  const rest = code.name(`${high} - ${taken.high} - ${taken.low} + ${low}`);
  const result = `${rest} - Math.floor(${rest} / ${by}) * ${by}`;
  return code.call(out, `${by} < ${QUOTIENT_LIMIT / 4} ? ${result} : NaN`);
}
