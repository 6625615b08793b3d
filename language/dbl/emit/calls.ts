// Calls of the user's own routines, and the results that they give.
import type { Span } from '../../source/span';
import type { Routine, Type } from '../check/symbols';
import { ANY_ALPHA, ANY_NUMBER, isNumeric, isString } from '../check/types';
import { messages } from '../messages';
import type { Arguments } from '../syntax/tree';
import { OMITTED, pass, passAsItIs, type Passing } from './arguments';
import { plus } from './code';
import { isBytes, isText, toHandle, toNumber, toScale, toText } from './convert';
import { operandOf } from './expression';
import { GIVEN_UP, type RoutineCompiler } from './routine';
import { numberTextOf, parsedText } from './store';
import { nothing, numberValue, placeAt, textValue, type Operand } from './values';
import { markOfParameter } from './cells';

export type Operands = readonly (Operand | undefined)[];

export const operandsOf = (routine: RoutineCompiler, args: Arguments): Operands =>
  args.map((each) => each && operandOf(routine, each));

export interface CallOptions {
  /** The object of a method. */
  readonly self?: string;
  /** Code that gives the routine's index, where that is known only at run time. */
  readonly index?: string;
  /** The temporaries that are needed after the call. Those of its own arguments are not. */
  readonly live?: number;
}

export function emitCall(
  routine: RoutineCompiler,
  index: number | string,
  passings: readonly Passing[],
  { self, live }: CallOptions,
): void {
  const { code, module } = routine;
  const reset = (at: number): string => (module.hasDestructors ? `g.args[${at}].omit();` : '');
  const descriptors = passings.map((passing, at) => reset(at) + passing.fill(`g.args[${at}]`)).join('');
  code.emit(`g=rt.enter(${index},${passings.length});${self ? `g.self=${self};` : ''}${descriptors}`);
  // An object must stay within reach of the collector while the routine works on its bytes.
  const needed = live === undefined || descriptors.includes('.address') ? code.temps : live;
  code.suspendIf(typeof index === 'number' ? `r${index}(g)` : 'R[g.routine](g)', needed);
  code.temps = needed;
  routine.mayRelease = true;
}

/** What the routine that has just left gave. */
function resultValue(routine: RoutineCompiler, type: Type, span: Span): Operand {
  const { code } = routine;
  if (type.kind === 'void') return nothing(span);
  if (type.kind === 'unknown') throw GIVEN_UP;
  const result = code.temp('stack[rt.height].result');
  if (type.kind === 'handle') return { form: 'object', span, type, code: result };
  if (type.members) {
    const { offset, slot } = routine.allocate(type.size, type.slots, span);
    const address = plus('b', offset);
    code.emit(`mem.putText(${address},${type.size},${type.slots > 0 ? `${result}[0]??""` : result});`);
    if (type.slots > 0) code.emit(`if(${result})copyHandles(L,${slot},${result},1,${type.slots});`);
    return placeAt(span, type, address, plus(address, type.size), 'L', slot);
  }
  if (type.kind === 'alpha') return textValue(span, result);
  const most =
    type.size === 0
      ? Infinity
      : type.kind === 'integer'
        ? 2 ** (type.size * 8 - 1)
        : 10 ** (type.digits ?? type.size);
  return numberValue(
    span,
    result,
    most,
    hasOwnScale(type) ? code.temp('stack[rt.height].resultScale') : type.scale,
    type,
  );
}

const hasOwnScale = (type: Type): boolean => type.size === 0 && (type.isImplied || type.kind === 'numeric');

