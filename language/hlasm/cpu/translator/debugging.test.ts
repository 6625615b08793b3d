import { expect, it } from 'vitest';
import { debugFiles } from '../../../testing/debug-files';

// After two instructions to start, each of the 1,000 rounds has five.
const SOURCE = `MAIN     CSECT
         SR    2,2
         LHI   3,1000
LOOP     AR    2,3
         JAS   4,COUNT
         JCT   3,LOOP
         SR    15,15
         BR    14
COUNT    AHI   2,1
         BR    4
         END
`;
const sumAfter = (rounds) => (rounds * (2001 - rounds)) / 2 + rounds;

it('stops exactly in hot code, by count, at a breakpoint and over a call', async () => {
  const { session, line } = await debugFiles({ 'main.asm': SOURCE });
  const { registers } = session.machine;

  await session.goTo(3 + 5 * 700 + 2);
  expect([line(), registers[2], registers[3]]).toEqual([9, sumAfter(700) + 300, 300]);

  session.setBreakpoints([{ file: 'main.asm', line: 5, condition: 'R3 = 100' }]);
  await session.continue();
  expect([line(), session.timeline.step, registers[2]]).toEqual([5, 3 + 5 * 900 + 1, sumAfter(900) + 100]);

  await session.stepOver();
  expect([line(), registers[2]]).toEqual([6, sumAfter(901)]);

  await session.goTo(3 + 5 * 400);
  expect([line(), registers[2]]).toEqual([4, sumAfter(400)]);

  session.setBreakpoints([]);
  await session.continue();
  await session.stepBack();
  expect([line(), session.timeline.step, registers[2]]).toEqual([8, 2 + 5 * 1000 + 2, sumAfter(1000)]);
});
