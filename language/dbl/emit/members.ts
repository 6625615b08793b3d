// What a name means after a period.
import { chooseField, isTypeSymbol, typeWithin } from '../check/lookup';
import { membersOf } from '../check/scope';
import type { DblSymbol, Enumeration } from '../check/symbols';
import { UNKNOWN, VOID } from '../check/types';
import { messages } from '../messages';
import type { Name } from '../syntax/cursor';
import { settle, toText, unbox } from './convert';
import { callableOf } from './externals';
import { placeOfField, placeOfMember } from './fields';
import { constantNumber } from './numbers';
import { textOfAny } from './methods';
import { GIVEN_UP, type RoutineCompiler } from './routine';
import { numberTextOf } from './store';
import { textValue, type NamedType, type Operand, type Value } from './values';
import { classMember, typeValue } from './names';

function enumMember(routine: RoutineCompiler, { members, type }: Enumeration, name: Name): Value | undefined {
  const member = members.find(({ key }) => key === name.key);
  if (member) routine.program.refer(member, name);
  return member && constantNumber(routine, name.span, BigInt(member.value), 0, type);
}

function memberOfType(
  routine: RoutineCompiler,
  { symbol, span }: NamedType,
  name: Name,
  following: readonly string[],
): Value | undefined {
  if (symbol.kind === 'enum') return enumMember(routine, symbol, name);
  if (symbol.kind === 'structure') return placeOfField(routine, symbol.layout(), span);
  const member =
    symbol.kind === 'class' ? classMember(routine, symbol, name, following, undefined) : undefined;
  const inner = member ? undefined : typeWithin(symbol, name);
  const external =
    symbol.kind === 'namespace'
      ? symbol.symbols.get(name.key)?.find((each) => each.kind === 'routine')
      : undefined;
  return (
    member ??
    (inner && typeValue(routine, inner, name)) ??
    (external && callableOf(routine, external, name, false))
  );
}

/** ToString works on any value, and text has the members of a String. */
function memberOfValue(
  routine: RoutineCompiler,
  value: Operand,
  name: Name,
  following: readonly string[],
): Value | undefined {
  const { span, type } = value;
  if (type.kind === 'alpha') {
    const text = textValue(span, toText(routine, value), true);
    return classMember(routine, text.type.class!, name, following, text);
  }
  if (name.key !== 'TOSTRING' || type.kind === 'void')
    return type.enumeration && enumMember(routine, type.enumeration, name);
  const call = (args: readonly unknown[]): Value => {
    if (args.length > 0)
      routine.giveUp(messages.notSupported, name.span, {
        what: 'ToString with a format, which is .NET only,',
      });
    return textValue(span, type.enumeration ? textOfAny(routine, value) : numberTextOf(routine, value), true);
  };
  return { form: 'callable', span: name.span, type: VOID, call };
}

function memberNames(outer: Value): string[] {
  const holder: DblSymbol | undefined = outer.form === 'type' ? outer.symbol : outer.type.class;
  const fields = [...membersOf(outer.type).values()].map(([{ name }]) => name);
  if (holder?.kind === 'enum') return holder.members.map(({ name }) => name);
  if (holder?.kind === 'namespace')
    return [...holder.symbols.values()]
      .flat()
      .filter(isTypeSymbol)
      .map(({ name }) => name);
  if (holder?.kind !== 'class') return fields;
  return holder.scope
    .layers()
    .flatMap((layer) =>
      [...layer.fields.values(), ...layer.symbols.values(), ...layer.class!.natives.values()].map(
        ([{ name }]) => name,
      ),
    );
}

function findMember(
  routine: RoutineCompiler,
  outer: Operand | NamedType,
  name: Name,
  following: readonly string[],
): Value | undefined {
  if (outer.form === 'type') return memberOfType(routine, outer, name, following);
  const { type } = outer;
  const holder = type.class?.boxed ?? type;
  const fields = membersOf(holder).get(name.key);
  if (!fields)
    return type.class
      ? classMember(routine, type.class, name, following, outer)
      : memberOfValue(routine, outer, name, following);
  const field = chooseField(routine.program, name, fields, following, holder.owner);
  const place = type.class ? unbox(routine, outer) : outer;
  if (!field || place.form !== 'place') throw GIVEN_UP;
  return placeOfMember(routine, place, field, name.span);
}

export function memberValue(
  routine: RoutineCompiler,
  object: Value,
  name: Name,
  following: readonly string[],
): Value {
  const outer = object.form === 'type' ? object : settle(routine, object);
  const found = findMember(routine, outer, name, following);
  if (found) return found;
  if (outer.form === 'type' && /^(SYSTEM|SYNERGEX)$/.test(outer.symbol.key))
    routine.giveUp(messages.notSupported, name.span, { what: `${outer.symbol.name}.${name.text} (.NET)` });
  const owner =
    outer.form === 'type'
      ? outer.symbol.name
      : (outer.type.class?.name ??
        outer.type.owner?.name ??
        (outer.form === 'place' ? outer.field?.name : undefined));
  if (outer.type !== UNKNOWN)
    routine.program.reportUnknown(
      name,
      `a member of ${owner || 'this value'}`,
      () => memberNames(outer),
      false,
    );
  throw GIVEN_UP;
}
