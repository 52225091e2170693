<script setup>
import 'puzzle-player';
import { ref } from 'vue';
import { PUZZLES } from '../puzzles.js';

const level = ref(0);
const isDark = ref(false);
const isShown = ref(true);
const solves = ref(0);
</script>

<template>
  <main>
    <button id="next" @click="level = (level + 1) % PUZZLES.length">Next puzzle</button>
    <button id="theme" @click="isDark = !isDark">Switch theme</button>
    <button id="show" @click="isShown = !isShown">Show or hide</button>
    <output>Solved: {{ solves }}</output>
    <puzzle-player
      v-if="isShown"
      :puzzle="PUZZLES[level]"
      :theme="isDark ? 'dark' : 'light'"
      storage="off"
      @puzzle-solve="solves++"
    />
  </main>
</template>
