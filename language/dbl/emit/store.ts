import { isNumeric, describeType } from '../check/types';
import { messages } from '../messages';
import { LONGEST_ACCESSOR, LONGEST_COPY } from './accessors';
import { isNumber, plus, type Code } from './code';
import {
  isBytes,
  isNumberArgument,
  isNumberLike,
  isText,
  mismatch,
  storedText,
  toHandle,
  toNumber,
  toScale,
  toText,
  unbox,
} from './convert';
import { GIVEN_UP, type RoutineCompiler } from './routine';
import {
  mayBeBig,
  numberValue,
  type NumberValue,
  type Operand,
  type Place,
  type Target,
  type Value,
} from './values';
import { parseMask } from '../runtime/mask';
import { castTo } from './type-casts';
import { SMALL_DIGITS } from '../runtime/initial-values';

const INTEGER_WRITERS: Record<number, string> = { 1: 'setInt8', 2: 'setInt16', 4: 'setInt32' };
/** A literal is kept padded to the size of its destination, up to this. */
const LONGEST_PADDED = 128;

export function toTarget(routine: RoutineCompiler, value: Value, what: string): Target {
  if (value.type.kind === 'unknown') throw GIVEN_UP;
  if (value.form === 'property') return value;
  if (value.form !== 'place') return routine.giveUp(messages.notVariable, value.span, { what });
  return value.readOnly ? routine.giveUp(messages.readOnly, value.span, value.readOnly) : value;
}

export function checkWritable(routine: RoutineCompiler, { descriptor }: Place): void {
  if (descriptor) routine.code.emit(`if(!${descriptor}.isWritable)unwritable(${descriptor});`);
}

/** Bytes that a statement is about to change. */
export function toWritableBytes(routine: RoutineCompiler, value: Value, what: string): Place {
  const target = toTarget(routine, value, what);
  if (target.form !== 'place' || !isBytes(target))
    return mismatch(routine, value, what, 'a field of fixed size');
  checkWritable(routine, target);
  return target;
}

export function copyBytes(routine: RoutineCompiler, address: Code, from: Code, length: number): void {
  if (length === 0) return;
  const { code, module } = routine;
  if (length === 1) code.emit(`B[${address}]=B[${from}];`);
  else if (length <= LONGEST_COPY) code.emit(`${module.accessors.of('copy', length)}(${address},${from});`);
  else code.emit(`B.copyWithin(${address},${from},${plus(from, length)});`);
}

function fillBytes(routine: RoutineCompiler, address: Code, length: Code, byte: number): void {
  const isShort = isNumber(length) && length <= LONGEST_COPY;
  if (isShort)
    copyBytes(
      routine,
      address,
      routine.module.literal(String.fromCharCode(byte).repeat(LONGEST_COPY)),
      length,
    );
  else routine.code.emit(`mem.fill(${address},${length},${byte});`);
}

function writeCell({ code }: RoutineCompiler, { cell, length }: Place, value: NumberValue): void {
  const size = Number(length);
  const fits = `${mayBeBig(value) ? `typeof ${value.code}==="number"&&` : ''}Math.abs(${value.code})<1e${size}`;
  const kept =
    value.most < 10 ** size ? value.code : `${fits}?${value.code}:keepDigits(${value.code},${size})`;
  code.emit(`V.set${size > SMALL_DIGITS ? 'Float64' : 'Int32'}(${cell},${kept},true);`);
}

/** `value` is at the scale of the place. */
function writeNumber(routine: RoutineCompiler, place: Place, value: NumberValue): void {
  const { address, length, type } = place;
  const { code, module } = routine;
  const either = (fast: string | undefined, slow: string): void =>
    code.emit(
      !fast ? slow : mayBeBig(value) ? `if(typeof ${value.code}==="number")${fast}else ${slow}` : fast,
    );
  if (place.cell) writeCell(routine, place, value);
  else if (isNumberArgument(place)) code.emit(`${place.descriptor}.write(${value.code});`);
  else if ((place.shape ?? type).kind === 'packed')
    code.emit(`mem.putPacked(${address},${length},${value.code},${type.digits});`);
  else if ((place.shape ?? type).kind === 'integer') {
    const writer = isNumber(length) ? INTEGER_WRITERS[length] : undefined;
    either(
      writer && `V.${writer}(${address},${value.code},true);`,
      `mem.putInteger(${address},${length},${value.code});`,
    );
  } else {
    const hasAccessor = isNumber(length) && length >= 1 && length <= LONGEST_ACCESSOR;
    either(
      hasAccessor ? `${module.accessors.of('put', length)}(${address},${value.code});` : undefined,
      `mem.putDecimal(${address},${length},${value.code});`,
    );
  }
}

