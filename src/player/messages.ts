import { say, sentence, type Text, type Translations } from '../model/phrase.js';

/** All of the player's own text. `{0}` and `{1}` are blanks. In a list of keys, each line is `keys: what they do`. */
export const MESSAGES = {
  byAuthor: 'by {0}',
  loading: 'Loading the puzzle…',
  failed: 'This puzzle cannot be shown.',
  retry: 'Try again',
  boardLabel: '{0}, {1} rows by {2} columns. Arrow keys move.',

  undo: 'Undo',
  redo: 'Redo',
  restart: 'Restart',
  check: 'Check',
  hint: 'Hint',
  pause: 'Pause',
  resume: 'Resume',
  zoomIn: 'Zoom in',
  zoomOut: 'Zoom out',
  fullScreen: 'Full screen',
  leaveFullScreen: 'Leave full screen',
  paneLabel: 'Part of the board',
  wholeBoard: 'Whole board',
  tapToPlay: 'Tap the board to start',
  erase: 'Erase',
  selectMany: 'Multi',
  digitMode: 'Digit',
  cornerMode: 'Corner',
  centreMode: 'Centre',
  colourMode: 'Colour',
  penMode: 'Pen',
  colourName: 'colour {0}',
  drawTool: 'Line',
  crossTool: 'No line',
  borderTool: 'Border',
  joinTool: 'Join',
  cornerTool: 'Triangle',
  dismiss: 'Close',

  rulesHeading: 'Rules',
  cluesHeading: 'Clues',
  answerHeading: 'Your answer so far',
  keysHeading: 'Keys and gestures',

  solved: 'Solved!',
  solvedIn: 'Solved in {0}',
  restarted: 'The board is cleared. Undo brings it back.',
  checkClear: 'No rule is broken so far.',
  checkUnfinished: 'No rule is broken, but it is not finished. {0}',
  checkMore: '{0} And {1} more.',
  partial: 'Some rules of this puzzle cannot be checked here. Check those yourself.',
  notSaved: 'Your progress is not being saved in this browser.',
  setAside: 'Your earlier progress could not be read, so this is a fresh start.',

  compare: 'Right so far?',
  compareRight: 'All of your marks agree with the solution.',
  compareWrong: 'At least one mark differs from the solution.',
  compareUnknown: 'There is no solution here to compare with.',

  menu: 'Tools and settings',
  jot: 'Colours and pen',
  marksMode: 'Marks',
  fillCandidates: 'Fill in candidates',
  beginTrial: 'Try something',
  trial: 'Trial {0}',
  nestTrial: 'Go deeper',
  keepTrial: 'Keep',
  dropTrial: 'Drop',
  replay: 'Replay',
  replayStep: 'Move {0} of {1}',
  play: 'Play',
  copyResult: 'Copy result',
  copied: 'Copied: {0}',
  notCopied: 'Copy this: {0}',
  resultCounts: 'Moves: {0}, hints: {1}',
  settingsHeading: 'Settings',
  setConflicts: 'Show conflicts',
  setTimer: 'Show the timer',
  setCoordinates: 'Coordinates',
  setNumpad: '7-8-9 pad',
  setTidyNotes: 'Tidy pencil marks',
  setCandidates: 'Automatic candidates',
  setCounts: 'Counts and sums',
  setLineColours: 'A colour for each line',
  setAutoDots: 'Automatic dots',
  themePage: 'As the page',
  themeLight: 'Light',
  themeDark: 'Dark',
  digitsLeft: '{0}, {1} left',
  countSum: 'Sum {0}',
  countSumSoFar: 'Sum {0}, with {1} empty',
  countCombinations: '{0} from {1}',
  countRegion: 'Region of {0}',
  countRuns: '{0} across, {1} down',
  countLine: 'Line of {0}',

  hintsLeft: 'Hint ({0})',
  hintThinking: 'Thinking…',
  hintCancel: 'Cancel',
  hintWhere: 'Look around {0}.',
  hintMistake: 'Something is wrong around {0}.',
  hintWhy: 'Why?',
  hintPart: '{0} of {1}',
  hintApply: 'Apply',
  hintNone: 'There is no hint to give.',
  walkthrough: 'Show the logical path',
  walkthroughStep: 'Step {0} of {1}. {2}',
  previousStep: 'Back',
  nextStep: 'Next',

  packTitle: 'Puzzles',
  packFailed: 'This pack cannot be shown.',
  packCount: '{0} of {1} solved',
  packSolved: 'You have solved them all!',
  packStart: 'Start',
  packContinue: 'Continue',
  packList: 'All puzzles',
  packPlace: '{0} of {1}',
  packPrevious: 'Previous puzzle',
  packNext: 'Next puzzle',
  packFinish: 'Finish',
  packItem: 'Puzzle {0}',
  packItemSolved: 'Solved',
  packItemStarted: 'Started',
  packItemNext: 'Up next',
  packPrint: 'Print',
  packPreparing: 'Preparing {0} of {1}…',
  packAnswers: 'Answers',
  packNoAnswer: 'No answer is known.',
  packFog: 'The fog lifts only on screen.',
  packNotReady: 'Use the Print button to include this.',

  sayMark: '{0}: {1}.',
  sayBlank: 'blank',
  sayGiven: '{0}, given',
  sayWall: 'wall',
  sayHole: 'no cell',
  sayFog: 'under fog',
  sayCorner: 'Corner marks {0}.',
  sayCentre: 'Centre marks {0}.',
  sayColours: 'Colours {0}.',
  sayPen: 'Pen mark on {0}.',
  sayWithin: 'In {0}.',
  saySelected: '{0} cells selected.',
  sayConflict: 'Conflict: {0}',
  sayClue: 'Clue {0} of {1}: {2}.',
  sayStruckClue: 'Clue {0} of {1}: {2}, struck out.',
  sayUndone: 'Undone.',
  sayRedone: 'Redone.',

  digitKeys: `Click, drag: Select cells; Ctrl adds
Double-click: Select the same digit
Arrows: Move; Shift extends
Digits: Enter; 1 then 2 makes 12
Shift + digit: Corner mark
Ctrl + digit: Centre mark
Z X C V B: Digit, corner, centre, colour, pen
Space: Next mode
Delete: Erase
Pen: Drag from cell to cell or along the grid; click an edge for ×
Pen with arrows: Shift draws, Ctrl makes ×, both mark the edge`,
  spreadKeys: 'Drag from a number: Copy it into the empty cells on the way',
  symbolKeys: 'Letters: Enter; a letter of the puzzle no longer switches the mode',
  pickUpKeys: 'Full stop, comma: Next pen, previous pen',
  paintKeys: `Click, drag: Mark
Right-click, X: The other mark
Tap, Space: Cycle through the marks
Arrows: Move
Delete: Erase`,
  paintAlongKeys: 'Shift + arrow: Carry the mark along',
  cornerKeys: `Click, tap: The triangle of the nearest corner
1, 2, 3, 4: A triangle, clockwise from the top left`,
  turnKeys: `Click, Space, Enter: Turn the tile clockwise
Right-click, X: Turn it back
Ctrl + click or drag, L: Lock or unlock
Delete: As it was dealt`,
  lineKeys: `Drag: Draw or erase a line
Click an edge: One piece of line
Right-click an edge: ×
Shift + arrow: Draw or erase
Ctrl or Alt + arrow: ×`,
  borderKeys: `Drag along the grid: Draw or erase a border
Drag through cells: Join them, or part them again
Click an edge: One piece of border
Shift + arrow: Draw or erase
Ctrl or Alt + arrow: Join across that edge`,
  spanKeys: 'Draw again: Double the line, then erase it',
  strikeKeys: 'Click a clue: Strike it out',
  clueKeys: 'R, C: Go to the clues of the row or column; arrows move, Space strikes',
  jotKeys: 'V, B, Z: Colours, note pen, back to the marks',
  commonKeys: `Ctrl + Z, Ctrl + Y: Undo, redo
Pinch, Ctrl + wheel, + and −: Zoom
Two fingers, wheel: Pan when zoomed`,
};

export type MessageName = keyof typeof MESSAGES;

/** The player's text by name, and the engine's phrases by their English. */
export type Messages = Partial<Record<MessageName, string>> & Translations;

/** Puts things into the host's language. */
export class Words {
  readonly translations: Translations;

  constructor(messages?: Messages | null) {
    const texts = Object.entries(messages ?? {}).filter(([, text]) => typeof text === 'string');
    this.translations = Object.fromEntries(texts);
  }

  get(name: MessageName, ...blanks: (Text | number)[]): string {
    return this.say({ parts: [this.translations[name] ?? MESSAGES[name]], blanks });
  }

  say(text: Text): string {
    return say(text, this.translations);
  }

  sentence(text: Text): string {
    return sentence(text, this.translations);
  }
}
