import type { Span } from '../../source/span';
import {
  ANY_DECIMAL,
  ANY_IMPLIED,
  ANY_NUMBER,
  isNumeric,
  isString,
  isSubclass,
  objectType,
  stringType,
} from '../check/types';
import { messages } from '../messages';
import { comparisonOf } from '../syntax/operators';
import type { ExpressionOf } from '../syntax/tree';
import { isNumber } from './code';
import { isText, toHandle, toNumber, toScale, toText, toTruth, toWhole } from './convert';
import { constantText, operandOf } from './expression';
import { arithmetic, bitwise, constantNumber, negate } from './numbers';
import type { RoutineCompiler } from './routine';
import { numberValue, textValue, truthValue, type NumberValue, type Operand } from './values';
import { fractionArithmetic } from './fractions';
import { compare } from './comparison';
import { division } from './division';

function textOperation(
  routine: RoutineCompiler,
  span: Span,
  operator: string,
  left: Operand,
  right: Operand,
): Operand {
  if (
    operator === '+' &&
    left.form === 'text' &&
    right.form === 'text' &&
    left.constant !== undefined &&
    right.constant !== undefined
  ) {
    return constantText(routine, span, left.constant + right.constant);
  }
  const first = toText(routine, left);
  const second = toText(
    routine,
    right,
    operator === '+' ? 'what is joined to text' : 'what is taken from text',
  );
  return textValue(
    span,
    routine.code.temp(`${operator === '+' ? 'join' : 'without'}(${first},${second})`),
    isString(left.type) || isString(right.type),
  );
}

function rounding(
  routine: RoutineCompiler,
  span: Span,
  operator: string,
  left: Operand,
  right: Operand,
): Operand {
  const { code } = routine;
  const count = toWhole(routine, right, 'a number of digits');
  if (operator === '##' && isNumber(count) && count <= 0 && count >= -28) {
    const value = left.form === 'quotient' ? left : toNumber(routine, left);
    const scale =
      value.form === 'quotient' || !isNumber(value.scale) ? -count : Math.min(value.scale, -count);
    return {
      ...toScale(routine, value, scale + 0, undefined, false),
      span,
      isLoose: false,
      type: scale > 0 ? ANY_IMPLIED : ANY_DECIMAL,
    };
  }
  const value = toNumber(routine, left);
  if (operator === '#') {
    const whole = toScale(routine, value, 0, undefined, count !== 0);
    return numberValue(span, code.temp(`roundOff(${whole.code},${count})`), whole.most + 1);
  }
  const scale = isNumber(count) && count > 0 ? 0 : code.temp(`scaleAfterRounding(${value.scale},${count})`);
  return numberValue(
    span,
    code.temp(`roundAt(${value.code},${value.scale},${count})`),
    Infinity,
    scale,
    scale === 0 ? ANY_DECIMAL : ANY_NUMBER,
  );
}

/** Any binary operator that needs both its operands. */
export function operate(
  routine: RoutineCompiler,
  span: Span,
  operator: string,
  left: Operand,
  right: Operand,
): Operand {
  const comparison = comparisonOf(operator);
  if (comparison) return truthValue(span, compare(routine, comparison, left, right));
  if (operator === 'xor')
    return truthValue(span, routine.code.temp(`${toTruth(routine, left)}!==${toTruth(routine, right)}`));
  if ((operator === '+' || operator === '-') && isText(left))
    return textOperation(routine, span, operator, left, right);
  if (operator === '#' || operator === '##') return rounding(routine, span, operator, left, right);
  if ((left.form === 'quotient' || right.form === 'quotient') && /^([-+*]|\/\/?)$/.test(operator)) {
    const [x, y] = [left, right].map((each) =>
      each.form === 'quotient' ? each : toNumber(routine, each, `an operand of ${operator}`),
    );
    return fractionArithmetic(routine, span, operator, x, y);
  }
  const [a, b] = [left, right].map((each) =>
    toNumber(routine, each, `an operand of ${operator.toUpperCase()}`),
  );
  if (/^[-+*]$/.test(operator)) return arithmetic(routine, span, operator, a, b);
  if (operator === '/' || operator === '//') return division(routine, span, a, b, operator === '//');
  if (operator === 'mod') routine.giveUp(messages.notSupported, span, { what: '.MOD., which is .NET only,' });
  return bitwise(routine, span, operator, toScale(routine, a, 0), toScale(routine, b, 0));
}

