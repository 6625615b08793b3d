import { libraryClass } from '../check/library';
import type { ClassSymbol, Field } from '../check/symbols';
import { ANY_ALPHA, isString, isSubclass } from '../check/types';
import { DATA_LIMIT, HANDLE_LIMIT } from '../limits';
import { fail } from './errors';
import { HeapObject } from './heap';
import { initialize } from './initial-values';
import { numberText, type Exact } from './numbers';
import type { Runtime } from './runtime';

export type Handle = HeapObject | string | null;

const classOf = (object: HeapObject | string): ClassSymbol =>
  typeof object === 'string' ? libraryClass('String') : object.type;

export function isInstance(object: Handle, type: ClassSymbol): boolean {
  return object !== null && isSubclass(classOf(object), type);
}

export function cast(object: Handle, type: ClassSymbol): Handle {
  if (object === null || (typeof object !== 'string' && object.type === type) || isInstance(object, type))
    return object;
  // Text that was boxed without a cast is a String, so the two kinds of text stand in for each other.
  if (typeof object === 'string' && type.boxed === ANY_ALPHA) return box(type, object, 0);
  if (typeof object !== 'string' && object.type.boxed === ANY_ALPHA && isString(type.handle))
    return String(object.value);
  return fail('INVCAST', `the object is ${classOf(object).name}, not ${type.name}`);
}

export function box(type: ClassSymbol, value: string | Exact, scale: number): HeapObject {
  const object = new HeapObject(type);
  object.value = value;
  object.number = scale;
  return object;
}

/** `template` is the address of a copy of its first bytes. */
export function create(runtime: Runtime, type: ClassSymbol, template: number): HeapObject {
  const { size, slots } = type.boxed ?? type;
  const object = runtime.heap.create(type, size, slots);
  runtime.memory.move(object.address, size, template, size);
  return object;
}

export function createArray(runtime: Runtime, type: ClassSymbol, dimensions: number[]): HeapObject {
  const element = type.element!;
  const count = dimensions.reduce((product, each) => product * each, 1);
  if (dimensions.some((each) => each < 0)) fail('OUTRNG', 'an array cannot have fewer than 0 elements');
  if (count * element.size > DATA_LIMIT || count * element.slots > HANDLE_LIMIT) {
    fail('NOMEM', `an array is limited to ${DATA_LIMIT >> 20} MB and ${HANDLE_LIMIT} handles`);
  }
  const array = runtime.heap.create(type, count * element.size, count * element.slots);
  array.items = dimensions;
  array.number = count;
  if (array.size > 0) initialize(runtime.memory, { type: element, count } as Field, array.address);
  return array;
}

export function copyHandles(
  into: unknown[],
  slot: number,
  from: unknown[],
  first: number,
  count: number,
): void {
  from.slice(first, first + count).forEach((handle, index) => (into[slot + index] = handle));
}

/** What ToString gives where no class overrides it. */
export function textOf(runtime: Runtime, object: Handle): string {
  if (object === null || typeof object === 'string') return object ?? '';
  const { type, value } = object;
  if (type.boxed?.members) return runtime.memory.text(object.address, object.size);
  const member = type.boxed?.enumeration?.members.find((each) => each.value === value);
  if (member) return member.name;
  if (type.boxed) return typeof value === 'string' ? value : numberText(value, object.number);
  if (isSubclass(type, libraryClass('StringBuilder'))) return String(value);
  const name = type.fullName.toUpperCase();
  return isSubclass(type, libraryClass('Exception')) ? `${name}: ${value}` : name;
}

/** Strings and boxes are equal by what they hold, and other objects only to themselves. */
export function areEqual(runtime: Runtime, left: Handle, right: Handle): boolean {
  if (left === right) return true;
  if (
    !(left instanceof HeapObject && right instanceof HeapObject) ||
    left.type !== right.type ||
    !left.type.boxed
  )
    return false;
  return textOf(runtime, left) === textOf(runtime, right);
}
