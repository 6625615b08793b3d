// `(type)value` and `.IS.`.
import type { Span } from '../../source/span';
import { resolveType } from '../check/resolve-type';
import type { ClassSymbol, Type } from '../check/symbols';
import { ANY_INTEGER, boxClassOf, isNumeric, isSubclass, objectType, typeText } from '../check/types';
import type { TypeSpec } from '../syntax/tree';
import {
  handleOf,
  isBytes,
  isNumberLike,
  isText,
  mismatch,
  toHandle,
  toNumber,
  toScale,
  toText,
  unbox,
} from './convert';
import { GIVEN_UP, type RoutineCompiler } from './routine';
import { numberValue, objectValue, textValue, truthValue, viewOf, type Operand } from './values';

function castHandle(routine: RoutineCompiler, value: Operand, wanted: ClassSymbol, span: Span): Operand {
  const given = value.type.class;
  const handle = handleOf(routine, value);
  if (!given || isSubclass(given, wanted)) return objectValue(span, handle, wanted);
  if (!isSubclass(wanted, given) && !(isText(value) && isText(objectValue(span, '', wanted))))
    mismatch(routine, value, 'what is cast', `related to ${wanted.name}`);
  return objectValue(span, routine.code.temp(`cast(${handle},${routine.module.constant(wanted)})`), wanted);
}

export function castTo(routine: RoutineCompiler, type: Type, value: Operand, span: Span): Operand {
  if (type.kind === 'unknown') throw GIVEN_UP;
  if (value.type.kind === 'handle') {
    const object = castHandle(routine, value, type.class ?? boxClassOf(type), span);
    return type.class ? object : unbox(routine, object);
  }
  if (type.class) return objectValue(span, toHandle(routine, value, type, 'what is cast'), type.class);
  if (type.kind === 'alpha') {
    if (
      type.members &&
      isBytes(value) &&
      type.slots === 0 &&
      typeof value.length === 'number' &&
      value.length >= type.size
    )
      return viewOf(value, type, { span, length: type.size });
    if (type.size === 1 && isNumberLike(value))
      return textValue(
        span,
        routine.code.temp(`String.fromCharCode(Number(${toScale(routine, value, 0).code})&255)`),
      );
    return type.members
      ? mismatch(routine, value, 'what is cast', `a field as large as ${typeText(type)}`)
      : textValue(span, toText(routine, value, 'what is cast'));
  }
  if (!isNumeric(type)) return mismatch(routine, value, 'what is cast', typeText(type));
  if (value.type.kind === 'alpha' && value.type.size === 1)
    return numberValue(
      span,
      routine.code.temp(`${toText(routine, value)}.charCodeAt(0)`),
      255,
      0,
      ANY_INTEGER,
    );
  const keepsScale = type.kind === 'numeric' || (type.isImplied && (type.size === 0 || type.size > 28));
  const number = keepsScale
    ? toNumber(routine, value, 'what is cast')
    : toScale(routine, value, type.scale, 'what is cast');
  const isCut = type.kind === 'integer' && type.size > 0 && number.most > 2 ** (type.size * 8 - 1);
  return isCut
    ? numberValue(
        span,
        routine.code.temp(`wrap(${number.code},${type.size})`),
        2 ** (type.size * 8 - 1),
        0,
        type,
      )
    : { ...number, span, type };
}

export function cast(routine: RoutineCompiler, spec: TypeSpec, value: Operand, span: Span): Operand {
  return castTo(routine, resolveType(routine.program, routine.scope, spec).type, value, span);
}

export function instanceTest(routine: RoutineCompiler, spec: TypeSpec, value: Operand, span: Span): Operand {
  const { type } = resolveType(routine.program, routine.scope, spec);
  if (type.kind === 'unknown') throw GIVEN_UP;
  const handle = toHandle(routine, value, objectType(), 'the left side of .IS.');
  return truthValue(
    span,
    routine.code.temp(`isInstance(${handle},${routine.module.constant(type.class ?? boxClassOf(type))})`),
  );
}
