// The small parts that several views are made of.
import { currentView, go, linkBackTo } from "./address.js";
import { apiUrl, save } from "./api.js";
import { fill, h } from "./dom.js";
import { errorBox } from "./errors.js";
import { classOf, count, gloss, t, warningName } from "./words.js";

/**
 * A warning's name beside its colour, which never stands alone.
 * @param {Labels} row
 */
export const warningLabel = (row) =>
  h(
    "span",
    { class: `label ${classOf(row.warning).key}` },
    h("span", { lang: "ja" }, warningName(row)),
    gloss(row.warning) !== "" && h("small", {}, gloss(row.warning)),
  );

/**
 * @param {Content} text
 * @param {string} [kind]
 */
export const tag = (text, kind = "") => h("span", { class: `tag ${kind}` }, text);

/** Notes on a whole revision, such as 暫定基準, which qualify every number under them. @param {Note[]} notes */
export const generalNotes = (notes) =>
  notes.length > 0 &&
  h(
    "div",
    { class: "general-notes", role: "note" },
    h("strong", {}, t("page.general_notes")),
    notes.map(({ mark, text }) => h("p", { lang: "ja" }, mark, " ", text)),
  );

/** The ratios that hold on the day in view. @param {string[]} lines */
export const provisionalNotice = (lines) =>
  lines.length > 0 &&
  h(
    "div",
    { id: "provisional", class: "general-notes", role: "note" },
    h("strong", {}, t("page.provisional_in_force")),
    lines.map((line) => h("p", {}, line)),
  );

/**
 * An answer's notes, without those that stand above every tab of its area.
 * @param {string[]} notes
 * @param {Pick<AreaFacts, "notes" | "provisionals">} area
 */
export function answerNotes(notes, area) {
  const shown = [...area.notes.map(({ text }) => text), ...area.provisionals];
  const own = notes.filter((note) => !shown.some((text) => note.includes(text)));
  return (
    own.length > 0 &&
    h(
      "ul",
      { class: "notice notes" },
      own.map((note) => h("li", {}, note)),
    )
  );
}

/** When the values of a GRIB2 file are for. @param {{analysis_time: string | null}} answer */
export const analysisNotice = ({ analysis_time: stamp }) =>
  stamp !== null && notice(t("page.analysis_time", { time: stamp.replace("T", " ") }));

/** @param {{number: number, text: string}[]} counts Those of 0 are left out. */
export const tally = (counts) =>
  h(
    "ul",
    { class: "tally" },
    counts.map(({ number, text }) => number > 0 && h("li", {}, h("b", {}, count(number)), text)),
  );

/**
 * @template {{children?: Tree[]}} Tree
 * @param {Tree} root
 * @param {(node: Tree) => Content} lineOf
 */
export function tree(root, lineOf) {
  /** @type {(node: Tree) => HTMLElement} */
  const item = (node) =>
    h("li", {}, lineOf(node), node.children?.length ? h("ul", {}, node.children.map(item)) : null);
  return h("ul", { class: "tree" }, item(root));
}

/** @param {...Content} content */
export const notice = (...content) => h("div", { class: "notice" }, content);

/** @param {...Content} content */
export const hint = (...content) => h("p", { class: "hint" }, content);

/**
 * @param {string} title
 * @param {Content} [advice]
 */
export const emptyState = (title, advice) =>
  h("div", { class: "empty" }, h("strong", {}, title), advice ? h("p", {}, advice) : null);

/**
 * @param {Content} label
 * @param {...Content} control
 */
export const field = (label, ...control) =>
  h("label", { class: "field" }, h("span", {}, label), control);

/**
 * @param {string} id Lets the control keep the focus when the view is drawn again.
 * @param {[string, string][]} options Values and their labels.
 * @param {string} chosen
 * @param {(value: string) => void} onChoose
 */
export const select = (id, options, chosen, onChoose) =>
  h(
    "select",
    { id, onchange: (event) => onChoose(event.target.value) },
    options.map(([value, label]) => h("option", { value, selected: value === chosen }, label)),
  );

/**
 * @param {string} id
 * @param {string} label
 * @param {boolean} checked
 * @param {(checked: boolean) => void} onChange
 */
export const checkbox = (id, label, checked, onChange) =>
  h(
    "label",
    { class: "check" },
    h("input", { id, type: "checkbox", checked, onchange: (e) => onChange(e.target.checked) }),
    label,
  );

/**
 * @param {string} label
 * @param {string} route
 * @param {import("./address.js").Query} query
 */
export const downloadLink = (label, route, query) =>
  h("a", { class: "button download", href: apiUrl(route, query), download: true }, label);

/**
 * Buttons that save what a POST answers, and the places where their errors show.
 * @param {Record<string, string>} labels By format.
 * @param {(format: string) => Promise<Response>} fetchFile
 */
export function saveButtons(labels, fetchFile) {
  const problem = h("div");
  const show = outlet(problem);
  const button = (/** @type {string[]} */ [format, label]) => {
    const onclick = () =>
      show(async () => {
        await save(await fetchFile(format));
        return null;
      });
    return h("button", { type: "button", class: "download", onclick }, label);
  };
  return { buttons: Object.entries(labels).map(button), problem };
}

