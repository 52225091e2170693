import { html, nothing, type TemplateResult } from 'lit';
import type { Pack } from '../../formats/pack.js';
import type { Values } from '../../model/marks.js';
import type { Puzzle } from '../../model/puzzle.js';
import { Scene } from '../../scene/scene.js';
import { credit, paragraph, smallPrint } from '../chrome/captions.js';
import type { Words } from '../messages.js';
import { kindOf, numberedTitle, packHeading } from './captions.js';
import { drawingOf } from './drawing.js';
import type { Entry } from './entry.js';

/** What can be printed of one entry. */
export interface Leaf {
  entry: Entry;
  puzzle?: Puzzle;
  answer?: Values;
  /** The puzzle or its answer would have needed waiting for. */
  isUnfinished?: boolean;
}

/** A picture of up to this many cells each way, clues included, has its rules beside it, and shares its page with another. */
const SMALL_SIDE = 13;

function caption(entry: Entry, words: Words): TemplateResult {
  return html`<p class="name" dir="auto">${numberedTitle(entry, words)}</p>`;
}

function puzzleLeaf({ entry, puzzle, isUnfinished }: Leaf, words: Words): TemplateResult {
  if (!puzzle) {
    const reason = words.get(isUnfinished ? 'packNotReady' : 'failed');
    return html`<div class="leaf">${caption(entry, words)}${paragraph(reason, 'aside')}</div>`;
  }
  const { meta, rules, clueList, fog } = puzzle;
  const clues = clueList?.map(({ text }) => html`<li>${words.sentence(text)}</li>`);
  const [left, top, right, bottom] = new Scene(puzzle).bounds;
  const isSmall = Math.max(right - left, bottom - top) <= SMALL_SIDE && !clues;
  return html`<div class="leaf ${isSmall ? 'small' : ''}">
    <div>
      ${caption(entry, words)}
      <p class="aside">${kindOf(entry, words)} ${credit(meta, words)}</p>
      ${paragraph(words.say(rules))}${fog ? paragraph(words.get('packFog'), 'aside') : nothing}
      ${
        clues?.length
          ? html`<ol>
              ${clues}
            </ol>`
          : nothing
      }${smallPrint(meta)}
    </div>
    ${drawingOf(puzzle)}
  </div>`;
}

function tableOf(rows: string[][]): TemplateResult {
  const line = (row: string[]): TemplateResult =>
    html`<tr>
      ${row.map((item) => html`<td>${item}</td>`)}
    </tr>`;
  return html`<table>
    ${rows.map(line)}
  </table>`;
}

function answerLeaf({ entry, puzzle, answer, isUnfinished }: Leaf, words: Words): TemplateResult {
  const table = answer && puzzle?.answerTable?.(answer);
  const picture = table ? tableOf(table) : puzzle && answer && drawingOf(puzzle, answer);
  const reason = paragraph(words.get(isUnfinished ? 'packNotReady' : 'packNoAnswer'), 'aside');
  return html`<div class="leaf">${caption(entry, words)}${picture ?? reason}</div>`;
}

export function bookletLayout({ meta, answers }: Pack, leaves: readonly Leaf[], words: Words): TemplateResult {
  const answerPages = (): TemplateResult =>
    html`<div class="answers">
      <p class="pack-title">${words.get('packAnswers')}</p>
      ${leaves.filter(({ entry }) => !entry.isBad).map((leaf) => answerLeaf(leaf, words))}
    </div>`;
  return html`<div class="front">
      ${packHeading(meta, words)}${paragraph(meta.rules)}
      ${paragraph(meta.action && `${meta.action.label}: ${meta.action.url}`, 'aside')}${smallPrint(meta)}
    </div>
    ${leaves.map((leaf) => puzzleLeaf(leaf, words))}${answers ? answerPages() : nothing}`;
}
