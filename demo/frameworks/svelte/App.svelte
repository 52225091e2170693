<script>
  import 'puzzle-player';
  import { PUZZLES } from '../puzzles.js';

  let level = $state(0);
  let isDark = $state(false);
  let isShown = $state(true);
  let solves = $state(0);
</script>

<main>
  <button id="next" onclick={() => (level = (level + 1) % PUZZLES.length)}>Next puzzle</button>
  <button id="theme" onclick={() => (isDark = !isDark)}>Switch theme</button>
  <button id="show" onclick={() => (isShown = !isShown)}>Show or hide</button>
  <output>Solved: {solves}</output>
  {#if isShown}
    <puzzle-player
      puzzle={PUZZLES[level]}
      theme={isDark ? 'dark' : 'light'}
      storage="off"
      onpuzzle-solve={() => solves++}
    ></puzzle-player>
  {/if}
</main>
