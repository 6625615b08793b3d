// Calls of methods and properties: choosing among overloads, and finding the override at run time.
import type { Span } from '../../source/span';
import { LIBRARY_SLOTS } from '../check/class-members';
import { nativesOf } from '../check/library';
import { signatureOf } from '../check/routines';
import type { ClassSymbol, Native, Property, Routine } from '../check/symbols';
import { isNumeric, objectType, VOID } from '../check/types';
import { messages } from '../messages';
import type { Name } from '../syntax/cursor';
import { suitability } from './arguments';
import { invoke, operandsOf, type Operands } from './calls';
import { existing, isText, toHandle, toNumber, toText } from './convert';
import { checkAccess } from './fields';
import { callNative, nativeFits, nativeType, noneFits } from './natives';
import { GIVEN_UP, type RoutineCompiler } from './routine';
import { numberTextOf } from './store';
import { objectValue, truthValue, type Operand, type PropertyValue, type Value } from './values';

/** Undefined where the arguments do not fit. */
function score({ parameters, isVarargs }: Routine, args: Operands): number | undefined {
  if (args.length > parameters.length && !isVarargs) return undefined;
  const scores = parameters.map((parameter, at) => {
    const value = args[at];
    return value ? suitability(value, parameter) : parameter.isRequired ? 0 : 0.5;
  });
  return scores.includes(0) ? undefined : scores.reduce((sum, each) => sum + each - 5, 0);
}

/** The best of the overloads. Of equals the first wins, which is that of the nearest class. */
export function chooseOverload(methods: readonly Routine[], args: Operands): Routine | undefined {
  let best: { method: Routine; points: number } | undefined;
  for (const method of methods) {
    const points = score(method, args);
    if (points !== undefined && (!best || points > best.points)) best = { method, points };
  }
  return best?.method;
}

function needsObject(routine: RoutineCompiler, name: string, span: Span): never {
  return routine.giveUp(messages.misplaced, span, {
    problem: `${name} belongs to an object, and there is none here`,
    advice: 'Call it through an object, or make it STATIC.',
  });
}

const isParent = (object: Operand | undefined): boolean =>
  object?.form === 'object' && object.isParent === true;

function callMethod(
  routine: RoutineCompiler,
  method: Routine,
  name: string,
  object: Operand | undefined,
  args: Operands,
  span: Span,
  live?: number,
): Operand {
  checkAccess(routine, name, method.access, method.owner, span);
  if (!method.hasSelf) return invoke(routine, method, args, span, { live });
  const self = existing(routine, object ?? needsObject(routine, name, span));
  const isVirtual = method.virtualSlot !== undefined && !isParent(object);
  return invoke(routine, method, args, span, {
    self,
    live,
    index: isVirtual ? `${self}.type.methods[${method.virtualSlot}].index` : undefined,
  });
}

/** A member of the library, unless the object's class overrides it. */
function callLibraryMember(
  routine: RoutineCompiler,
  native: Native,
  object: Operand | undefined,
  args: Operands,
  span: Span,
): Operand {
  const { code, program } = routine;
  if (native.isStatic) return callNative(routine, native, args, span);
  const self = existing(routine, object ?? needsObject(routine, native.name, span));
  const slot = LIBRARY_SLOTS.indexOf(native.name.toUpperCase());
  const override =
    slot < 0 || isParent(object)
      ? undefined
      : program.classes.find(({ methods }) => methods[slot])?.methods[slot];
  if (!override || score(override, args) === undefined) return callNative(routine, native, args, span, self);
  const result = code.temp('null');
  const isTruth = native.result === 'boolean';
  const keep = (value: Operand): void =>
    code.emit(`${result}=${isTruth ? `${toNumber(routine, value).code}!==0` : toText(routine, value)};`);
  const index = `${self}.type.methods[${slot}].index`;
  code.branch(
    `${self}.type?.methods[${slot}]`,
    () => keep(invoke(routine, override, args, span, { self, index })),
    () => keep(callNative(routine, native, args, span, self)),
  );
  return isTruth
    ? truthValue(span, result)
    : { form: 'text', span, type: nativeType('string'), code: result };
}

/** A property or indexer of the library. */
export function libraryProperty(
  routine: RoutineCompiler,
  type: ClassSymbol,
  getter: Native,
  object: Operand | undefined,
  indexes: Operands,
  span: Span,
): PropertyValue {
  const [setter] = nativesOf(type, `${getter.name.toUpperCase()}=`);
  const call = (native: Native, args: Operands): Operand =>
    nativeFits(native, args)
      ? callLibraryMember(routine, native, object, args, span)
      : noneFits(routine, getter.name, [native.signature], span);
  return {
    form: 'property',
    span,
    type: nativeType(getter.result),
    get: () => call(getter, indexes),
    set: (value) =>
      void (setter
        ? call(setter, [...indexes, value])
        : routine.giveUp(messages.readOnly, span, { name: getter.name, reason: 'a property with no SET' })),
  };
}

export function methodsOf(
  routine: RoutineCompiler,
  type: ClassSymbol,
  name: Name,
  methods: readonly Routine[],
  natives: readonly Native[],
  object: Operand | undefined,
): Value {
  if (methods.length === 0 && !natives[0].parameters)
    return libraryProperty(routine, type, natives[0], object, [], name.span);
  const call = (written: Parameters<typeof operandsOf>[1], span: Span): Value => {
    const { temps } = routine.code;
    const args = operandsOf(routine, written);
    const native = natives.find((each) => nativeFits(each, args));
    const method =
      chooseOverload(methods, args) ?? (methods.length === 1 && !native ? methods[0] : undefined);
    if (method) routine.program.refer(method, name);
    if (method) return callMethod(routine, method, name.text, object, args, span, temps);
    if (native) return callLibraryMember(routine, native, object, args, span);
    if (routine.program.doubtful.has(name.key)) throw GIVEN_UP;
    return noneFits(
      routine,
      name.text,
      [...methods.map(signatureOf), ...natives.map(({ signature }) => signature)],
      span,
    );
  };
  return { form: 'callable', span: name.span, type: VOID, call };
}

export function propertyOf(
  routine: RoutineCompiler,
  property: Property,
  name: Name,
  object: Operand | undefined,
  indexes: Operands,
): PropertyValue {
  const { getter, setter, type } = property;
  const { span, text } = name;
  if (property.key === name.key && indexes.length === 0) routine.program.refer(property, name);
  const lacks = (side: string): never =>
    routine.giveUp(messages.misplaced, span, {
      problem: `the property ${text} has no ${side} method${side === 'SET' ? ' (READONLY)' : ''}`,
      advice: `Add METHOD ${side} to it.`,
    });
  return {
    form: 'property',
    span,
    type,
    get: () => callMethod(routine, getter ?? lacks('GET'), text, object, indexes, span),
    set: (value) => void callMethod(routine, setter ?? lacks('SET'), text, object, [...indexes, value], span),
  };
}

/** Any value as text, through ToString for an object. */
export function textOfAny(routine: RoutineCompiler, value: Operand): string {
  const { code } = routine;
  if (isText(value)) return toText(routine, value);
  if (isNumeric(value.type) && !value.type.enumeration) return numberTextOf(routine, value);
  const root = objectType().class!;
  const object = objectValue(value.span, toHandle(routine, value, objectType(), 'this value'), root);
  const result = code.temp('""');
  const toString = (): string =>
    toText(routine, callLibraryMember(routine, nativesOf(root, 'TOSTRING')[0], object, [], value.span));
  code.branch(`${object.code}!==null`, () => code.emit(`${result}=${toString()};`));
  return result;
}
