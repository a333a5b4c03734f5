// What both reports are made of.
'use strict';

const data = JSON.parse(document.getElementById('data').textContent);
const main = document.querySelector('main');

/** Cells that are numbers or null are formatted and set to the right; a number that must stay exact comes as text. */
function table(headings, rows) {
  const isText = (cell) => typeof cell === 'string';
  const classes = headings.map((_, at) => (rows.some((row) => isText(row[at])) ? '' : 'number'));
  const line = (tag, cells) =>
    element('tr', {}, ...cells.map((cell, at) => element(tag, {className: classes[at]}, isText(cell) ? cell : number(cell))));
  const body = element('tbody', {});
  rows.forEach((row) => body.append(line('td', row)));
  return element('div', {className: 'scroll'}, element('table', {}, element('thead', {}, line('th', headings)), body));
}

function heading(subtitle) {
  document.title = `${data.name} · Motebed`;
  main.append(element('h1', {}, data.name), element('p', {}, subtitle));
  data.warnings?.forEach((warning) => main.append(element('p', {className: 'warning'}, warning)));
}

function section(id, title, ...children) {
  return main.appendChild(element('section', {id}, element('h2', {}, title), ...children));
}

function gallery(parent) {
  return parent.appendChild(element('div', {className: 'figures'}));
}

function seedsInWords() {
  const seeds = data.seeds.map(BigInt);
  const consecutive = seeds.length > 2 && seeds.every((seed, at) => at === 0 || seed === seeds[at - 1] + 1n);
  return (seeds.length === 1 ? 'seed ' : 'seeds ') + (consecutive ? `${seeds[0]} to ${seeds.at(-1)}` : seeds.join(', '));
}

function origin(remark) {
  section(
    'origin',
    'What made this report',
    element('p', {}, `This scenario, with ${seedsInWords()}. ${remark}`),
    element('pre', {}, data.scenario),
    table(['Bundle', 'Version'], data.bundles),
  );
}
