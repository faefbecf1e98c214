// A town's own plan against the criteria in force. The document is sent for one answer, and is not
// stored.
import { about, ask, send } from "./api.js";
import { h } from "./dom.js";
import { dropZone, uploadOf } from "./files.js";
import { sheetCredit, source } from "./source.js";
import {
  hint,
  listing,
  notice,
  outlet,
  printButton,
  saveButtons,
  tag,
  tally,
  toolbar,
  warningLabel,
} from "./widgets.js";
import { t } from "./words.js";

/** @type {File[]} */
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

/** Of the document's rule, against the one in force. */
const effects = () => ({
  sooner: t("page.audit.sooner"),
  later: t("page.audit.later"),
  mixed: t("page.audit.mixed"),
});

/**
 * @param {Finding} finding
 * @returns {Content[]}
 */
const findingRow = (finding) => [
  [
    finding.warning && warningLabel(finding),
    h("small", { lang: "ja" }, [finding.element, finding.zone].filter(Boolean).join(" ")),
  ],
  [
    h("span", { lang: "ja" }, finding.plan),
    finding.status === "unread" &&
      finding.numbers.length > 0 &&
      h(
        "small",
        {},
        t("page.audit.numbers_read", { numbers: finding.numbers.join(t("page.comma")) }),
      ),
    h("small", {}, finding.where),
  ],
  [
    h("span", { lang: "ja" }, finding.current),
    finding.replaced_by.length > 0 &&
      h(
        "div",
        {},
        t("page.audit.replaced_by", { names: finding.replaced_by.join(t("page.comma")) }),
      ),
  ],
  [
    finding.reached && tag(effects()[finding.reached], finding.reached),
    h("small", {}, finding.reason),
  ],
];

/** @returns {[MentionStatus, string][]} */
const nameStatuses = () => [
  ["renamed", t("page.audit.renamed")],
  ["choose", t("page.audit.choose")],
  ["unknown", t("page.audit.unknown_name")],
  ["current", t("page.audit.current_name")],
];

/** The sentence, with the name that it uses marked. @param {Mention} mention */
const quoted = ({ text, written }) =>
  h(
    "span",
    { lang: "ja" },
    (written ? text.split(written) : [text]).map((part, i) => [
      i > 0 && h("mark", {}, written),
      part,
    ]),
  );

/**
 * @param {Mention} mention
 * @returns {Content[]}
 */
const mentionRow = (mention) => [
  h("b", { lang: "ja" }, mention.name),
  [mention.successors.map((name) => h("div", { lang: "ja" }, name)), h("small", {}, mention.note)],
  [quoted(mention), h("small", {}, mention.where)],
];

/** @param {Audit} audit */
function nameLists({ mentions, never_named: neverNamed }) {
  const headings = [
    t("page.audit.name"),
    t("page.audit.successors"),
    t("page.audit.in_the_document"),
  ];
  return [
    (mentions.length > 0 || neverNamed.length > 0) && h("h2", {}, t("page.audit.names")),
    nameStatuses().map(([status, title]) => {
      const rows = mentions.filter((each) => each.status === status).map(mentionRow);
      return listing(`names-${status}`, title, headings, rows, status !== "current");
    }),
    neverNamed.length > 0 &&
      h(
        "div",
        { id: "never-named", class: "caveat" },
        h("strong", {}, t("page.audit.never_named")),
        h("p", { lang: "ja" }, neverNamed.join("、")),
      ),
  ];
}

/** @param {Audit} audit */
function criteriaLists({ findings, other_numbers: others }) {
  const headings = [
    t("page.warning"),
    t("page.audit.in_the_document"),
    t("page.audit.in_force"),
    t("page.audit.document_rule"),
  ];
  return [
    h("h2", {}, t("page.audit.criteria")),
    statuses().map(([status, title]) => {
      const rows = findings.filter((each) => each.status === status).map(findingRow);
      return listing(status, title, headings, rows, status !== "same" && status !== "absent");
    }),
    listing(
      "other-numbers",
      t("page.audit.other_numbers"),
      [t("page.warning"), t("page.audit.in_the_document"), t("page.audit.reason")],
      others.map(({ warning, text, where, reason }) => [
        warning,
        [h("span", { lang: "ja" }, text), h("small", {}, where)],
        reason,
      ]),
      false,
    ),
  ];
}

/**
 * @param {Place["query"]} query
 * @returns {Promise<Content>}
 */
async function findingsOf(query) {
  const upload = () => uploadOf(files, "plan_bytes");
  const audit = await ask("audit", query, await upload());
  const labels = {
    ...(audit.revisable ? { revised: t("page.audit.revised_plan") } : {}),
    docx: t("page.download_word"),
    xlsx: "Excel",
    checklist: t("page.audit.checklist"),
  };
  const { buttons, problem } = saveButtons(labels, async (format) =>
    send("audit", { ...query, format }, await upload()),
  );
  return [
    toolbar(h("b", { role: "status" }, audit.file), [buttons, printButton()]),
    problem,
    !audit.revisable && hint(t("page.audit.only_word")),
    tally([
      ...statuses().map(([status, text]) => ({ number: audit.counts[status], text })),
      ...nameStatuses().map(([status, text]) => ({ number: audit.mention_counts[status], text })),
    ]),
    audit.warnings.map((text) => h("p", { class: "caveat" }, text)),
    audit.notes.map((text) => notice(text)),
    h("div", { class: "audit" }, criteriaLists(audit), nameLists(audit)),
  ];
}

/** @param {Place} place */
export async function auditView({ area, query }) {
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
  return [
    hint(t("page.audit.purpose")),
    zone,
    results,
    area.as_of ? source(sheetCredit({ ...area, as_of: area.as_of })) : source(),
  ];
}
