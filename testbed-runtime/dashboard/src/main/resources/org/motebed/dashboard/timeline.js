// The phases so far, numbered as on the charts, and the actions still to come.
import {byId, clock, share, show} from './dom.js';
import {on, state} from './state.js';

const MAX_PHASES = 200;
const list = byId('timeline');
let phaseCount = 0;

function row(className, badge, time, text, figure) {
  const span = (name, content) => element('span', {className: name}, content);
  return element('li', {className}, span('badge', badge), element('time', {}, time), span('grow', text), span('figure', figure));
}

/** An action as a scenario would have it, without the punctuation. */
function inWords(value) {
  if (Array.isArray(value)) return shortened(value.join(', '), 40);
  return typeof value === 'object' ? Object.entries(value).map(([key, inner]) => `${key} ${inWords(inner)}`).join(', ') : String(value);
}

function pendingRow({at, when, nodes, pending, ...effect}) {
  const text = [when && `when ${inWords(when)}:`, inWords(effect), nodes && `on ${inWords(nodes)}`].filter(Boolean).join(' ');
  return row('pending', '·', String(at ?? ''), text, 'to come');
}

on(['figures'], () => {
  const {phases, pending} = state.figures;
  const past = phases.map((phase, at) => [phase, at + 1]).slice(-MAX_PHASES);
  show(list, ...past.map(([phase, index]) => row('', String(index), clock(phase.start_s), describePhase(phase), share(phase.delivery))), ...pending.map(pendingRow));
  if (phases.length !== phaseCount) {
    phaseCount = phases.length;
    list.scrollTop += list.children[past.length - 1].getBoundingClientRect().bottom - list.getBoundingClientRect().bottom;
  }
});
