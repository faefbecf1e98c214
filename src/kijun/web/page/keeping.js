// The frame of the views that change the database or copy it, all of which need the token.
import { go } from "./address.js";
import { about, ask, keepToken, Refusal, token } from "./api.js";
import { h } from "./dom.js";
import { errorBox } from "./errors.js";
import { backupView } from "./view-backup.js";
import { historyView } from "./view-history.js";
import { importView } from "./view-import.js";
import { provisionalView } from "./view-provisional.js";
import { retireView } from "./view-retire.js";
import { emptyState, field, hint, tabs } from "./widgets.js";
import { t } from "./words.js";

/** @typedef {{name: string, title: string, draw: () => Promise<Content>}} KeepingView */

/** @returns {KeepingView[]} */
export const keepingViews = () => [
  { name: "import", title: t("page.import"), draw: importView },
  { name: "history", title: t("page.keeping.history"), draw: historyView },
  { name: "provisional", title: t("page.keeping.provisional"), draw: provisionalView },
  { name: "retire", title: t("page.keeping.retire"), draw: retireView },
  { name: "backup", title: t("page.keeping.backup"), draw: backupView },
];

/** @param {Content} problem */
function tokenForm(problem) {
  const input = h("input", {
    id: "token",
    type: "password",
    autocomplete: "off",
    size: 34,
    "data-focus": true,
  });
  const onsubmit = (/** @type {Event} */ event) => {
    event.preventDefault();
    keepToken(input.value);
    go({});
  };
  return [
    problem,
    hint(t("page.keeping.needs_token")),
    h(
      "form",
      { class: "controls", onsubmit },
      field(t("page.keeping.token"), input),
      h("button", { class: "primary" }, t("page.keeping.continue")),
    ),
  ];
}

/**
 * @param {KeepingView} view
 * @returns {Promise<Content>}
 */
async function content(view) {
  if (!(await about()).allows_import) {
    return emptyState(t("page.keeping.not_allowed"), t("page.keeping.how_to_allow"));
  }
  if (token() === "") {
    return tokenForm(null);
  }
  return ask("token").then(
    async ({ has_database: hasDatabase, database }) => [
      tabs(keepingViews(), {}),
      hasDatabase || view.name === "import"
        ? await view.draw().catch(errorBox)
        : emptyState(t("page.nothing_imported")),
      h("p", { id: "database", class: "source" }, t("page.keeping.database", { database })),
    ],
    (error) =>
      error instanceof Refusal && error.code === "token"
        ? tokenForm(errorBox(error))
        : Promise.reject(error),
  );
}

/** @param {KeepingView} view */
export const keepingPage = async (view) => [
  h("h1", { class: "apart" }, t("page.keeping")),
  await content(view),
];
