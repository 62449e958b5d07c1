export const hasWildcard = (glob: string): boolean => /[*?[\\]/.test(glob);

/** Tells whether one piece of a glob, other than a star, matches one character. */
function matchesOne(piece: string, character: string): boolean {
  if (piece.length === 1) return piece === '?' || piece === character;
  if (piece[0] === '\\') return piece[1] === character;
  const isNegated = piece[1] === '!';
  const ranges = piece.slice(isNegated ? 2 : 1, -1).match(/.-.|./gs) ?? [];
  return isNegated !== ranges.some((range) => range[0]! <= character && character <= range.at(-1)!);
}

/** Matches `*`, `?`, `[a-z]`, `[!a]` and `\*`. It only ever goes back to the last star, so it cannot blow up. */
export function matchesGlob(glob: string, text: string): boolean {
  if (glob === '*' || !hasWildcard(glob)) return glob === '*' || glob === text;
  const pieces = glob.match(/\\.|\[!?.[^\]]{0,255}\]|./gs)!;
  let [piece, star, resumeAt] = [0, -1, 0];
  for (let at = 0; at < text.length;) {
    if (pieces[piece] === '*') [star, resumeAt] = [piece++, at];
    else if (piece < pieces.length && matchesOne(pieces[piece]!, text[at]!)) [piece, at] = [piece + 1, at + 1];
    else if (star < 0) return false;
    else [piece, at] = [star + 1, ++resumeAt];
  }
  return pieces.slice(piece).every((rest) => rest === '*');
}
