/** Drops the tests whose full titles do not match. The runner would count those that Mocha's `grep` leaves as failed. */
export function keepTests(pattern, suite = globalThis.mocha.suite) {
  suite.tests = suite.tests.filter((test) => new RegExp(pattern).test(test.fullTitle()));
  for (const inner of suite.suites) keepTests(pattern, inner);
}
