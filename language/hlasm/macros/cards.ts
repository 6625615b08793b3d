const LAST_COLUMN = 71;
const CONTINUATION = ' '.repeat(15);

/** Continues every statement that runs past column 71, so that the macros can be written a statement a line. */
export function cards(source: string): string {
  return source.replace(/^.{72,}$/gm, (line) => {
    const result: string[] = [];
    let rest = line;
    for (; rest.length > LAST_COLUMN; rest = CONTINUATION + rest.slice(LAST_COLUMN)) {
      result.push(`${rest.slice(0, LAST_COLUMN)}X`);
    }
    return [...result, rest].join('\n');
  });
}
