/** What a solver can switch, by the word that `assists` has for it. */
export const ASSISTS = [
  'coordinates',
  'numpad',
  'tidy-notes',
  'candidates',
  'counts',
  'line-colours',
  'auto-dots',
] as const;

export type Switch = (typeof ASSISTS)[number] | 'conflicts' | 'timer';

/** What the solver has chosen. What is missing is left to the setter. */
export type Preferences = Partial<Record<Switch, boolean>> & { theme?: 'light' | 'dark' };

const VERSION = 1;

/** By storage key. They also stand in for storage that is off or blocked. */
const known = new Map<string, Preferences>();

/** Fires `change` for the other players on the page. */
export const preferenceChanges = new EventTarget();

/** Undefined where storage is off, blocked or corrupt. */
function stored(key: string): Preferences | undefined {
  if (!key) return undefined;
  try {
    const json = JSON.parse(localStorage.getItem(key) ?? '{}');
    return typeof json === 'object' && !Array.isArray(json) ? { ...json } : undefined;
  } catch {
    return undefined;
  }
}

/** An empty key keeps them for this page only. Anyone may have written them, so compare before use. */
export function preferencesAt(key: string): Preferences {
  if (!known.has(key)) rereadPreferences(key);
  return known.get(key) ?? {};
}

/** Reads storage afresh, as after another tab has written to it. */
export function rereadPreferences(key: string): void {
  known.set(key, stored(key) ?? known.get(key) ?? {});
}

export function changePreferences(key: string, changes: Preferences): void {
  const preferences = { ...preferencesAt(key), ...stored(key), ...changes };
  known.set(key, preferences);
  try {
    if (key) localStorage.setItem(key, JSON.stringify({ ...preferences, version: VERSION }));
  } catch {
    // They then last as long as the page.
  }
  preferenceChanges.dispatchEvent(new Event('change'));
}
