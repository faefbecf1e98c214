// One quantity of the observations through time, with its thresholds and the spans that it helped
// to reach.
import { axes, pathThrough, scale, ticksOver } from "./chart.js";
import { groupBy, h, svg } from "./dom.js";
import { scroller } from "./widgets.js";
import { classes, classOf, inputName, t } from "./words.js";

const width = 1000;
const box = { left: 46, right: 730, top: 12, bottom: 210 };
const labelHeight = 15;
const hour = 3_600_000;

/** Stamps are JST. Reading them as UTC keeps the browser's own zone out of it. @param {string} stamp */
const timeOf = (stamp) => Date.parse(stamp.includes("T") ? `${stamp}Z` : stamp);

/** @param {string} stamp */
export const stampText = (stamp) => stamp.replace("T", " ");

/**
 * Round hours, days, months or years between two times, at most eight.
 * @param {number} from
 * @param {number} to
 * @param {number} step Of the observations.
 * @returns {[number, string][]}
 */
function timeTicks(from, to, step) {
  const iso = (/** @type {number} */ time) => new Date(time).toISOString();
  const most = 8;
  const hours = [1, 3, 6, 12, 24, 48, 168, 336].find(
    (each) => each * hour >= step && (to - from) / (each * hour) < most,
  );
  /** @type {[number, string][]} */
  const ticks = [];
  if (hours) {
    for (
      let time = Math.ceil(from / hours / hour) * hours * hour;
      time <= to;
      time += hours * hour
    ) {
      ticks.push([time, stampText(iso(time).slice(5, hours < 24 ? 16 : 10)).replace("-", "/")]);
    }
    return ticks;
  }
  const wanted = (to - from) / (most * 730 * hour);
  const months = [1, 2, 3, 6].find((each) => each >= wanted) ?? Math.ceil(wanted / 12) * 12;
  const year = new Date(from).getUTCFullYear();
  for (let month = 0; Date.UTC(year, month) <= to; month += months) {
    const time = Date.UTC(year, month);
    ticks.push([
      time,
      iso(time)
        .slice(0, months < 12 ? 7 : 4)
        .replace("-", "/"),
    ]);
  }
  return ticks.filter(([time]) => time >= from);
}

/**
 * A line for each value, with its warnings beside it, moved apart where they would overlap.
 * @param {ChartQuantity} quantity
 * @param {(value: number) => number} y
 */
function thresholdLines({ thresholds }, y) {
  let free = box.top;
  const sorted = [...thresholds].sort((a, b) => b.value - a.value);
  const marks = groupBy(sorted, (each) => `${each.op}${each.value}`).flatMap(([, own]) => {
    const level = y(own[0].value);
    const names = groupBy(own, (each) => each.warning).map(([warning, same]) =>
      [warning, [...new Set(same.map((each) => each.zone))].join("・")].join(" "),
    );
    const first = Math.max(level, free);
    free = first + names.length * labelHeight;
    const d = `M${box.left},${level}H${box.right}L${box.right + 14},${first}`;
    return [
      svg("path", { class: `threshold ${classOf(own[0].warning).key}`, d }),
      svg("text", { class: "strong", x: box.right + 18, y: first + 4 }, own[0].phrase),
      names.map((name, i) =>
        svg("text", { x: box.right + 104, y: first + 4 + i * labelHeight }, name),
      ),
    ];
  });
  return { marks, bottom: free };
}

/**
 * @param {ChartQuantity} quantity
 * @param {Replay} replay
 */
export function seriesChart(quantity, { chart, spans, observations }) {
  const step = observations.step_minutes * 60_000;
  const [from, to] = [timeOf(observations.from), timeOf(observations.to)];
  const x = scale([from - step / 2, to + step / 2], [box.left, box.right]);
  const values = [
    ...quantity.min,
    ...quantity.max,
    ...quantity.thresholds.map((each) => each.value),
  ];
  const ticks = ticksOver(values.filter((value) => value !== null));
  const y = scale([ticks[0], ticks[ticks.length - 1]], [box.bottom, box.top]);
  // A point may stand for many steps, so it is drawn from their least to their greatest.
  const points = chart.times.flatMap((stamp, i) =>
    [quantity.min[i], quantity.max[i]].map((value) =>
      value === null ? null : /** @type {[number, number]} */ ([x(timeOf(stamp)), y(value)]),
    ),
  );
  const own = spans.filter((span) =>
    span.peaks.some((peak) => peak.quantity === quantity.quantity),
  );
  const shades = [...classes].reverse().map(({ key }) => {
    const bars = own
      .filter((span) => classOf(span.warning).key === key)
      .map((span) => {
        const left = x(timeOf(span.from) - step / 2);
        const right = Math.max(x(timeOf(span.to) + step / 2), left + 1.5);
        return `M${left},${box.top}H${right}V${box.bottom}H${left}z`;
      });
    return bars.length > 0 && svg("path", { class: `span ${key}`, d: bars.join("") });
  });
  const { marks, bottom } = thresholdLines(quantity, y);
  const text = quantity.unit;
  const title = inputName(quantity.quantity) + (text ? t("page.bracketed", { text }) : "");
  const drawing = svg(
    "svg",
    {
      class: "chart series",
      viewBox: `0 0 ${width} ${Math.max(box.bottom + 26, bottom)}`,
      role: "img",
      "aria-label": title,
    },
    shades,
    axes(
      box,
      timeTicks(from, to, step).map(([time, label]) => [x(time), label]),
      ticks.map((tick) => [y(tick), String(tick)]),
    ),
    marks,
    svg("path", { class: "observed", d: pathThrough(points) }),
  );
  return h("figure", {}, h("figcaption", {}, title), scroller(title, drawing));
}
