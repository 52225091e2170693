import { html, nothing, type TemplateResult } from 'lit';
import { cellsOf } from '../../codecs/alphabet.js';
import { MOVE_CATALOGUE } from '../../genres/move-catalogue.js';
import { counted, say, sentence, type Text } from '../../model/phrase.js';
import type { Puzzle } from '../../model/puzzle.js';
import type { Analysis } from '../analysis/analysis.js';
import type { Mention } from '../analysis/removable.js';
import type { Bench } from '../bench.js';
import { withClues } from '../draft.js';
import { planFindings, planHeadline } from '../moving/verdict.js';
import type { Showing } from '../stage/overlay.js';
import type { Workshop } from '../workshop.js';
import { button, capitalised, icon, type IconName } from './controls.js';

const MOST_LISTED = { clashing: 16, spare: 6 };

export type Headline = readonly [tone: 'good' | 'open' | 'bad' | 'quiet', icon: IconName, text: string];

function importedHeadline({ origin, verified }: Puzzle): Headline {
  if (origin) return ['good', 'tick', 'One solution'];
  return verified === 'solution' ? ['good', 'tick', 'It carries its answer'] : ['open', 'alert', 'No answer'];
}

function headlineOf({ draft, puzzle, analysis, plan, isAnalysing, isBlank }: Workshop): Headline {
  if (isBlank) return ['quiet', 'pen', 'Ready for clues'];
  if (!puzzle) return ['bad', 'alert', 'Not a puzzle yet'];
  if (puzzle.mechanics) return planHeadline(puzzle.mechanics, plan, isAnalysing);
  if (draft.editing.isImportOnly) return importedHeadline(puzzle);
  if (!analysis?.verdict) return ['quiet', 'wait', isAnalysing ? 'Checking…' : 'Too hard to tell'];
  if (puzzle.hasUnknownRules) return ['open', 'alert', 'Some rules are only drawn'];
  if (analysis.verdict === 'unique') return ['good', 'tick', 'One solution'];
  return analysis.verdict === 'none' ? ['bad', 'remove', 'No solution'] : ['open', 'fork', 'Several solutions'];
}

/** Of one height whatever it says, so that the board below it never moves. */
export function verdictLine({ workshop, stage }: Bench): TemplateResult {
  const [tone, picture, text] = headlineOf(workshop);
  const tier = workshop.analysis?.tier;
  return html`<div class="verdict ${tone}">
    <span class="badge">${icon(picture)}</span>
    <p role="status"><strong>${text}</strong>${tier && html` <span class="tier">${capitalised(tier)}</span>`}</p>
    ${button('Zoom out', () => stage.zoomBy(1 / 1.5), { icon: 'minus', terse: true })}
    ${button('Zoom in', () => stage.zoomBy(1.5), { icon: 'plus', terse: true })}
  </div>`;
}

const key = (kind: string): TemplateResult => html`<span class="key marker-${kind}"></span>`;

function listed<Item extends Mention>(
  items: readonly Item[],
  most: number,
  show: (item: Item) => unknown,
): TemplateResult {
  const rest = items.length - most;
  return html`<ul class="mentions">
    ${items.slice(0, most).map((item) => html`<li>${show(item)}</li>`)}
    ${rest > 0 ? html`<li class="note">and ${rest} more</li>` : nothing}
  </ul>`;
}

function several(workshop: Workshop, { forced, mended, isComplete }: Analysis): TemplateResult {
  const { draft, puzzle } = workshop;
  const open = puzzle?.board.floor().filter((position) => puzzle.start[position] < 0) ?? [];
  const count = open.filter((position) => forced && forced[position] >= 0).length;
  const before = cellsOf(draft.picture ?? []);
  const changes = cellsOf(mended ?? []).filter((value, cell) => value !== before[cell]).length;
  const mend = (picture: number[][]): TemplateResult =>
    button(`Change ${say(counted(changes, 'cell', 'cells'))} to make it unique`, () =>
      workshop.edit((from) => from.editing.painting?.withPicture(from, picture) ?? from),
    );
  const forcedNote =
    count > 0 ? `${isComplete ? '' : 'At least '}${count} of ${open.length} marks are forced so far.` : '';
  return html`<p>${key('cause')}Two of the solutions differ here. ${forcedNote}</p>
    ${mended && mend(mended)}`;
}

function none({ clash }: Analysis): TemplateResult {
  if (!clash) return html`<p>The clues cannot all hold.</p>`;
  return html`<p>${key('conflict')}${clash.length > 1 ? 'These cannot all hold:' : 'This cannot hold:'}</p>
    ${listed(clash, MOST_LISTED.clashing, ({ name }) => html`<span>${sentence(name)}</span>`)}`;
}

