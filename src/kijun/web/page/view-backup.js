// A copy of the database, to keep or to take to another machine.
import { ask, send } from "./api.js";
import { h } from "./dom.js";
import { hint, saveButtons, tally } from "./widgets.js";
import { t } from "./words.js";

export async function backupView() {
  const [{ areas }, { imports, bytes }] = await Promise.all([ask("areas"), ask("imports")]);
  const { buttons, problem } = saveButtons({ db: t("page.keeping.save_backup") }, () =>
    send("backup", {}),
  );
  return [
    hint(t("page.keeping.backup_purpose")),
    tally([
      { number: areas.length, text: t("page.imported_areas") },
      { number: imports.length, text: t("page.keeping.imported_files") },
      { number: Math.ceil(bytes / 1e5) / 10, text: "MB" },
    ]),
    h("div", { class: "actions choice" }, buttons),
    problem,
    hint(t("page.keeping.how_to_restore")),
  ];
}
