import { cellsOf } from '../../codecs/alphabet.js';
import { record, tokenGrid, type ValueOf } from '../../codecs/fields.js';
import { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import type { Position } from '../../model/coord.js';
import type { Values } from '../../model/marks.js';
import { t, type Text } from '../../model/phrase.js';
import type { TurnPen } from '../../model/turning.js';
import { allJoined, noCircuit } from '../../rules/tiling/conduits.js';
import type { Mosaic } from '../../rules/tiling/mosaic.js';
import { tileFits } from '../../rules/tiling/tile-fits.js';
import { givenAt } from '../../rules/values/given.js';
import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { PIPES, pipesText } from './codecs.js';
import { STYLES, TOOLS, dealtLooks, flow, shapeName } from './looks.js';
import { ALL_PIPES, labelsOf, pipeOf, turned, type Pipe } from './pipe.js';

const data = record({ grid: tokenGrid(PIPES) });

const LABELS = ALL_PIPES.map(labelsOf);

function noLooseEnd(mosaic: Mosaic, cell: Position, pipe: Pipe): Constraint {
  const { board } = mosaic;
  const region = [cell, ...board.neighbours(cell).filter((next) => board.isFloor(next))];
  return tileFits({
    role: 'tile',
    mosaic,
    about: cell,
    region,
    wording() {
      const name = t`the ${shapeName(pipe)} at ${board.name(cell)}`;
      const around = region.length < 5 ? t`the rim and its neighbours` : t`its neighbours`;
      return {
        name,
        demand: t`each opening of ${name} must meet another pipe.`,
        broken: ({ kind, at }) =>
          kind === 'rim'
            ? t`${name} points off the board.`
            : t`a pipe ends between ${board.name(at[0])} and ${board.name(at[1])}.`,
        explain: ({ causes, restsOn }) =>
          causes.length + restsOn.length === 0 ? t`no pipe may point off the board` : undefined,
        because: { 'only-fit': t`it fits ${around} in no other way`, misfit: t`a pipe would end loose` },
        impasse: t`${name} would not fit ${around} in any way`,
      };
    },
  });
}

function oneTree(mosaic: Mosaic): Constraint[] {
  const { board } = mosaic;
  const region = board.floor('cells');
  const name = t`the network`;
  return [
    noCircuit({
      role: 'no-loop',
      mosaic,
      region,
      wording: () => ({
        name,
        demand: t`the pipes may form no loop.`,
        broken: ({ at }) => t`the pipes form a loop through ${board.name(at[0])}.`,
        impasse: t`the pipes would form a loop`,
      }),
    }),
    allJoined({
      role: 'network',
      mosaic,
      region,
      wording: () => ({
        name,
        demand: t`all pipes must form one network.`,
        broken: ({ at }) => t`the pipe at ${board.name(at[0])} is cut off from the rest.`,
        reminders: { 'cut-point': t`a group of pipes with one way out must take it.` },
        impasse: t`some pipes would be cut off from the rest`,
      }),
    }),
  ];
}

export const pipes: Genre<ValueOf<typeof data>> = {
  ...CATALOGUE.pipes,
  rules: 'Turn the tiles so that all pipes join into one network, with no loose end and no loop.',
  data,
  texts: { pipes: pipesText },

  design({ grid }) {
    const board = new Board(grid.length, grid[0].length);
    const dealt = cellsOf(grid).map(pipeOf);
    dealt.forEach((pipe, cell) => pipe && board.setFloor([cell], 0, STYLES[pipe].length - 1));
    const cells = board.floor('cells');
    const crosses = cells.filter((cell) => board.highest[cell] === 0);
    const mosaic: Mosaic = {
      board,
      labelCount: 2,
      rim: 0,
      labelsOf: (cell, turns) => LABELS[turned(dealt[cell], turns)],
    };
    const pen: TurnPen = { type: 'paint', marks: TOOLS, turnsAt: (cell) => STYLES[dealt[cell]] };
    return {
      board,
      constraints: [
        ...crosses.map((cell) => givenAt(board, cell, 0, t`a cross`)),
        ...cells.map((cell) => noLooseEnd(mosaic, cell, dealt[cell])),
        ...oneTree(mosaic),
      ],
      drawings: [
        flow(mosaic),
        ...cells.map((cell) => ({
          region: [cell],
          liveLooks: (values: Values) => dealtLooks(board.centre(cell), dealt[cell], values[cell]),
        })),
      ],
      pens: [pen],
      blanksAreZero: true,
      valueNameOf: (cell: Position, turns: number): Text => pen.turnsAt(cell)[turns]?.name ?? t`${turns}`,
      cluesNear: (cell: Position): Text[] =>
        dealt[cell] ? [t`${shapeName(dealt[cell])}, at first ${pen.turnsAt(cell)[0].name}.`] : [],
    };
  },
};