function unique(workshop: Workshop, { spare = [], remark, isComplete }: Analysis): TemplateResult {
  if (remark) return html`<p>${remark}</p>`;
  if (spare.length === 0) return html`<p>${isComplete ? 'No clue can be left out.' : ''}</p>`;
  const amount = say(counted(spare.length, 'clue is', 'clues are'));
  return html`<p>${key('spare')}${amount} not needed. Any one can go:</p>
    ${listed(spare, MOST_LISTED.spare, ({ name, remove }) => button(`Remove ${name}`, () => workshop.edit(remove)))}`;
}

function unchecked({ verdict }: Analysis): TemplateResult {
  const found = { unique: 'one solution', several: 'several solutions', none: 'no solution' }[verdict ?? 'none'];
  return html`<p>The rules that are checked leave ${found}.</p>`;
}

/** An import may bring its answer, which then decides what a solve is, and what an edit may be. */
function carriedAnswer(workshop: Workshop): unknown {
  if (!workshop.draft.clues.solution) return nothing;
  const remove = (): unknown => workshop.edit((draft) => withClues(draft, { solution: undefined }));
  return html`<p>The puzzle carries its answer, and a solve is judged by that.</p>
    ${button('Remove the carried answer', remove)}`;
}

function explanation(workshop: Workshop): unknown {
  const { analysis, problem, puzzle, isAnalysing, isBlank } = workshop;
  if (isBlank)
    return html`<p class="note">
      Every change is checked at once. To start from a finished puzzle, paste its link, or use Import or Generate.
    </p>`;
  const inWords = problem?.replace(/data\.clues\[(\d+)\](\.?)/, (_, index, dot) => `Clue ${+index + 1}${dot && '’s '}`);
  if (inWords) return html`<p>${inWords}</p>`;
  if (!analysis?.verdict) return isAnalysing ? nothing : html`<p>The solver gave up. More clues will help it.</p>`;
  if (analysis.verdict === 'none') return none(analysis);
  if (puzzle?.hasUnknownRules) return unchecked(analysis);
  return analysis.verdict === 'unique' ? unique(workshop, analysis) : several(workshop, analysis);
}

function unanalysed({ origin, genreTitle, verified }: Puzzle): unknown {
  if (origin) return html`<p>It is recognised as ${genreTitle}, so solvers get conflicts and real hints.</p>`;
  return html`<p>
    The solver does not know its rules. ${verified === 'solution' ? 'A solve is judged by its answer.' : nothing}
  </p>`;
}

function caveats(puzzle?: Puzzle): unknown {
  return puzzle?.caveats?.map((caveat) => html`<p class="warning">${sentence(caveat)}</p>`);
}

/** Only where there is something to tell apart, which a puzzle that was set here seldom has. */
function clueReport({ puzzle, draft }: Workshop): unknown {
  const report = puzzle?.clueReport?.();
  if (!report || (report.onlyDrawn.length === 0 && !draft.clues.drawings)) return nothing;
  const line = (heading: string, names: Text[]): unknown =>
    names.length > 0
      ? html`<p><strong>${heading}:</strong> ${names.map((name) => say(name)).join(', ')}.</p>`
      : nothing;
  return [line('Understood', report.understood), line('Only drawn', report.onlyDrawn)];
}

export function findings(bench: Bench): TemplateResult {
  const { workshop, stage } = bench;
  const { draft, puzzle, analysis, isAnalysing } = workshop;
  if (puzzle && draft.editing.isImportOnly)
    return html`<div class="findings">${unanalysed(puzzle)} ${caveats(puzzle)} ${clueReport(workshop)}</div>`;
  if (puzzle?.mechanics) return planFindings(puzzle, puzzle.mechanics, workshop.plan, isAnalysing);
  if (draft.genre.name in MOVE_CATALOGUE) return html`<div class="findings">${explanation(workshop)}</div>`;
  const views: [Showing, string][] = [
    ['findings', 'Findings'],
    ['first', 'Solution'],
    ['second', 'Another'],
    ['nothing', 'Clues only'],
  ];
  const viewButton = ([showing, label]: [Showing, string]): TemplateResult =>
    button(label, () => bench.set(stage, { showing }), {
      pressed: stage.showing === showing,
      disabled: (analysis?.solutions.length ?? 0) <= ['first', 'second'].indexOf(showing),
    });
  const isUnfinished = analysis?.verdict && !analysis.isComplete;
  return html`<div class="findings">
    <div class="segments" role="group" aria-label="Shown on the board">${views.map(viewButton)}</div>
    ${caveats(puzzle)} ${clueReport(workshop)} ${explanation(workshop)} ${carriedAnswer(workshop)}
    ${isUnfinished ? html`<p class="note">${isAnalysing ? 'Still looking…' : 'The rest took too long to find.'}</p>` : nothing}
  </div>`;
}
