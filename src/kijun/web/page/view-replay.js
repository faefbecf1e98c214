// Past observations against an area's criteria: charts, the spans that reached them, and what the
// files could not decide.
import { parameter, remember } from "./address.js";
import { ask, askForm, send } from "./api.js";
import { groupBy, h } from "./dom.js";
import { dropZone, uploadOf } from "./files.js";
import { choices, questionText, rainField, valuesOf, yesOrNo } from "./question.js";
import { seriesChart, stampText } from "./series-chart.js";
import { sheetCredit, source } from "./source.js";
import {
  answerNotes,
  dataTable,
  emptyState,
  field,
  hint,
  outlet,
  printButton,
  saveButtons,
  toolbar,
  warningLabel,
} from "./widgets.js";
import { amount, count, inputName, t } from "./words.js";

const mostSpans = 300;

/** They stay for another area too. @type {File[]} */
let files = [];

/**
 * 大雨 has a row for each index, and one that is never reached says nothing of the others.
 * @param {Labels} row
 */
const label = (row) => [
  warningLabel(row),
  " ",
  [/大雨|洪水/.test(row.warning) && row.element, row.zone].filter(Boolean).join(" "),
];

/**
 * @param {string} title
 * @param {Content[]} headings
 * @param {Content[][]} rows
 */
const section = (title, headings, rows, kind = "stacked") =>
  rows.length > 0 && h("section", {}, h("h2", {}, title), dataTable(title, headings, rows, kind));

/** Every year of the files has its column, with or without a span. @param {Replay} replay */
function countsTable({ counts, years }) {
  /** @type {(own: Replay["counts"]) => string} */
  const cell = (own) => {
    const sum = (/** @type {"spans" | "days"} */ key) =>
      count(own.reduce((total, each) => total + each[key], 0));
    return own.length === 0
      ? t("page.replay.no_observations")
      : t("page.replay.spans_and_days", { spans: sum("spans"), days: sum("days") });
  };
  const headings = [
    t("page.criterion"),
    t("page.replay.total"),
    ...years.map(({ year, days, days_absent: absent }) => [
      t("page.replay.year", { year }),
      h("small", {}, t("page.replay.days_in_file", { days: count(days - absent) })),
    ]),
  ];
  const rows = groupBy(counts, (each) => [each.warning, each.element, each.zone].join()).map(
    ([, own]) => [
      label(own[0]),
      cell(own),
      ...years.map(({ year }) => cell(own.filter((each) => each.year === year))),
    ],
  );
  return h("div", { class: "counts" }, section(t("page.replay.times_reached"), headings, rows, ""));
}

/** @param {Replay} replay */
function unreached({ not_reached: all }) {
  /** @type {(id: string, title: string, list: Labels[], advice?: string) => Content} */
  const group = (id, title, list, advice) =>
    list.length > 0 &&
    h(
      "section",
      { id },
      h("h2", {}, title),
      advice && hint(advice),
      h(
        "div",
        { class: "labels" },
        list.map((each) => h("span", {}, label(each))),
      ),
    );
  return [
    group(
      "never-reached",
      t("page.replay.never_reached"),
      all.filter((each) => !each.only_at_readings),
    ),
    group(
      "not-at-readings",
      t("page.replay.not_at_readings"),
      all.filter((each) => each.only_at_readings),
      t("page.replay.between_readings"),
    ),
  ];
}

/** @param {Replay} replay */
function spansTable({ spans }) {
  const peakText = (/** @type {Peak} */ { quantity, value, unit, exact, threshold, normal }) =>
    `${inputName(quantity)} ${amount(value, unit)}${exact ? "" : t("page.replay.inexact")}` +
    (normal === null ? "" : t("page.replay.provisional", { threshold, normal }));
  return [
    section(
      t("page.replay.spans_reached_criterion"),
      [t("page.criterion"), t("page.replay.from"), t("page.replay.to"), t("page.replay.peak")],
      spans
        .slice(0, mostSpans)
        .map((span) => [
          label(span),
          ...[span.from, span.to].map((stamp) => h("time", {}, stampText(stamp))),
          span.peaks.map(peakText).join(t("page.comma")),
        ]),
    ),
    spans.length > mostSpans && hint(t("page.replay.list_cut", { most_spans: mostSpans })),
  ];
}

