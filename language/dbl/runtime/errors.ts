import type { Span } from '../../source/span';
import type { Message } from '../../source/messages';
import type { HeapObject } from './heap';
import { ERRORS, OTHER_NUMBERS, type Mnemonic } from './error-table';

/** In ONERROR it stands for any error, and also for those that the routines called do not trap. */
export const CATCH_CODE = -1;

export interface ErrorKind {
  readonly mnemonic: string;
  readonly number: number;
  readonly text: string;
  readonly className: string;
  readonly hint: string;
}

export const errorKinds: readonly ErrorKind[] = Object.entries(ERRORS).map(
  ([mnemonic, [number, text, className, hint]]) =>
    Object.freeze({ mnemonic, number, text, className: className || 'SynException', hint }),
);

export function errorKindOf(number: number): ErrorKind {
  const mnemonic = Object.keys(OTHER_NUMBERS).find((each) => OTHER_NUMBERS[each] === number) ?? 'UNDEFERR';
  const other = {
    mnemonic,
    number,
    text: 'Undefined error',
    className: 'SynException',
    hint: 'Trap it with ONERROR or TRY.',
  };
  return errorKinds.find((kind) => kind.number === number) ?? other;
}

export function errorNumberOf(mnemonic: string): number | undefined {
  if (mnemonic === 'CATCH') return CATCH_CODE;
  return Object.hasOwn(ERRORS, mnemonic) ? ERRORS[mnemonic as Mnemonic][0] : OTHER_NUMBERS[mnemonic];
}

/** An error that the program may trap. It is no `Error`, as those are slow to make and EOF is routine. */
export class DblError {
  readonly number: number;
  readonly detail: string;
  exception: HeapObject | undefined;
  /** Where it first happened, which FINALLY and a second THROW do not change. */
  origin: { span: Span; routine: string; callers: string[] } | undefined;

  constructor(number: number, detail = '', exception?: HeapObject) {
    this.number = number;
    this.detail = detail;
    this.exception = exception;
  }
}

export function fail(mnemonic: Mnemonic, detail?: string): never {
  throw new DblError(ERRORS[mnemonic][0], detail);
}

export const codeOf = ({ mnemonic }: ErrorKind): string => `DBR-E-${mnemonic}`;

export const runMessages: Readonly<Record<string, Message>> = Object.fromEntries(
  errorKinds.map((kind) => [
    kind.mnemonic,
    {
      code: codeOf(kind),
      severity: 'error',
      rule: 'general rule',
      text: `${kind.text} (error ${kind.number})`,
      hint: kind.hint,
    },
  ]),
);
