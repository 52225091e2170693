import { formatJson } from '../../formats/json.js';
import type { Json } from '../../model/puzzle.js';
import { defaultProfile } from '../../tutor/profile.js';
import { EXIT, type Command } from '../command.js';
import { print } from '../output.js';

export const profileCommand: Command = {
  name: 'profile',
  summary: 'Print the tier and score of every technique, to edit and give to grade --profile.',
  options: { json: { help: 'print it on one line' } },
  examples: ['profile > mine.json'],

  async run(_, flags) {
    print(flags.json ? JSON.stringify(defaultProfile) : formatJson(defaultProfile as unknown as Json));
    return EXIT.yes;
  },
};
