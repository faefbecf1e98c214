// Why something failed: a title for the kind of refusal, over the server's own words.
import { Refusal } from "./api.js";
import { h } from "./dom.js";
import { t } from "./words.js";

/** @returns {Record<string, string>} By the API's code. */
const titles = () => ({
  offline: t("page.server_does_not_answer"),
  database: t("page.database_cannot_opened"),
  busy: t("page.server_busy"),
  area: t("page.area_not_found"),
  revision: t("page.no_revision"),
  date: t("page.not_date"),
  input: t("page.values_cannot_evaluated"),
  observations: t("page.observations_cannot_read"),
  grid: t("page.file_cells_cannot_read"),
  plan: t("page.document_cannot_audited"),
  too_large: t("page.too_large"),
  sql: t("page.the_sql_failed"),
  token: t("page.not_token"),
  changed: t("page.database_changed"),
  sites: t("page.sites.cannot_be_read"),
  file: t("page.file_cannot_opened"),
});

/** @param {unknown} error */
export function errorBox(error) {
  const isRefusal = error instanceof Refusal;
  if (!isRefusal) {
    console.error(error);
  }
  return h(
    "div",
    { class: "error", role: "alert" },
    h("strong", {}, titles()[isRefusal ? error.code : ""] ?? t("page.cannot_be_done")),
    h("p", {}, error instanceof Error ? error.message : String(error)),
  );
}
