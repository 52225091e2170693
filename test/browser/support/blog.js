import { drive } from './driver.js';
import { find, fixture, mount } from './players.js';

export const SCREENS = {
  'a phone': { width: 390, height: 750 },
  'a phone on its side': { width: 750, height: 390 },
  'a column on a laptop': { width: 1280, height: 720, column: 600 },
};

/** A player in the middle of a long page, scrolled to the top of the window. */
export async function mountInBlog(puzzle, { width, height, column = width }, properties) {
  await drive('viewport', { width, height });
  const article = fixture();
  article.style.cssText = `max-width: ${column}px; margin: auto; padding: 900px 0`;
  const player = await mount(puzzle, properties, article);
  player.scrollIntoView();
  await new Promise(requestAnimationFrame);
  return player;
}

/** Those of the parts that are missing, or not wholly in the window. */
export function outOfView(player, ...parts) {
  return parts.filter((part) => {
    const { top, left, bottom, right, height } = find(player, `[part=${part}]`)?.getBoundingClientRect() ?? {};
    return !(height > 0 && top > -1 && left > -1 && bottom < innerHeight + 1 && right < innerWidth + 1);
  });
}
