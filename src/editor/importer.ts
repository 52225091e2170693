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

/** What came of something that was brought in. `unsettled`: it was refused, or the setter has more to say about it. */
export type Arrival = 'puzzle' | 'pack' | 'unsettled';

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

  openText(text: string, fileName?: string): Arrival {
    const arrival = this.#open(text, fileName);
    this.text = arrival === 'unsettled' ? text : '';
    if (arrival !== 'unsettled') this.picture = undefined;
    return arrival;
  }

  openFile(file: File, done: (arrival: Arrival) => void): void {
    void this.#job.start<Pixels | string>(
      () => (file.type.startsWith('image/') ? pixelsOf(file) : textOf(file)),
      (content) => {
        if (typeof content === 'string') return done(this.openText(content, file.name));
        if (content instanceof PuzzleError) return done(this.#refuse(content));
        this.picture = { name: file.name, pixels: content, options: {} };
        this.trace({});
        done('unsettled');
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

  #open(text: string, fileName?: string): Arrival {
    const pack = attempt(() => packIn(text));
    if (pack instanceof PuzzleError) return this.#refuse(pack);
    if (!pack)
      return this.#workshop.open(text, layoutOfFile(fileName, this.layout || undefined)) ? 'puzzle' : 'unsettled';
    this.#collect(pack);
    return 'pack';
  }

  #refuse({ message }: PuzzleError): Arrival {
    this.#workshop.tell(message);
    return 'unsettled';
  }
}
