// Draws the view that the address names, under the header and over the footer that all views share.
import { currentView, go, linkTo, parameter, remember } from "./address.js";
import { about, keepToken } from "./api.js";
import { areaPage, areaViews } from "./area.js";
import { fill, h } from "./dom.js";
import { finder } from "./search.js";
import { homeView } from "./view-home.js";
import { keepingPage, keepingViews } from "./keeping.js";
import { regionPage, regionViews } from "./region.js";
import { sitesView } from "./view-sites.js";
import { sqlView } from "./view-sql.js";
import { emptyState, outlet, viewLink } from "./widgets.js";
import { fullName, language, t } from "./words.js";

const part = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));
const main = part("main");
const show = outlet(main);
const siteName = () => t("page.site_name");
/** @type {<View extends {name: string}>(views: View[]) => View | undefined} */
const shownOf = (views) => views.find((view) => view.name === currentView());
const areaView = () => shownOf(areaViews());

/** Another area opens in the same view, at the same date. @param {Area} area */
const openArea = (area) =>
  location.assign(
    linkTo(areaView()?.name ?? "sheet", { area: fullName(area), at: parameter("at") }),
  );

/** @param {boolean} allowsImport */
function header(allowsImport) {
  const other = language() === "en" ? "ja" : "en";
  return [
    h("button", { class: "skip", onclick: () => main.focus() }, t("page.skip_to_content")),
    h(
      "a",
      { class: "brand", href: linkTo("") },
      h("img", { src: "icon.svg", alt: "" }),
      siteName(),
    ),
    currentView() !== "" && finder(openArea),
    h(
      "nav",
      { "aria-label": t("page.site") },
      viewLink("", {}, t("page.areas")),
      viewLink("sites", {}, t("page.sites")),
      viewLink("sql", { area: areaView() && parameter("area") }, "SQL"),
      allowsImport &&
        viewLink("import", {}, t("page.keeping"), {
          "aria-current": shownOf(keepingViews()) && "page",
        }),
      h(
        "button",
        { id: "language", lang: other, onclick: () => go({ lang: other === "en" ? other : "" }) },
        t("page.other_language"),
      ),
    ),
  ];
}

const footer = () => h("p", {}, t("page.disclaimer"));

/** @returns {Promise<Content>} */
async function content() {
  await about();
  const view = areaView();
  if (view && parameter("area") !== "") {
    return areaPage(view);
  }
  if (view || currentView() === "") {
    return homeView(openArea);
  }
  if (currentView() === "sql") {
    return sqlView();
  }
  if (currentView() === "sites") {
    return sitesView();
  }
  const [keeping, region] = [shownOf(keepingViews()), shownOf(regionViews())];
  if (keeping) {
    return keepingPage(keeping);
  }
  if (region) {
    return regionPage(region);
  }
  return emptyState(t("page.no_page"), h("a", { href: linkTo("") }, t("page.go_list_areas")));
}

let shownPlace = "";

async function draw() {
  const focused = document.activeElement?.id ?? "";
  // Out of the address at once, so that a bookmark or a link to a colleague does not carry it.
  if (parameter("token") !== "") {
    keepToken(parameter("token"));
  }
  remember({ token: "" });
  document.documentElement.lang = language();
  main.setAttribute("aria-busy", "true");
  fill(part("top"), header((await about().catch(() => null))?.allows_import ?? false));
  fill(part("bottom"), footer());
  if (!(await show(content))) {
    return;
  }
  const place = `${currentView()} ${parameter("area")}`;
  const titles = [...main.querySelectorAll("[data-title]")].map((each) => each.textContent);
  document.title = [...titles, siteName()].join(" - ");
  if (place !== shownPlace) {
    scrollTo(0, 0);
  }
  // The control that was in use keeps the focus. A new page takes it, so that it is read out.
  const kept = focused === "find" ? null : document.getElementById(focused);
  const first = main.querySelector("[data-focus]");
  const target = kept ?? first ?? (shownPlace === "" ? null : main);
  if (target instanceof HTMLElement) {
    target.focus({ preventScroll: true });
  }
  shownPlace = place;
}

addEventListener("hashchange", draw);
draw();