/** @param {Replay} replay */
function undecidedTables({ undecided, observations }) {
  const row = (/** @type {Replay["undecided"][number]} */ each) => [
    label(each),
    `${count(each.steps)} / ${count(observations.steps)}`,
    each.reason,
  ];
  const others = undecided.filter((each) => !each.touched);
  return [
    section(
      t("page.replay.criteria_left_undecided_some"),
      [t("page.criterion"), t("page.replay.steps"), t("page.replay.what_is_lacking")],
      undecided.filter((each) => each.touched).map(row),
    ),
    others.length > 0 &&
      h(
        "details",
        { id: "not-judged", class: "caveat" },
        h(
          "summary",
          {},
          t("page.replay.files_cannot_judge_following"),
          [...new Set(others.map((each) => each.warning))].join(t("page.comma")),
        ),
        h(
          "ul",
          {},
          others.map((each) => h("li", {}, label(each), " ", each.reason)),
        ),
      ),
  ];
}

/**
 * @param {AreaFacts} area
 * @param {import("./address.js").Query} query
 * @param {string} conditions
 * @param {HTMLElement} rain Its field, which only JMA's analyses call for.
 * @returns {Promise<Content>}
 */
async function resultOf(area, query, conditions, rain) {
  const replay = await ask("replay", query, await uploadOf(files));
  const { observations: seen, spans, chart } = replay;
  rain.hidden &&= seen.quantities.length > 0;
  const { buttons, problem } = saveButtons({ csv: "CSV" }, async (format) =>
    send("replay", { ...query, format }, await uploadOf(files)),
  );
  const facts = [
    files.map((file) => file.name).join(", "),
    replay.station,
    `${stampText(seen.from)} 〜 ${stampText(seen.to)}`,
    seen.absent_days > 0 && t("page.replay.absent_days", { days: count(seen.absent_days) }),
    seen.absent_rows > 0 && t("page.replay.absent_rows", { absent_rows: count(seen.absent_rows) }),
    seen.rejected_values > 0 &&
      t("page.replay.rejected_values", {
        rejected_values: count(seen.rejected_values),
      }),
    conditions,
  ];
  return [
    toolbar(
      h("b", { role: "status" }, t("page.replay.span_count", { spans: count(spans.length) })),
      [buttons, printButton()],
    ),
    problem,
    hint(facts.filter(Boolean).join(" ／ ")),
    answerNotes(replay.notes, area),
    spans.length > 0 && countsTable(replay),
    unreached(replay),
    undecidedTables(replay),
    // JMA's analyses have a value for each mesh, and no one line to draw.
    seen.quantities.length > 0 && [
      h("h2", {}, t("page.replay.observations_and_thresholds")),
      chart.quantities.length === 0
        ? emptyState(t("page.replay.files_no_quantity_area"))
        : hint(t("page.replay.dashed_lines_thresholds_bands")),
    ],
    chart.quantities.map((quantity) => seriesChart(quantity, replay)),
    spansTable(replay),
  ];
}

/** The control for a season's dates is named with this before the season's name. */
const datesOf = "dates:";

/** A season that the sheet does not date holds only between the dates given here. @param {string} season */
const seasonDates = (season) =>
  field(
    t("page.replay.dates_of_season", { season }),
    h("input", {
      name: datesOf + season,
      value: parameter(datesOf + season),
      size: 12,
      placeholder: t("page.replay.dates_example"),
    }),
  );

/** The form's values as the API takes them. @param {Record<string, string[]>} values */
function withSeasons(values) {
  const entries = Object.entries(values);
  const season = entries
    .filter(([name]) => name.startsWith(datesOf))
    .flatMap(([name, texts]) => texts.map((dates) => `${name.slice(datesOf.length)}=${dates}`));
  return { ...Object.fromEntries(entries.filter(([name]) => !name.startsWith(datesOf))), season };
}

/** @param {Place} place */
export async function replayView({ area, query }) {
  const asked = await askForm(query);
  const results = h("div", { class: "result" });
  const show = outlet(results);
  const rain = h("div", { hidden: parameter("rain_1h") === "" }, rainField());
  const form = h(
    "form",
    {
      class: "controls choice screen-only",
      oninput: () => remember(valuesOf(form)),
      onchange: update,
      onsubmit: (event) => event.preventDefault(),
    },
    choices("zone", asked.zones),
    asked.seasons.map(seasonDates),
    asked.inputs.filter((input) => input.kind === "flag").map(yesOrNo),
    field(
      t("page.replay.station"),
      h("input", { name: "station", value: parameter("station"), size: 12 }),
    ),
    rain,
  );
  function update() {
    remember(valuesOf(form));
    const values = withSeasons(valuesOf(form));
    return show(
      async () =>
        files.length > 0 &&
        resultOf(area, { ...values, ...query }, questionText(values, asked), rain),
    );
  }
  const zone = dropZone(
    "observations",
    t("page.replay.drop_csv_observations_click"),
    t("page.replay.jma_hourly_daily_downloads"),
    (chosen) => {
      files = chosen;
      update();
    },
  );
  update();
  return [zone, form, results, source(sheetCredit(asked))];
}
