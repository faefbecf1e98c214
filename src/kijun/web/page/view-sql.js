// The read-only SQL box, with the cookbook's questions to start from.
import { linkTo, parameter, remember } from "./address.js";
import { about, ask, send } from "./api.js";
import { h } from "./dom.js";
import { source } from "./source.js";
import {
  emptyState,
  field,
  hint,
  outlet,
  printButton,
  rowsBox,
  saveButtons,
  toolbar,
} from "./widgets.js";
import { count, dateText, language, t } from "./words.js";

/**
 * @param {string} sql
 * @returns {Promise<Content>}
 */
async function resultOf(sql) {
  const { columns, labels, rows, truncated } = await ask("sql", {}, sql);
  const most = count((await about()).limits.sql_csv_rows);
  const { buttons, problem } = saveButtons({ xlsx: "Excel", csv: "CSV" }, (format) =>
    send("sql", { format }, sql),
  );
  const size = truncated
    ? t("page.sql.truncated", { rows: count(rows.length), most })
    : t("page.sql.rows", { rows: rows.length });
  const headings = columns.map((name, i) =>
    labels[i] === name ? name : [labels[i], h("small", { lang: "en" }, name)],
  );
  return [
    h("pre", { class: "print-only" }, sql),
    toolbar(h("b", { role: "status" }, size), [buttons, printButton()]),
    problem,
    columns.length > 4 && hint(t("page.sql.wide", { columns: columns.length })),
    rows.length === 0 ? emptyState(t("page.sql.no_row_matches")) : rowsBox(headings, rows),
  ];
}

/** @param {Answers["cookbook"]["views"][number]} view */
const viewEntry = ({ name, dictionary }) =>
  h(
    "details",
    {},
    h("summary", { lang: "en" }, name),
    h(
      "dl",
      {},
      dictionary.map(({ column, label, description }) => [
        h("dt", {}, h("span", { lang: "en" }, column), label !== column && ` ${label}`),
        h("dd", {}, description),
      ]),
    ),
  );

export async function sqlView() {
  const {
    questions,
    views,
    latest_as_of: latest,
  } = await ask("cookbook", { area: parameter("area") });
  const result = h("div", { class: "result" });
  const show = outlet(result);
  // `q` is what was run, and `draft` what has been typed since.
  const box = h(
    "textarea",
    {
      id: "sql",
      rows: 9,
      spellcheck: "false",
      lang: "en",
      oninput: () => remember({ draft: box.value }),
    },
    parameter("draft") || parameter("q"),
  );
  const showResult = (/** @type {string} */ sql) =>
    show(async () => (sql.trim() === "" ? null : resultOf(sql)));
  const run = async () => {
    remember({ q: box.value, draft: "" });
    if (await showResult(box.value)) {
      result.scrollIntoView({ block: "nearest" });
    }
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
  showResult(parameter("q"));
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
          views.map(viewEntry),
        ),
      ),
      form,
      result,
    ),
    latest ? source(t("page.sql.credit", { latest: dateText(latest) })) : source(),
  ];
}
