// The services behind the system macros. Their numbers and registers are those of z/OS, but for those from
// 250 on, which there are branches into the access method.
import { failure } from '../../machine/failure';
import { hex } from '../../machine/hex';
import type { Cpu } from '../cpu/cpu';
import { getLine, putLine } from './assist/files';
import { runtimeMessages } from './messages';
import * as modules from './services/modules';
import { close, open } from './services/open-close';
import * as operator from './services/operator';
import * as qsam from './services/qsam';
import { snap } from './services/snap';
import * as storage from './services/storage';
import { sleep, time } from './services/time';

/** Gives the address to go on at, where that is not the next instruction. */
export type Service = (cpu: Cpu, next: number) => number | void;

const HAS_REASON = 0x04000000;

const exit: Service = ({ machine, low }) => machine.end(low[15]);

/** R1 has flags in its top byte, then 12 bits of system code and 12 of user code. */
const endAbnormally: Service = (cpu) => {
  const completion = cpu.low[1];
  const system = (completion >> 12) & 0xfff;
  const code = system === 0 ? `U${String(completion & 0xfff).padStart(4, '0')}` : `S${hex(system, 3)}`;
  const reason = completion & HAS_REASON ? `, for reason X'${hex(cpu.low[15])}'` : '';
  throw failure({ ...runtimeMessages.user, code }, { reason });
};

const SERVICES: Readonly<Record<number, Service | undefined>> = {
  1: operator.wait,
  2: operator.post,
  3: exit,
  6: modules.link,
  8: modules.load,
  9: modules.remove,
  10: storage.obtainOrFreeBelow,
  11: time,
  13: endAbnormally,
  19: open,
  20: close,
  35: operator.write,
  47: sleep,
  51: snap,
  120: storage.obtainOrFree,
  250: qsam.withErrorRoutine(qsam.get),
  251: qsam.withErrorRoutine(qsam.put),
  252: qsam.putBack,
  253: getLine,
  254: putLine,
};

export function supervisorCall(cpu: Cpu, next: number, number: number): number {
  const service = SERVICES[number];
  if (!service) throw failure({ ...runtimeMessages.unknownService, code: `SF${hex(number, 2)}` }, { number });
  return service(cpu, next) ?? next;
}
