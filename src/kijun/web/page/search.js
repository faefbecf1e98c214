// A search box that offers areas as one types, after the ARIA combobox pattern.
import { currentView, linkTo } from "./address.js";
import { ask } from "./api.js";
import { h } from "./dom.js";
import { outlet } from "./widgets.js";
import { areaName, fullName, readingOf, t } from "./words.js";

const mostOffered = 12;

/** @typedef {{content: Content, take: () => void}} Offer */

/**
 * @param {string} id
 * @param {string} label
 * @param {(area: ListedArea) => void} onChoose
 * @param {(name: string) => void} [onRegion] With it, a 府県予報区 or another group that matches is offered first.
 */
function searchBox(id, label, onChoose, onRegion) {
  /** @type {Offer[]} */
  let offered = [];
  let active = 0;
  /** @type {Promise<unknown>} */
  let searching = Promise.resolve();

  const list = h("div", {
    id: `${id}-list`,
    role: "listbox",
    "aria-label": label,
    tabindex: -1,
    hidden: true,
    onmousedown: (event) => event.preventDefault(), // keeps the focus in the box
  });
  const input = h("input", {
    id,
    type: "search",
    role: "combobox",
    autocomplete: "off",
    placeholder: t("page.name_kana_code"),
    "aria-label": label,
    "aria-controls": list.id,
    "aria-autocomplete": "list",
    "aria-expanded": "false",
    oninput: () => (searching = search()),
    onkeydown: onKey,
    onblur: () => open(false),
  });
  const show = outlet(list);

  /** @param {boolean} isOpen */
  function open(isOpen) {
    list.hidden = !isOpen;
    input.setAttribute("aria-expanded", String(isOpen));
  }

  /** @param {number} index */
  function activate(index) {
    active = (index + offered.length) % Math.max(offered.length, 1);
    input.setAttribute("aria-activedescendant", offered.length > 0 ? `${id}-${active}` : "");
    list.querySelectorAll("[role=option]").forEach((option, i) => {
      option.setAttribute("aria-selected", String(i === active));
    });
    list.children[active]?.scrollIntoView({ block: "nearest" });
  }

  /** @param {Offer} offer */
  function choose(offer) {
    input.value = "";
    offered = [];
    open(false);
    offer.take();
  }

  /** @type {(area: ListedArea) => Offer} */
  const areaOffer = (area) => ({
    content: [
      h("b", {}, areaName(area)),
      h("span", {}, readingOf(area)),
      h(
        "small",
        {},
        area.retired !== null && t("page.retired"),
        area.forecast_area ?? area.key,
        " ",
        area.area_code,
      ),
    ],
    take: () => onChoose(area),
  });

  /** @type {(name: string) => Offer} */
  const regionOffer = (name) => ({
    content: [h("b", {}, name), h("small", {}, t("page.whole_forecast_area"))],
    take: () => onRegion?.(name),
  });

  /** @type {(offer: Offer, index: number) => HTMLElement} */
  const option = (offer, index) =>
    h("div", { id: `${id}-${index}`, role: "option", onclick: () => choose(offer) }, offer.content);

  async function search() {
    const q = input.value.trim();
    /** @type {Offer[]} */
    let found = [];
    const isLatest = await show(async () => {
      if (q === "") {
        return null;
      }
      const {
        areas: all,
        forecast_areas: regions,
        names_several: isGroup,
      } = await ask("areas", { q });
      const groups = new Set(isGroup ? [...regions, q] : regions);
      const more = all.length - mostOffered;
      found = [
        ...(onRegion ? [...groups].map(regionOffer) : []),
        ...all.slice(0, mostOffered).map(areaOffer),
      ];
      return [
        found.map(option),
        found.length === 0 && h("p", {}, t("page.no_area_matches")),
        more > 0 && h("p", {}, t("page.more_matches", { more })),
      ];
    });
    if (isLatest) {
      offered = found;
      open(q !== "" && document.activeElement === input);
      activate(0);
    }
  }

  /** @param {KeyboardEvent} event */
  async function onKey(event) {
    // These keys belong to the input method while it converts kana. Safari tells only by 229.
    if (event.isComposing || event.keyCode === 229) {
      return;
    }
    if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      event.preventDefault();
      open(offered.length > 0);
      activate(active + (event.key === "ArrowDown" ? 1 : -1));
    } else if (event.key === "Escape") {
      open(false);
    } else if (event.key === "Enter") {
      event.preventDefault(); // it chooses an area, and does not send the form around the box
      await searching;
      if (offered.length > 0) {
        choose(offered[active]);
      }
    }
  }

  return h("div", { class: "search" }, input, list);
}

/**
 * A search box under a label, which gives the name that the API takes.
 * @param {string} id
 * @param {string} label
 * @param {(name: string) => void} onChoose
 */
export const areaField = (id, label, onChoose, takesRegions = false) =>
  h(
    "div",
    { class: "field" },
    h("label", { for: id }, label),
    searchBox(id, label, (area) => onChoose(fullName(area)), takesRegions ? onChoose : undefined),
  );

/**
 * The box that leads to an area, or to a whole 府県予報区.
 * @param {(area: Area) => void} onChoose
 */
export const finder = (onChoose) =>
  searchBox("find", t("page.find_an_area"), onChoose, (area) =>
    location.assign(linkTo(currentView().endsWith("map") ? "region-map" : "region", { area })),
  );
