// One look for every plot. A plot has a fixed size, so that its SVG is the same from any window; at the width of a
// journal's column its text is about 7 pt.
'use strict';

const WIDTH = 480;
const FONT_SIZE = 14;
const FONT = 'Helvetica, Arial, sans-serif';
const LINE_HEIGHT = 20;
const INK = '#1a1a1a';
const MARGIN = {left: 72, right: 20, bottom: 48};
const PLOT_HEIGHT = 210;

// Okabe and Ito's colours, which people with any common colour blindness tell apart. Dashes and symbols repeat what
// the colours say, for print in grey.
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#000000'];
const DASHES = ['solid', [7, 3], [2, 2], [9, 3, 2, 3], [4, 4], [12, 4]];
const SYMBOLS = ['circle', 'rect', 'triangle', 'diamond', 'emptyCircle', 'emptyRect', 'emptyTriangle', 'emptyDiamond'];

const ruler = document.createElement('canvas').getContext('2d');
ruler.font = `${FONT_SIZE}px ${FONT}`;

function textWidth(text) {
  return ruler.measureText(text).width;
}

/** The look of the nth curve of a plot. */
function pen(index) {
  const color = COLOURS[index % COLOURS.length];
  return {
    type: 'line',
    symbol: SYMBOLS[index % SYMBOLS.length],
    itemStyle: {color},
    lineStyle: {color, width: 1.6, type: DASHES[index % DASHES.length]},
  };
}

/** A value axis. ECharts would read braces in a formatter's text as a template, so every formatter is a function. */
function axis(name, nameGap, more = {}) {
  return {
    type: 'value',
    name,
    nameGap,
    nameLocation: 'middle',
    nameTextStyle: {color: INK, fontSize: FONT_SIZE},
    axisLine: {show: true, onZero: false, lineStyle: {color: INK}},
    axisTick: {show: true},
    splitLine: {lineStyle: {color: '#e6e6e6'}},
    ...more,
    axisLabel: {color: INK, fontSize: FONT_SIZE, formatter: (value) => tick(value), ...more.axisLabel},
  };
}

function tick(value) {
  return value.toLocaleString('en-US', {maximumSignificantDigits: 7, notation: Math.abs(value) >= 1e5 ? 'compact' : 'standard'});
}

function xAxis(name, more) {
  return axis(name, 30, {splitLine: {show: false}, ...more});
}

function yAxis(name, more) {
  return axis(name, MARGIN.left - 18, more);
}

/** An axis that ends a margin beyond some values, where no tick need be. */
function around(values, margin) {
  return {min: least(values) - margin, max: greatest(values) + margin, axisTick: {show: false}, axisLabel: {showMinLabel: false, showMaxLabel: false}};
}

/** 1, 2 or 5 times a power of ten: the least such step that covers a span in so many steps. */
function roundStep(span, steps) {
  const power = 10 ** Math.floor(Math.log10(span / steps));
  return power * [1, 2, 5, 10].find((factor) => power * factor * steps >= span * (1 - 1e-9));
}

/** A legend above a plot, and the height that it takes. */
function legendOf(names, width = WIDTH) {
  const label = (name) => shortened(name, 58);
  let rows = Math.min(1, names.length);
  let used = 0;
  for (const name of names) {
    const item = 26 + 5 + textWidth(label(name)) + 10;
    if (used > 0 && used + item > width - 20) [rows, used] = [rows + 1, 0];
    used += item;
  }
  const textStyle = {color: INK, fontSize: FONT_SIZE};
  return {
    legend: {show: rows > 0, data: names, top: 0, width: width - 10, itemWidth: 26, itemHeight: 10, itemGap: 8, textStyle, formatter: label},
    height: 12 + rows * (FONT_SIZE + 9),
  };
}

/** A tooltip made of lines of text. */
function tooltip(trigger, linesOf) {
  return {
    trigger,
    confine: true,
    formatter: (hovered) => element('div', {}, ...linesOf(hovered).map((line) => element('div', {}, line))),
  };
}

function saveSvg(plot, name) {
  const svg = plot.querySelector('svg').cloneNode(true);
  svg.removeAttribute('style');
  svg.setAttribute('viewBox', `0 0 ${svg.getAttribute('width')} ${svg.getAttribute('height')}`);
  // XML has no way to write most control characters.
  const text = new XMLSerializer().serializeToString(svg).replace(/[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g, '\ufffd');
  const href = URL.createObjectURL(new Blob([text], {type: 'image/svg+xml'}));
  element('a', {href, download: `${name.replace(/[^\w.-]+/g, '-').replace(/^[-.]+/, '')}.svg`}).click();
}

/** Adds a caption, and gives the empty place for its picture. */
function framed(parent, {id, title, caption, width}) {
  const plot = element('div', {className: 'plot', role: 'img', ariaLabel: title});
  const save = element('button', {onclick: () => saveSvg(plot, `${shortened(data.name, 40)}-${id}`)}, 'Save as SVG');
  const made = element('figure', {}, plot, element('figcaption', {}, element('b', {}, `${title}. `), caption, ' ', save));
  made.dataset.id = id;
  made.style.width = `${width}px`;
  parent.append(made);
  return plot;
}

/** Adds a plot with its caption. The option's grid gives the margins that the height includes. */
function figure(parent, {id, title, caption, option, width = WIDTH, height}) {
  echarts.init(framed(parent, {id, title, caption, width}), null, {renderer: 'svg', width, height}).setOption({
    animation: false,
    backgroundColor: '#fff',
    textStyle: {fontFamily: FONT, fontSize: FONT_SIZE, color: INK},
    ...option,
  });
}

function clearFigures(parent) {
  parent.querySelectorAll('.plot').forEach((plot) => echarts.dispose(plot));
  parent.replaceChildren();
}
