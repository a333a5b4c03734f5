// What the page knows, and who wants to hear of a change.

export const state = {
  run: null,
  status: null,
  /** By id. */
  nodes: new Map(),
  details: null,
  figures: null,
  variants: [],
  variantsTag: null,
  selection: new Set(),
  /** The node of the panel: the last one that was selected. */
  inspected: null,
  online: true,
  recent: false,
};

const listeners = [];

export function on(keys, listener) {
  listeners.push({keys, listener});
}

export function update(changes) {
  Object.assign(state, changes);
  listeners.filter(({keys}) => keys.some((key) => key in changes)).forEach(({listener}) => listener());
}

export function select(ids) {
  const selection = new Set(ids);
  update({selection, inspected: [...selection].at(-1) ?? null});
}

export function toggle(id) {
  select(state.selection.has(id) ? [...state.selection].filter((other) => other !== id) : [...state.selection, id]);
}

export function canWrite() {
  return state.online && state.run?.writable === true && state.status !== null && state.status.state !== 'finished';
}
