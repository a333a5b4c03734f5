// Figures and words, for the reports and the dashboard. Text enters a page through append(), which never reads it as markup.
'use strict';

const UNDEFINED = '–';

const CAUSES = {
  attack: 'dropped by an attack',
  no_route: 'no route',
  queue: 'queue full',
  retries: 'out of retries',
  channel_access: 'channel busy',
  loop: 'routing loop',
  node_down: 'node down',
  swap: 'lost in a swap',
  not_received: 'sent, not received',
  in_flight: 'still on the way',
  radio_down: 'radio out of order',
  outside: 'lost outside',
  unknown: 'left; fate unknown',
};

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** The rows of a table, each as an object by column. */
function records(table) {
  return table.rows.map((row) => Object.fromEntries(table.columns.map((column, at) => [column, row[at]])));
}

function distinct(values) {
  return [...new Set(values)];
}

function least(values) {
  return values.reduce((low, value) => Math.min(low, value), Infinity);
}

function greatest(values) {
  return values.reduce((high, value) => Math.max(high, value), -Infinity);
}

/** Four significant digits, but every digit of the whole part. */
function number(value) {
  if (value === null || value === undefined) return UNDEFINED;
  return value.toLocaleString('en-US', Math.abs(value) >= 1000 ? {maximumFractionDigits: 0} : {maximumSignificantDigits: 4});
}

function percent(share) {
  return share === null ? null : 100 * share;
}

function counted(count, noun) {
  return `${number(count)} ${noun}${count === 1 ? '' : 's'}`;
}

function shortened(text, length) {
  const letters = [...String(text).replace(/\s+/g, ' ')];
  return letters.length > length ? letters.slice(0, length - 1).join('') + '…' : letters.join('');
}

function describeAction({action, variant, nodes}) {
  const where = nodes.length > 6 || nodes.length === 0 ? counted(nodes.length, 'node') : `node${nodes.length > 1 ? 's' : ''} ${nodes.join(', ')}`;
  return variant === null ? `${action} ${where}` : `${action} ${variant} on ${where}`;
}

function describePhase(phase) {
  const actions = phase.actions.map(describeAction).join('; ');
  const unmarked = phase.actions.map(({action, variant}) => (variant === null ? action : `${action} ${variant}`)).join(', ');
  return phase.label === unmarked ? actions : [phase.label, actions].filter(Boolean).join(': ');
}
