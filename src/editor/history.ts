/** Undo and redo over states that are never changed. */
export class History<State> {
  readonly #past: State[] = [];
  #future: State[] = [];
  #present: State;
  #gesture?: unknown;

  constructor(first: State) {
    this.#present = first;
  }

  get present(): State {
    return this.#present;
  }

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  isWithin(gesture: unknown): boolean {
    return gesture !== undefined && gesture === this.#gesture;
  }

  /** Changes in a row that name the same gesture are one step, or none if they end where they began. */
  record(state: State, gesture?: unknown): void {
    if (state === this.#present) return;
    if (!this.isWithin(gesture)) this.#past.push(this.#present);
    [this.#present, this.#future, this.#gesture] = [state, [], gesture];
    if (state !== this.#past.at(-1)) return;
    this.#past.pop();
    this.endGesture();
  }

  /** Replaces the present without making a step. */
  amend(state: State): void {
    this.#present = state;
  }

  endGesture(): void {
    this.#gesture = undefined;
  }

  undo(): void {
    this.#move(this.#past, this.#future);
  }

  redo(): void {
    this.#move(this.#future, this.#past);
  }

  #move(from: State[], to: State[]): void {
    if (from.length === 0) return;
    to.push(this.#present);
    this.#present = from.pop() as State;
    this.endGesture();
  }
}
