// Keeps the map in step with the state: one picture a frame at most, and none while nothing changes.
import {byId, say} from './dom.js';
import {chosenMeasure, levels} from './legend.js';
import {drawNetwork} from './map-drawing.js';
import {followInput, pointer} from './map-input.js';
import {on, state} from './state.js';
import {frame, view} from './viewport.js';

const canvas = byId('map');
const pen = canvas.getContext('2d');
let levelOf = () => 0;
let requested = false;

function describe(node) {
  return [
    `Node ${node.id}`,
    node.sink && 'sink',
    !node.up && 'down',
    state.nodes.has(node.parent) && `parent ${node.parent}`,
    ...node.stack.attacks,
    state.figures?.suspects.some(({suspect}) => suspect === node.id) && 'suspected',
    state.selection.has(node.id) && 'selected',
  ].filter(Boolean).join(' · ');
}

function draw() {
  requested = false;
  if (state.nodes.size === 0) return;
  const [width, height] = [view.width, view.height].map((size) => Math.round(size * devicePixelRatio));
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, {width, height});
  pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  frame(state.nodes);
  drawNetwork(pen, levelOf, pointer);
  say(byId('pointed'), pointer.id === null || !state.nodes.has(pointer.id) ? '' : describe(state.nodes.get(pointer.id)));
}

function redraw() {
  if (!requested) requestAnimationFrame(draw);
  requested = true;
}

function rescale() {
  levelOf = levels();
  redraw();
}

new ResizeObserver(([{contentRect: {width, height}}]) => {
  Object.assign(view, {width, height});
  redraw();
}).observe(canvas);
followInput(canvas, redraw);
chosenMeasure.onchange = rescale;
on(['nodes'], rescale);
on(['figures', 'selection'], redraw);
