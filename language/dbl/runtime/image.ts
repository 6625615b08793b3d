// What the compiler hands to the runtime. It is frozen, so checkpoints pass over it.
import type { Span } from '../../source/span';
import type { Scope } from '../check/scope';
import type { ClassSymbol, Field, Routine } from '../check/symbols';

/** Where to go on an error. With no codes, on any. */
export interface Trap {
  readonly codes?: readonly number[];
  readonly label: number;
}

/** The body of a TRY, or one of its CATCH blocks. */
export interface Region {
  readonly parent: Region | undefined;
  readonly catches: { type: ClassSymbol; label: number }[];
  /** Where FINALLY starts. */
  readonly cleanUp: number | undefined;
  /** The frame's slot for the error being handled, or for where to go after FINALLY. */
  readonly slot: number;
}

/** A statement, as the running program knows it. */
export interface Site {
  readonly span: Span;
  readonly scope: Scope;
  readonly region: Region | undefined;
  /** The error list of an I/O statement. */
  readonly traps?: readonly Trap[];
}

export interface RoutineImage {
  readonly symbol: Routine;
  readonly parameterCount: number;
  readonly stackSize: number;
  readonly slotCount: number;
  /** The flag that shows it to be running, which its versions share; -1 where it may call itself. */
  readonly activity: number;
  readonly firstSite: number;
  /** For the labels that lie in a TRY. */
  readonly regions: ReadonlyMap<number, Region>;
  /** For the label after each internal CALL: its site, and the name that it calls. */
  readonly returns: ReadonlyMap<number, { site: number; callee: string }>;
}

/** Static storage that starts with a field's initial values, as its bytes or in binary cells, or with a literal. */
export type Preset = { offset: number } & ({ field: Field } | { cells: Field } | { text: string });

export interface ProgramImage {
  /** The body of a function that gives the routines. `@n` stands for an address in static storage. */
  readonly code: string;
  /** Whatever the code refers to by number: every name and literal of the user's is here, not in it. */
  readonly constants: readonly unknown[];
  readonly routines: readonly RoutineImage[];
  readonly main: number | undefined;
  readonly sites: readonly Site[];
  /** The span of each site. */
  readonly spans: readonly Span[];
  /** The same for the probe, without the heading of each routine, which is no statement. */
  readonly stops: readonly (Span | undefined)[];
  readonly staticSize: number;
  readonly staticSlots: number;
  readonly presets: readonly Preset[];
}

export function isWithin(inner: Region | undefined, outer: Region | undefined): boolean {
  let region = inner;
  while (region && region !== outer) region = region.parent;
  return region === outer;
}
