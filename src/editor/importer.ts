import { decodeText } from '../formats/decode.js';
import { layoutOfFile } from '../formats/genre-names.js';
import { packIn, type Pack } from '../formats/pack.js';
import { checkLength } from '../formats/size.js';
import { PuzzleError } from '../model/errors.js';
import type { Pixels } from '../model/pixels.js';
import { run } from '../solver/work.js';
import { attempt, type Draft } from './draft.js';
import { Job } from './job.js';
import { kindsWhere } from './opening.js';
import type { Workshop } from './workshop.js';

/** The genre that a picture becomes. */
export const [TRACED] = kindsWhere(({ tracer }) => tracer);

/** A photograph has far more than the largest board can use. */
const MOST_PIXELS_A_SIDE = 1600;

async function pixelsOf(file: File): Promise<Pixels> {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(file) });
  try {
    await image.decode();
    // A drawing may have no size of its own.
    const sides = [image.naturalWidth || 400, image.naturalHeight || 400];
    const scale = Math.min(1, MOST_PIXELS_A_SIDE / Math.max(...sides));
    const [width, height] = sides.map((side) => Math.ceil(side * scale));
    const context = new OffscreenCanvas(width, height).getContext('2d') as OffscreenCanvasRenderingContext2D;
    context.drawImage(image, 0, 0, width, height);
    return context.getImageData(0, 0, width, height);
  } catch {
    throw new PuzzleError('invalid', `${file.name} cannot be read as a picture.`);
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

async function textOf(file: File): Promise<string> {
  checkLength(file.size);
  const bytes = await file.arrayBuffer().catch(() => {
    throw new PuzzleError('load-failed', `${file.name} cannot be read.`);
  });
  return decodeText(bytes);
}

/** Brings in text, files and pictures. What cannot be read leaves the draft alone. */
export class Importer {
  /** The text in the box. What was refused is kept here, to be corrected or given a genre. */
  text = '';
  /** The layout of grid text. */
  layout = '';
  picture?: { name: string; pixels: Pixels; options: object };
  readonly #workshop: Workshop;
  readonly #collect: (pack: Pack) => void;
  readonly #job = new Job();

  constructor(workshop: Workshop, collect: (pack: Pack) => void) {
    this.#collect = collect;
    this.#workshop = workshop;
  }

  /** Returns whether it was a puzzle or a pack. */
  openText(text: string, fileName?: string): boolean {
    const isOpen = this.#open(text, fileName);
    this.text = isOpen ? '' : text;
    if (isOpen) this.picture = undefined;
    return isOpen;
  }

  /** `done` is told whether there is nothing more to ask of the setter. */
  openFile(file: File, done: (isSettled: boolean) => void): void {
    void this.#job.start<Pixels | string>(
      () => (file.type.startsWith('image/') ? pixelsOf(file) : textOf(file)),
      (content) => {
        if (typeof content === 'string') return done(this.openText(content, file.name));
        if (content instanceof PuzzleError) return done(this.#workshop.tell(content.message));
        this.picture = { name: file.name, pixels: content, options: {} };
        this.trace({});
        done(false);
      },
    );
  }

  /** Traces the picture again, with some options changed. All tries in a row are one undo step. */
  trace(changes: object): void {
    const [workshop, { picture }] = [this.#workshop, this];
    const { tracer } = TRACED.editing;
    if (!picture || !tracer) return;
    picture.options = { ...picture.options, ...changes };
    const blank = { ...TRACED, clues: {}, meta: {} };
    void this.#job.start(
      (signal) => run(tracer.trace(blank, picture.pixels, picture.options), { signal }) as Promise<Draft>,
      (traced) => {
        if (traced instanceof PuzzleError) return workshop.tell(traced.message);
        const { genre, meta } = workshop.draft;
        workshop.replace(() => (genre === traced.genre ? { ...traced, meta } : traced), picture);
      },
    );
  }

  cancel(): void {
    this.#job.cancel();
  }

  #open(text: string, fileName?: string): boolean {
    const pack = attempt(() => packIn(text));
    if (pack instanceof PuzzleError) return this.#workshop.tell(pack.message);
    if (!pack) return this.#workshop.open(text, layoutOfFile(fileName, this.layout || undefined));
    this.#collect(pack);
    return true;
  }
}
