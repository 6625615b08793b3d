// Finds who handles an error: an I/O error list, a TRY or ONERROR, from the innermost frame outwards.
import { RunFailure } from '../../machine/failure';
import { FileError, type FileFault } from '../../machine/files/file-system';
import { fileAndLine } from '../../source/span';
import { fromUnicode, toUnicode } from '../bytes';
import { libraryClass } from '../check/library';
import { isSubclass } from '../check/types';
import { CATCH_CODE, codeOf, DblError, errorKindOf, errorNumberOf } from './errors';
import { type Mnemonic } from './error-table';
import type { Frame } from './frame';
import { HeapObject } from './heap';
import { isWithin, type Region, type Trap } from './image';
import type { Runtime } from './runtime';

const FILE_ERRORS: Record<FileFault, Mnemonic> = {
  missing: 'FNF',
  denied: 'PROTEC',
  full: 'FILFUL',
  busy: 'FINUSE',
  format: 'RELREC',
  other: 'IOFAIL',
};
const SHOWN_CALLERS = 20;

function trapFor(
  traps: readonly Trap[] | null | undefined,
  number: number,
  isOwn: boolean,
): number | undefined {
  const named = isOwn ? traps?.find(({ codes }) => codes?.includes(number)) : undefined;
  return (named ?? traps?.find(({ codes }) => (codes ? codes.includes(CATCH_CODE) : isOwn)))?.label;
}

export function exceptionOf(error: DblError): HeapObject {
  if (error.exception) return error.exception;
  const { className, text } = errorKindOf(error.number);
  error.exception = Object.assign(new HeapObject(libraryClass(className)), {
    value: text,
    number: error.number,
  });
  return error.exception;
}

export function thrown(exception: HeapObject): DblError {
  return new DblError(exception.number || errorNumberOf('EXCEPT')!, '', exception);
}

/** The label at which to go on, for a jump that may leave a TRY: each FINALLY on the way runs first. */
export function leaveFor(frame: Frame, from: Region | undefined, label: number): number {
  const target = frame.image.regions.get(label);
  for (let region = from; region && !isWithin(target, region); region = region.parent) {
    if (region.cleanUp === undefined) continue;
    frame.slots[region.slot] = label;
    return region.cleanUp;
  }
  return label;
}

function handlerIn(runtime: Runtime, frame: Frame, error: DblError, isOwn: boolean): number | undefined {
  const site = runtime.image.sites[frame.site];
  const listed = isOwn ? trapFor(site.traps, error.number, true) : undefined;
  if (listed !== undefined) return leaveFor(frame, site.region, listed);
  for (let { region } = site; region; region = region.parent) {
    const label =
      region.catches.find(({ type }) => isSubclass(exceptionOf(error).type, type))?.label ?? region.cleanUp;
    if (label === undefined) continue;
    frame.slots[region.slot] = error;
    return label;
  }
  return trapFor(frame.traps, error.number, isOwn);
}

function originOf(runtime: Runtime): NonNullable<DblError['origin']> {
  const { frame, image } = runtime;
  const callers = runtime.stack
    .slice(Math.max(0, runtime.height - SHOWN_CALLERS), runtime.height - 1)
    .map((caller) => `called from ${caller.image.symbol.title} (${fileAndLine(image.spans[caller.site])})`);
  return { span: image.spans[frame.site], routine: frame.image.symbol.title, callers: callers.reverse() };
}

const tracebackOf = ({ span, routine, callers }: NonNullable<DblError['origin']>): string[] =>
  [`at ${routine} (${fileAndLine(span)})`, ...callers].map(fromUnicode);

function failureOf(error: DblError, hasMoved: boolean): RunFailure {
  const { span, routine, callers } = error.origin!;
  const isThrown = error.number === errorNumberOf('EXCEPT') && error.exception !== undefined;
  const kind = errorKindOf(isThrown ? errorNumberOf('UNHANDLED')! : error.number);
  const message =
    error.exception && error.exception.value !== kind.text
      ? `${error.exception.type.name}: ${error.exception.value}`
      : '';
  const detail = message || error.detail;
  const text = `${kind.text}${detail && `: ${toUnicode(detail)}`} (error ${kind.number}, in routine ${routine})`;
  return new RunFailure(codeOf(kind), text, kind.hint, { span, details: hasMoved ? callers : [] });
}

/** Makes the frame that handles an error the innermost, or else ends the run. */
export function handleError(runtime: Runtime, reason: unknown): void {
  const error =
    reason instanceof FileError
      ? new DblError(errorNumberOf(FILE_ERRORS[reason.fault])!, reason.message)
      : reason;
  if (!(error instanceof DblError)) throw error;
  const hasMoved = error.origin !== undefined;
  const span = error.origin?.span ?? runtime.image.spans[runtime.frame.site];
  for (let height = runtime.height; height > 0; height--) {
    const frame = runtime.stack[height - 1];
    const label = handlerIn(runtime, frame, error, height === runtime.height && !hasMoved);
    if (label === undefined) continue;
    // Only a TRY can raise it again.
    if (runtime.image.sites[frame.site].region)
      exceptionOf(error).items[1] = tracebackOf((error.origin ??= originOf(runtime))).join('\n');
    if (frame.traps?.some((trap) => trap.label === label && trap.codes?.includes(CATCH_CODE)))
      runtime.traceback = tracebackOf(error.origin ?? originOf(runtime));
    while (runtime.height > height) runtime.leave(runtime.frame);
    runtime.lastError = error.number;
    runtime.lastErrorLine = span.file.positionAt(span.start).line;
    frame.pc = label;
    return;
  }
  error.origin ??= originOf(runtime);
  throw failureOf(error, hasMoved);
}