/**
 * Leads to a view with all that was typed in it. The address is made anew at the click, since
 * more may have been typed after the link was drawn.
 * @param {string} view
 * @param {import("./address.js").Query} query
 * @param {Content} text
 * @param {import("./dom.js").Attributes} more
 */
export function viewLink(view, query, text, more = {}) {
  const link = h(
    "a",
    {
      href: linkBackTo(view, query),
      "aria-current": view === currentView() && "page",
      onclick: () => link.setAttribute("href", linkBackTo(view, query)),
      ...more,
    },
    text,
  );
  return link;
}

/**
 * @param {{name: string, title: string}[]} views
 * @param {import("./address.js").Query} query What they have in common.
 */
export const tabs = (views, query) =>
  h(
    "nav",
    { class: "tabs", "aria-label": t("page.views") },
    views.map(({ name, title }) =>
      viewLink(name, query, title, { id: `tab-${name}`, "data-title": name === currentView() }),
    ),
  );

/**
 * A button that takes something off a list.
 * @param {string} name
 * @param {() => void} onclick
 */
export const chip = (name, onclick) =>
  h(
    "button",
    { type: "button", class: "chip", "aria-label": t("page.remove_name", { name }), onclick },
    name,
  );

/** A longer list is folded, so that what follows it stays in sight. */
const mostUnfolded = 12;

/**
 * A table under a title that folds it away; nothing if it has no row.
 * @param {string} id
 * @param {string} title
 * @param {Content[]} headings
 * @param {Content[][]} rows
 */
export const listing = (id, title, headings, rows, open = rows.length <= mostUnfolded) =>
  rows.length > 0 &&
  h(
    "details",
    { id, class: "folded", open },
    h("summary", {}, title, h("small", {}, count(rows.length))),
    dataTable(title, headings, rows, "stacked"),
  );

/**
 * Many rows in a box that scrolls both ways. A sentence wraps, and anything shorter does not.
 * @param {Content[]} headings
 * @param {Rows["rows"]} rows
 */
export const rowsBox = (headings, rows) =>
  h(
    "div",
    { class: "rows" },
    dataTable(
      t("page.result"),
      headings,
      rows.map((row) =>
        row.map((value) =>
          typeof value === "string" && value.length > 24 ? h("div", {}, value) : value,
        ),
      ),
    ),
  );

/**
 * Chooses the day in view.
 * @param {string} day
 * @param {Content} [before] Another way to choose it.
 */
export function dayForm(day, before) {
  const input = h("input", { id: "day", type: "date", value: day, max: "9999-12-31" });
  const onsubmit = (/** @type {Event} */ event) => {
    event.preventDefault();
    go({ at: input.value });
  };
  return h(
    "form",
    { class: "revision", onsubmit },
    before,
    field(before ? t("page.or_any_date") : t("page.day"), input),
    h("button", { id: "show-day" }, t("page.show")),
  );
}

export const printButton = () =>
  h("button", { type: "button", onclick: () => print() }, t("page.print"));

/**
 * @param {Content} controls
 * @param {Content} actions
 */
export const toolbar = (controls, actions) =>
  h(
    "div",
    { class: "toolbar" },
    h("div", { class: "controls" }, controls),
    h("div", { class: "actions" }, actions),
  );

/**
 * A table or a chart that scrolls sideways, by keyboard too, where the screen is narrower than it.
 * @param {string} name
 * @param {Element} wide
 */
export const scroller = (name, wide) =>
  h("div", { class: "scroller", role: "region", tabindex: 0, "aria-label": name }, wide);

/**
 * @param {string} name
 * @param {Content[]} headings
 * @param {Content[][]} rows Numbers are set to the right.
 * @param {string} kind With `stacked`, a phone shows each cell under its heading.
 */
export function dataTable(name, headings, rows, kind = "") {
  const classAt = (/** @type {number} */ column) =>
    rows.some((row) => typeof row[column] === "number") && "number";
  const columns = headings.map((_, column) => classAt(column));
  const head = headings.map((text, i) => h("th", { scope: "col", class: columns[i] }, text));
  const body = rows.map((row) =>
    h(
      "tr",
      {},
      row.map((cell, i) =>
        h(
          "td",
          { class: columns[i], "data-label": kind.includes("stacked") && String(headings[i]) },
          cell,
        ),
      ),
    ),
  );
  return scroller(
    name,
    h("table", { class: `data ${kind}` }, h("thead", {}, h("tr", {}, head)), h("tbody", {}, body)),
  );
}

/**
 * Gives a function that fills `element` with what a slow step makes, or with its error. Only the
 * latest step is shown, in whatever order they finish.
 * @param {HTMLElement} element
 */
export function outlet(element) {
  let latest = 0;
  return async (/** @type {() => Promise<Content>} */ step) => {
    const own = ++latest;
    element.setAttribute("aria-busy", "true");
    const content = await step().catch(errorBox);
    if (own === latest) {
      fill(element, content).removeAttribute("aria-busy");
    }
    return own === latest;
  };
}

/** A rule's words, with its thresholds in bold. @param {string} text */
export const ruleText = (text) =>
  h(
    "span",
    { lang: "ja" },
    text
      .split(/(-?\d+(?:\.\d+)?(?:m\/s|hPa|mm|cm|m|℃|%)|(?<==|^)\d+(?:\.\d+)?(?=$|[,、 ]))/)
      .map((part, i) => (i % 2 === 1 ? h("b", {}, part) : part)),
  );
