// Times a snippet of GNU as source on the Hercules emulator, with no operating system.
//
// The snippet starts at the top of its .text in 31-bit mode, with register 10 pointing at its .data, and
// ends by running off the end of .text.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const TOOLS = ['hercules', 's390x-linux-gnu-as'];
const TIME_LIMIT_SECONDS = 60;

// A restart begins the snippet. An SVC or a program interruption puts the CPU into a wait.
const around = (snippet) => `
  .section .psa,"aw"
  .org 0x1a0
  .quad 0x80000000, .Lbegin
  .org 0x1c0
  .quad 0x0002000080000000, 0, 0x0002000080000000, 0xbad
  .data
  .balign 8
.Ldata:
  .text
.Lbegin: larl %r10,.Ldata
${snippet}
  .text
  .balign 2
  svc 0
`;

const BUILD = [
  's390x-linux-gnu-as --no-pad-sections snippet.s -o snippet.o',
  's390x-linux-gnu-ld -e 0 --section-start=.psa=0 -Ttext=0x20000 -Tdata=0x30000 -Tbss=0x100000 snippet.o -o linked',
  's390x-linux-gnu-objcopy -O binary linked image',
];

// The one device is a printer. With no terminal among its devices, Hercules listens on no port.
const FILES = {
  'machine.cnf': ['ARCHMODE z/Arch', 'MAINSIZE 16', 'NUMCPU 1', 'SHCMDOPT DISABLE', '000E 1403 /dev/null'],
  'hercules.rc': ['hao tgt HHCCP011I', 'hao cmd quit', 'loadcore image 0', 'restart'],
};

/** The shell's `times` ends with a line that has the user and system time of its children. */
function childSeconds(output) {
  const parts = [
    ...output
      .trim()
      .split('\n')
      .at(-1)
      .matchAll(/(\d+)m([\d.]+)s/g),
  ];
  return parts.reduce((sum, [, minutes, seconds]) => sum + 60 * Number(minutes) + Number(seconds), 0);
}

function shell(command, folder) {
  const options = { cwd: folder, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] };
  const { status, stdout, stderr } = spawnSync('sh', ['-c', command], options);
  if (status !== 0) throw new Error(`${command} failed:\n${stdout}${stderr}`);
  return stdout;
}

/** Hercules now and then hangs or fails as it shuts down, which says nothing of the snippet. */
function emulate(folder, attempts = 3) {
  try {
    return shell(`timeout ${TIME_LIMIT_SECONDS} hercules -d -f machine.cnf 2>&1 && times`, folder);
  } catch (error) {
    if (attempts === 1) throw error;
    return emulate(folder, attempts - 1);
  }
}

function secondsFor(snippet) {
  const folder = mkdtempSync(join(tmpdir(), 'greenbar-hercules-'));
  try {
    writeFileSync(join(folder, 'snippet.s'), around(snippet));
    for (const [name, lines] of Object.entries(FILES))
      writeFileSync(join(folder, name), `${lines.join('\n')}\n`);
    shell(BUILD.join(' && '), folder);
    const output = emulate(folder);
    if (/HHCCP014I/.test(output)) throw new Error(`the snippet ended in a program interruption:\n${output}`);
    return childSeconds(output);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** CPU seconds, less those of an empty snippet. Undefined where Hercules or the assembler is missing. */
export function herculesSeconds(path) {
  if (TOOLS.some((tool) => spawnSync('sh', ['-c', `command -v ${tool}`]).status !== 0)) return undefined;
  return secondsFor(readFileSync(path, 'utf8')) - secondsFor('');
}
