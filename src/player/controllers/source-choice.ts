type Inline = string | object | null | undefined;

/** An element takes its input inline or from `src`. The one that was set last counts. */
export class SourceChoice {
  inline: Inline;
  /** Set while `src` is the one that counts. */
  url?: string;
  #src?: string | null;

  /** Says whether either has changed. */
  update(inline: Inline, src: string | null | undefined): boolean {
    if (inline === this.inline && src === this.#src) return false;
    const isInlineNewer = !!inline && inline !== this.inline;
    this.url = src && !isInlineNewer ? src : undefined;
    this.inline = inline;
    this.#src = src;
    return true;
  }
}
