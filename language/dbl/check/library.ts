// The library's routines and classes as symbols. They are made at first use and shared by all programs.
import { collectionClasses } from '../runtime/library/collection-classes';
import { dateRoutines } from '../runtime/library/date-routines';
import { fileRoutines } from '../runtime/library/file-routines';
import type { NativeFunction, Natives } from '../runtime/library/native';
import { stringClasses } from '../runtime/library/string-classes';
import { symbolTableRoutines } from '../runtime/library/symbol-tables';
import { systemClasses } from '../runtime/library/system-classes';
import { systemRoutines } from '../runtime/library/system-routines';
import { textRoutines } from '../runtime/library/text-routines';
import { Scope } from './scope';
import { appendTo, type ClassSymbol, type Native, type NativeParameter, type Type } from './symbols';

function parameterOf(text: string): NativeParameter {
  const [, rest, name, optional, type] = /^(\.\.\.)?(\w+)(\?)?: (.+)$/.exec(text)!;
  return { name, type, isOptional: Boolean(optional ?? rest), isRest: rest !== undefined };
}

function nativeOf(text: string, run: NativeFunction): Native {
  const [, isStatic, waits, signature, name, list, result] =
    /^(static )?(waits )?(([\w=]+)(?:\((.*)\))?(?:: (.+))?)$/.exec(text)!;
  const parameters = list === undefined ? undefined : list.split(', ').filter(Boolean).map(parameterOf);
  return Object.freeze({
    name,
    signature,
    parameters,
    result,
    isStatic: Boolean(isStatic),
    waits: Boolean(waits),
    run,
  });
}

function byName(...tables: Natives[]): Map<string, Native[]> {
  const natives = new Map<string, Native[]>();
  for (const [text, run] of tables.flatMap((table) => Object.entries(table))) {
    const native = nativeOf(text, run);
    appendTo(natives, native.name.toUpperCase(), native);
  }
  return natives;
}

export function newClass(
  name: string,
  fullName: string,
  root: ClassSymbol | undefined,
  outer?: Scope,
): ClassSymbol {
  const scope = new Scope(outer);
  const symbol = {
    kind: 'class',
    name,
    key: name.toUpperCase(),
    fullName,
    scope,
    natives: new Map(),
    base: root,
    size: 0,
    slots: 0,
    instanceFields: [],
    constructors: [],
    destructors: [],
    methods: [],
    setUps: [],
    complete: () => undefined,
  } satisfies Omit<ClassSymbol, 'root' | 'handle'> as unknown as ClassSymbol;
  const handle: Type = { kind: 'handle', size: 0, scale: 0, isImplied: false, slots: 1, class: symbol };
  scope.class = symbol;
  return Object.assign(symbol, { root: root ?? symbol, handle });
}

let classes: ClassSymbol[] | undefined;
const classesByName = new Map<string, ClassSymbol>();
let routines: Map<string, Native[]> | undefined;

export function libraryClasses(): readonly ClassSymbol[] {
  if (classes) return classes;
  const definitions = [...systemClasses(), ...stringClasses, ...collectionClasses];
  const made: ClassSymbol[] = [];
  for (const { name, members, firstIndex } of definitions) {
    const symbol = Object.assign(newClass(name.split('.').at(-1)!, name, made[0]), {
      natives: byName(members),
      firstIndex,
    });
    if (!classesByName.has(symbol.name)) classesByName.set(symbol.name, symbol);
    made.push(symbol);
  }
  definitions.forEach(({ base }, at) => {
    if (base) made[at].base = classesByName.get(base);
    const outer = made.find(
      ({ fullName, name }) => `${fullName}.${made[at].name}` === made[at].fullName && name !== made[at].name,
    );
    if (outer) appendTo(outer.scope.symbols, made[at].key, made[at]);
    Object.freeze(made[at]);
  });
  return (classes = made);
}

export function libraryClass(name: string): ClassSymbol {
  libraryClasses();
  return classesByName.get(name)!;
}

export function libraryRoutines(): ReadonlyMap<string, Native[]> {
  return (routines ??= byName(textRoutines, dateRoutines, fileRoutines, systemRoutines, symbolTableRoutines));
}

/** The library members of a name that a class has or inherits. */
export function nativesOf(type: ClassSymbol, key: string): Native[] {
  const found: Native[] = [];
  for (let each: ClassSymbol | undefined = type; each; each = each.base)
    found.push(...(each.natives.get(key) ?? []));
  return found;
}
