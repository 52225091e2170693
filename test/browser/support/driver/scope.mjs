/** What one test, or a file outside its tests, has done to the browser. */
export class Scope {
  #ending = new AbortController();
  signal = this.#ending.signal;
  tabs = [];
  /** Responses, by path. */
  served = new Map();
  /** Promises of DevTools sessions, by page. What a session emulates ends with it. */
  protocols = new Map();
  viewport;

  async closeTabs() {
    for (const tab of this.tabs.splice(0)) if (!tab.isClosed()) await tab.close();
  }

  async end() {
    this.#ending.abort();
    await this.closeTabs();
    // The sessions of closed tabs are gone already.
    await Promise.allSettled([...this.protocols.values()].map(async (protocol) => (await protocol).detach()));
  }
}
