import type { Command } from '../command.js';
import { checkCommand } from './check.js';
import { convertCommand } from './convert.js';
import { discoverCommand } from './discover.js';
import { embedCommand } from './embed.js';
import { enumerateCommand } from './enumerate.js';
import { generateCommand } from './generate.js';
import { genresCommand } from './genres.js';
import { gradeCommand } from './grade.js';
import { hintCommand } from './hint.js';
import { packCommand } from './pack.js';
import { pictureCommand } from './picture.js';
import { profileCommand } from './profile.js';
import { renderCommand } from './render.js';
import { solveCommand } from './solve.js';
import { tileCommand } from './tile.js';

export const COMMANDS: readonly Command[] = [
  solveCommand,
  checkCommand,
  hintCommand,
  gradeCommand,
  profileCommand,
  discoverCommand,
  convertCommand,
  renderCommand,
  embedCommand,
  packCommand,
  generateCommand,
  enumerateCommand,
  pictureCommand,
  tileCommand,
  genresCommand,
];
