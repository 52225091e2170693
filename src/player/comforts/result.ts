import type { Play } from '../play.js';

/** The page's address, unless it is of no use to others or holds the game itself. */
function publicAddress(): string | undefined {
  const isOwnPage =
    /^https?:$/.test(location.protocol) && parent === window && !/embed(\.html)?$/.test(location.pathname);
  return isOwnPage ? location.origin + location.pathname + location.search : undefined;
}

/** Copies how the solve went, with nothing of the board. */
export async function copyResult(session: Play): Promise<void> {
  const { puzzle, game, host } = session;
  const { words } = host;
  const title = [...new Set([puzzle.meta.title, words.say(puzzle.genreTitle)])].filter(Boolean).join(' · ');
  const lines = [title, session.solvedText, words.get('resultCounts', game.moves, game.hints), publicAddress()].filter(
    Boolean,
  );
  // A frame, or a page that is not secure, may have no clipboard.
  const isCopied = await navigator.clipboard?.writeText(lines.join('\n')).then(
    () => true,
    () => false,
  );
  session.tell({ text: words.get(isCopied ? 'copied' : 'notCopied', lines.join(' · ')) });
}
