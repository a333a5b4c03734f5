// Which part of the field the map shows: from metres to pixels, with y upwards as in the reports.

const MARGIN_PX = 26;
const MAX_ZOOM = 200;

const bounds = {left: Infinity, right: -Infinity, bottom: Infinity, top: -Infinity};
const pan = {x: 0, y: 0};
let zoom = 1;

export const view = {width: 0, height: 0, scale: 1, centreX: 0, centreY: 0, spacingPx: 0};

export const screenX = (node) => view.width / 2 + (node.x - view.centreX) * view.scale;
export const screenY = (node) => view.height / 2 - (node.y - view.centreY) * view.scale;

/** Takes in where the nodes are now. The bounds only grow, so that the map holds still while nodes move. */
export function frame(nodes) {
  for (const {x, y} of nodes.values()) {
    bounds.left = Math.min(bounds.left, x);
    bounds.right = Math.max(bounds.right, x);
    bounds.bottom = Math.min(bounds.bottom, y);
    bounds.top = Math.max(bounds.top, y);
  }
  const [wide, tall] = [bounds.right - bounds.left, bounds.top - bounds.bottom];
  const room = (pixels) => Math.max(1, pixels - 2 * MARGIN_PX);
  const fit = Math.min(room(view.width) / wide, room(view.height) / tall);
  view.scale = zoom * (Number.isFinite(fit) ? fit : 1);
  view.centreX = (bounds.left + bounds.right) / 2 + pan.x;
  view.centreY = (bounds.bottom + bounds.top) / 2 + pan.y;
  view.spacingPx = view.scale * (Math.max(Math.sqrt((wide * tall) / nodes.size), Math.max(wide, tall) / nodes.size) || Infinity);
}

export function panBy(rightPx, downPx) {
  pan.x -= rightPx / view.scale;
  pan.y += downPx / view.scale;
}

/** What is at the given pixel stays there. */
export function zoomBy(factor, atX = view.width / 2, atY = view.height / 2) {
  const applied = Math.min(MAX_ZOOM, Math.max(1, zoom * factor)) / zoom;
  zoom *= applied;
  view.scale *= applied;
  panBy((atX - view.width / 2) * (1 - applied), (atY - view.height / 2) * (1 - applied));
  if (factor < 1 && zoom < 1.001) fitAll();
}

export function fitAll() {
  zoom = 1;
  pan.x = pan.y = 0;
}

/** Pans just so far that a node can be seen. */
export function reveal(node) {
  const overshoot = (at, size) => Math.min(Math.max(at, MARGIN_PX), size - MARGIN_PX) - at;
  panBy(overshoot(screenX(node), view.width), overshoot(screenY(node), view.height));
}
