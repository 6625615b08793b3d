import { SourceFile } from './source-file';

const SAMPLE_LENGTH = 512;
const UNREADABLE = '\ufffd';

/** Without a mark, UTF-16 shows as a zero in every other byte. */
function wideEncoding(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const pairs = Math.min(bytes.length, SAMPLE_LENGTH) >> 1;
  const zeros = [0, 0];
  for (let index = 0; index < pairs * 2; index++) {
    if (bytes[index] === 0) zeros[index & 1]++;
  }
  if (zeros[1] > pairs * 0.7 && zeros[0] < pairs * 0.1) return 'utf-16le';
  if (zeros[0] > pairs * 0.7 && zeros[1] < pairs * 0.1) return 'utf-16be';
  return undefined;
}

/** Windows-1252 from X'80' to X'9F'. Some versions of Node decode that range as Latin-1. */
const WINDOWS_PUNCTUATION = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** `isGuess` where nothing in the bytes shows their encoding. */
function decodeCharacters(bytes: Uint8Array): { text: string; isGuess: boolean } {
  const wide = wideEncoding(bytes);
  if (wide) return { text: new TextDecoder(wide).decode(bytes), isGuess: false };
  const text = new TextDecoder().decode(bytes);
  if (!text.includes(UNREADABLE)) return { text, isGuess: false };
  // A stray byte in a UTF-8 file spoils only itself. A legacy code page hardly ever forms UTF-8 by chance.
  const unreadable = text.split(UNREADABLE).length - 1;
  if ((text.match(/[^\0-\x7f]/g)?.length ?? 0) >= 2 * unreadable) return { text, isGuess: false };
  const western = new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (character) => WINDOWS_PUNCTUATION[character.charCodeAt(0) - 0x80]);
  return { text: western, isGuess: true };
}

/** Drops a byte-order mark and a closing Ctrl-Z, and makes every line end `\n`. */
export function tidyText(text: string): string {
  return text
    .replace(/^\ufeff/, '')
    .replace(/\r\n?/g, '\n')
    .replace(/\x1a+\n?$/, '');
}

/** Reads text saved as UTF-8, UTF-16 or, failing those, Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  return tidyText(decodeCharacters(bytes).text);
}

/** Like `decodeText`, and notes whether the encoding had to be guessed. */
export function decodeSource(name: string, bytes: Uint8Array): SourceFile {
  const { text, isGuess } = decodeCharacters(bytes);
  return new SourceFile(name, tidyText(text), isGuess);
}
