import { readProfile, type Profile } from '../tutor/profile.js';
import { textFlag, type Flags, type Option } from './command.js';
import { readJsonOperand } from './input.js';

export const PROFILE_OPTION: Option = {
  value: 'file',
  help: 'tiers and scores of your own (see: puzzle-player profile)',
};

export async function profileFlag(flags: Flags): Promise<Profile | undefined> {
  const file = textFlag(flags, 'profile');
  return file === undefined ? undefined : readProfile(await readJsonOperand('profile', file));
}
