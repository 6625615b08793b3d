import type { DiagnosticExtras, Diagnostics } from '../../source/diagnostics';
import type { Message, MessageValues } from '../../source/messages';
import type { Span } from '../../source/span';
import { DATA_LIMIT, HANDLE_LIMIT } from '../limits';
import { messages } from '../messages';
import type { Preset } from '../runtime/image';
import { suggest } from '../suggest';
import type { Name } from '../syntax/cursor';
import { libraryClasses } from './library';
import { unsupportedName } from './unsupported-names';
import { Scope } from './scope';
import {
  appendTo,
  type ClassSymbol,
  type DblSymbol,
  type Field,
  type Namespace,
  type Routine,
} from './symbols';

/** What the editor is told of a symbol. */
export interface Usage {
  readonly parent: DblSymbol | undefined;
  /** Where its name means it. */
  readonly scope: Span | undefined;
  readonly references: Span[];
}

/** Suggestions cost a search of all names, so a flood of errors goes without. */
const SUGGESTION_LIMIT = 100;

/** All that the sources of one module declare. */
export class Program {
  readonly diagnostics: Diagnostics;
  readonly global = new Scope();
  readonly namespaces: Namespace[] = [];
  readonly routines: Routine[] = [];
  /** Subroutines and functions, which are known everywhere, whatever their namespace. */
  readonly externals = new Map<string, Routine>();
  readonly classes: ClassSymbol[] = [];
  main: Routine | undefined;
  /** The result types that EXTERNAL FUNCTION gives. */
  readonly declaredFunctions = new Map<string, Field>();
  staticSize = 0;
  staticSlots = 0;
  readonly presets: Preset[] = [];
  /** Kept only for the editor. */
  readonly usages: Map<DblSymbol, Usage> | undefined;
  /** Names that have drawn an error, or that stand on a line that has. They draw no more. */
  readonly doubtful = new Set<string>();
  isIncomplete = false;
  /** How many types are being worked out, one for the sake of another. */
  typeDepth = 0;

  constructor(diagnostics: Diagnostics, isForEditor: boolean) {
    this.diagnostics = diagnostics;
    this.usages = isForEditor ? new Map() : undefined;
    for (const symbol of libraryClasses()) {
      const path = symbol.fullName.split('.').slice(0, -1);
      if (path.at(-1) === 'Console') continue;
      const namespace = path.reduce(
        (outer, name) => this.namespaceIn(outer.symbols, { text: name, key: name.toUpperCase() }),
        this.global as Pick<Scope, 'symbols'>,
      );
      appendTo(namespace.symbols, symbol.key, symbol);
    }
  }

  report<Entry extends Message>(
    entry: Entry,
    span: Span,
    values: MessageValues<Entry>,
    extras?: DiagnosticExtras,
  ): void {
    this.diagnostics.report(entry, span, values, extras);
  }

  refuse(span: Span, problem: string, advice: string): void {
    this.report(messages.badDeclaration, span, { problem, advice });
  }

  reportUnknown(
    { key, text, span }: Name,
    what: string,
    candidates: () => Iterable<string>,
    mayBeVendors = true,
  ): void {
    const bare = text.replace(/^[%^]/, '');
    const unsupported = mayBeVendors ? unsupportedName(bare) : undefined;
    const isNews = !this.isIncomplete && !this.doubtful.has(key) && !this.doubtful.has(bare.toUpperCase());
    // Something must stop the program from running.
    if (!isNews && this.diagnostics.errorCount > 0) return;
    this.doubtful.add(key);
    const nameSpan = { ...span, start: span.start + text.length - bare.length };
    const { suggestion, extras } = suggest(
      bare,
      nameSpan,
      this.diagnostics.errorCount < SUGGESTION_LIMIT ? candidates() : [],
    );
    if (unsupported && (suggestion === '' || what !== 'declared'))
      this.report(messages.notSupported, span, { what: unsupported });
    else this.report(messages.notFound, span, { name: text, what, suggestion }, extras);
  }

  declare(symbol: DblSymbol, parent?: DblSymbol, scope?: Span): void {
    this.usages?.set(symbol, { parent, scope, references: this.usages.get(symbol)?.references ?? [] });
  }

  refer(symbol: DblSymbol, { span, text }: Name): void {
    if (!this.usages || !symbol.span) return;
    if (!this.usages.has(symbol)) this.declare(symbol);
    this.usages.get(symbol)!.references.push(/^[%^]/.test(text) ? { ...span, start: span.start + 1 } : span);
  }

  namespaceIn(symbols: Map<string, DblSymbol[]>, { key, text }: Pick<Name, 'key' | 'text'>): Namespace {
    const known = symbols.get(key)?.find((each) => each.kind === 'namespace');
    if (known) return known;
    const namespace: Namespace = { kind: 'namespace', name: text, key, symbols: new Map() };
    appendTo(symbols, key, namespace);
    this.namespaces.push(namespace);
    return namespace;
  }

  /** Room among the data that lasts for the whole run. */
  allocate(size: number, slots: number, span: Span | undefined): { offset: number; slot: number } {
    const place = { offset: this.staticSize, slot: this.staticSlots };
    if (this.staticSize + size > DATA_LIMIT + (1 << 20) || this.staticSlots + slots > HANDLE_LIMIT) {
      if (span) this.report(messages.pastLimit, span, { what: "the program's data", limit: DATA_LIMIT_TEXT });
      if (span) return place;
    }
    this.staticSize += size;
    this.staticSlots += slots;
    return place;
  }
}

export const DATA_LIMIT_TEXT = `${DATA_LIMIT >> 20} MB and ${HANDLE_LIMIT} handles`;
