// The report of a matrix, from top to bottom.
'use strict';

const cells = records(data.cells);

/** The picture comes ready, with users' text escaped. */
function heatMap(parent, map) {
  const picture = new DOMParser().parseFromString(map.svg, 'image/svg+xml').documentElement;
  framed(parent, {...map, width: Math.max(WIDTH, Number(picture.getAttribute('width')))}).append(picture);
}

function misfits() {
  const unfit = cells.filter((cell) => !cell.fits);
  const names = (some, side) => {
    const named = distinct(some.map((cell) => cell[side]));
    return named.length > 1 && named.length === distinct(cells.map((cell) => cell[side])).length ? 'all' : named.join(', ');
  };
  return distinct(unfit.map((cell) => cell.note)).map((reason) => {
    const some = unfit.filter((cell) => cell.note === reason);
    return [names(some, 'attack'), names(some, 'defence'), reason];
  });
}

function listing(id, title, rows) {
  if (rows.length > 0) section(id, title, table(['Attack', 'Defence', 'Reason'], rows));
}

heading(data.method);
const key =
  `Attacks are rows and defences columns. A cell has the mean over ${seedsInWords()}, and half the width of its 95% interval. ` +
  'Orange is worse and blue better; energy and delay are shaded against the first cell, and a gain only if it exceeds its interval. ' +
  `${UNDEFINED} is undefined, and × a pair that cannot be combined.`;
const maps = gallery(section('maps', 'Heat maps', element('p', {}, key)));
data.maps.forEach((map) => heatMap(maps, map));
listing('faults', 'Runs that are left out (*)', cells.filter((cell) => cell.fits && cell.note).map((cell) => [cell.attack, cell.defence, cell.note]));
listing('misfits', 'Pairs that cannot be combined (×)', misfits());
origin('Each run adds its attack and defence.');
