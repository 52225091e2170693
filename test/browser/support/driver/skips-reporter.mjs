const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);

/** Lists the tests that were skipped, under the ability that the browser lacks. */
export function skipsReporter() {
  return {
    reportTestFileResults({ logger, sessionsForTestFile }) {
      const tests = sessionsForTestFile.flatMap(({ testResults }) => testsOf(testResults));
      const titlesByNeed = new Map();
      for (const { name } of tests.filter(({ skipped }) => skipped)) {
        const [, title, need] = /^(.*) \(needs (.*)\)$/.exec(name) ?? [];
        if (need) titlesByNeed.set(need, [...(titlesByNeed.get(need) ?? []), title]);
      }
      for (const [need, titles] of titlesByNeed) {
        logger.log([`Skipped for want of ${need}:`, ...titles.map((title) => `  ${title}`), ''].join('\n'));
      }
    },
  };
}
