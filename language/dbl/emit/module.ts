import type { Span } from '../../source/span';
import type { Program } from '../check/program';
import type { ClassSymbol, Field, Routine, Type } from '../check/symbols';
import { sizeOfField } from '../check/layout';
import type { ProgramImage, RoutineImage, Site } from '../runtime/image';
import { Accessors } from './accessors';
import { RoutineCompiler } from './routine';
import type { Shape } from './values';
import { isNumeric } from '../check/types';
import { Cells } from './cells';

/** How many functions may wait for the result type of another. */
const INFERENCE_DEPTH = 8;

/** How many versions of a routine there may be, beside the one that takes any arguments. */
const VERSION_LIMIT = 3;
/** In characters of source. A long routine is seldom the one that is called most. */
const VERSIONED_SIZE_LIMIT = 8000;

/** A routine, compiled for numbers that are stored in known ways, so that it need not ask its descriptors. */
export interface Version {
  readonly symbol: Routine;
  readonly index: number;
  readonly shapes: readonly (Shape | undefined)[];
}

/** Checks the statements of a program's routines and turns them into JavaScript. */
export class ModuleCompiler {
  readonly program: Program;
  readonly isDebug: boolean;
  readonly accessors = new Accessors();
  readonly cells: Cells;
  readonly sites: Site[] = [];
  /** Whether objects must be looked for whenever one may have been let go. */
  readonly hasDestructors: boolean;
  private readonly constants = new Map<unknown, number>();
  private readonly literals = new Map<string, number>();
  private readonly templates = new Map<object, number>();
  private readonly compiled = new Map<Routine, { code: string; image: RoutineImage } | undefined>();
  private readonly versions: Version[] = [];
  private readonly versionsOf = new Map<Routine, Map<string, Version>>();
  private depth = 0;

  constructor(program: Program, isDebug: boolean, cells = new Cells(program, undefined)) {
    this.cells = cells;
    this.program = program;
    this.isDebug = isDebug;
    this.hasDestructors = program.classes.some(({ destructors }) => destructors.length > 0);
  }

  /** Code that gives a value. It is how all the user's text reaches the program. */
  constant(value: unknown): string {
    if (!this.constants.has(value)) this.constants.set(value, this.constants.size);
    return `K[${this.constants.get(value)}]`;
  }

  /** The address of text in storage. */
  literal(text: string): string {
    if (!this.literals.has(text)) {
      const { offset } = this.program.allocate(text.length, 0, undefined);
      this.program.presets.push({ offset, text });
      this.literals.set(text, offset);
    }
    return `@${this.literals.get(text)}`;
  }

  /** The address of a copy of the bytes that a field starts with. */
  template(field: Field): string {
    return this.templateOf(field, sizeOfField(field), field.extent, (offset) =>
      this.program.presets.push({ offset, field }),
    );
  }

  objectTemplate(type: ClassSymbol): string {
    return this.templateOf(type, type.size, type.span, (offset) => {
      for (const field of type.instanceFields)
        this.program.presets.push({ offset: offset + field.home!.offset, field });
    });
  }

  /** A function that does not declare its result is compiled early, for its first FRETURN to decide. */
  resultOf(routine: Routine): Type | undefined {
    routine.result ??= this.program.declaredFunctions.get(routine.key)?.type;
    if (!routine.result && this.depth < INFERENCE_DEPTH) this.compile(routine);
    return routine.result;
  }

  compile(routine: Routine): void {
    if (this.compiled.has(routine)) return;
    this.compiled.set(routine, undefined);
    routine.result ??= this.program.declaredFunctions.get(routine.key)?.type;
    this.depth++;
    this.compiled.set(
      routine,
      new RoutineCompiler(this, { symbol: routine, index: routine.index, shapes: [] }).compile(),
    );
    this.depth--;
  }

  /** Undefined where the call must go to the routine that takes any arguments. */
  versionFor(symbol: Routine, given: readonly (Shape | undefined)[]): Version | undefined {
    const shapes = symbol.parameters.map(({ type, dimensions }, at) => {
      const keepsScale = type.isImplied || type.kind === 'numeric' || given[at]?.scale === 0;
      return isNumeric(type) && !type.members && dimensions.length === 0 && keepsScale
        ? given[at]
        : undefined;
    });
    const { start, end } = symbol.extent!;
    if (!shapes.some(Boolean) || end - start > VERSIONED_SIZE_LIMIT || symbol.setUps.length > 0)
      return undefined;
    const known = this.versionsOf.get(symbol) ?? new Map<string, Version>();
    const key = JSON.stringify(shapes);
    this.versionsOf.set(symbol, known);
    if (!known.has(key) && known.size < VERSION_LIMIT) {
      known.set(key, { symbol, index: this.program.routines.length + this.versions.length, shapes });
      this.versions.push(known.get(key)!);
    }
    return known.get(key);
  }

  image(): ProgramImage {
    const { program, sites } = this;
    for (const routine of program.routines) this.compile(routine);
    const routines = program.routines.map((routine) => this.compiled.get(routine)!);
    // Compiling one version may ask for others, which the loop then comes to.
    for (const version of program.diagnostics.errorCount === 0 ? this.versions : [])
      routines.push(new RoutineCompiler(this, version).compile());
    const headings = new Set(routines.map(({ image }) => image.firstSite));
    const table = `const R=[${routines.map((_, index) => `r${index}`).join()}];return R;`;
    return Object.freeze({
      code: [this.accessors.text(), ...routines.map(({ code }) => code), table].join('\n'),
      constants: Object.freeze([...this.constants.keys()]),
      routines: routines.map(({ image }) => image),
      main: program.main?.index,
      sites,
      spans: Object.freeze(sites.map(({ span }) => span)),
      stops: Object.freeze(sites.map(({ span }, site) => (headings.has(site) ? undefined : span))),
      staticSize: program.staticSize,
      staticSlots: program.staticSlots,
      presets: program.presets,
    });
  }

  private templateOf(
    owner: object,
    size: number,
    span: Span | undefined,
    fill: (offset: number) => void,
  ): string {
    if (!this.templates.has(owner)) {
      const { offset } = this.program.allocate(size, 0, span);
      this.templates.set(owner, offset);
      fill(offset);
    }
    return `@${this.templates.get(owner)}`;
  }
}

/** Past this many characters, compiling twice costs more than cells are likely to save. */
const CELLS_SOURCE_LIMIT = 200_000;

export function imageOf(program: Program, isDebug: boolean): ProgramImage {
  const sourceSize = program.routines.reduce((sum, { extent }) => sum + extent!.end - extent!.start, 0);
  // The debugger shows bytes, so it has no cells.
  const excluded = isDebug || sourceSize > CELLS_SOURCE_LIMIT ? undefined : new Set<Field>();
  const { staticSize, staticSlots, presets } = program;
  const presetCount = presets.length;
  for (;;) {
    const cells = new Cells(program, excluded);
    const image = new ModuleCompiler(program, isDebug, cells).image();
    const seen = cells.seenIn(image.code);
    if (seen.length === 0 || program.diagnostics.errorCount > 0) return image;
    for (const field of seen) excluded!.add(field);
    Object.assign(program, { staticSize, staticSlots });
    presets.length = presetCount;
  }
}
