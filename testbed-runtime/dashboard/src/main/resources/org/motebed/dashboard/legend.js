// What the size and shade of a node stand for, and the key to the map.
import {byId, say} from './dom.js';
import {state} from './state.js';
import {LEVELS, LINES, SYMBOLS, drawLines} from './symbols.js';

const SAMPLE_PX = 20;

/** Every scale starts at zero, so that a trifling difference looks trifling. Of a partial measure, a node may have null. */
const MEASURES = [
  {name: 'energy used', unit: ' J', of: (node) => node.joules},
  {name: 'packets forwarded', unit: '', of: (node) => node.forwarded},
  {name: 'own packets lost', unit: '%', top: 100, partial: true, of: (node) => (node.delivered === null || node.sent === 0 ? null : 100 * (1 - node.delivered / node.sent))},
  {name: 'hops to the sink', unit: '', partial: true, of: (node) => node.hops},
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
const top = element('span', {id: 'scale-top'});
const none = entry(symbol('unmeasured', 7), 'no value');

byId('legend').append(
  entry(symbol('sink', 4), 'sink'),
  entry(symbol('attacker', 4), 'attacker'),
  entry(symbol('suspect', 1), 'suspect'),
  entry(symbol('down', 5), 'down'),
  entry(line('route'), 'route'),
  entry(line('captured'), 'via an attacker'),
  entry('0', ...[0, (LEVELS - 1) / 2, LEVELS - 1].map((level) => symbol('node', 7, level)), top),
  none,
);

/** Scales the chosen measure to the nodes as they are, and gives each node's level on it. */
export function levels() {
  const measure = MEASURES[chosenMeasure.selectedIndex];
  const values = [...state.nodes.values()].filter((node) => !node.sink).map(measure.of);
  const most = measure.top ?? greatest([0, ...values]);
  // By the measure and not its values, or the legend would wrap and unwrap, and shake the map.
  none.hidden = !measure.partial;
  say(top, number(most) + measure.unit);
  return (node) => (measure.of(node) === null ? null : Math.round(((LEVELS - 1) * measure.of(node)) / (most || 1)));
}
