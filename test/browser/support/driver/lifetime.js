// Mocha goes on to the next test when one times out, but cannot stop its function. These hooks do, and clear up after it.
import { abandonRequests, request } from './channel.js';

const UNWINDING_MS = 30_000;

/** `running` is the promise of the test's function, until that settles. */
let current;

const testEnded = () => new Error('The test has ended.');

/** For helpers that wait: a function that throws once the present test has ended. */
export function watchTest() {
  const test = current;
  return () => {
    if (test?.ended) throw testEnded();
  };
}

export async function send(tab, name, ...parameters) {
  watchTest()();
  return request(tab, name, ...parameters);
}

/** Follows the test's function, and skips the test if it asks for something that the browser lacks. */
function follow(test, state) {
  const body = test.fn;
  test.fn = async function () {
    try {
      await (state.running = body.call(this));
    } catch (error) {
      if (!error?.lacks || state.ended) throw error;
      test.title += ` (needs ${error.lacks})`;
      this.skip();
    } finally {
      state.running = undefined;
    }
  };
}

/** Makes the function's commands fail, so that it runs its `finally` blocks now and not during the next test. */
async function unwind(running) {
  abandonRequests(testEnded());
  let timer;
  await Promise.race([
    Promise.allSettled([running]),
    new Promise((resolve) => (timer = setTimeout(resolve, UNWINDING_MS))),
  ]);
  clearTimeout(timer);
}

/** Stops the test and its input, and undoes what it did to the browser. A second call does nothing. */
export async function endTest() {
  if (!current) return;
  current.ended = true;
  if (current.running) await unwind(current.running);
  abandonRequests();
  current = undefined;
  await request(undefined, 'endTest');
}

beforeEach(async function () {
  current = { ended: false };
  // A test that takes `done` has no promise to follow.
  if (!this.currentTest.async) follow(this.currentTest, current);
  await request(undefined, 'beginTest');
});

afterEach(endTest);
