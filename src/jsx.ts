import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { PuzzleEventMap, PuzzlePlayer } from './index.js';

type Settable =
  'puzzle' | 'src' | 'genre' | 'theme' | 'hints' | 'conflicts' | 'timer' | 'assists' | 'storage' | 'readonly';
type Listeners = { [Type in keyof PuzzleEventMap as `on${Type}`]?: (event: PuzzleEventMap[Type]) => void };

export type PuzzlePlayerProps = DetailedHTMLProps<HTMLAttributes<PuzzlePlayer>, PuzzlePlayer> &
  Partial<Pick<PuzzlePlayer, Settable | 'marks' | 'messages'>> &
  Listeners;

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- JSX tags can be declared in no other way.
  namespace JSX {
    interface IntrinsicElements {
      'puzzle-player': PuzzlePlayerProps;
    }
  }
}