function storeText(routine: RoutineCompiler, place: Place, value: Operand): void {
  const { address, length } = place;
  const isPadded =
    value.form === 'text' && value.constant !== undefined && isNumber(length) && length <= LONGEST_PADDED;
  const source = storedText(
    routine,
    isPadded ? { ...value, constant: value.constant!.padEnd(length) } : value,
  );
  if (!source) return routine.code.emit(`mem.putText(${address},${length},${toText(routine, value)});`);
  if (isNumber(length) && isNumber(source.length)) {
    const kept = Math.min(length, source.length);
    copyBytes(routine, address, source.address, kept);
    fillBytes(routine, plus(address, kept), length - kept, 0x20);
  } else routine.code.emit(`mem.move(${address},${length},${source.address},${source.length});`);
  if (place.type.slots === 0) return;
  if (source.type.owner !== place.type.owner)
    mismatch(routine, value, 'the value for data that holds handles', describeType(place.type));
  routine.code.emit(
    `copyHandles(${place.handles},${place.slot},${source.handles},${source.slot},${place.type.slots});`,
  );
  routine.mayRelease = true;
}

/** Code that gives a parsed format. */
export function maskOf(routine: RoutineCompiler, format: Operand): string {
  if (format.form === 'text' && format.constant !== undefined)
    return routine.module.constant(parseMask(format.constant));
  return routine.code.temp(`parseMask(${toText(routine, format, 'a format')})`);
}

/** The text of a number, as %STRING gives it. */
export function numberTextOf(routine: RoutineCompiler, value: Operand, mask?: string): string {
  const { code, scale, isLoose = false } = toNumber(routine, value);
  return routine.code.temp(
    mask ? `applyMask(${code},${scale},${mask},${isLoose})` : `numberText(${code},${scale},${isLoose})`,
  );
}

export function parsedText(routine: RoutineCompiler, value: Operand, scale: Code): NumberValue {
  const text = toText(routine, value);
  return numberValue(
    value.span,
    routine.code.temp(`parseNumber(${text},${scale},${routine.symbol.truncates})`),
    Infinity,
    scale,
  );
}

/** Stores a value, converted as assignment converts it. */
export function assign(routine: RoutineCompiler, target: Target, given: Operand): void {
  if (target.form === 'property') return target.set(given);
  const { type, scale } = target;
  const value = type.kind !== 'handle' && given.type.class?.boxed ? unbox(routine, given) : given;
  if (!isNumberArgument(target)) checkWritable(routine, target);
  if (type.class?.boxed && value.type.class === type.class.root)
    return assign(routine, target, castTo(routine, type, value, value.span));
  if (type.kind === 'handle') {
    routine.code.emit(`${target.handles}[${target.slot}]=${toHandle(routine, value, type, 'the value')};`);
    routine.mayRelease = true;
  } else if (!isText(value) && !isNumberLike(value))
    mismatch(routine, value, 'the value', isNumeric(type) ? 'a number' : 'text');
  else if (isNumeric(type))
    writeNumber(
      routine,
      target,
      isText(value) ? parsedText(routine, value, scale) : toScale(routine, value, scale),
    );
  else if (isText(value)) storeText(routine, target, value);
  else
    routine.code.emit(
      `mem.putJustified(${target.address},${target.length},${numberTextOf(routine, value)},false);`,
    );
}

/** Blanks, zero or no object. */
export function clear(routine: RoutineCompiler, place: Place): void {
  const { code } = routine;
  const { kind } = place.element ?? place.type;
  const { slots } = place.type;
  checkWritable(routine, place);
  if (isNumberArgument(place) || place.shape || place.cell || place.type.kind === 'packed')
    return writeNumber(routine, place, numberValue(place.span, 0, 0));
  if (place.type.kind !== 'handle')
    fillBytes(routine, place.address, place.length, kind === 'alpha' ? 0x20 : kind === 'decimal' ? 0x30 : 0);
  if (slots > 0) code.emit(`${place.handles}.fill(null,${place.slot},${plus(place.slot, slots)});`);
  routine.mayRelease ||= slots > 0;
}
