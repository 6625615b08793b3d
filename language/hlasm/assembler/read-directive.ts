import { cardMessages } from '../messages/cards';
import { fault } from '../messages/fault';
import type { Declaration } from '../syntax/declaration';
import { StatementCursor } from '../syntax/statement-cursor';
import { quietly } from './deferred';
import type { Statement } from './statement';

/** Parses a statement by its directive's format. */
export function readDirective(
  statement: Statement,
  { construct, nameField, hasOperands, readUsual }: Declaration,
): unknown {
  const name = nameField && statement.label?.range;
  const operation = statement.rangeOf(statement.operation);
  if (nameField?.isRequired && !name) {
    const what = nameField.isVariable ? 'a variable symbol' : 'a symbol';
    throw fault(cardMessages.nameNeeded, operation.span, { operation: construct.name, what });
  }
  if (!hasOperands) return {};
  if (readUsual) {
    const scanner = statement.scanner();
    const tree = quietly(() => readUsual(scanner));
    if (tree && scanner.atEnd) return tree;
  }
  return new StatementCursor({ name, operation, key: construct.name }, statement.scanner()).parse(construct);
}
