import fc from 'fast-check';
import { expect, it } from 'vitest';
import { decimalText, divideRounded, powerOfTen } from '../../machine/decimal';
import { linesOf, program } from '../test-support';

const field = fc
  .record({ digits: fc.integer({ min: 1, max: 18 }), usage: fc.constantFrom('DISPLAY', 'COMP', 'COMP-3') })
  .chain(({ digits, usage }) =>
    fc.record({
      digits: fc.constant(digits),
      usage: fc.constant(usage),
      scale: fc.integer({ min: 0, max: digits - 1 }),
      value: fc
        .integer({ min: 1, max: digits })
        .chain((used) => fc.bigInt(1n - powerOfTen(used), powerOfTen(used) - 1n)),
    }),
  );

const entry = (name, { digits, scale, usage, value }) =>
  `05 ${name} PIC S9(${digits - scale})${scale ? `V9(${scale})` : ''} ${usage} VALUE ${decimalText(value, scale)}.`;

it.each([
  ['in cells', ''],
  ['in storage', 'MOVE SPACES TO FIELDS'],
])('computes (a + b * c) / d as fractions do, with the items %s', async (_, pinning) => {
  const cases = fc
    .sample(fc.tuple(field, field, field, field, field), { seed: 3, numRuns: 150 })
    .filter(([, , , d]) => d.value !== 0n);
  const data = cases.flatMap((fields, index) =>
    fields.map((each, place) => entry(`${'ABCDR'[place]}${index}`, each)),
  );
  const statements = cases.map(
    (_, n) => `COMPUTE R${n} ROUNDED = (A${n} + B${n} * C${n}) / D${n} MOVE R${n} TO SHOWN DISPLAY SHOWN`,
  );
  const expected = cases.map(([a, b, c, d, r]) => {
    const numerator = a.value * powerOfTen(b.scale + c.scale) + b.value * c.value * powerOfTen(a.scale);
    const divisor = d.value * powerOfTen(a.scale + b.scale + c.scale);
    const stored = divideRounded(
      numerator * powerOfTen(d.scale + r.scale),
      divisor,
      'nearest-away-from-zero',
    );
    return decimalText((stored % powerOfTen(r.digits)) * powerOfTen(18 - r.scale), 18);
  });
  const source = program(
    `01 SHOWN PIC -(18)9.9(18).\n01 FIELDS.\n${data.join('\n')}`,
    `${statements.join('\n')}\n${pinning}`,
  );
  expect((await linesOf(source)).map((line) => line.trim())).toEqual(expected);
});

it('keeps in storage a number that another description overlays', async () => {
  const data = `01 T. 05 ROW OCCURS 2. 10 N PIC 9. 10 M PIC 9. 10 X REDEFINES M PIC X.
    01 U REDEFINES T. 05 FILLER PIC XX. 05 Y PIC X.
    01 G. 05 K PIC 9. 66 R RENAMES K.`;
  const source = program(data, 'ADD 3 TO N (2) M (2) K DISPLAY Y X (2) R');
  expect(await linesOf(source)).toEqual(['333']);
});

it('leaves and resumes a loop whose long body is cut into functions', async () => {
  const steps = 'ADD 1 TO N\n'.repeat(70);
  const body = `${steps}PERFORM BUMP IF N > 400 EXIT PERFORM END-IF IF N < 100 EXIT PERFORM CYCLE END-IF\n${steps}`;
  const source = program(
    '01 N PIC 999 VALUE 0.',
    `PERFORM FOREVER ${body} END-PERFORM DISPLAY N STOP RUN.\nBUMP. ADD 1 TO N`,
  );
  expect(await linesOf(source)).toEqual([String(71 + 141 + 141 + 71)]);
});

it('takes the modulus of a product that outgrows a double', async () => {
  const factor = fc.bigInt(1n - 10n ** 15n, 10n ** 15n - 1n);
  const cases = fc.sample(fc.tuple(factor, factor, fc.bigInt(1n, 10n ** 15n - 1n)), { seed: 5, numRuns: 60 });
  const statements = cases.map(([a, b, c]) => `MOVE ${a} TO A MOVE ${b} TO B MOVE ${c} TO C PERFORM SHOW`);
  const source = program(
    '01 A PIC S9(15). 01 B PIC S9(15). 01 C PIC 9(15).',
    `${statements.join('\n')} STOP RUN.\nSHOW. COMPUTE C = FUNCTION MOD (A * B + 1, C) DISPLAY C`,
  );
  expect((await linesOf(source)).map(BigInt)).toEqual(cases.map(([a, b, c]) => (((a * b + 1n) % c) + c) % c));
});
