// `line = name + " of " + town` needs no strings. Its pieces are gathered as bytes in the frame, since a later one
// may read or change the destination, and then stored together.
import { ANY_ALPHA } from '../check/types';
import type { Expression, ExpressionOf } from '../syntax/tree';
import { isNumber, plus } from './code';
import { isText, storedText, toText } from './convert';
import { operandOf } from './expression';
import { binaryAfter } from './operators';
import type { RoutineCompiler } from './routine';
import { placeAt, type Operand, type Target } from './values';

const LONGEST_GATHERED = 512;

/** The additions in `a + b + c`, from the left. */
function sumsIn(expression: Expression): ExpressionOf<'binary'>[] {
  const sums: ExpressionOf<'binary'>[] = [];
  for (let each = expression; each.kind === 'binary' && each.operator === '+'; each = each.left)
    sums.unshift(each);
  return sums;
}

function gather(
  routine: RoutineCompiler,
  first: Operand,
  rest: readonly Expression[],
  length: number,
): Operand {
  const { code } = routine;
  const { span } = first;
  const address = plus('b', routine.allocate(length, 0, span).offset);
  const end = plus(address, length);
  const next = code.temp(address);
  const append = (piece: Operand): void => {
    const stored = storedText(routine, piece);
    code.emit(
      stored
        ? `${next}=mem.append(${next},${end},${stored.address},${stored.length});`
        : `${next}=mem.appendText(${next},${end},${toText(routine, piece, 'what is joined to text')});`,
    );
  };
  append(first);
  for (const piece of rest) append(operandOf(routine, piece));
  return { ...placeAt(span, ANY_ALPHA, address, end), length: `${next}-(${address})` };
}

/** The value of an expression, as far as the target has room for it. */
export function valueForTarget(routine: RoutineCompiler, expression: Expression, target: Target): Operand {
  const sums = sumsIn(expression);
  const { kind, slots } = target.type;
  const length = target.form === 'place' && kind === 'alpha' && slots === 0 ? target.length : '';
  if (sums.length === 0 || !isNumber(length) || length > LONGEST_GATHERED)
    return operandOf(routine, expression);
  const first = operandOf(routine, sums[0].left);
  if (isText(first))
    return gather(
      routine,
      first,
      sums.map(({ right }) => right),
      length,
    );
  return sums.reduce((left, sum) => binaryAfter(routine, left, sum), first);
}
