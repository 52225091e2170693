import { PuzzleError } from '../model/errors.js';

/** Undefined where the input is refused. */
export function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof PuzzleError) return undefined;
    throw error;
  }
}

/** Reads the first of several readings of damaged input that makes sense. If none does, the first one's error stands. */
export function firstReadable<Reading, Result>(readings: Reading[], read: (reading: Reading) => Result): Result {
  let failure: PuzzleError | undefined;
  for (const reading of new Set(readings)) {
    try {
      return read(reading);
    } catch (error) {
      if (!(error instanceof PuzzleError) || error.code === 'too-large') throw error;
      failure ??= error;
    }
  }
  throw failure;
}
