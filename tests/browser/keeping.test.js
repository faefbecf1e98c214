// Changing the database from the page: every change is shown first, and can be taken back.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, before, describe, it } from "node:test";
import { at, download, drop, picture, root, settled, startSite, text, texts } from "./site.js";

const sample = (path) => readFileSync(join(root, "samples", path));
const sheet = sample("sheets/2026-05-28/shiken.tsv").toString();
const surface = new TextDecoder("shift_jis").decode(sample("annexes/2026-05-28/1_1_kakuu.csv"));

/** Chooses an area in a search box. */
async function choose(page, box, name) {
  await page.locator(box).fill(name);
  await page.keyboard.press("Enter");
  await page.locator(".chip", { hasText: name }).waitFor();
}

describe("keeping the database", () => {
  let site;
  before(async () => {
    site = await startSite({ importing: true });
    site.run("import", join(root, "samples"));
  });
  after(() => site?.stop());
  const managing = (view, steps) => site.visit(`${view}?token=${site.token}`, steps);

  const rows = (sql) => JSON.parse(site.run("sql", sql, "--format", "json"));
  /** Every row of every documented view. */
  const contents = () =>
    rows("SELECT DISTINCT view FROM dictionary").map(({ view }) => [
      view,
      site.run("sql", `SELECT * FROM ${view}`, "--format", "csv").toString().split("\n").sort(),
    ]);

  /** Confirms what is shown, which must not have touched the file yet. */
  async function confirm(page, untouched) {
    await page.locator("#store").waitFor();
    assert.ok(readFileSync(site.database).equals(untouched));
    await page.locator("#store").click();
    await page.locator("#store").waitFor({ state: "detached" });
    assert.equal(await text(page, ".error"), "");
  }

  it("imports a wrong file and takes it out again, leaving the database as it was", () =>
    managing("import", async (page) => {
      const original = contents();
      assert.ok((await text(page, "#database")).replaceAll("\\", "/").includes(site.database));
      const wrong = {
        "誤り.tsv": sheet.replace("20m/s", "2m/s").replace(/令和.*?現在/, "令和8年7月1日現在"),
        "別の市.tsv": sheet.replaceAll("試験市", "無関係市"),
      };
      let file = readFileSync(site.database);
      for (const [name, content] of Object.entries(wrong)) {
        await drop(page, { [name]: content });
        await page.locator(".chip", { hasText: name }).waitFor();
      }
      assert.deepEqual(await texts(page, ".chip"), Object.keys(wrong));
      await confirm(page, file);
      assert.notDeepEqual(contents(), original);

      await page.getByText("取り込みを取り消す").click();
      for (const name of Object.keys(wrong)) {
        file = readFileSync(site.database);
        await page.locator("#imports tr", { hasText: name }).getByRole("button").click();
        assert.ok((await text(page, "#proposal")).includes(name));
        await picture(page, "history");
        await confirm(page, file);
        assert.match(await text(page, "#proposal"), /削除しました/);
        assert.ok(!(await text(page, "#imports")).includes(name));
      }
      assert.deepEqual(contents(), original);
    }));

  it("previews an annex's edits, and asks before rows are lost", () =>
    managing("import", async (page) => {
      const file = readFileSync(site.database);
      const later = surface.replace(/令和8年5月28日/, "令和8年7月1日");
      await drop(page, { "1_1.csv": later.replace(/(49370011,\d+,\d+,\d+),\d+/, "$1,5") });
      await page.locator("#store").waitFor();
      assert.match(await text(page, ".amendment"), /別紙1-1.*引下げ/);
      await page.locator("#cancel").click();
      await settled(page);

      await drop(page, { "1_1.csv": later.replace(/^.*4937001\d.*\r?\n/gm, "") });
      await page.locator("#store").waitFor();
      assert.match(await text(page, "#losses"), /見本町.*42/);
      assert.equal(await text(page, "#store"), "なくなる基準を了承して取り込む");
      await picture(page, "loss");
      await page.locator("#cancel").click();
      await settled(page);

      await drop(page, { "1_1.csv": surface.replace(/(49370011,\d+,\d+,\d+),\d+/, "$1,5") });
      await page.locator("#replace").check();
      await page.locator("#store").waitFor();
      assert.match(await text(page, ".amendment"), /別紙1-1.*引下げ/);
      assert.ok(readFileSync(site.database).equals(file));
    }));

  it("cannot be cancelled while it stores, and says what happened", () =>
    managing("import", async (page) => {
      await drop(page, { "追加.tsv": sheet.replaceAll("試験市", "追加市") });
      let release;
      const held = new Promise((done) => (release = done));
      await page.route(/store=1/, (route) => held.then(() => route.continue()));
      await page.locator("#store").click();
      await page.keyboard.press("Escape");
      await page.locator("dialog:modal", { hasText: "途中でやめることはできません" }).waitFor();
      release();
      await page.getByText("取り込みました").waitFor();
    }));

  it("refuses a change that was confirmed on a database that has changed since", () =>
    managing("history", async (page) => {
      await choose(page, "#of", "追加市");
      await page.locator("#revisions .remove").click();
      await page.locator("#store").waitFor();
      site.run("provisional", "模擬町", "--ratio", "0.8", "--from", "2031-01-01");
      await page.locator("#store").click();
      await page.getByText("データは変更されていません").waitFor();
      const file = readFileSync(site.database);
      await page.locator("#revisions .remove").click();
      await confirm(page, file);
      assert.deepEqual(rows("SELECT * FROM areas WHERE area_name = '追加市'"), []);
    }));

  it("records provisional criteria, shows them beside the normal ones, and ends them", async () => {
    await managing("provisional", async (page) => {
      const file = readFileSync(site.database);
      await page.locator("#ratio").fill("7割");
      await page.locator("#from").fill(at);
      await page.locator("#reason").fill("地震");
      await choose(page, "#of", "見本町");
      await page.locator("#propose").click();
      assert.match(await text(page, "#proposal"), /見本町.*7割/);
      await picture(page, "provisional");
      await confirm(page, file);
    });
    const mesh = (day) => `map?area=見本町&at=${day}&cell=49370011`;
    await site.visit(mesh(at), async (page) => {
      assert.match(await text(page, "#provisional"), /7割.*地震/);
      const [, value, normal] = /([\d.]+)（通常(\d+)）/.exec(await text(page, ".cell"));
      assert.equal(Number(value), (normal * 7) / 10);
      await picture(page, "provisional-map");
      await page.locator("#tab-sheet").click();
      assert.match(await text(page, ".criteria"), /通常/);
      await picture(page, "provisional-sheet");
    });
    await site.visit(`diff?area=見本町&from=2026-05-28&to=${at}`, async (page) => {
      assert.match(await text(page), /7割/);
      assert.doesNotMatch(await text(page), /違いはありません/);
    });
    await managing("provisional", async (page) => {
      const file = readFileSync(site.database);
      await page.locator("#provisionals tr", { hasText: "見本町" }).getByText("終了…").click();
      await page.locator("#end").fill("2026-09-01");
      await page.locator("#propose").click();
      await confirm(page, file);
      assert.match(await text(page, "#provisionals"), /令和8年6月1日 令和8年9月1日 地震/);
    });
    await site.visit(mesh("2026-09-01"), async (page) =>
      assert.doesNotMatch(await text(page, "#provisional, .cell"), /通常|7割/),
    );
    await site.visit("eval?area=見本町&wind_speed=5", async (page) => {
      await drop(page, { "soil.grib2": sample("observations/soil.grib2") });
      await page.locator(".error", { hasText: "通常基準の7割でした" }).waitFor();
      await page.locator("#day").fill(at);
      await page.locator("#show-day").click();
      await page.locator("#clear").waitFor();
    });
  });

  it("retires an area, and takes that back", () =>
    managing("retire", async (page) => {
      const original = contents();
      let file = readFileSync(site.database);
      await choose(page, "#of", "例示村");
      await page.locator("#as_of").fill("2030-04-01");
      await choose(page, "#into", "見本町");
      await page.locator("#propose").click();
      assert.match(await text(page, "#proposal"), /例示村.*2030-04-01.*見本町/);
      await picture(page, "retire");
      await confirm(page, file);
      assert.match(await text(page, "#retired-areas"), /例示村 令和12年4月1日 見本町/);
      file = readFileSync(site.database);
      await page.locator("#retired-areas button").click();
      await confirm(page, file);
      assert.deepEqual(contents(), original);
    }));

  it("saves a backup that holds everything", () =>
    managing("backup", async (page) => {
      await picture(page, "backup");
      const original = contents();
      const { name, bytes } = await download(page, "バックアップを保存");
      assert.match(name, /^kijun_[\d-]+\.db$/);
      site.run("remove", "例示村", "--as-of", "2026-05-28", "--yes");
      writeFileSync(site.database, bytes);
      assert.deepEqual(contents(), original);
    }));
});
