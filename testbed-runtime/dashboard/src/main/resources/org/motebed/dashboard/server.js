// All talk with `motebed serve`.
import {state, update} from './state.js';

const PATIENCE_MS = 20000;
const RETRY_MS = 1000;

/** A poll rests this many times as long as its answer took, so that watching never takes much of the run's time. */
const REST_FACTOR = 2;

const polls = [];
let instance = null;

// The token moves from the address to this tab's storage, where it outlasts a reload but is in no screenshot.
const given = new URLSearchParams(location.hash.slice(1)).get('token');
if (given) {
  sessionStorage.setItem('token', given);
  history.replaceState(null, '', location.pathname);
}
addEventListener('hashchange', () => location.reload());
const headers = {Authorization: `Bearer ${encodeURIComponent(sessionStorage.getItem('token'))}`};

async function request(path, options) {
  const response = await fetch(`api/${path}`, {headers, signal: AbortSignal.timeout(PATIENCE_MS), ...options});
  const answering = response.headers.get('Motebed-Run');
  instance ??= answering;
  if (answering !== null && answering !== instance) location.reload();
  return {ok: response.ok, text: await response.text()};
}

/** Asks again and again, never twice at once, and hands on each answer that differs. Gives a way to ask at once. */
export function poll(pathOf, periodMs, use) {
  let last = null;
  let due = false;
  let wake = () => {};
  async function ask(path) {
    const answer = await request(path).catch(() => ({ok: false}));
    if (answer.ok !== state.online) update({online: answer.ok});
    if (answer.ok && answer.text !== last) {
      last = answer.text;
      use(JSON.parse(last));
    }
  }
  (async () => {
    for (;;) {
      const began = performance.now();
      const path = pathOf();
      due = false;
      if (path && !document.hidden) await ask(path).catch(reportError);
      const tookMs = performance.now() - began;
      if (!due) {
        await new Promise((resolve) => {
          wake = resolve;
          setTimeout(resolve, state.online ? Math.max(periodMs - tookMs, REST_FACTOR * tookMs) : RETRY_MS);
        });
      }
    }
  })();
  const now = () => {
    due = true;
    wake();
  };
  polls.push(now);
  return now;
}

function refresh() {
  polls.forEach((now) => now());
}

document.addEventListener('visibilitychange', refresh);

/** Gives the answer, or throws the reason in words. */
export async function write(method, path, body) {
  const answer = await request(path, {method, body: JSON.stringify(body)}).catch(() => {
    throw new Error('No answer came. The timeline will show whether it was done.');
  });
  refresh();
  const content = JSON.parse(answer.text);
  // The place in a text that the user never saw is of no help.
  if (!answer.ok) throw new Error(`Refused: ${content.error.replace(/\b(action|run)(:\d+)*: /g, '')}`);
  return content;
}
