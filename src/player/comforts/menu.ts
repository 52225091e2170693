import { html, nothing, type TemplateResult } from 'lit';
import type { Puzzle } from '../../model/puzzle.js';
import { button } from '../chrome/buttons.js';
import type { MessageName } from '../messages.js';
import type { Switch } from '../preferences.js';
import type { Play } from '../play.js';
import { hasAutoDots } from './auto-dots.js';
import { hasCandidates } from './pencil.js';

/** A button of the menu, or nothing where the game has no use for it. */
export type Tool = readonly [name: MessageName, action: () => unknown] | false;

const always = (): boolean => true;
const hasPen =
  (type: string) =>
  ({ pens }: Puzzle): boolean =>
    pens.some((pen) => pen.type === type);

const SWITCHES: readonly [Switch, MessageName, applies: (puzzle: Puzzle) => boolean][] = [
  ['conflicts', 'setConflicts', always],
  ['timer', 'setTimer', always],
  ['coordinates', 'setCoordinates', always],
  ['counts', 'setCounts', ({ pens }) => pens.length > 0],
  ['tidy-notes', 'setTidyNotes', hasCandidates],
  ['candidates', 'setCandidates', hasCandidates],
  ['numpad', 'setNumpad', hasPen('digits')],
  ['line-colours', 'setLineColours', hasPen('lines')],
  ['auto-dots', 'setAutoDots', hasAutoDots],
];

const THEMES = [
  [undefined, 'themePage'],
  ['light', 'themeLight'],
  ['dark', 'themeDark'],
] as const;

function settings(session: Play): TemplateResult {
  const { host, puzzle } = session;
  const switches = SWITCHES.filter(([setting, , applies]) => host.offers(setting) && applies(puzzle)).map(
    ([setting, name]) =>
      html`<label>
        ${host.words.get(name)}
        <input
          type="checkbox"
          .checked=${host.isOn(setting)}
          @change=${() => host.choose({ [setting]: !host.isOn(setting) })}
        />
      </label>`,
  );
  const themes = THEMES.map(([theme, name]) =>
    button(session, name, () => host.choose({ theme }), { pressed: theme === host.theme }),
  );
  return html`<div role="group" aria-label=${host.words.get('settingsHeading')}>
    ${switches}
    <div class="row">${themes}</div>
  </div>`;
}

/** `close` is called after any of the tools. */
export function menu(session: Play, tools: readonly Tool[], close: () => void): TemplateResult {
  const { host } = session;
  const buttons = tools.map((tool) => {
    if (!tool) return nothing;
    const [name, action] = tool;
    return button(session, name, () => [close(), action()]);
  });
  return html`<div class="menu" part="menu" role="group" aria-label=${host.words.get('menu')}>
    <div class="tools">${buttons}</div>
    ${host.offers('theme') ? settings(session) : nothing}
  </div>`;
}
