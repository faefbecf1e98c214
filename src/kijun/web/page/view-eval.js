// Weather values against an area's rules, answered as they are typed.
import { go, parameter, remember } from "./address.js";
import { ask, askForm } from "./api.js";
import { h } from "./dom.js";
import { dropZone, heldFiles, uploadOf } from "./files.js";
import {
  choices,
  dropdown,
  fieldset,
  missingName,
  numberField,
  questionText,
  rainField,
  valuesOf,
  yesOrNo,
  zoneAndSeason,
} from "./question.js";
import { sheetCredit, source } from "./source.js";
import { verdicts } from "./verdicts.js";
import { emptyState, field, hint, outlet, printButton, toolbar } from "./widgets.js";
import { dateText, hasMeshes, inUsualOrder, t } from "./words.js";

/** @type {File[]} */
let files = [];

/**
 * @param {File[]} chosen
 * @param {string} at The date that the user chose, if any; typing values puts today's in the address.
 */
function useFiles(chosen, at) {
  files = chosen;
  go(files.length > 0 ? { cell: "", at } : {});
}

/**
 * For the rules of the annexes: the one mesh that the values are for, or a file of many.
 * @param {Form} form
 * @param {boolean} hasFile
 * @param {(chosen: File[]) => void} onFiles
 */
const meshControls = (form, hasFile, onFiles) =>
  fieldset(t("page.eval.meshes"), [
    !hasFile && [
      field(
        missingName("cell"),
        h("input", {
          id: "cell",
          name: "cell",
          value: parameter("cell"),
          inputmode: "numeric",
          autocomplete: "off",
          pattern: "[0-9０-９]{8}",
          placeholder: t("page.eval.mesh_digits"),
        }),
      ),
      hint(t("page.eval.map_can_choose_one")),
    ],
    dropZone("grid", t("page.eval.drop_mesh_file"), t("page.map.drop_advice"), onFiles),
    hasFile && heldFiles(files, onFiles),
    hasFile && !form.inputs.some(({ name }) => name === "rain_1h") && rainField(),
  ]);

/**
 * @param {Form} form
 * @param {Content} cells
 */
function controls(form, cells) {
  const ofKind = (/** @type {string} */ kind) => form.inputs.filter((input) => input.kind === kind);
  const judgements = ofKind("judgement");
  const numbers = inUsualOrder(ofKind("number"));
  // A forecast's 最大風速 is the sheet's 平均風速, so the storm's own must not stand beside it.
  const isOfStorm = (/** @type {Term} */ { name }) =>
    ["max_wind_speed", "central_pressure"].includes(name);
  return [
    fieldset(t("page.eval.weather"), [
      ...numbers.filter((input) => !isOfStorm(input)).map(numberField),
      ...ofKind("flag").map(yesOrNo),
    ]),
    fieldset(t("page.eval.place_and_time"), [
      ...zoneAndSeason(form),
      choices("river", form.rivers),
      form.stations.length > 0 &&
        dropdown(
          "station",
          form.stations.map((name) => [name, name]),
        ),
      form.has_lead_times &&
        numberField({ name: "lead_time", unit: t("page.eval.hours"), min: 0, max: 744 }),
    ]),
    fieldset(t("page.eval.the_storm_itself"), numbers.filter(isOfStorm).map(numberField)),
    cells,
    judgements.length > 0 &&
      h("details", {}, h("summary", {}, t("page.eval.judgements")), judgements.map(yesOrNo)),
  ];
}

/** @param {Place} place */
export async function evalView({ area, query, day }) {
  // A cell brings inputs of its own. One that is not the area's is refused by the evaluation.
  const [cell, address] = [parameter("cell"), location.hash];
  const asked = await askForm({ ...query, cell }).catch(() => askForm(query));
  if (location.hash !== address) {
    return null;
  }
  const hasCells = area.annexes.some((each) => hasMeshes(each) && each.as_of <= day);
  const hasFile = hasCells && files.length > 0 && cell === "";
  // With a file, the server must know whether a date was chosen: the file may be of another day.
  const at = hasFile ? query.at : day;
  const results = h("div", { class: "result" });
  const status = h("p", {
    class: "status",
    role: "status",
    onclick: () => results.scrollIntoView(),
  });
  const show = outlet(results);
  const form = h(
    "form",
    { class: "question screen-only", oninput: update, onsubmit: (event) => event.preventDefault() },
    controls(
      asked,
      hasCells && meshControls(asked, hasFile, (chosen) => useFiles(chosen, query.at)),
    ),
  );

  /** @param {string} name */
  function leadTo(name) {
    const control = form.querySelector(`[name="${CSS.escape(name)}"], #${CSS.escape(name)}`);
    control?.closest("details")?.setAttribute("open", "");
    /** @type {HTMLElement | null} */ (control)?.focus();
  }

  /** @param {Record<string, string[]>} values */
  async function answer(values) {
    // An old answer must not stand beside a value that it does not belong to.
    if (!form.checkValidity()) {
      return { content: emptyState(t("page.eval.check_marked_value")) };
    }
    if (Object.values(values).flat().length === 0 && !hasFile) {
      return {
        content: emptyState(t("page.eval.type_forecast_observed_value"), t("page.eval.invitation")),
      };
    }
    const { summary, content } = verdicts(
      await ask("eval", { ...values, ...query, at }, hasFile ? await uploadOf(files) : undefined),
      area,
      leadTo,
    );
    const cleared = Object.fromEntries(Object.keys(values).map((name) => [name, ""]));
    return {
      summary,
      content: [
        toolbar(h("b", {}, summary), [
          h(
            "button",
            {
              id: "clear",
              onclick: () => {
                files = [];
                go(cleared);
              },
            },
            t("page.eval.clear"),
          ),
          printButton(),
        ]),
        hint(questionText(values, asked), t("page.eval.on_day", { day: dateText(day) })),
        content,
      ],
    };
  }

  async function update() {
    const values = valuesOf(form);
    if (values.cell && values.cell.join() !== cell && form.checkValidity()) {
      go(values);
      return;
    }
    // With the date, a link that is sent on gives the same answer in another season or year.
    remember(Object.values(values).flat().length > 0 ? { ...values, at } : values);
    let summary = "";
    const isLatest = await show(async () => {
      const answered = await answer(values);
      summary = answered.summary ?? "";
      return answered.content;
    });
    if (isLatest) {
      status.textContent = summary;
    }
  }

  await update();
  return [h("div", { class: "split" }, form, results), status, source(sheetCredit(asked))];
}
