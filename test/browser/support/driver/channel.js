// The test runner's own commands give up after 20 s, which a busy machine exceeds. These wait as long as their test.
import { sendMessage, webSocket } from '/__web-dev-server__web-socket.js';

const sessionId = new URLSearchParams(location.search).get('wtr-session-id');
const unanswered = new Map();
let lastId = 0;

webSocket.addEventListener('message', ({ data }) => {
  const { type, id, result, error } = JSON.parse(data);
  const command = type === 'driven' && unanswered.get(id);
  if (!command) return;
  unanswered.delete(id);
  if (!error) return command.resolve(result);
  command.reject(
    Object.assign(new Error(`The command ${command.name} failed: ${error.message}`), { lacks: error.lacks }),
  );
});

/** Runs a command of driver-plugin.mjs on a tab, or without one on the page of the tests. */
export function request(tab, name, ...parameters) {
  return new Promise((resolve, reject) => {
    unanswered.set(++lastId, { name, resolve, reject });
    sendMessage({ type: 'drive', id: lastId, sessionId, tab, name, parameters });
  });
}

/** Stops waiting for every answer. Given an error, the commands fail with it; otherwise they never settle. */
export function abandonRequests(error) {
  if (error) for (const { reject } of unanswered.values()) reject(error);
  unanswered.clear();
}
