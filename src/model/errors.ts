export type ErrorCode =
  | 'empty'
  | 'unknown-format'
  | 'unknown-genre'
  | 'genre-needed'
  | 'invalid'
  | 'truncated'
  | 'short-link'
  | 'unsupported'
  | 'pack'
  | 'newer-version'
  | 'too-large'
  | 'cannot-write'
  | 'invalid-marks'
  | 'invalid-option'
  | 'load-failed'
  | 'timed-out';

/** The only thing that bad input throws. The message names the cause, in words for the person who gave the input. */
export class PuzzleError extends Error {
  override readonly name = 'PuzzleError';
  readonly code: string;

  constructor(code: ErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

export const invalid = (problem: string): PuzzleError => new PuzzleError('invalid', problem);

export const asPuzzleError = (error: unknown): PuzzleError =>
  error instanceof PuzzleError ? error : invalid(String(error));
