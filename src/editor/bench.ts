import type { Pack } from '../formats/pack.js';
import { Collection } from './collection.js';
import { Generation } from './generation.js';
import { Hand } from './hand.js';
import { Importer, type Arrival } from './importer.js';
import { firstDraft } from './opening.js';
import { Sharing } from './sharing.js';
import { listenToKeys } from './stage/keyboard.js';
import { listenToPointers } from './stage/pointer.js';
import { Stage } from './stage/stage.js';
import { Workshop, type Listener } from './workshop.js';

export const TABS = ['Draw', 'Generate', 'Import', 'Details', 'Share'] as const;

export type Tab = (typeof TABS)[number];

const TAB_AFTER: Record<Arrival, Tab> = { puzzle: 'Draw', pack: 'Share', unsettled: 'Import' };

/** Everything that the panels show and act on. */
export class Bench {
  tab: Tab = 'Draw';
  isPlaying = false;
  /** Storage has refused the draft. */
  isUnsaved = false;
  readonly workshop: Workshop;
  readonly hand: Hand;
  readonly stage: Stage;
  readonly generation: Generation;
  readonly importer: Importer;
  readonly sharing = new Sharing();
  readonly collection = new Collection();

  constructor(listener: Listener) {
    this.workshop = new Workshop(firstDraft(), listener);
    this.hand = new Hand(this.workshop);
    this.stage = new Stage(this.workshop, this.hand);
    this.generation = new Generation(this.workshop);
    this.importer = new Importer(this.workshop, (pack) => this.#collect(pack));
    listenToPointers(this.stage, this.hand);
    listenToKeys(this.stage, this.hand);
  }

  /** Changes what is shown, and shows it. */
  set<Owner extends object>(owner: Owner, changes: Partial<Owner>): void {
    Object.assign(owner, changes);
    this.workshop.tell();
  }

  /** Opens what was pasted, dropped or picked, and shows the tab where the setter goes on with it. */
  take(content: File | string): void {
    const show = (arrival: Arrival): void => {
      this.tab = TAB_AFTER[arrival];
      this.isPlaying = false;
      this.workshop.tell(this.workshop.notice);
    };
    this.generation.cancel();
    if (typeof content === 'string') show(this.importer.openText(content));
    else this.importer.openFile(content, show);
  }

  stop(): void {
    this.workshop.stop();
    this.generation.cancel();
    this.importer.cancel();
  }

  #collect(pack: Pack): void {
    this.collection.merge(pack);
    this.sharing.subject = 'pack';
    this.workshop.tell('That is a pack. Its puzzles are now in your pack.');
  }
}
