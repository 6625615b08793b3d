import type { Span } from '../../source/span';
import { ANY_ALPHA } from '../check/types';
import { messages } from '../messages';
import type { Expression, ExpressionOf } from '../syntax/tree';
import type { Code } from './code';
import { isBytes, isText, settle, toText, toTruth, toWhole } from './convert';
import { extentOf, indexed, ranged, subscripted } from './subscripts';
import { nameValue } from './names';
import { memberValue } from './members';
import { constantNumber } from './numbers';
import { creation, elementOf } from './objects';
import { cast, instanceTest } from './type-casts';
import { binary, conditional, operate, unary } from './operators';
import type { RoutineCompiler } from './routine';
import { assign, toTarget } from './store';
import { textValue, type Operand, type Target, type Value } from './values';

export const operandOf = (routine: RoutineCompiler, expression: Expression): Operand =>
  settle(routine, valueOf(routine, expression));

export const wholeOf = (routine: RoutineCompiler, expression: Expression, what: string): Code =>
  toWhole(routine, operandOf(routine, expression), what);

export const textOf = (routine: RoutineCompiler, expression: Expression, what: string): string =>
  toText(routine, operandOf(routine, expression), what);

export const targetOf = (routine: RoutineCompiler, expression: Expression, what: string): Target =>
  toTarget(routine, valueOf(routine, expression), what);

/** A JavaScript boolean. After an error the statements that depend on it are still checked. */
export function conditionOf(routine: RoutineCompiler, expression: Expression): string {
  return routine.attempt(() => toTruth(routine, operandOf(routine, expression))) ?? 'false';
}

export function constantText(routine: RoutineCompiler, span: Span, constant: string): Operand {
  return { form: 'text', span, type: ANY_ALPHA, code: routine.module.constant(constant), constant };
}

/** Subscripts are not part of what ^M maps. */
function subscriptsOf(routine: RoutineCompiler, expressions: readonly Expression[]): Code[] {
  const { mapping } = routine;
  routine.mapping = undefined;
  const subscripts = expressions.map((each) => wholeOf(routine, each, 'a subscript'));
  routine.mapping = mapping;
  return subscripts;
}

function index(
  routine: RoutineCompiler,
  { object, indexes, span }: ExpressionOf<'index'>,
  following: readonly string[],
): Value {
  const array = settle(routine, valueOf(routine, object, following));
  const isFixed = array.form === 'place' && (array.dimensions.length > 0 || array.type.kind !== 'handle');
  return isFixed
    ? indexed(routine, array, subscriptsOf(routine, indexes), span)
    : elementOf(routine, array, indexes, span);
}

/** Whether it is `field(n)`, rather than a call with one argument. */
function isSubscripted(written: Expression, value: Operand): boolean {
  if (written.kind !== 'apply' || written.args.length !== 1 || value.form !== 'place') return false;
  const { object } = written;
  return (object.kind === 'name' || object.kind === 'member') && object.name.key === value.field?.key;
}

function apply(
  routine: RoutineCompiler,
  { object, args, hasLength, span }: ExpressionOf<'apply'>,
  following: readonly string[],
): Value {
  const named = valueOf(routine, object, following);
  if (named.form === 'callable' && !hasLength) return named.call(args, span);
  const value = settle(routine, named);
  const written = args.filter((each) => each !== undefined);
  if (
    written.length !== args.length ||
    args.length < 1 ||
    args.length > 2 ||
    (hasLength && args.length < 2)
  ) {
    routine.giveUp(messages.badSubscript, span, {
      problem: 'a variable takes one subscript, or a range of two numbers',
    });
  }
  const [first, second] = subscriptsOf(routine, written);
  if (second === undefined) {
    if (value.form === 'place' && (isBytes(value) || value.dimensions.length > 0))
      return subscripted(routine, value, first, span);
    return routine.giveUp(messages.badSubscript, span, {
      problem: 'only a field of fixed size takes a subscript in parentheses',
    });
  }
  if (isSubscripted(object, value))
    routine.giveUp(messages.badSubscript, span, {
      problem: 'a subscript in parentheses cannot be ranged; write it as [index]',
    });
  const { start, length } = extentOf(routine, first, second, hasLength);
  if (isBytes(value)) return ranged(routine, value, { start, length }, span);
  if (!isText(value))
    routine.giveUp(messages.badSubscript, span, { problem: 'only a field or text can be ranged' });
  return textValue(span, routine.code.temp(`slice(${toText(routine, value)},${start},${length})`));
}

function assignment(
  routine: RoutineCompiler,
  { target: left, operator, value: right, span }: ExpressionOf<'assign'>,
): Value {
  const target = targetOf(routine, left, 'the left side of an assignment');
  const value = operandOf(routine, right);
  assign(
    routine,
    target,
    operator ? operate(routine, span, operator, settle(routine, target), value) : value,
  );
  return { ...target, span };
}

/** `following` are the names of the members that come after it, which may tell fields of one name apart. */
export function valueOf(
  routine: RoutineCompiler,
  expression: Expression,
  following: readonly string[] = [],
): Value {
  const { span } = expression;
  switch (expression.kind) {
    case 'number':
      return constantNumber(routine, span, expression.value, expression.scale);
    case 'text':
      return constantText(routine, span, expression.value);
    case 'name':
      return nameValue(routine, expression.name, following);
    case 'member': {
      const object = valueOf(routine, expression.object, [expression.name.key, ...following]);
      return { ...memberValue(routine, object, expression.name, following), span };
    }
    case 'index':
      return index(routine, expression, following);
    case 'apply':
      return apply(routine, expression, following);
    case 'parentheses':
      return valueOf(routine, expression.operand);
    case 'unary':
      return unary(routine, expression);
    case 'binary':
      return binary(routine, expression);
    case 'assign':
      return assignment(routine, expression);
    case 'conditional':
      return conditional(routine, expression);
    case 'cast':
      return cast(routine, expression.type, operandOf(routine, expression.operand), span);
    case 'is':
      return instanceTest(routine, expression.type, operandOf(routine, expression.operand), span);
    case 'new':
      return creation(routine, expression);
  }
}