function numberResult(routine: RoutineCompiler, type: Type, value: Operand): string {
  if (hasOwnScale(type)) {
    const { code, scale, isLoose } = toNumber(routine, value, 'the result');
    const places = isLoose ? routine.code.temp(`significantPlaces(${code},${scale})`) : scale;
    routine.code.emit(`f.resultScale=${places};`);
    return isLoose ? `rescale(${code},${scale},${places})` : String(code);
  }
  const { code, most } = isText(value)
    ? parsedText(routine, value, type.scale)
    : toScale(routine, value, type.scale, 'the result');
  const digits = type.digits ?? type.size;
  if (type.size === 0 || most < (type.kind === 'integer' ? 2 ** (type.size * 8 - 1) : 10 ** digits))
    return String(code);
  if (type.kind !== 'integer') return `keepDigits(${code},${digits})`;
  return `typeof ${code}==="number"${type.size === 8 ? `?${code}` : `?${code}<<${32 - type.size * 8}>>${32 - type.size * 8}`}:wrap(${code},${type.size})`;
}

/** Leaves a value in the frame for the caller, as the routine's type has it. */
export function giveResult(routine: RoutineCompiler, value: Operand): void {
  const { symbol, code } = routine;
  const type = (symbol.result ??= isNumeric(value.type)
    ? ANY_NUMBER
    : value.type.kind === 'handle'
      ? value.type
      : ANY_ALPHA);
  if (type.kind === 'unknown') return;
  if (type.kind === 'handle') return code.emit(`f.result=${toHandle(routine, value, type, 'the result')};`);
  if (isNumeric(type)) return code.emit(`f.result=${numberResult(routine, type, value)};`);
  const text =
    isNumeric(value.type) && type.size > 0
      ? `${numberTextOf(routine, value)}.padStart(${type.size}).slice(-${type.size})`
      : toText(routine, value, 'the result');
  const sized =
    type.size > 0 && !isString(type) ? `${text}.padEnd(${type.size}).slice(0,${type.size})` : text;
  const hasHandles = type.slots > 0 && isBytes(value) && value.type.owner === type.owner;
  const handles = hasHandles
    ? `...${value.handles}.slice(${value.slot},${plus(value.slot, type.slots)})`
    : `...Array(${type.slots}).fill(null)`;
  code.emit(`f.result=${type.slots > 0 ? `[${sized},${handles}]` : sized};`);
}

function passingsFor(routine: RoutineCompiler, callee: Routine, args: Operands, span: Span): Passing[] {
  const { parameters, name } = callee;
  const isDoubtful = routine.program.doubtful.has(callee.key);
  if (isDoubtful) throw GIVEN_UP;
  const extra = args.slice(parameters.length).find(Boolean);
  if (extra && !callee.isVarargs)
    routine.giveUp(messages.tooManyArguments, extra.span, { routine: name, count: parameters.length });
  const count = Math.max(
    args.length,
    parameters.findLastIndex(({ fallback, isRequired }) => fallback ?? isRequired) + 1,
  );
  return Array.from({ length: count }, (_, at) => {
    const parameter = parameters.at(at);
    const value = args[at] ?? (parameter?.fallback && operandOf(routine, parameter.fallback));
    if (!value && parameter?.isRequired)
      routine.giveUp(messages.missingArgument, span, { name: parameter.name, routine: name });
    return !value
      ? OMITTED
      : parameter
        ? pass(routine, callee, parameter, value)
        : passAsItIs(routine, value);
  });
}

export function invoke(
  routine: RoutineCompiler,
  callee: Routine,
  args: Operands,
  span: Span,
  options: CallOptions = {},
): Operand {
  const type = routine.module.resultOf(callee) ?? (callee.result = ANY_NUMBER);
  const passings = passingsFor(routine, callee, args, span);
  const version = options.index
    ? undefined
    : routine.module.versionFor(
        callee,
        passings.map(({ shape }) => shape),
      );
  const fitted = passings.map((passing, at) => {
    if (!version?.shapes[at]?.isCell || !passing.asCell) return passing;
    routine.module.cells.noteBinding(markOfParameter(version.index, at), passing.asCell.place.address);
    return passing.asCell.passing;
  });
  emitCall(routine, version?.index ?? options.index ?? callee.index, fitted, options);
  return resultValue(routine, type, span);
}
