import { SUSPENDED } from '../runtime/unit';
import {
  asExpressions,
  lastPoint,
  outerLabels,
  render,
  renderPart,
  type Code,
  type Loop,
  type Node,
} from './code';
import type { UnitBuilder } from './unit-builder';

export type Body = () => void;

/** A loop of more statements than this gains little by holding cells in variables. */
const TIGHT_LOOP = 24;
const PART_SIZE = 32;
/** The budget is counted in 32 bits. */
const MOST_COST = 1 << 24;

/** Writes one JavaScript function: its variables, branches and loops, and the points at which it can go on. */
export class FunctionWriter {
  readonly builder: UnitBuilder;
  /** The statement that is being emitted. */
  site: number;
  /** Roughly how many statements' worth of work has been emitted. */
  weight = 0;
  /** 0 in a function that cannot suspend. */
  readonly paragraph: number;
  private nodes: Node[] = [];
  private temporaries = 0;
  private mostTemporaries = 0;
  private labels = 0;
  private loops = 0;
  private statementCount = 0;
  /** How many statements the function still holds itself. */
  private size = 0;

  constructor(builder: UnitBuilder, paragraph: number, site: number) {
    this.builder = builder;
    this.paragraph = paragraph;
    this.site = site;
  }

  /** Evaluates an expression for its effect. */
  run(code: Code): void {
    this.nodes.push(String(code));
  }

  /** A variable that lasts to the end of the statement, but not over a suspension: for that, see `cell`. */
  variable(initial?: Code): string {
    const name = `t${this.temporaries++}`;
    this.mostTemporaries = Math.max(this.mostTemporaries, this.temporaries);
    if (initial !== undefined) this.run(`${name} = ${initial}`);
    return name;
  }

  /** Evaluates the code now, and gives something that can be used many times. */
  hold(code: Code): Code {
    return typeof code === 'number' || /^t\d+$/.test(code) ? code : this.variable(code);
  }

  if(test: Code, whenTrue: Body | undefined, whenFalse?: Body): void {
    const [yes, no] = [this.capture(whenTrue), this.capture(whenFalse)];
    this.nodes.push({ kind: 'if', test, yes, no, last: lastPoint(no) || lastPoint(yes) });
  }

  /** `leave` emits a jump to just after the block. */
  block(body: (leave: Body) => void): void {
    const label = `L${this.labels++}`;
    let isLeft = false;
    const nodes = this.capture(() =>
      body(() => {
        isLeft = true;
        this.nodes.push({ kind: 'jump', code: `break ${label}`, label, last: 0 });
      }),
    );
    if (isLeft) this.nodes.push({ kind: 'block', label, body: nodes, last: lastPoint(nodes) });
    else for (const node of nodes) this.nodes.push(node);
  }

  /** A loop that is sure to end soon. It never suspends, so variables last through it. */
  shortLoop(body: (leave: Body) => void): void {
    const label = `L${this.labels++}`;
    const nodes = this.capture(() =>
      body(() => this.nodes.push({ kind: 'jump', code: `break ${label}`, label, last: 0 })),
    );
    this.nodes.push({ kind: 'loop', label, body: nodes, last: lastPoint(nodes) });
  }

  /** Repeats the body until it leaves. It suspends between rounds when the budget is spent. */
  loop(body: (leave: Body) => void): void {
    const { nextPoint, loops, statementCount } = this;
    this.loops++;
    this.shortLoop((leave) => {
      const { weight } = this;
      const top = this.point();
      body(leave);
      this.charge(this.weight - weight + 1, top);
    });
    // Any point but a loop's own belongs to a PERFORM, a call or a wait, during which other code runs.
    const isClosed = this.nextPoint - nextPoint === this.loops - loops;
    if (isClosed && this.statementCount - statementCount <= TIGHT_LOOP)
      (this.nodes.at(-1) as Loop).ownCells = this.builder.promotions.privateCells;
  }

