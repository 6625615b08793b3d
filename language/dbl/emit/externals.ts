// Subroutines and functions by name: the user's first, then those that are built in.
import type { Span } from '../../source/span';
import { libraryRoutines } from '../check/library';
import { failsWhenCalled } from '../check/unsupported-names';
import type { Program } from '../check/program';
import type { Native, Routine, Type } from '../check/symbols';
import { ANY_INTEGER, isNumeric, scalar, VOID } from '../check/types';
import { messages } from '../messages';
import type { Name } from '../syntax/cursor';
import type { Arguments } from '../syntax/tree';
import { invoke, operandsOf } from './calls';
import { plus } from './code';
import { settle } from './convert';
import { targetOf } from './expression';
import { intrinsics } from './intrinsics';
import { callNative, nativeFits, noneFits } from './natives';
import type { RoutineCompiler } from './routine';
import { assign, clear } from './store';
import { nothing, numberValue, placeAt, textValue, type Callable, type Value } from './values';

const callable = ({ span }: Name, call: Callable['call']): Callable => ({
  form: 'callable',
  span,
  type: VOID,
  call,
});

/** A subroutine that is called as a function gives what it puts in its first parameter. */
function callForFirstParameter(
  routine: RoutineCompiler,
  callee: Routine,
  args: Arguments,
  span: Span,
): Value {
  const first: Type | undefined = callee.parameters.at(0)?.type;
  if (!first || !isNumeric(first)) {
    return routine.giveUp(messages.misplaced, span, {
      problem: `the subroutine ${callee.name} gives no value`,
      advice: 'Call it with XCALL, or make it a FUNCTION.',
    });
  }
  const type =
    first.kind === 'integer'
      ? scalar('integer', 8)
      : first.isImplied
        ? scalar('decimal', 38, 10)
        : scalar('decimal', 28);
  const address = plus('b', routine.allocate(type.size, 0, span).offset);
  const result = placeAt(span, type, address, plus(address, type.size));
  clear(routine, result);
  invoke(routine, callee, [result, ...operandsOf(routine, args)], span);
  return result;
}

export function callableOf(
  routine: RoutineCompiler,
  callee: Routine,
  name: Name,
  isStatement: boolean,
): Callable {
  routine.program.refer(callee, name);
  return callable(name, (args, span) => {
    const { temps } = routine.code;
    if (callee.form === 'subroutine' && !isStatement)
      return callForFirstParameter(routine, callee, args, span);
    return invoke(routine, callee, operandsOf(routine, args), span, { live: temps });
  });
}

function callLibrary(
  routine: RoutineCompiler,
  natives: readonly Native[],
  written: Arguments,
  span: Span,
  isStatement: boolean,
): Value {
  const args = operandsOf(routine, written);
  const [subroutines, functions] = [
    natives.filter(({ result }) => !result),
    natives.filter(({ result }) => result),
  ];
  const usable = isStatement ? [...subroutines, ...functions] : functions.length > 0 ? functions : natives;
  const native = usable.find((each) => nativeFits(each, args));
  return native
    ? callNative(routine, native, args, span)
    : noneFits(
        routine,
        natives[0].name.toUpperCase(),
        usable.map(({ signature }) => signature),
        span,
      );
}

/** A call that compiles, and fails if it is ever reached. */
function callMissing(routine: RoutineCompiler, name: Name, failure: string): Callable {
  return callable(name, (args, span) => {
    operandsOf(routine, args);
    routine.code.emit(failure);
    const type = routine.program.declaredFunctions.get(name.key.replace(/^%/, ''))?.type;
    return type?.kind === 'alpha' ? textValue(span, '""') : numberValue(span, 0, 0, 0, ANY_INTEGER);
  });
}

/** In sources with no main routine, what is called may be in another that is not given. */
export function unlinkedRoutine(routine: RoutineCompiler, name: Name): Callable | undefined {
  const { program, module } = routine;
  if (program.main) return undefined;
  program.report(messages.unlinked, name.span, { name: name.text });
  return callMissing(routine, name, `fail("NOXCAL",${module.constant(name.text)});`);
}

export function externalRoutine(
  routine: RoutineCompiler,
  name: Name,
  isStatement: boolean,
): Callable | undefined {
  const { program, module } = routine;
  const key = name.key.replace(/^[%^]/, '');
  const own = name.key[0] === '^' ? undefined : program.externals.get(key);
  if (own) return callableOf(routine, own, name, isStatement);
  const natives = name.key[0] === '^' ? undefined : libraryRoutines().get(key);
  const intrinsic = intrinsics().get(key);
  const isOperation = intrinsic?.signature[0] === '^';
  const prefersLibrary = isStatement && natives?.some(({ result }) => !result);
  if (intrinsic && !prefersLibrary && (!isOperation || name.key !== key))
    return callable(name, (args, span) => intrinsic.call(routine, args, span));
  if (natives) return callable(name, (args, span) => callLibrary(routine, natives, args, span, isStatement));
  const what = failsWhenCalled(key);
  if (!what) return program.declaredFunctions.has(key) ? unlinkedRoutine(routine, name) : undefined;
  program.report(messages.failsWhenCalled, name.span, { what });
  return callMissing(routine, name, `unsupported(${module.constant(what)});`);
}

export function routineNames(program: Program): string[] {
  const builtIn = [...libraryRoutines().keys(), ...intrinsics().keys()].map((key) => key.toLowerCase());
  return [...[...program.externals.values()].map(({ name }) => name), ...builtIn];
}

/** Whether XCALL of this name calls a function, whose result goes to the first argument. */
export function givesResultToFirst({ program }: RoutineCompiler, key: string, count: number): boolean {
  const own = program.externals.get(key);
  if (own) return own.form === 'function' && !own.isValue && own.result?.kind !== 'void';
  const natives = libraryRoutines().get(key) ?? [];
  if (natives.some(({ result }) => !result) || count === 0) return false;
  return intrinsics().has(key)
    ? !/^(XSUBR|EXITE)$/.test(key)
    : natives.length > 0 && !/^(MEM_PROC|OPTION|NSPC_)/.test(key);
}

export function callWithResultFirst(
  routine: RoutineCompiler,
  callee: Callable,
  [first, ...rest]: Arguments,
  span: Span,
): Value {
  if (!first)
    return routine.giveUp(messages.notVariable, span, {
      what: 'the first argument, which takes the result of the function,',
    });
  const target = targetOf(routine, first, 'the first argument, which takes the result of the function,');
  assign(routine, target, settle(routine, callee.call(rest, span)));
  return nothing(span);
}
