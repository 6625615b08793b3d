// The editor's fixes for the mistakes that are made with continuation.
import { replacement, type Fix } from '../../source/diagnostics';
import type { Span } from '../../source/span';
import { cardText, columnSpan, expandTabs, type Card, type Columns } from './cards';
import type { Fields } from './fields';

export function markSpan(card: Card, { end }: Columns): Span {
  return columnSpan(card, end + 1, end + 1);
}

export function moveToColumn(card: Card, from: number, to: number): Fix {
  const edits = [replacement(columnSpan(card, 1, from - 1), ' '.repeat(to - 1))];
  return { title: `Start the continuation in column ${to}`, edits };
}

export function addMark(card: Card, { end }: Columns): Fix {
  const line = expandTabs(cardText(card));
  // A lone mark near the column is the mark itself, misplaced.
  const kept = line.slice(0, end).replace(/(?<=.{60} )\S\s*$/, '');
  const sequence = line.slice(end + 1).replace(/^\s*\S\s*$/, '');
  const edits = [replacement(card, `${kept.padEnd(end)}X${sequence}`)];
  return { title: `Put a continuation mark in column ${end + 1}`, edits };
}

/** Ways out for a line that has run into the continuation column. */
export function overflowFixes(card: Card, fields: Fields, { end, resume }: Columns): Fix[] {
  const overflow = { ...card, start: columnSpan(card, end + 1, end + 1).start };
  const operandsEnd = fields.operands.spanOf(0, fields.operands.length)?.end;
  if (operandsEnd !== overflow.start) {
    return [{ title: `Cut the line at column ${end}`, edits: [replacement(overflow, '')] }];
  }
  const carried = `X\n${' '.repeat(resume! - 1)}${cardText(overflow).trimEnd()}`;
  return [{ title: 'Continue the statement on a new line', edits: [replacement(overflow, carried)] }];
}