  /** Marks a place at which the function can be entered again. */
  point(): number {
    if (this.paragraph === 0) throw new Error('this code cannot suspend');
    const last = this.builder.points.push({ paragraph: this.paragraph, site: this.site }) - 1;
    this.nodes.push({ kind: 'point', last });
    return last;
  }

  /** The number that the next point will have. */
  get nextPoint(): number {
    return this.builder.points.length;
  }

  return(code: Code): void {
    this.nodes.push({ kind: 'jump', code: `return ${code}`, last: 0 });
  }

  /** Returns to the machine, to go on at the point. */
  suspend(point: number): void {
    this.return(SUSPENDED - point);
  }

  charge(cost: number, point: number): void {
    this.if(`(m.budget = m.budget - ${Math.min(Math.ceil(cost), MOST_COST)} | 0) <= 0`, () =>
      this.suspend(point),
    );
  }

  /** Emits `attempt`, and while its code is false, suspends and makes it again: a wait for input. */
  waitUntil(attempt: () => Code): void {
    const point = this.point();
    this.if(attempt(), undefined, () => this.suspend(point));
  }

  /** Where the code is false, suspends and then goes on after it: a call that has not returned, or a sleep. */
  awaitCall(finished: Code): void {
    this.if(finished, undefined, () => this.suspend(this.nextPoint));
    this.point();
  }

  /** Frees the body's variables after it. */
  scoped(body: Body): void {
    const { temporaries, site } = this;
    body();
    this.temporaries = temporaries;
    this.site = site;
  }

  /**
   * Emits each of the items, which must use no variable from outside itself. A long sequence is cut into
   * functions, since the host does not optimise one that is large.
   */
  sequence<Item>(items: readonly Item[], emit: (item: Item) => void): void {
    const { size } = this;
    const parts: Node[][] = [[]];
    let partStart = size;
    for (const item of items) {
      if (this.size - partStart >= PART_SIZE) {
        parts.push([]);
        partStart = this.size;
      }
      for (const node of this.capture(() => this.scoped(() => emit(item)))) parts.at(-1)!.push(node);
    }
    const isCut = this.size - size > 2 * PART_SIZE && this.paragraph !== 0;
    for (const node of isCut ? parts.map((part) => this.outline(part)) : parts.flat()) this.nodes.push(node);
    if (isCut) this.size = size + parts.length;
  }

  /** The code of `body` as one expression, or else undefined with what it emitted left for `otherwise`. */
  expression(body: () => Code, otherwise: (replay: () => Code) => Code): Code {
    let code: Code = 0;
    const nodes = this.capture(() => (code = body()));
    const steps = asExpressions(nodes);
    if (steps) return steps.length > 0 ? `(${[...steps, code].join(', ')})` : code;
    return otherwise(() => {
      for (const node of nodes) this.nodes.push(node);
      return code;
    });
  }

  /** The body of the function. */
  text(): string {
    // Known to be an integer, `r` needs no check of its type in each round of a loop.
    const start = lastPoint(this.nodes) > 0 ? 'r |= 0;\n' : '';
    return this.declarations() + start + render(this.nodes);
  }

  protected countStatement(): void {
    this.weight++;
    this.statementCount++;
    this.size++;
  }

  private declarations(): string {
    const names = Array.from({ length: this.mostTemporaries }, (_, index) => `t${index} = 0`);
    return names.length > 0 ? `let ${names.join(', ')};\n` : '';
  }

  private outline(nodes: readonly Node[]): Node {
    const labels = outerLabels(nodes);
    const name = this.builder.define('r', this.declarations() + renderPart(nodes, labels));
    return { kind: 'part', name, labels, last: lastPoint(nodes) };
  }

  private capture(body: Body | undefined): Node[] {
    const outer = this.nodes;
    const nodes = (this.nodes = []);
    body?.();
    this.nodes = outer;
    return nodes;
  }
}
