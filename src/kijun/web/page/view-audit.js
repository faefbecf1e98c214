// A town's own plan against the criteria in force. The document is sent for one answer, and is not
// stored.
import { about, ask, send } from "./api.js";
import { h } from "./dom.js";
import { dropZone, uploadOf } from "./files.js";
import { sheetCredit, source } from "./source.js";
import {
  dataTable,
  hint,
  notice,
  outlet,
  printButton,
  reachedTag,
  saveButton,
  tally,
  toolbar,
  warningLabel,
} from "./widgets.js";
import { t } from "./words.js";

/** A file cannot be in the address, so it stays here for another revision. @type {File[]} */
let files = [];
/** The area that it was dropped on. Another town's criteria would be the wrong measure. */
let filesArea = "";

/** What needs mending comes first. @returns {[AuditStatus, string][]} */
const statuses = () => [
  ["differs", t("page.audit.differs_from_criterion")],
  ["abolished", t("page.audit.no_longer_criterion")],
  ["unread", t("page.audit.not_read_check_eye")],
  ["absent", t("page.audit.not_document")],
  ["same", t("page.audit.same")],
];

/**
 * @param {Finding} finding
 * @returns {Content[]}
 */
const findingRow = (finding) => [
  [
    finding.warning && warningLabel(finding),
    h("small", { lang: "ja" }, [finding.element, finding.zone].filter(Boolean).join(" ")),
  ],
  [h("span", { lang: "ja" }, finding.plan), h("small", {}, finding.where)],
  h("span", { lang: "ja" }, finding.current),
  [finding.reached && reachedTag(finding.reached), h("small", {}, finding.reason)],
];

/**
 * @param {Place["query"]} query
 * @returns {Promise<Content>}
 */
async function findingsOf(query) {
  const upload = () => uploadOf(files, "plan_bytes");
  const audit = await ask("audit", query, await upload());
  const file = (/** @type {string} */ label, /** @type {string} */ format) =>
    saveButton(label, async () => send("audit", { ...query, format }, await upload()));
  const saves = [file(t("page.download_word"), "docx"), file("Excel", "xlsx")];
  const headings = [
    t("page.warning"),
    t("page.audit.in_the_document"),
    t("page.audit.in_force"),
    t("page.audit.document_rule"),
  ];
  return [
    toolbar(h("b", { role: "status" }, audit.file), [
      saves.map(([button]) => button),
      printButton(),
    ]),
    saves.map(([, problem]) => problem),
    tally(statuses().map(([status, text]) => ({ number: audit.counts[status], text }))),
    audit.warnings.map((text) => h("p", { class: "caveat" }, text)),
    audit.notes.map((text) => notice(text)),
    statuses().map(([status, title]) => {
      const own = audit.findings.filter((finding) => finding.status === status);
      return (
        own.length > 0 &&
        h(
          "details",
          { id: status, class: "folded", open: status !== "same" && status !== "absent" },
          h("summary", {}, title, h("small", {}, own.length)),
          dataTable(title, headings, own.map(findingRow), "stacked effects"),
        )
      );
    }),
  ];
}

/** @param {Place} place */
export async function auditView({ area, day, query }) {
  const results = h("div", { class: "result" });
  const show = outlet(results);
  const update = () =>
    show(async () => files.length > 0 && filesArea === query.area && findingsOf(query));
  const size = (await about()).limits.plan_bytes / 2 ** 20;
  const zone = dropZone(
    "plan",
    t("page.audit.drop_disaster_plan_click"),
    t("page.audit.drop_advice", { size }),
    (chosen) => {
      [files, filesArea] = [chosen, query.area];
      update();
    },
  );
  update();
  const revision = area.revisions.findLast((date) => date <= day);
  return [
    hint(t("page.audit.purpose")),
    zone,
    results,
    revision ? source(sheetCredit({ ...area, as_of: revision })) : source(),
  ];
}
