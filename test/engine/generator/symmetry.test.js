import assert from 'node:assert/strict';
import { test } from 'node:test';
import { generate } from '../../../src/generator/generate.ts';
import { usualSymmetry } from '../../../src/generator/order.ts';
import { RECIPES } from '../../../src/genres/recipes.ts';

/** The usual choices, and each other value by itself. */
function choicesOf({ choices = {} }) {
  const others = Object.entries(choices).flatMap(([name, [, ...values]]) => values.map((value) => ({ [name]: value })));
  return [{}, ...others];
}

/** A line for each row, which reads the same backwards if the puzzle is its own mirror image. */
function patternOf({ clues }) {
  if (!clues.grid) return [clues.top.map((runs) => JSON.stringify(runs))];
  return clues.grid.map((line) => line.map(Boolean));
}

for (const recipe of RECIPES.filter(({ symmetry }) => symmetry)) {
  test(`${recipe.genre.name} keeps a symmetry or refuses it, whatever the choices`, async () => {
    for (const choices of choicesOf(recipe)) {
      const wishes = { rows: Math.max(6, recipe.minSide), seed: 3, symmetry: 'left-right', choices };
      const making = generate(recipe, wishes);
      if (!usualSymmetry(recipe, wishes)) {
        await assert.rejects(making, { code: 'invalid-option', message: /cannot be made symmetric/ });
        continue;
      }
      const puzzle = await making;
      const pattern = patternOf(puzzle);
      const mirrored = pattern.map((line) => line.toReversed());
      assert.deepEqual(pattern, mirrored, JSON.stringify(choices));
      assert.equal(puzzle.clues.constraints, undefined, 'nothing but the pattern is a clue');
    }
  });
}
