import 'axe-core/axe.js';
import { expect } from 'chai';

export async function expectClean(element) {
  const { violations } = await window.axe.run(element, { resultTypes: ['violations'] });
  const faults = violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.target} ${node.failureSummary}`),
  );
  expect(faults).to.deep.equal([]);
}
