// What ECharts is told for one chart over time.
import {clock} from './dom.js';

const FAINT = '#57626d';
const LABEL = {color: FAINT, fontSize: 11};
const GRID = {left: 40, right: 26, top: 24, bottom: 42};
const TIME_STEPS_S = [10, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10800, 21600, 43200];
const MAX_MARKS = 40;
const BADGE = {...LABEL, color: '#fff', backgroundColor: '#12283a', borderRadius: 8, padding: [0, 5], height: 16, lineHeight: 17, distance: 3};

/** Half the width of a badge with one digit. */
const BADGE_PX = 8;

/** Round times about the points. The axis grows by a whole tick, and so holds still in between. */
function timeRange(fromS, toS, durationS, widthPx) {
  const ticks = Math.max(2, Math.floor(widthPx / 58));
  const span = Math.max(toS - fromS, Math.min(60, durationS));
  const interval = TIME_STEPS_S.find((step) => step * ticks >= span) ?? 86400 * Math.ceil(span / ticks / 86400);
  const min = Math.floor(fromS / interval) * interval;
  return {min, max: Math.min(durationS, Math.ceil((fromS + span) / interval) * interval), interval};
}

/** A line where each later phase begins, with its number in the timeline, and its name on whichever side has room. */
function marks(phases, {min, max}, widthPx) {
  const shown = phases
    .map((phase, at) => ({...phase, index: String(at + 1), px: (widthPx * (phase.start_s - min)) / (max - min)}))
    .filter((phase) => phase.start_s > min)
    .slice(-MAX_MARKS);
  let takenPx = 0;
  return shown.map(({start_s: time, label, index, px}, at) => {
    const name = shortened(label, 40);
    const namedPx = textWidth(`${index}  ${name}`) * (LABEL.fontSize / FONT_SIZE) + 2 * BADGE_PX;
    const aheadPx = (shown[at + 1]?.px ?? widthPx + GRID.right + BADGE_PX) - px;
    let look = {text: index, align: 'center', shift: 0, endPx: BADGE_PX};
    if (namedPx < aheadPx - BADGE_PX / 2) look = {text: `${index}  ${name}`, align: 'left', shift: -BADGE_PX, endPx: namedPx - BADGE_PX};
    else if (namedPx < px - takenPx) look = {...look, text: `${name}  ${index}`, align: 'right', shift: BADGE_PX};
    takenPx = px + look.endPx;
    return {xAxis: time, label: {...BADGE, show: aheadPx >= 2 * BADGE_PX, align: look.align, offset: [look.shift, 0], formatter: () => look.text}};
  });
}

/** `curves` are pairs of a name and a value for each point, which stands at the middle of the time that it covers. */
export function chartOptions({curves, top, unit, notes}, {series, phases}, status, width) {
  const {start_s: starts, end_s: ends} = series;
  const widthPx = width - GRID.left - GRID.right;
  const range = timeRange(starts[0] ?? 0, Math.max(status.time_s, ends.at(-1) ?? 0), status.duration_s, widthPx);
  const isAlone = (values, at) => (values[at - 1] ?? null) === null && (values[at + 1] ?? null) === null;
  const lines = curves.map(([name, values, style]) => ({
    ...pen(style),
    id: name,
    name,
    clip: false,
    symbolSize: 4,
    emphasis: {disabled: true},
    areaStyle: {opacity: style === 0 ? 0.1 : 0},
    data: values.map((value, at) => ({value: [(starts[at] + ends[at]) / 2, value], symbol: isAlone(values, at) ? 'circle' : 'none'})),
  }));
  const frame = {axisLine: {lineStyle: {color: '#8793a0'}}, axisTick: {show: false}};
  const endsOnTick = range.max % range.interval === 0;
  return {
    animation: false,
    textStyle: {fontFamily: FONT},
    grid: GRID,
    legend: {show: curves.length > 1, data: curves.map(([name]) => name), bottom: 0, left: 0, padding: 2, itemWidth: 16, itemHeight: 8, itemGap: 8, itemStyle: {opacity: 0}, textStyle: LABEL, selectedMode: false},
    xAxis: {type: 'value', ...frame, ...range, splitLine: {show: false}, axisLabel: {...LABEL, formatter: clock, showMaxLabel: endsOnTick}},
    yAxis: {type: 'value', min: 0, max: top, splitNumber: 2, splitLine: {lineStyle: {color: '#e6eaee'}}, axisLabel: {...LABEL, formatter: tick}},
    tooltip: {
      ...tooltip('axis', (points) => {
        const at = points[0].dataIndex;
        return [`${clock(starts[at])} to ${clock(ends[at])}`, ...points.map((point) => `${point.seriesName}: ${number(point.value[1])}${unit}`), ...(notes?.(series, at) ?? [])];
      }),
      padding: 6,
      textStyle: {fontSize: 12, color: INK},
    },
    series: [
      ...lines,
      {id: 'marks', type: 'line', data: [], markLine: {silent: true, symbol: 'none', precision: 9, lineStyle: {color: FAINT, width: 1, type: [3, 3]}, data: marks(phases, range, widthPx)}},
    ],
  };
}
