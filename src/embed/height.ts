/** What a browser's own bars take of the screen, roughly, and the least that a game needs. In pixels. */
const BARS = 120;
const LEAST_ROOM = 480;

/**
 * Reports the page's height. The game fits a frame of fixed height. Once the parent is seen to follow the reports, the
 * frame's height is no limit any more, and the game fits the screen instead.
 */
export function reportHeight(holder: HTMLElement, report: (height: number) => void): void {
  const reported = new Set<number>();
  new ResizeObserver(() => {
    const height = Math.ceil(document.body.getBoundingClientRect().height);
    reported.add(height);
    report(height);
  }).observe(document.body);

  addEventListener('resize', () => {
    if (![-1, 0, 1].some((slack) => reported.has(innerHeight + slack))) return;
    holder.style.setProperty('--puzzle-height', `${Math.max(LEAST_ROOM, screen.availHeight - BARS)}px`);
  });
}
