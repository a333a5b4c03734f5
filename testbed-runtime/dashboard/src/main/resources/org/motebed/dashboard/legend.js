// What the size and shade of a node stand for, and the key to the map.
import {byId, say} from './dom.js';
import {state} from './state.js';
import {LEVELS, LINES, SYMBOLS, drawLines} from './symbols.js';

const SAMPLE_PX = 20;

/** Every scale starts at zero, so that a trifling difference looks trifling. */
const MEASURES = [
  {name: 'energy used', unit: ' J', of: (node) => node.joules},
  {name: 'packets forwarded', unit: '', of: (node) => node.forwarded},
  {name: 'own packets lost', unit: '%', top: 100, of: (node) => (node.delivered === null ? null : node.sent > 0 ? 100 * (1 - node.delivered / node.sent) : 0)},
  {name: 'hops to the sink', unit: '', of: (node) => node.hops ?? 0},
];

export const chosenMeasure = byId('measure');
chosenMeasure.append(...MEASURES.map(({name}) => element('option', {}, name)));

/** A small canvas, on which something is drawn round the origin. */
function sample(draw) {
  const canvas = element('canvas', {width: 2 * SAMPLE_PX, height: 2 * SAMPLE_PX});
  const pen = canvas.getContext('2d');
  pen.setTransform(2, 0, 0, 2, SAMPLE_PX, SAMPLE_PX);
  draw(pen);
  return canvas;
}

const symbol = (name, radius, level) => sample((pen) => SYMBOLS[name](pen, 0, 0, radius, level));
const line = (name) => sample((pen) => drawLines(pen, LINES[name], [[-9, 0, 9, 0]]));
const entry = (...content) => element('span', {}, ...content);
const top = entry();

byId('legend').append(
  entry(symbol('sink', 4), 'sink'),
  entry(symbol('attacker', 4), 'attacker'),
  entry(symbol('suspect', 1), 'suspect'),
  entry(symbol('down', 5), 'down'),
  entry(line('route'), 'route'),
  entry(line('captured'), 'via an attacker'),
  entry('0', ...[0, (LEVELS - 1) / 2, LEVELS - 1].map((level) => symbol('node', 7, level)), top),
);

/** Scales the chosen measure to the nodes as they are, and gives each node's level on it. */
export function levels() {
  const measure = MEASURES[chosenMeasure.selectedIndex];
  const most = measure.top ?? greatest([0, ...[...state.nodes.values()].filter((node) => !node.sink).map(measure.of)]);
  say(top, number(most) + measure.unit);
  return (node) => Math.min(LEVELS - 1, Math.round(((LEVELS - 1) * measure.of(node)) / (most || 1)));
}
