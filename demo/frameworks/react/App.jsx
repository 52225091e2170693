import 'puzzle-player';
import { useState } from 'react';
import { PUZZLES } from '../puzzles.js';

export default function App() {
  const [level, setLevel] = useState(0);
  const [isDark, setDark] = useState(false);
  const [isShown, setShown] = useState(true);
  const [solves, setSolves] = useState(0);
  return (
    <main>
      <button id="next" onClick={() => setLevel((level + 1) % PUZZLES.length)}>
        Next puzzle
      </button>
      <button id="theme" onClick={() => setDark(!isDark)}>
        Switch theme
      </button>
      <button id="show" onClick={() => setShown(!isShown)}>
        Show or hide
      </button>
      <output>{`Solved: ${solves}`}</output>
      {isShown && (
        <puzzle-player
          puzzle={PUZZLES[level]}
          theme={isDark ? 'dark' : 'light'}
          storage="off"
          onpuzzle-solve={() => setSolves(solves + 1)}
        />
      )}
    </main>
  );
}
