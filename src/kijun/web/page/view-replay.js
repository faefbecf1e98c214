// Past observations against an area's criteria: charts, the spans that reached them, and what the
// files could not decide.
import { parameter, remember } from "./address.js";
import { ask, askForm, send } from "./api.js";
import { groupBy, h } from "./dom.js";
import { dropZone, uploadOf } from "./files.js";
import { choices, questionText, valuesOf, yesOrNo } from "./question.js";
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
  saveButton,
  toolbar,
  warningLabel,
} from "./widgets.js";
import { amount, count, inputName, t } from "./words.js";

const mostSpans = 300;

/** Files cannot be in the address, so they stay here for another area or revision. @type {File[]} */
let files = [];

/** @param {Labels} row */
const label = (row) => [warningLabel(row), " ", row.zone];

/**
 * @param {string} title
 * @param {Content[]} headings
 * @param {Content[][]} rows
 */
const section = (title, headings, rows, kind = "stacked") =>
  rows.length > 0 && h("section", {}, h("h2", {}, title), dataTable(title, headings, rows, kind));

/** @param {Replay} replay */
function countsTable({ counts }) {
  const years = [...new Set(counts.map((each) => each.year))].sort();
  const rows = groupBy(counts, (each) => [each.warning, each.element, each.zone].join()).map(
    ([, own]) => [
      label(own[0]),
      ...years.map((year) => own.find((each) => each.year === year)?.spans ?? 0),
    ],
  );
  const headings = [t("page.criterion"), ...years.map((year) => t("page.replay.year", { year }))];
  return h("div", { class: "counts" }, section(t("page.replay.times_reached"), headings, rows, ""));
}

/** @param {Replay} replay */
function spansTable({ spans }) {
  const peakText = (/** @type {Peak} */ { quantity, value, unit, exact }) =>
    `${inputName(quantity)} ${amount(value, unit)}${exact ? "" : t("page.replay.with_gaps")}`;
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
 * @returns {Promise<Content>}
 */
async function resultOf(area, query, conditions) {
  const replay = await ask("replay", query, await uploadOf(files));
  const { observations: seen, spans, chart } = replay;
  const [button, problem] = saveButton("CSV", async () =>
    send("replay", { ...query, format: "csv" }, await uploadOf(files)),
  );
  const facts = [
    files.map((file) => file.name).join(", "),
    replay.station,
    `${stampText(seen.from)} 〜 ${stampText(seen.to)}`,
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
      [button, printButton()],
    ),
    problem,
    hint(facts.filter(Boolean).join(" ／ ")),
    answerNotes(replay.notes, area),
    spans.length > 0 && countsTable(replay),
    undecidedTables(replay),
    h("h2", {}, t("page.replay.observations_and_thresholds")),
    chart.quantities.length === 0
      ? emptyState(t("page.replay.files_no_quantity_area"))
      : hint(t("page.replay.dashed_lines_thresholds_bands")),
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
  const form = h(
    "form",
    {
      class: "controls choice screen-only",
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
  );
  function update() {
    remember(valuesOf(form));
    const values = withSeasons(valuesOf(form));
    return show(
      async () =>
        files.length > 0 && resultOf(area, { ...values, ...query }, questionText(values, asked)),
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
