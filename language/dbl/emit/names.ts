// What a name means at the start of an expression.
import { nativesOf } from '../check/library';
import { chooseField, constantOf, findType, namesIn } from '../check/lookup';
import { membersOf, type Scope } from '../check/scope';
import type { ClassSymbol, Field, Routine } from '../check/symbols';
import { BOOLEAN, INT, NULL, VOID } from '../check/types';
import { builtInConstant, builtInConstantNames } from '../runtime/constants';
import type { Name } from '../syntax/cursor';
import { existing } from './convert';
import { externalRoutine, routineNames } from './externals';
import { placeOfField } from './fields';
import { constantNumber } from './numbers';
import { methodsOf, propertyOf } from './methods';
import { GIVEN_UP, type RoutineCompiler } from './routine';
import { objectValue, type NamedType, type Operand, type Value } from './values';
import { operandsOf } from './calls';

function fieldValue(
  routine: RoutineCompiler,
  name: Name,
  candidates: readonly Field[],
  following: readonly string[],
  object?: () => string,
): Value {
  const field = chooseField(routine.program, name, candidates, following);
  if (!field) throw GIVEN_UP;
  let root = field;
  while (root.parent) root = root.parent;
  const place = placeOfField(
    routine,
    field,
    name.span,
    root.home?.area === 'instance' ? object?.() : undefined,
  );
  const constant = constantOf(field);
  return typeof constant === 'object' ? { ...place, constant: constant.value } : place;
}

/** A member of a class, reached through an object or, where that is left out, through the class. */
export function classMember(
  routine: RoutineCompiler,
  type: ClassSymbol,
  name: Name,
  following: readonly string[],
  object: Operand | undefined,
  skipsFields = false,
): Value | undefined {
  const layers = type.scope.layers();
  const key = name.key.replace(/^%/, '');
  for (const { fields, symbols } of layers) {
    const candidates = skipsFields ? undefined : fields.get(key);
    if (candidates)
      return fieldValue(routine, name, candidates, following, object && (() => existing(routine, object)));
    const property = skipsFields ? undefined : symbols.get(key)?.find((each) => each.kind === 'property');
    if (property && key === 'INDEXER')
      return {
        form: 'callable',
        span: name.span,
        type: VOID,
        call: (args) => propertyOf(routine, property, name, object, operandsOf(routine, args)),
      };
    if (property) return propertyOf(routine, property, name, object, []);
    if (symbols.get(key)?.some(({ kind }) => kind === 'routine')) break;
  }
  const methods = layers
    .flatMap(({ symbols }) => symbols.get(key) ?? [])
    .filter((each): each is Routine => each.kind === 'routine');
  const natives = nativesOf(type, key);
  return methods.length + natives.length > 0
    ? methodsOf(routine, type, name, methods, natives, object)
    : undefined;
}

function selfOf(routine: RoutineCompiler, name: Name): Operand | undefined {
  return routine.symbol.hasSelf && routine.owner ? objectValue(name.span, 'self', routine.owner) : undefined;
}

export function typeValue(routine: RoutineCompiler, symbol: NamedType['symbol'], name: Name): Value {
  routine.program.refer(symbol, name);
  const isMapped = symbol.kind === 'structure' && routine.mapping;
  return isMapped
    ? placeOfField(routine, symbol.layout(), name.span)
    : { form: 'type', span: name.span, type: VOID, symbol };
}

/** Under ^M, the fields of a structure may be named without it. */
function mappedFields(from: Scope, key: string): Field[] {
  const found: Field[] = [];
  for (let scope: Scope | undefined = from; scope && found.length === 0; scope = scope.parent) {
    for (const symbol of [...scope.symbols.values()].flat()) {
      if (symbol.kind === 'structure') found.push(...(membersOf(symbol.layout().type).get(key) ?? []));
    }
  }
  return found;
}

function predefined(routine: RoutineCompiler, name: Name): Value | undefined {
  const { key, span } = name;
  if (key === '^NULL') return { form: 'object', span, type: NULL, code: 'null' };
  const self = key === 'THIS' || key === 'PARENT' ? selfOf(routine, name) : undefined;
  if (self)
    return key === 'THIS' ? self : { ...objectValue(span, 'self', routine.owner!.base!), isParent: true };
  const bare = key.replace(/^%(?=TRUE$|FALSE$)/, '');
  const constant = builtInConstant(bare);
  return constant === undefined
    ? undefined
    : constantNumber(routine, span, BigInt(constant), 0, /^(TRUE|FALSE)$/.test(bare) ? BOOLEAN : INT);
}

/** A routine or method of this name, passing over any field. Undefined where there is none. */
export function routineValue(routine: RoutineCompiler, name: Name, isStatement: boolean): Value | undefined {
  for (let scope: Scope | undefined = routine.scope; scope; scope = scope.parent) {
    const self = scope.class === routine.owner ? selfOf(routine, name) : undefined;
    const method =
      scope.class && name.key[0] !== '^' && classMember(routine, scope.class, name, [], self, true);
    if (method) return method;
  }
  return externalRoutine(routine, name, isStatement);
}

export function nameValue(routine: RoutineCompiler, name: Name, following: readonly string[]): Value {
  const { program } = routine;
  const isPlain = name.key[0] !== '%' && name.key[0] !== '^';
  for (let scope = isPlain ? routine.scope : undefined; scope; scope = scope.parent) {
    const self = scope.class && scope.class === routine.owner ? selfOf(routine, name) : undefined;
    const fields = scope.fields.get(name.key);
    const found = scope.class
      ? classMember(routine, scope.class, name, following, self)
      : fields && fieldValue(routine, name, fields, following);
    if (found) return found;
  }
  const builtIn = predefined(routine, name);
  if (builtIn) return builtIn;
  const type = isPlain ? findType(program, routine.scope, name) : undefined;
  const isFunction = following.length === 0 && type?.kind !== 'structure' && program.externals.has(name.key);
  if (type && !isFunction) return typeValue(routine, type, name);
  const mapped = routine.mapping ? mappedFields(routine.scope, name.key) : [];
  if (mapped.length > 0) return fieldValue(routine, name, mapped, following);
  const callable = routineValue(routine, name, false);
  if (callable) return callable;
  const candidates = (): string[] =>
    isPlain ? [...namesIn(program, routine.scope), ...builtInConstantNames()] : routineNames(program);
  // A plain `file` or `m_count` is more likely a variable that was never declared.
  const mayBeVendors =
    !isPlain || (name.key.includes('_') ? /^(SSC?|DD|DLL|RX|RCB|W|U)_/.test(name.key) : following.length > 0);
  program.reportUnknown(name, isPlain ? 'declared' : 'a known function', candidates, mayBeVendors);
  throw GIVEN_UP;
}
