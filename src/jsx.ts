import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { PackEventMap, PuzzleEventMap, PuzzlePack, PuzzlePlayer } from './index.js';

type Settable = 'src' | 'genre' | 'theme' | 'hints' | 'conflicts' | 'timer' | 'assists' | 'storage' | 'readonly';
type Listeners<Events> = { [Type in keyof Events & string as `on${Type}`]?: (event: Events[Type]) => void };

export type PuzzlePlayerProps = DetailedHTMLProps<HTMLAttributes<PuzzlePlayer>, PuzzlePlayer> &
  Partial<Pick<PuzzlePlayer, Settable | 'puzzle' | 'marks' | 'messages'>> &
  Listeners<PuzzleEventMap>;

export type PuzzlePackProps = DetailedHTMLProps<HTMLAttributes<PuzzlePack>, PuzzlePack> &
  Partial<Pick<PuzzlePack, Settable | 'pack' | 'messages'>> &
  Listeners<PuzzleEventMap & PackEventMap>;

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- JSX tags can be declared in no other way.
  namespace JSX {
    interface IntrinsicElements {
      'puzzle-player': PuzzlePlayerProps;
      'puzzle-pack': PuzzlePackProps;
    }
  }
}
