import { ancestorsOf, windowOf } from './ancestors.js';

const overflows = ({ scrollHeight, clientHeight }: Element): boolean => scrollHeight > clientHeight + 1;

/** Whether a swipe on the element could scroll anything. A page of another origin around it is taken to scroll. */
export function canScrollAround(element: Element): boolean {
  const { documentElement, body, scrollingElement } = element.ownerDocument;
  const overflowOf = (box: Element): string => getComputedStyle(box).overflowY;
  if (ancestorsOf(element).some((box) => overflows(box) && /auto|scroll/.test(overflowOf(box)))) return true;

  // The window takes the root's overflow, or else the body's.
  const overflow = overflowOf(overflowOf(documentElement) === 'visible' ? body : documentElement);
  if (overflows(scrollingElement ?? documentElement) && !/hidden|clip/.test(overflow)) return true;

  const page = windowOf(element);
  return page.frameElement ? canScrollAround(page.frameElement) : page.parent !== page;
}
