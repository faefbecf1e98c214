// The results of an evaluation: what is reached, what cannot be judged and what is not reached,
// each with a reason of one line. The server words the rules and the reasons.
import { groupBy, h } from "./dom.js";
import { missingName } from "./question.js";
import { analysisNotice, answerNotes, hint, tag, tree, warningLabel } from "./widgets.js";
import { classOf, severity, t, warningName } from "./words.js";

/** @param {TraceNode} node */
function traceLine(node) {
  const [sign, word] = {
    met: ["○", t("page.eval.holds")],
    not_met: ["×", t("page.eval.does_not_hold")],
    unknown: ["？", t("page.eval.unknown")],
    excluded: ["－", t("page.eval.does_not_apply")],
  }[node.result];
  return h(
    "div",
    { class: `step ${node.result}` },
    h("span", { class: "sign", role: "img", "aria-label": word, title: word }, sign),
    h("span", {}, node.phrase, node.finding && h("em", {}, node.finding)),
  );
}

/** @type {(node: TraceNode) => boolean} */
const tellsSomething = (node) =>
  node.children?.length
    ? node.children.some(tellsSomething)
    : node.result === "met" || node.result === "not_met";

/**
 * A branch of which nothing is known becomes one line.
 * @param {TraceNode} node
 * @returns {TraceNode}
 */
function pruned(node) {
  const children = node.children?.filter((child) => child.result !== "excluded") ?? [];
  if (children.length === 1 && (node.kind === "all" || node.kind === "any")) {
    return pruned(children[0]);
  }
  if (children.length === 0 || tellsSomething(node)) {
    return { ...node, children: children.map(pruned) };
  }
  return { ...node, phrase: t("page.eval.conditions_no_value_given"), children: [] };
}

/** The rule's own words, and the truth of those parts that are decided. @param {Result} result */
const particulars = ({ text, trace, correction, footnotes }) =>
  h(
    "details",
    {},
    h("summary", {}, t("page.eval.rule_parts")),
    h("p", { lang: "ja" }, text),
    correction !== null && hint(t("page.eval.corrected_to"), correction),
    footnotes.map((note) => hint(note.mark, " ", note.text)),
    trace !== null && tellsSomething(trace) && tree(pruned(trace), traceLine),
  );

/**
 * @param {Result[]} results
 * @param {(name: string) => void} onAsk Leads to the control of an input that is missing.
 */
const needs = (results, onAsk) => [
  [...new Set(results.flatMap((each) => each.missing))].map((name) =>
    h("button", { type: "button", class: "need", onclick: () => onAsk(name) }, missingName(name)),
  ),
  [...new Set(results.flatMap((each) => each.obstacles))].map((text) =>
    h("span", { class: "obstacle" }, text),
  ),
];

/**
 * @param {Result} result
 * @param {(name: string) => void} onAsk
 */
const card = (result, onAsk) =>
  h(
    "li",
    { class: `verdict ${result.result} ${classOf(result.warning).key}` },
    h(
      "h3",
      {},
      warningLabel(result),
      h("span", { lang: "ja" }, [result.element, result.zone].filter(Boolean).join(" ")),
      result.result === "met" && tag(t("page.eval.criterion_reached")),
      result.superseded && tag(t("page.map.superseded"), "caution"),
      result.next && tag(t("page.eval.next_reached")),
    ),
    result.result === "unknown"
      ? h(
          "p",
          { class: "needs" },
          result.missing.length > 0 && t("page.eval.needs"),
          needs([result], onAsk),
        )
      : h("p", { class: "reason" }, result.short_reason),
    result.result === "unknown" && result.grid && hint(result.grid.phrase),
    particulars(result),
  );

/**
 * Criteria for which nothing was given take a line for each warning.
 * @param {Result[]} results
 * @param {(name: string) => void} onAsk
 */
const wants = (results, onAsk) =>
  h(
    "ul",
    { class: "wants" },
    groupBy(results, warningName).map(([, own]) =>
      h("li", {}, warningLabel(own[0]), h("div", { class: "needs" }, needs(own, onAsk))),
    ),
  );

/**
 * @param {Evaluation} evaluation
 * @param {AreaFacts} area
 * @param {(name: string) => void} onAsk
 */
export function verdicts(evaluation, area, onAsk) {
  const sorted = [...evaluation.results].sort(
    (a, b) => Number(a.superseded) - Number(b.superseded) || severity(a) - severity(b),
  );
  const [met, unknown, below] = ["met", "unknown", "not_met"].map((verdict) =>
    sorted.filter((each) => each.result === verdict),
  );
  const untouched = unknown.filter((each) => !each.touched);
  const cards = (/** @type {Result[]} */ list) =>
    h(
      "ul",
      { class: "verdicts" },
      list.map((each) => card(each, onAsk)),
    );
  /** @type {(id: string, title: string, list: Result[], content: Content) => Content} */
  const group = (id, title, list, content) =>
    list.length > 0 &&
    h("section", { id }, h("h2", {}, title, h("small", {}, list.length)), content);
  return {
    summary: t("page.eval.summary", {
      met: met.length,
      below: below.length,
      unknown: unknown.length,
    }),
    content: [
      unknown.length > 0 && h("p", { class: "caveat" }, t("page.eval.not_safe")),
      analysisNotice(evaluation),
      answerNotes(evaluation.notes, area),
      group("reached", t("page.eval.reached"), met, cards(met)),
      group("not-reached", t("page.eval.not_reached"), below, cards(below)),
      group("undecided", t("page.eval.undecided"), unknown, [
        cards(unknown.filter((each) => each.touched)),
        untouched.length > 0 && [hint(t("page.eval.wanted_values")), wants(untouched, onAsk)],
      ]),
    ],
  };
}
