/** The element and those around it as they are drawn, through slots and shadow roots, up to its document's root. */
export function ancestorsOf(element: Element): Element[] {
  const parent = element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return parent ? [element, ...ancestorsOf(parent)] : [element];
}

/** An element can be moved into another window than the one that runs this script. */
export function windowOf(element: Element): Window & typeof globalThis {
  return element.ownerDocument.defaultView ?? window;
}
