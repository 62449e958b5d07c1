/** These are the names of U+00A0 to U+00FF, in order. */
const LATIN_1 = `nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 sup3
  acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring Aelig
  Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml Eth Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave
  Uacute Ucirc Uuml Yacute Thorn szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave
  iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml`;

/** These are the names of U+0391 to U+03A9. Unlike HTML, Evas gives capitals for them. U+03A2 is not a character. */
const GREEK = `alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho - sigma tau upsilon
  phi chi psi omega`;

/** Each name is followed by its character. */
const OTHERS = `amp& apos' gt> lt< quot" dagger† Dagger‡ bull• hellip… euro€ larr← uarr↑ rarr→ darr↓ harr↔ lArr⇐ rArr⇒
  forall∀ exist∃ nabla∇ prod∏ sum∑ and∧ or∨ int∫ ne≠ equiv≡ oplus⊕ perp⊥ zwnj\u200c zwj\u200d lrm\u200e rlm\u200f`;

const words = (list: string): string[] => list.split(/\s+/);
const run = (list: string, first: number): [string, string][] =>
  words(list).map((name, i) => [name, String.fromCharCode(first + i)]);

/** The table is built on first use, so that a bundler can leave it out of a page that reads no entity. */
let named: Map<string, string> | undefined;

const buildTable = (): Map<string, string> =>
  new Map([
    ...run(LATIN_1, 0xa0),
    ...run(GREEK, 0x391).filter(([name]) => name !== '-'),
    ...words(OTHERS).map((word): [string, string] => [word.slice(0, -1), word.slice(-1)]),
  ]);

/** Gives the character for what stands between `&` and `;`, if it names one. */
export function decodeEntity(name: string): string | undefined {
  if (name[0] !== '#') return (named ??= buildTable()).get(name);
  const code = /^#x/i.test(name) ? parseInt(name.slice(2), 16) : parseInt(name.slice(1), 10);
  return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
}