export function binary(routine: RoutineCompiler, expression: ExpressionOf<'binary'>): Operand {
  return binaryAfter(routine, operandOf(routine, expression.left), expression);
}

/** `first` is the value of its left side. */
export function binaryAfter(
  routine: RoutineCompiler,
  first: Operand,
  { operator, right, span }: ExpressionOf<'binary'>,
): Operand {
  const { code } = routine;
  if (operator === 'and' || operator === 'or') {
    const result = code.temp(toTruth(routine, first));
    const { temps } = code;
    code.branch(operator === 'and' ? result : `!${result}`, () =>
      code.emit(`${result}=${toTruth(routine, operandOf(routine, right))};`),
    );
    code.temps = temps;
    return truthValue(span, result);
  }
  // Left to right: the right side may change the variable on the left.
  const held = first.form === 'place' && isNumeric(first.type) ? toNumber(routine, first) : first;
  return operate(routine, span, operator, held, operandOf(routine, right));
}

export function unary(routine: RoutineCompiler, { operator, operand, span }: ExpressionOf<'unary'>): Operand {
  const value = operandOf(routine, operand);
  if (operator === 'not') return truthValue(span, `(!${toTruth(routine, value)})`);
  const number = toNumber(routine, value, `the operand of ${operator}`);
  if (operator === '~')
    return bitwise(routine, span, '^', toScale(routine, number, 0), constantNumber(routine, span, -1n));
  return operator === '-' ? negate(routine, span, number) : number;
}

export function conditional(
  routine: RoutineCompiler,
  { test, whenTrue, whenFalse, span }: ExpressionOf<'conditional'>,
): Operand {
  const { code } = routine;
  const truth = code.temp(toTruth(routine, operandOf(routine, test)));
  const [result, scale] = [code.temp(0), code.temp(0)];
  const { temps } = code;
  const sides = [whenTrue, whenFalse].map((side) => {
    let value!: Operand;
    code.temps = temps;
    const lines = code.capture(() => (value = operandOf(routine, side)));
    return { value, lines, temps: code.temps };
  });
  const [a, b] = sides.map(({ value }) => value);
  const isNumbers = isNumeric(a.type);
  const isAlphas = !isNumbers && a.type.kind === 'alpha' && b.type.kind === 'alpha';
  const classes = [a, b].flatMap(
    ({ type }) => (type.kind === 'alpha' ? stringType().class : type.class) ?? [],
  );
  const common =
    classes.find((each) => classes.every((other) => isSubclass(other, each)))?.handle ?? objectType();
  if (!isNumbers && isNumeric(b.type))
    routine.giveUp(messages.typeMismatch, b.span, {
      what: 'the value after the colon',
      wanted: 'like the one before it',
      found: 'a number',
    });
  const numbers: NumberValue[] = [];
  const [first, second] = sides.map((side) => () => {
    code.append(side.lines);
    code.temps = side.temps;
    if (!isNumbers)
      return code.emit(
        `${result}=${isAlphas ? toText(routine, side.value) : toHandle(routine, side.value, common, 'this value')};`,
      );
    const number = toNumber(routine, side.value, 'the value after the colon');
    numbers.push(number);
    code.emit(`${result}=${number.code};${scale}=${number.scale};`);
  });
  code.branch(truth, first, second);
  code.temps = temps;
  if (!isNumbers)
    return isAlphas ? textValue(span, result) : { form: 'object', span, type: common, code: result };
  const [x, y] = numbers;
  const isFixed = isNumber(x.scale) && x.scale === y.scale;
  const type =
    x.type.isImplied || y.type.isImplied
      ? ANY_IMPLIED
      : !isFixed
        ? ANY_NUMBER
        : x.constant === undefined || x.type.name
          ? x.type
          : y.type;
  return {
    ...numberValue(span, result, Math.max(x.most, y.most), isFixed ? x.scale : scale, type),
    isLoose: x.isLoose || y.isLoose,
  };
}
