// NEW, and the elements of dynamic arrays and lists.
import type { Span } from '../../source/span';
import { nativesOf } from '../check/library';
import { elementType, requireSize } from '../check/resolve-type';
import { signatureOf } from '../check/routines';
import type { ClassSymbol, Type } from '../check/symbols';
import { arrayClassOf, isString, typeText } from '../check/types';
import { messages } from '../messages';
import type { Expression, ExpressionOf } from '../syntax/tree';
import { invoke, operandsOf, type Operands } from './calls';
import { plus, times, type Code } from './code';
import { existing, makeRoom, toText } from './convert';
import { operandOf, wholeOf } from './expression';
import { checkAccess } from './fields';
import { offsetOf } from './subscripts';
import { chooseOverload, libraryProperty, propertyOf } from './methods';
import { callNative, nativeFits, noneFits } from './natives';
import { GIVEN_UP, type RoutineCompiler } from './routine';
import { assign } from './store';
import {
  objectValue,
  placeAt,
  textValue,
  type ObjectValue,
  type Operand,
  type Place,
  type Value,
} from './values';

export function callConstructor(
  routine: RoutineCompiler,
  type: ClassSymbol,
  object: ObjectValue,
  args: Operands,
  span: Span,
): void {
  const natives = type.natives.get('NEW') ?? [];
  const native = natives.find((each) => nativeFits(each, args));
  if (native) return void (type !== type.root && callNative(routine, native, args, span, object.code));
  const constructors = type.constructors.filter(({ hasSelf }) => hasSelf);
  const chosen =
    chooseOverload(constructors, args) ?? (constructors.length === 1 ? constructors[0] : undefined);
  if (!chosen)
    return noneFits(
      routine,
      `the constructor of ${type.name}`,
      [...constructors.map(signatureOf), ...natives.map(({ signature }) => signature)],
      span,
    );
  checkAccess(routine, 'the constructor', chosen.access, type, span);
  invoke(routine, chosen, args, span, { self: object.code });
}

/** `offset` counts elements from 0. */
export function arrayElement(
  routine: RoutineCompiler,
  array: string,
  type: Type,
  offset: Code,
  span: Span,
): Place {
  const address = type.size > 0 ? routine.code.temp(plus(`${array}.address`, times(offset, type.size))) : 0;
  return placeAt(
    span,
    type,
    address,
    plus(address, type.size),
    `${array}.handles`,
    type.slots > 0 ? routine.code.atom(times(offset, type.slots)) : 0,
  );
}

function newArray(routine: RoutineCompiler, { type: spec, items, span }: ExpressionOf<'new'>): Operand {
  const { program, scope, code, module } = routine;
  const element = requireSize(program, spec, elementType(program, scope, spec));
  if (element.kind === 'unknown') throw GIVEN_UP;
  const dimensions = spec.dimensions!.map((each) => {
    if (typeof each !== 'string') return wholeOf(routine, each, 'a dimension');
    const problem = 'the size of this array is not given';
    return items && spec.dimensions!.length === 1
      ? items.length
      : routine.giveUp(messages.misplaced, spec.span, {
          problem,
          advice: 'Write a number, or list the values in braces.',
        });
  });
  const type = arrayClassOf(element, dimensions.length);
  makeRoom(routine);
  const array = code.temp(`createArray(rt,${module.constant(type)},[${dimensions.join()}])`);
  if (items) code.emit(`if(${array}.number<${items.length})badElement(${items.length},${array}.number);`);
  const { temps } = code;
  items?.forEach((item, at) => {
    assign(routine, arrayElement(routine, array, element, at, item.span), operandOf(routine, item));
    code.temps = temps;
  });
  return objectValue(span, array, type);
}

export function creation(routine: RoutineCompiler, expression: ExpressionOf<'new'>): Operand {
  const { type: spec, span } = expression;
  if (spec.dimensions) return newArray(routine, expression);
  const { program, scope, code, module } = routine;
  const named = elementType(program, scope, { ...spec, isHandle: true });
  const args = operandsOf(routine, expression.args);
  const type = named.class;
  if (named.kind === 'unknown') throw GIVEN_UP;
  if (isString(named) && args.length === 1 && args[0]) return textValue(span, toText(routine, args[0]), true);
  if (
    !type ||
    type.nature === 'abstract' ||
    type.nature === 'static' ||
    (!type.span && !type.natives.has('NEW'))
  ) {
    return routine.giveUp(messages.misplaced, spec.span, {
      problem: `NEW cannot make ${typeText(named)}`,
      advice: 'Name a class that is neither ABSTRACT nor STATIC.',
    });
  }
  if (type.size > 0 || type.destructors.length > 0) makeRoom(routine);
  const object = objectValue(
    span,
    code.temp(`create(rt,${module.constant(type)},${type.size > 0 ? module.objectTemplate(type) : 0})`),
    type,
  );
  callConstructor(routine, type, object, args, span);
  return object;
}

export function elementOf(
  routine: RoutineCompiler,
  object: Operand,
  written: readonly Expression[],
  span: Span,
): Value {
  const type = object.type.class;
  if (type?.element && written.length === type.rank) {
    const array = existing(routine, object);
    const indexes = written.map((each) => wholeOf(routine, each, 'a subscript'));
    const dimensions = indexes.map((_, at) =>
      indexes.length === 1 ? `${array}.number` : `${array}.items[${at}]`,
    );
    return arrayElement(
      routine,
      array,
      type.element,
      offsetOf(routine, indexes, dimensions, 'badElement', span),
      span,
    );
  }
  const indexer = type?.scope
    .layers()
    .flatMap(({ symbols }) => symbols.get('INDEXER') ?? [])
    .find((each) => each.kind === 'property');
  if (indexer)
    return propertyOf(
      routine,
      indexer,
      { key: '', text: indexer.name, span },
      object,
      operandsOf(routine, written),
    );
  const [native] = type ? nativesOf(type, 'INDEXER') : [];
  if (type && native)
    return libraryProperty(routine, type, native, object, operandsOf(routine, written), span);
  return routine.giveUp(messages.badSubscript, span, {
    problem: type?.element ? `this array has ${type.rank} dimension(s) (INVDIM)` : 'this is not an array',
  });
}
