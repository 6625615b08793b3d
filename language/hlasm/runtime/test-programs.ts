// For the tests of the CPU and the system macros.
import type { FileContents } from '../../source/memory-sources';
import { runFiles, type RunOptions, type RunResult } from '../../testing';
import { cards } from '../macros/cards';

const toCards = (text: string): string =>
  text
    .split('\n')
    .filter((line) => line.trim() !== '')
    .map((line) => line.trim().replace(/^(?:([\w#]+):)?\s*/, (_, label: string = '') => `${label} `))
    .join('\n');

/** Indentation is free, and a label ends with a colon. The first statement is on line 8. */
export function program(statements: string, data = ''): string {
  const text = `
    MAIN: CSECT
    STM 14,12,12(13)
    LR 12,15
    USING MAIN,12
    ST 13,SAVEAREA+4
    LA 13,SAVEAREA
    YREGS
    ${statements}
    DONE: L 13,SAVEAREA+4
    RETURN (14,12),RC=0
    SHOW: XDECO 2,SHOWN
    XPRNT SHOWN,12
    BR 14
    LTORG
    SAVEAREA: DS 18F
    SHOWN: DS CL12
    ${data}
    END MAIN`;
  return cards(`${toCards(text)}\n`);
}

export interface Run extends RunResult {
  /** The lines of output, without blanks at either end. `BAS 14,SHOW` prints register 2. */
  lines: string[];
}

export async function run(source: string, files: FileContents = {}, options?: RunOptions): Promise<Run> {
  const result = await runFiles({ 'main.asm': source, ...files }, options);
  if (result.diagnostics.some(({ severity }) => severity === 'error')) throw new Error(result.errors);
  return {
    ...result,
    lines: result.output
      .split('\n')
      .slice(0, -1)
      .map((line) => line.trim()),
  };
}
