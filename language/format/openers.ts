import type { Operation, Word } from './compile';

/**
 * The words that the automaton can take first from an operation, in the order in which it tries them. Null where
 * it can do anything else first, such as read a part or end.
 */
export function openersAt(operations: readonly Operation[], first: number): Word[] | null {
  const words: Word[] = [];
  const seen = new Set<number>();
  const waiting = [first];
  for (let at = waiting.pop(); at !== undefined; at = waiting.pop()) {
    if (seen.has(at)) continue;
    seen.add(at);
    const operation = operations[at];
    if (operation.op === 'part' || operation.op === 'accept' || operation.op === 'once') return null;
    if (operation.op === 'word') words.push(operation);
    else if (operation.op === 'jump') waiting.push(operation.to);
    else if (operation.op === 'fork') waiting.push(operation.other, at + 1);
    else waiting.push(at + 1);
  }
  return words;
}
