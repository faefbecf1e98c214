// The small parts that several views are made of.
import { apiUrl, save } from "./api.js";
import { fill, h } from "./dom.js";
import { errorBox } from "./errors.js";
import { classOf, count, gloss, reachedText, t, warningName } from "./words.js";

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

/** @param {Reached} reached */
export const reachedTag = (reached) => tag(reachedText(reached), reached);

/** Notes on a whole revision, such as 暫定基準, which qualify every number under them. @param {Note[]} notes */
export const generalNotes = (notes) =>
  notes.length > 0 &&
  h(
    "div",
    { class: "general-notes", role: "note" },
    h("strong", {}, t("page.general_notes")),
    notes.map(({ mark, text }) => h("p", { lang: "ja" }, mark, " ", text)),
  );

/**
 * An answer's notes, without those that generalNotes() has shown above it.
 * @param {string[]} notes
 * @param {AreaFacts} area
 */
export const answerNotes = (notes, area) =>
  notes
    .filter((note) => !area.notes.some(({ text }) => note.includes(text)))
    .map((note) => notice(note));

/** When the values of a GRIB2 file are for. @param {Evaluation} evaluation */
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
 * A button that saves what `fetchFile` gets, and the place where its error shows.
 * @param {string} label
 * @param {() => Promise<Response>} fetchFile
 */
export function saveButton(label, fetchFile) {
  const problem = h("div");
  const show = outlet(problem);
  const onclick = () =>
    show(async () => {
      await save(await fetchFile());
      return null;
    });
  return [h("button", { type: "button", class: "download", onclick }, label), problem];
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
