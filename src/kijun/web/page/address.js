// The page's whole state is in its address, `#/view?area=…&at=…`, so every view can be bookmarked
// and sent to a colleague.

/** @typedef {Record<string, string | string[] | null | undefined>} Query */

export const currentView = () => location.hash.match(/^#\/([^?]*)/)?.[1] ?? "";

export const parameters = () => new URLSearchParams(location.hash.replace(/^[^?]*/, ""));

/** @param {string} name */
export const parameter = (name) => parameters().get(name) ?? "";

/**
 * An empty value removes its name.
 * @param {Query} query
 */
export function queryString(query, base = new URLSearchParams()) {
  for (const [name, values] of Object.entries(query)) {
    base.delete(name);
    [values].flat().forEach((value) => value && base.append(name, value));
  }
  const text = base.toString();
  return text && `?${text}`;
}

/**
 * The address of a view, in the same language.
 * @param {string} view
 * @param {Query} query
 */
export const linkTo = (view, query = {}) =>
  `#/${view}${queryString({ ...query, lang: parameter("lang") })}`;

/**
 * The address of this view, with some parameters changed.
 * @param {Query} changes
 */
const linkWith = (changes) => `#/${currentView()}${queryString(changes, parameters())}`;

/** Draws a view anew, even if it is the one that is shown. @param {string} address */
export function revisit(address) {
  const before = location.hash;
  location.assign(address);
  if (location.hash === before) {
    dispatchEvent(new HashChangeEvent("hashchange"));
  }
}

/** @param {Query} changes */
export const go = (changes) => revisit(linkWith(changes));

/** What all views share. The rest of an address is what was typed or chosen in its view. */
const shared = ["area", "at", "lang", "token"];

/** SQL that was typed is worth keeping whichever area its examples are about. */
const draftKey = (/** @type {string} */ view, /** @type {unknown} */ area) =>
  `draft ${view} ${(view !== "sql" && area) || ""}`;

/**
 * Records what a view has already drawn, without a new entry in the history.
 * @param {Query} changes
 */
export function remember(changes) {
  history.replaceState(null, "", linkWith(changes));
  const own = parameters();
  shared.forEach((name) => own.delete(name));
  sessionStorage.setItem(draftKey(currentView(), parameter("area")), own.toString());
}

/**
 * The address of a view as it was last left in this tab of the browser.
 * @param {string} view
 * @param {Query} query
 */
export function linkBackTo(view, query = {}) {
  const draft = new URLSearchParams(sessionStorage.getItem(draftKey(view, query.area)) ?? "");
  return `#/${view}${queryString({ ...query, lang: parameter("lang") }, draft)}`;
}
