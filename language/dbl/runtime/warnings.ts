import type { Machine } from '../../machine/machine';

class Warnings {
  readonly given = new Set<string>();
}

export function warnOnce(machine: Machine, text: string): void {
  const { given } = machine.state(Warnings);
  if (given.has(text)) return;
  given.add(text);
  machine.terminal.report(`warning: ${text}\n`);
}
