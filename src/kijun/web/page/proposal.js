// A change to the database: the server first says what it would do, and does it only when the user
// confirms that.
import { currentView, revisit } from "./address.js";
import { ask, Refusal } from "./api.js";
import { h } from "./dom.js";
import { errorBox } from "./errors.js";
import { dataTable, notice, outlet } from "./widgets.js";
import { t } from "./words.js";

/** What came of the last change. It is drawn anew in another language. @type {{view: string, draw: () => Content} | null} */
let last = null;

export const lastOutcome = () => last?.view === currentView() && last.draw();

export function forgetOutcome() {
  last = null;
}

/** Without an answer, the server may have stored it all the same. @param {unknown} error */
const failure = (error) => [
  errorBox(error),
  notice(
    error instanceof Refusal && error.code !== "offline"
      ? t("page.keeping.nothing_changed")
      : t("page.keeping.outcome_unknown"),
  ),
];

/**
 * The server cannot be called back once it has begun, so the page takes no other order until it has
 * answered, and then returns to this view to say what happened.
 * @param {() => Promise<() => Content>} step Stores, and gives what draws the outcome.
 */
export async function store(step) {
  const [view, address] = [currentView(), location.hash];
  const dialog = h(
    "dialog",
    { onclose: () => dialog.isConnected && dialog.showModal() },
    h("strong", { role: "status" }, t("page.keeping.storing")),
    h("p", {}, t("page.keeping.cannot_stop")),
  );
  document.body.append(dialog);
  dialog.showModal();
  last = { view, draw: await step().catch((error) => () => failure(error)) };
  dialog.remove();
  revisit(address);
}

/**
 * @param {Content} text
 * @param {Content} confirm The button, if there is anything to confirm.
 * @param {() => void} onCancel
 */
export const decision = (text, confirm, onCancel) =>
  h(
    "div",
    { class: "notice decision" },
    h("strong", { role: "status" }, text),
    h(
      "div",
      { class: "actions" },
      confirm,
      h("button", { id: "cancel", onclick: onCancel }, t("page.keeping.cancel")),
    ),
  );

/** @param {Proposal} proposal */
const particulars = ({ table, steps }) => [
  h(
    "ul",
    { class: "plan steps" },
    steps.map((step) => h("li", {}, step)),
  ),
  table &&
    h("div", { class: "plan" }, dataTable(t("page.result"), table.columns, table.rows, "stacked")),
];

/** The place in which a view's changes are shown, first as proposals and then as done. */
export function proposals() {
  const place = h("div", { id: "proposal", class: "result" }, lastOutcome());
  const show = outlet(place);
  const withdraw = () => {
    forgetOutcome();
    show(async () => null);
  };
  /**
   * @param {"remove" | "retire" | "provisional"} route
   * @param {import("./address.js").Query} query
   * @param {string} label Of the button that confirms it.
   */
  async function propose(route, query, label) {
    const removes = route === "remove";
    forgetOutcome();
    await show(async () => {
      const proposal = await ask(route, query, "");
      const onclick = () =>
        store(async () => {
          const done = await ask(route, { ...query, store: "1", version: proposal.version }, "");
          return () => [
            notice(
              h(
                "strong",
                { role: "status" },
                removes ? t("page.keeping.removed") : t("page.keeping.done"),
              ),
            ),
            particulars(done),
          ];
        });
      const kind = removes ? "primary danger" : "primary";
      return [
        decision(
          removes ? t("page.keeping.proposed_removal") : t("page.keeping.proposed"),
          h("button", { id: "store", class: kind, onclick }, label),
          withdraw,
        ),
        particulars(proposal),
      ];
    });
    place.firstElementChild?.scrollIntoView({ block: "center" });
  }
  return { place, propose, withdraw };
}
