function utf16Order(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  // With no byte order mark, the place of an ASCII character's zero byte shows the order.
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return undefined;
}

function tryUtf8(bytes: Uint8Array): string | undefined {
  const text = new TextDecoder().decode(bytes);
  if (!text.includes('\uFFFD')) return text;
  const again = new TextEncoder().encode(text);
  return again.length === bytes.length - (bytes[0] === 0xef && bytes[1] === 0xbb ? 3 : 0) ? text : undefined;
}

/** Windows-1252's characters for 0x80 to 0x9f. Some Node versions decode that encoding as plain Latin-1. */
const WINDOWS_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const latin1 = (bytes: Uint8Array): string =>
  new TextDecoder('latin1').decode(bytes).replace(/[\x80-\x9f]/g, (one) => WINDOWS_EXTRAS[one.charCodeAt(0) - 0x80]!);

/** Decodes line by line, so that one Latin-1 comment does not spoil the UTF-8 around it. */
function decodeMixed(bytes: Uint8Array): string {
  let text = '';
  for (let start = 0; start < bytes.length;) {
    const end = bytes.indexOf(10, start) + 1 || bytes.length;
    const line = bytes.subarray(start, end);
    text += tryUtf8(line) ?? latin1(line);
    start = end;
  }
  return text;
}

/** Decodes a text file as any editor saves it, and makes each line end a `\n`. */
export function decodeText(bytes: Uint8Array): string {
  const utf16 = utf16Order(bytes);
  const text = utf16 ? new TextDecoder(utf16).decode(bytes) : (tryUtf8(bytes) ?? decodeMixed(bytes));
  return text.replace(/\r\r?\n|\r/g, '\n');
}
