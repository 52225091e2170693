import { ROOT_ATTRIBUTES, attributesOf, tagOf, type Attributes } from '../../scene/attributes.js';
import { forDarkPaper, isInk, type Paint } from '../../scene/palette.js';
import type { Patch } from '../../scene/scene.js';
import { FOGGED_SHEETS, SHEETS, type Shape, type Sheet } from '../../scene/shape.js';

export function svgElement(name: string, attributes: Attributes = {}): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', name);
  for (const [key, value] of Object.entries(attributes)) {
    if (value === undefined) continue;
    // Not every browser reads var() in an attribute.
    if (key === 'fill' || key === 'stroke') element.style[key] = String(value);
    else element.setAttribute(key, String(value));
  }
  return element;
}

/** Both themes are in the colour itself, so a change of theme redraws nothing. */
function cssColour(paint: Paint, exact?: boolean): string {
  if (isInk(paint)) return `var(--_${paint})`;
  return exact ? paint : `light-dark(${paint}, ${forDarkPaper(paint)})`;
}

export function elementOf(shape: Shape): SVGElement {
  const { width } = shape.style;
  const attributes = attributesOf(shape, cssColour);
  const element = svgElement(tagOf(shape), attributes);
  if ('text' in shape) element.textContent = shape.text;
  if (typeof width === 'string') {
    element.style.strokeWidth = `var(--_${width}, ${attributes['stroke-width']}px)`;
    element.style.shapeRendering = 'var(--_ruled)';
  }
  return element;
}

/** The elements of one group on one sheet, by the shapes that they show. */
interface Holder {
  element: SVGElement;
  children: Map<string, SVGElement>;
}

/** A browser paints a whole `<svg>` again when any of it changes, so a large picture is a stack of small ones. */
const GROUPS_PER_PANE = 40;
/** More than any sheet has panes. */
const PANE_LIMIT = 1e6;

let clipCount = 0;

/** SVG that follows a scene's patches, and keeps every element whose shape stays the same. */
export class Canvas {
  readonly #parent: Element;
  readonly #stacked: boolean;
  readonly #groups = new Map<string, { rank: number; holders: Map<Sheet, Holder> }>();
  /** The `<g>` of each sheet on each pane, by its place in the stack. */
  readonly #layers = new Map<number, SVGElement>();
  readonly #ranks = new WeakMap<Element, number>();
  readonly #clipId = `clearing-${clipCount++}`;
  readonly #clip = svgElement('path', { 'clip-rule': 'evenodd' });
  readonly #firstPane: SVGElement;
  readonly #sheetAttributes: Partial<Record<Sheet, Attributes>> = {};
  #viewBox?: string;
  #nextRank = 0;

  constructor(parent: Element, stacked: boolean) {
    this.#parent = parent;
    this.#stacked = stacked;
    this.#firstPane = this.#addPane(-1);
    this.#firstPane.appendChild(svgElement('clipPath', { id: this.#clipId })).append(this.#clip);
  }

  apply(patch: Patch): void {
    for (const [name, shapes] of patch) {
      const group = this.#groups.get(name) ?? { rank: this.#nextRank++, holders: new Map<Sheet, Holder>() };
      const { rank, holders } = group;
      this.#groups.set(name, group);
      for (const { sheet } of shapes) {
        if (holders.has(sheet)) continue;
        const element = this.#insert(this.layer(sheet, rank), svgElement('g'), rank);
        holders.set(sheet, { element, children: new Map() });
      }
      for (const [sheet, holder] of holders) {
        const onSheet = shapes.filter((shape) => shape.sheet === sheet);
        this.#fill(holder, onSheet);
      }
    }
  }

  /** Shows just what a whole picture holds. Its new groups go between those that it shares with the one before. */
  replace(picture: Patch): void {
    for (const [name, { holders }] of this.#groups) {
      if (picture.has(name)) continue;
      for (const { element } of holders.values()) element.remove();
      this.#groups.delete(name);
    }
    let rank = 0;
    for (const name of picture.keys()) {
      if (!this.#groups.has(name)) this.#groups.set(name, { rank, holders: new Map() });
      rank = this.#groups.get(name)?.rank ?? rank;
    }
    this.apply(picture);
  }

  /** The part of a sheet that holds the group of this rank. */
  layer(sheet: Sheet, rank = 0): SVGElement {
    const place = SHEETS.indexOf(sheet) * PANE_LIMIT + (this.#stacked ? Math.floor(rank / GROUPS_PER_PANE) : 0);
    let layer = this.#layers.get(place);
    if (!layer) {
      layer = svgElement('g', { class: `${sheet}-sheet`, ...this.#sheetAttributes[sheet] });
      this.#layers.set(place, this.#insert(this.#stacked ? this.#addPane(place) : this.#firstPane, layer, place));
    }
    return layer;
  }

  setViewBox(viewBox: string): void {
    this.#viewBox = viewBox;
    for (const pane of this.#parent.querySelectorAll('svg')) pane.setAttribute('viewBox', viewBox);
  }

  setOnSheet(sheet: Sheet, attribute: string, value: string): void {
    (this.#sheetAttributes[sheet] ??= {})[attribute] = value;
    for (const layer of this.#parent.querySelectorAll(`.${sheet}-sheet`)) layer.setAttribute(attribute, value);
  }

  /** Hides the setter's looks outside a path. */
  clipTo(path = ''): void {
    if (path === (this.#clip.getAttribute('d') ?? '')) return;
    this.#clip.setAttribute('d', path);
    for (const sheet of FOGGED_SHEETS) this.setOnSheet(sheet, 'clip-path', path ? `url(#${this.#clipId})` : 'none');
  }

  #addPane(place: number): SVGElement {
    const pane = svgElement('svg', { ...ROOT_ATTRIBUTES, viewBox: this.#viewBox, 'aria-hidden': 'true' });
    return this.#insert(this.#parent, pane, place);
  }

  /** Keeps children in order of rank, so a look that comes out of the fog late still takes its proper place. */
  #insert(parent: Element, child: SVGElement, rank: number): SVGElement {
    let [before, after]: (Element | null)[] = [parent.lastElementChild, null];
    while (before && (this.#ranks.get(before) ?? -1) > rank) [before, after] = [before.previousElementSibling, before];
    this.#ranks.set(child, rank);
    return parent.insertBefore(child, after);
  }

  #fill(holder: Holder, shapes: readonly Shape[]): void {
    const children = new Map<string, SVGElement>();
    for (const shape of shapes) {
      const key = JSON.stringify(shape);
      children.set(key, holder.children.get(key) ?? elementOf(shape));
    }
    for (const [key, child] of holder.children) if (!children.has(key)) child.remove();
    let next = holder.element.firstChild;
    for (const child of children.values()) {
      if (child === next) next = child.nextSibling;
      else holder.element.insertBefore(child, next);
    }
    holder.children = children;
  }
}
