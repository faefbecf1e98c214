// The read-only SQL box, with the cookbook's questions to start from.
import { linkTo, parameter, remember } from "./address.js";
import { about, ask, send } from "./api.js";
import { h } from "./dom.js";
import { source } from "./source.js";
import {
  dataTable,
  emptyState,
  field,
  hint,
  outlet,
  printButton,
  saveButton,
  toolbar,
} from "./widgets.js";
import { count, dateText, language, t } from "./words.js";

/** A sentence wraps, and anything shorter stays on one line. @param {string | number | null} value */
const wrapped = (value) =>
  typeof value === "string" && value.length > 24 ? h("div", {}, value) : value;

/**
 * @param {string} sql
 * @returns {Promise<Content>}
 */
async function resultOf(sql) {
  const { columns, rows, truncated } = await ask("sql", {}, sql);
  const most = count((await about()).limits.sql_csv_rows);
  const [button, problem] = saveButton(t("page.sql.csv_for_excel"), () =>
    send("sql", { format: "csv" }, sql),
  );
  const size = truncated
    ? t("page.sql.truncated", { rows: count(rows.length), most })
    : t("page.sql.rows", { rows: rows.length });
  return [
    h("pre", { class: "print-only" }, sql),
    toolbar(h("b", { role: "status" }, size), [button, printButton()]),
    problem,
    columns.length > 4 && hint(t("page.sql.wide", { columns: columns.length })),
    rows.length === 0
      ? emptyState(t("page.sql.no_row_matches"))
      : h(
          "div",
          { class: "rows" },
          dataTable(
            t("page.result"),
            columns,
            rows.map((row) => row.map(wrapped)),
          ),
        ),
  ];
}

export async function sqlView() {
  const {
    questions,
    views,
    first_as_of: first,
    latest_as_of: latest,
  } = await ask("cookbook", { area: parameter("area") });
  const result = h("div", { class: "result" });
  const show = outlet(result);
  const box = h(
    "textarea",
    { id: "sql", rows: 9, spellcheck: "false", lang: "en" },
    parameter("q"),
  );
  const run = () => {
    remember({ q: box.value });
    return show(async () => (box.value.trim() === "" ? null : resultOf(box.value)));
  };
  const form = h(
    "form",
    {
      class: "screen-only",
      onsubmit: (event) => {
        event.preventDefault();
        run();
      },
      onkeydown: (event) => event.key === "Enter" && (event.ctrlKey || event.metaKey) && run(),
    },
    field(t("page.sql.sql_read_only"), box),
    h(
      "div",
      { class: "controls" },
      h("button", { class: "primary" }, t("page.sql.run")),
      hint(t("page.sql.shortcut")),
    ),
  );
  const question = (/** @type {typeof questions[number]} */ each, /** @type {number} */ i) =>
    h(
      "li",
      {},
      h(
        "a",
        {
          id: `question-${i}`,
          href: linkTo("sql", { q: each.sql, area: parameter("area") }),
          "aria-current": each.sql === box.value && "true",
        },
        language() === "en" ? each.title : each.japanese_title,
      ),
    );
  run();
  return [
    h("h1", { "data-title": true }, t("page.sql.ask_in_sql")),
    h(
      "div",
      { class: "split sql" },
      h(
        "aside",
        { class: "screen-only" },
        h("h2", {}, t("page.sql.questions")),
        h("ul", { class: "questions" }, questions.map(question)),
        h(
          "details",
          { class: "aside" },
          h("summary", {}, t("page.sql.views_their_columns")),
          h(
            "dl",
            { lang: "en" },
            views.map((view) => [h("dt", {}, view.name), h("dd", {}, view.columns)]),
          ),
        ),
      ),
      form,
      result,
    ),
    first && latest
      ? source(
          t("page.sql.credit", {
            first: dateText(first),
            latest: dateText(latest),
          }),
        )
      : source(),
  ];
}
