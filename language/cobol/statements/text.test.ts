// The expected output is GnuCOBOL 3.1.2's.
import { expect, it } from 'vitest';
import { linesOf, program } from '../test-support';

it('joins text up to the end of its receiver', async () => {
  const source = program(
    `
      01 X PIC X(8) VALUE ALL ".".
      01 P PIC 99 VALUE 2.`,
    `
      STRING "ab cd" DELIMITED BY SPACE "-" DELIMITED SIZE INTO X POINTER P
      DISPLAY X " " P
      STRING "123456" DELIMITED SIZE INTO X POINTER P
        ON OVERFLOW DISPLAY X " " P
      END-STRING`,
  );
  expect(await linesOf(source)).toEqual(['.ab-.... 05', '.ab-1234 09']);
});

it('splits text', async () => {
  const source = program(
    `
      01 X PIC X(14) VALUE "ab,,7  cd;rest".
      01 A PIC XXX.
      01 B PIC XXX.
      01 N PIC 99.
      01 C PIC XXX.
      01 D PIC X.
      01 K PIC 9.
      01 T PIC 9 VALUE 1.`,
    `
      UNSTRING X DELIMITED BY "," OR ALL SPACE OR ";"
        INTO A COUNT K B N C DELIMITER D TALLYING T
        ON OVERFLOW DISPLAY "left over"
      END-UNSTRING
      DISPLAY A "|" B "|" N "|" C "|" D K T
      UNSTRING X INTO A B DISPLAY A B`,
  );
  expect(await linesOf(source)).toEqual(['left over', 'ab |   |07|cd |;25', 'ab,,7 ']);
});

it('counts and replaces', async () => {
  const source = program(
    `
      01 X PIC X(12) VALUE "00aab(aa)0  ".
      01 A PIC 99 VALUE 0.
      01 B PIC 99 VALUE 0.
      01 S PIC S999 VALUE -105.`,
    `
      INSPECT X TALLYING A FOR LEADING "0" B FOR ALL "aa" "b" DISPLAY A " " B
      INSPECT X TALLYING A FOR TRAILING SPACE DISPLAY A
      INSPECT X REPLACING ALL "a" BY "x" AFTER "(" FIRST "0" BY "1" DISPLAY X
      INSPECT X CONVERTING "ab" TO "AB" BEFORE "(" DISPLAY X
      INSPECT X REPLACING CHARACTERS BY "*" AFTER ")" DISPLAY X
      INSPECT S REPLACING ALL "5" BY "7" DISPLAY S`,
  );
  expect(await linesOf(source)).toEqual([
    '02 03',
    '04',
    '10aab(xx)0  ',
    '10AAB(xx)0  ',
    '10AAB(xx)***',
    '-107',
  ]);
});

it('compares in the order of the program alphabet', async () => {
  const source = program(
    `01 X PIC X VALUE "B".`,
    `
      IF X < "A" DISPLAY "backwards" END-IF
      IF X IS EARLY AND X ALPHABETIC-UPPER DISPLAY "early" END-IF
      DISPLAY BANG`,
    `
      OBJECT-COMPUTER. PC PROGRAM COLLATING SEQUENCE IS BACK.
      SPECIAL-NAMES. ALPHABET BACK IS "Z" THRU "A"
        SYMBOLIC BANG IS 34
        CLASS EARLY IS "A" THRU "C".`,
  );
  expect(await linesOf(source)).toEqual(['backwards', 'early', '!']);
});

it('calls the library', async () => {
  const source = program(
    `
      01 X PIC X(6) VALUE " ab".
      01 Y PIC X VALUE "a".`,
    `
      CALL "C$TOUPPER" USING X BY VALUE 2 DISPLAY X "|"
      CALL "C$JUSTIFY" USING X "R" DISPLAY X "|"
      CALL "CBL_XOR" USING " " Y BY VALUE 1 DISPLAY Y`,
  );
  expect(await linesOf(source)).toEqual([' Ab   |', '    Ab|', 'A']);
});

it('gives each character to the first comparand or delimiter that wants it', async () => {
  const data =
    '01 T PIC X(12) VALUE "aabab,,b a". 01 U PIC X(12). 01 D PIC XX. 01 N PIC 99. 01 M PIC 99. 01 K PIC 99.';
  const procedure = `INSPECT T TALLYING N FOR ALL "a" M FOR ALL "b" K FOR ALL "a" DISPLAY N M K
    MOVE T TO U INSPECT U REPLACING ALL "a" BY "b" ALL "b" BY "c" DISPLAY U
    MOVE T TO U INSPECT U REPLACING LEADING "a" BY "1" ALL "ab" BY "22" FIRST "b" BY "3" DISPLAY U
    UNSTRING T DELIMITED BY ALL "," OR " " INTO U DELIMITER D COUNT N U COUNT M DISPLAY U D N M`;
  expect(await linesOf(program(data, procedure))).toEqual([
    '040300',
    'bbcbc,,c b  ',
    '11322,,b a  ',
    'b           , 0501',
  ]);
});
