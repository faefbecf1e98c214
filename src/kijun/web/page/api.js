// Calls to the JSON API. Addresses are relative, so the page also works under a proxy's prefix.
import { queryString } from "./address.js";
import { h } from "./dom.js";
import { language, learn, t } from "./words.js";

/** The server's refusal, or one that the page makes in its stead. */
export class Refusal extends Error {
  /**
   * @param {string} code
   * @param {string} message
   */
  constructor(code, message) {
    super(message);
    this.code = code;
  }
}

/**
 * @param {string} route
 * @param {import("./address.js").Query} query
 */
export const apiUrl = (route, query = {}) =>
  `api/${route}${queryString({ ...query, lang: language() })}`;

/** The token for changing the database lasts as long as the browser's tab. */
export const token = () => sessionStorage.getItem("token") ?? "";

/** @param {string} text */
export const keepToken = (text) =>
  sessionStorage.setItem("token", text.normalize("NFKC").replace(/[^!-~]/g, ""));

/**
 * @param {string} route
 * @param {import("./address.js").Query} query
 * @param {BodyInit} [body] Makes it a POST.
 */
export async function send(route, query, body) {
  const headers = { "X-Kijun-Token": token() };
  const method = body === undefined ? "GET" : "POST";
  const response = await fetch(apiUrl(route, query), { method, headers, body }).catch(() => null);
  if (!response?.ok) {
    const error = (await response?.json().catch(() => null))?.error;
    throw new Refusal(error?.code ?? "offline", error?.message ?? t("page.check_server_running"));
  }
  return response;
}

/**
 * @template {keyof Answers} Route
 * @param {Route} route
 * @param {import("./address.js").Query} query
 * @param {BodyInit} [body]
 * @returns {Promise<Answers[Route]>}
 */
export const ask = async (route, query = {}, body) => (await send(route, query, body)).json();

/** @type {About | undefined} */
let known;

/** What the server says of itself, asked for once. */
export async function about() {
  known ??= await ask("about");
  learn(known.inputs);
  return known;
}

/**
 * What an area's rules can be asked. It also gives names to inputs that only this area has.
 * @param {import("./address.js").Query} query
 */
export async function askForm(query) {
  const form = await ask("form", { ...query, useful: "1" });
  learn(form.inputs);
  return form;
}

/**
 * Saves the answer to a POST, which has no address to link to.
 * @param {Response} response
 */
export async function save(response) {
  const name = decodeURIComponent(
    response.headers.get("Content-Disposition")?.split("''")[1] ?? "",
  );
  const href = URL.createObjectURL(await response.blob());
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
