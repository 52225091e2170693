const akari = (title, ...grid) => ({ version: 1, genre: 'akari', data: { grid }, meta: { title } });

export const PUZZLES = [akari('Four lamps', '...', '.4.', '...'), akari('Corners', '2..', '...', '..2')];
