import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Shared } from '../../formats/snippets.js';
import { PuzzleError } from '../../model/errors.js';
import type { Bench } from '../bench.js';
import { saveAs } from '../downloads.js';
import { attempt } from '../draft.js';
import { PLAYER_FILES, playerFile } from '../player-files.js';
import type { Destination, Sharing } from '../sharing.js';
import type { Workshop } from '../workshop.js';
import { collectionPanel } from './collection.js';
import { button, checkbox, choiceField, fold, type Option } from './controls.js';
import { DESTINATIONS, usualBaseOf } from './destinations.js';

const THEMES: Option[] = [
  ['', 'As the page around it'],
  ['auto', 'As the visitor’s system'],
  ['light', 'Light'],
  ['dark', 'Dark'],
];

const SWITCHES = { hints: 'Hints', conflicts: 'Show conflicts', timer: 'Timer', storage: 'Save progress' };

function playerOptions(bench: Bench): TemplateResult {
  const { sharing } = bench;
  const { player } = sharing;
  const set = (name: string, value?: string): void => bench.set(sharing, { player: { ...player, [name]: value } });
  const switches = Object.entries(SWITCHES).map(([name, label]) =>
    checkbox(label, !player[name], (isOn) => set(name, isOn ? undefined : 'off')),
  );
  return fold(
    'Player options',
    html`${choiceField('Theme', THEMES, String(player.theme ?? ''), (theme) => set('theme', theme || undefined))}
      <div class="checks">${switches}</div>`,
  );
}

function playerFiles(workshop: Workshop): TemplateResult {
  const buttons = PLAYER_FILES.map((name) => {
    const save = (): unknown => {
      const text = attempt(() => playerFile(name));
      return text instanceof PuzzleError ? workshop.tell(text.message) : saveAs(name, new Blob([text]));
    };
    return button(`Save ${name}`, save, { icon: 'download' });
  });
  return fold(
    'The player’s files',
    html`<p class="note">One copy on your site serves all of your puzzles. Iframes and links use embed.html.</p>
      <div class="row">${buttons}</div>`,
  );
}

function question(bench: Bench, chosen: Destination): TemplateResult {
  const answers = (Object.keys(DESTINATIONS) as Destination[]).map(
    (destination) =>
      html`<label class="check">
        <input
          type="radio"
          name="destination"
          .checked=${live(destination === chosen)}
          @change=${() => bench.set(bench.sharing, { destination })}
        />${DESTINATIONS[destination].title}
      </label>`,
  );
  return html`<fieldset>
    <legend class="heading">Where is it going?</legend>
    ${answers}
  </fieldset>`;
}

function flaw({ puzzle, analysis, plan }: Workshop): unknown {
  const verdict = plan?.status === 'unsolvable' ? 'none' : (analysis?.verdict ?? 'unique');
  if (puzzle?.hasUnknownRules || verdict === 'unique') return nothing;
  return html`<p class="warning">This puzzle has ${verdict === 'none' ? 'no solution' : 'several solutions'}.</p>`;
}

function ways(bench: Bench, shared: Shared, givenBase?: string | null): TemplateResult {
  const { workshop, sharing } = bench;
  const usualBase = usualBaseOf(givenBase);
  const { destination = usualBase ? 'hosted' : 'site' } = sharing;
  return html`${question(bench, destination)}
    ${DESTINATIONS[destination].panel(bench, shared, sharing.base ?? usualBase)}
    <div>${destination === 'program' ? nothing : playerOptions(bench)} ${playerFiles(workshop)}</div>`;
}

function subjectChoice(bench: Bench): TemplateResult {
  const { sharing, collection } = bench;
  const choice = (label: string, subject: Sharing['subject']): TemplateResult =>
    button(label, () => bench.set(sharing, { subject }), { pressed: sharing.subject === subject });
  const { length } = collection.pack.puzzles;
  return html`<div class="fields">
    ${choice('This puzzle', 'puzzle')}${choice(length > 0 ? `A pack of ${length}` : 'A pack', 'pack')}
  </div>`;
}

function sharedPack(bench: Bench, givenBase?: string | null): unknown[] {
  const { pack } = bench.collection;
  return [
    flaw(bench.workshop),
    collectionPanel(bench),
    pack.puzzles.length > 0 ? ways(bench, pack, givenBase) : nothing,
  ];
}

function sharedPuzzle(bench: Bench, givenBase?: string | null): unknown {
  const { puzzle } = bench.workshop;
  if (!puzzle) return html`<p class="note">There is nothing to share until the clues fit together.</p>`;
  return [flaw(bench.workshop), ways(bench, puzzle, givenBase)];
}

/** `givenBase` is the element's `base`. */
export function sharePanel(bench: Bench, givenBase?: string | null): TemplateResult {
  const panel = bench.sharing.subject === 'pack' ? sharedPack : sharedPuzzle;
  return html`${subjectChoice(bench)} ${panel(bench, givenBase)}`;
}
