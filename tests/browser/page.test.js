// The page as a visitor uses it, in a real browser.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, before, describe, it } from "node:test";
import {
  at,
  download,
  drop,
  memberOf,
  picture,
  root,
  screenshot,
  settled,
  startSite,
  text,
  texts,
} from "./site.js";

const town = `area=見本町&at=${at}`;
const hourly = join(root, "samples/observations/hourly.csv");

/** Whether the top of an element is on the screen. */
async function isInSight(page, selector) {
  const { y } = await page.locator(selector).first().boundingBox();
  return y >= 0 && y < page.viewportSize().height - 20;
}

describe("the page", () => {
  let site;
  before(async () => (site = await startSite()));
  after(() => site?.stop());

  it("finds an area by kana, with the keyboard alone", () =>
    site.visit("", async (page) => {
      await page.keyboard.type("ちょう");
      assert.deepEqual(await texts(page, "[role=option] b"), ["見本町", "模擬町"]);
      await page.keyboard.press("ArrowDown");
      await page.keyboard.press("Enter");
      await page.locator(".tabs").waitFor();
      assert.match(await page.title(), /^模擬町 - 基準表/);
      await page.goBack();
      await settled(page);
      await page.locator("#find").fill("どこにもない");
      assert.match(await text(page, "[role=listbox]"), /該当する市町村がありません/);
    }));

  it("shows a sheet at any date, with the source's words one click away", () =>
    site.visit(`sheet?${town}`, async (page) => {
      const storm = "tr:has(.name:has-text('暴風警報'))";
      assert.equal(await text(page, storm), "暴風警報 平均風速 陸上 20m/s 原文");
      assert.equal(await page.locator(`${storm} .name`).getAttribute("rowspan"), "2");
      const colours = await page
        .locator(".band th")
        .evaluateAll((all) =>
          all.map((th) => `${th.textContent} ${getComputedStyle(th).backgroundColor}`),
        );
      assert.deepEqual(colours, [
        "特別警報 rgb(12, 0, 12)",
        "危険警報 rgb(170, 0, 170)",
        "警報 rgb(255, 40, 0)",
        "注意報 rgb(242, 231, 0)",
      ]);
      assert.match(await text(page, ".footnotes"), /\*2 気温は架空地方気象台の値。/);
      assert.match(
        await text(page, ".annex"),
        /別紙1-1（令和8年5月28日現在）：表面雨量指数 \d+〜\d+、42格子/,
      );
      await page.locator(`${storm} .unfold`).click();
      assert.match(
        await text(page, storm),
        /原文（28行目） 20m\/s 読み取り結果 平均風速 20m\/s以上/,
      );

      await page.locator("#revision").selectOption("2026-11-26");
      assert.match(await text(page, storm), /18m\/s/);
      await page.locator("#day").fill("2025-12-01");
      await page.keyboard.press("Enter");
      assert.match(await text(page), /令和7年5月29日現在.*大雨警報（浸水害）/);
      const file = await download(page, "Excel");
      assert.equal(file.name, "見本町_2025-05-29.xlsx");
      site.run("import", "--dry-run", writtenAs(file.name, file.bytes));
    }));

  it("evaluates values as they are typed, and says what is missing", () =>
    site.visit(`eval?${town}`, async (page) => {
      assert.equal(await page.locator("[name=snowfall_6h]").count(), 0);
      await page.getByLabel(/^平均風速/).fill("２１");
      assert.deepEqual(await texts(page, "#reached h3"), [
        "暴風警報 平均風速 陸上 基準に到達",
        "強風注意報 平均風速 陸上 基準に到達",
        "強風注意報 平均風速 海上 基準に到達",
      ]);
      assert.match(await text(page, "#not-reached"), /暴風警報 平均風速 海上.*25m\/s.*4m\/s/);
      const undecided = await text(page, "#undecided h2 small");
      assert.match(await text(page, ".toolbar b"), new RegExp(`判定できない ${undecided}件`));
      assert.match(await text(page, ".caveat"), /安全という意味ではありません/);
      assert.match(await text(page, ".wants"), /波浪警報 有義波高/);
      assert.equal(await page.locator(".tree:visible").count(), 0);
      await page.locator("#undecided .need").first().click();
      await page.locator(":focus").selectOption("はい");
      await page.getByLabel("陸上").check();
      const reached = await texts(page, "#reached .label");
      assert.deepEqual(reached, ["暴風警報", "暴風雪警報", "強風注意報", "風雪注意報"]);
      await page.reload();
      assert.deepEqual(await texts(page, "#reached .label"), reached);

      await page.getByLabel(/^平均風速/).fill("210");
      assert.match(await text(page), /0〜120 の数値を入力してください/);
      assert.deepEqual(await texts(page, ".verdict"), []);
    }));

  it("evaluates a cell's indices, and a file of cells", () =>
    site.visit(`eval?${town}`, async (page) => {
      await page.locator("#grid").setInputFiles(join(root, "samples/observations/grid.csv"));
      assert.match(await text(page, "#reached"), /レベル2大雨注意報.*42格子のうち\d+格子が到達/);
      await page.getByText("入力を消す").click();
      await settled(page);
      await page.locator("#cell").fill("49370011");
      await page.getByLabel(/^表面雨量指数/).fill("99");
      assert.match(await text(page, "#reached"), /レベル3大雨警報/);
    }));

  it("shows what changed, and downloads the 新旧対照表", () =>
    site.visit("diff?area=見本町&from=2026-05-28&to=2026-11-26", async (page) => {
      assert.match(await text(page), /暴風警報 平均風速 陸上 20m\/s 18m\/s 早く到達 .*平均風速/);
      assert.deepEqual((await texts(page, ".amendment u")).slice(0, 2), ["20m/s", "18m/s"]);
      assert.match(await text(page, ".amendment thead"), /5月28日.*11月26日/);
      const file = await download(page, "Excel");
      assert.equal(file.name, "見本町_新旧対照表.xlsx");
      assert.equal(file.bytes.toString("latin1", 0, 2), "PK");
      await page.locator("#from").selectOption("2026-11-26");
      assert.match(await text(page), /違いはありません/);
    }));

  it("says which annexes were not compared", () =>
    site.visit("diff?area=試験市&from=2026-05-28&to=2026-11-26", async (page) =>
      assert.match(await text(page, "#not-compared"), /別紙.*2-1/),
    ));

  it("offers no import unless the server allows it", () =>
    site.visit("import", async (page) => {
      assert.match(await text(page), /許可されていません/);
      assert.doesNotMatch(await text(page, "#top"), /取り込み/);
    }));

  it("colours the map by what a file of values reaches", () =>
    site.visit(`map?${town}`, async (page) => {
      await drop(page, { "値.csv": "mesh,surface_rain_index\n49370011,99\n" });
      assert.deepEqual(await texts(page, ".legend li"), [
        "レベル4大雨危険警報（上位の基準は未判定） 1",
        "判定できません 41",
      ]);
      assert.match(await text(page, "#not-judged"), /41格子/);
      await page.locator("[data-mesh='49370011']").click();
      assert.match(await text(page, "#mesh-verdict"), /ファイルの値：表面雨量指数 99/);
      const { bytes } = await download(page, "CSV");
      assert.match(bytes.toString(), /見本町.*49370011.*レベル4大雨危険警報/);
      await page
        .locator("#mesh-values")
        .setInputFiles(join(root, "samples/observations/soil.grib2"));
      assert.match(await text(page, "#findings"), /41格子のうち18格子が到達/);
      await page.locator("#rain_1h").fill("50");
      await page.locator("#judge").click();
      assert.match(
        await text(page, "#findings"),
        /レベル2土砂災害注意報.*41格子のうち20格子が到達/,
      );
      await drop(page, { "値.csv": "a,b\n1,2\n" });
      assert.match(await text(page, ".error"), /値\.csv/);
      assert.ok(await isInSight(page, ".error"));
      assert.equal(await page.locator(".cells rect").count(), 42);
    }));

  it("counts frost only between the dates that are given to its season", () =>
    site.visit(`replay?${town}`, async (page) => {
      await drop(page, { "冬.csv": "time,min_temp\n2026-01-10,-2\n2026-01-11,9\n2026-04-10,1\n" });
      assert.deepEqual(await texts(page, "time"), []);
      await page.getByLabel("晩霜期の期間").fill("4/1-5/20");
      await page.keyboard.press("Tab");
      assert.deepEqual(await texts(page, "time"), ["2026-04-10", "2026-04-10"]);
    }));

  it("compares areas side by side", () =>
    site.visit(`compare?${town}`, async (page) => {
      await page.locator("#add").fill("9930200");
      await page.keyboard.press("Enter");
      await page.locator(".compared").first().waitFor();
      assert.match(
        await text(page, ".scroller .compared thead"),
        /見本町 架空県 令和.*模擬町 架空県 令和/,
      );
      assert.ok((await page.locator(".differs").count()) > 0);
      await page.getByLabel("架空県/模擬町を外す").click();
      assert.match(await text(page), /比べる市町村を選んでください/);
    }));

  it("maps the cells, and plots a cell's lines", () =>
    site.visit(`map?${town}`, async (page) => {
      assert.equal(await page.locator(".cells rect").count(), 42);
      await page.locator("[data-mesh='49370011']").click();
      assert.match(await text(page, ".cell"), /格子 49370011.*見本川/);
      assert.equal(await page.locator(".curve").count(), 3);
      await page.keyboard.press("ArrowUp");
      assert.equal(await text(page, ".cell h2"), "格子 49370021見本町");
      await page.locator("#revision").selectOption("2026-11-26");
      await page.locator("#mode").selectOption("2026-05-28");
      await page.locator(".cells .sooner").first().click();
      assert.match(await text(page, ".cell mark"), /\d → \d/);
    }));

  it("charts a dropped file of observations", () =>
    site.visit(`replay?${town}&zone=陸上`, async (page) => {
      const observe = (content) => drop(page, { "観測.csv": content });
      const rows = [5, 14, 21, 13, 5].map((speed, hour) => `2026-02-03T0${hour + 1}:00,${speed}`);
      await observe(["time,wind_speed", ...rows, ""].join("\n"));
      assert.match(
        await text(page),
        /強風注意報 陸上 2026-02-03 02:00 2026-02-03 04:00 平均風速 21 m\/s/,
      );
      assert.equal(await page.locator(".chart .threshold").count(), 2);
      assert.equal(await page.locator(".chart .span").count(), 2);
      assert.match((await download(page, "CSV")).bytes.toString(), /暴風警報.*2026-02-03T03:00/);
      await observe("time,wind_speed\n");
      assert.match(await text(page, ".error"), /観測\.csv.*観測値/);
      await observe("0".repeat(17 * 2 ** 20));
      assert.match(await text(page, ".error"), /16 MB まで/);
    }));

  it("runs the cookbook's SQL, and saves CSV for Excel", () =>
    site.visit("sql?area=見本町", async (page) => {
      await page.locator("#question-0").click();
      assert.match(await text(page, ".result"), /暴風警報 陸上 >= 18 m\/s/);
      const { bytes } = await download(page, "CSV");
      assert.match(bytes.toString(), /^\uFEFFwarning,zone.*\r\n暴風警報,陸上/);
      for (const [sql, cause] of [
        ["DELETE FROM areas", /読み取り専用です/],
        ["SELECT hex(zstd) FROM _source", /ビュー/],
        ["SELECT * FROM nowhere", /nowhereという表はありません/],
        ["SELECT nothing_at_all FROM areas", /という列はありません/],
        ["SELEKT 1", /「SELEKT」の付近に文法の誤り/],
        ["SELECT 1; SELECT 2", /文は1つだけ/],
      ]) {
        await page.locator("#sql").fill(sql);
        await page.keyboard.press("Control+Enter");
        assert.match(await text(page, ".error"), cause);
      }
    }));

  it("keeps what was typed and dropped across tabs, dates and languages", () =>
    site.visit(`eval?${town}`, async (page) => {
      const open = async (tab) => {
        await page.locator(`#tab-${tab}`).click();
        await settled(page);
      };
      await page.locator("#wind_speed").fill("21");
      assert.match(page.url(), /at=\d{4}-/);
      await drop(page, { "値.csv": "mesh,surface_rain_index\n49370011,99\n" });
      await page.locator("#rain_1h").waitFor();
      await open("compare");
      await page.locator("#add").fill("模擬町");
      await page.keyboard.press("Enter");
      await page.locator(".chip").waitFor();
      await open("eval");
      await page.locator("#revision").selectOption("2026-11-26");
      await settled(page);
      await page.locator("#language").click();
      assert.match(await text(page, "#reached"), /レベル4大雨危険警報.*暴風警報/);
      await open("compare");
      assert.deepEqual(await texts(page, ".chip"), ["架空県/模擬町"]);
    }));

  it("keeps SQL that has not been run, and shows a result on a phone", () =>
    site.visit(
      "sql",
      async (page) => {
        const sql = "SELECT '0143600' AS code, area_name FROM areas";
        await page.locator("#sql").fill(sql);
        await page.locator("#question-0").click();
        await settled(page);
        for (const step of [
          () => page.goBack(),
          () => page.reload(),
          () => page.locator("#language").click(),
        ]) {
          await step();
          await settled(page);
          assert.equal(await page.locator("#sql").inputValue(), sql);
        }
        await page.locator("#language").click();
        await page.getByText("実行", { exact: true }).click();
        assert.match(await text(page, ".result thead"), /^code \S+ area_name$/);
        assert.ok(await isInSight(page, ".result tbody"));
        assert.match((await download(page, "CSV")).bytes.toString(), /=""0143600""/);
        const { bytes } = await download(page, "Excel");
        assert.match(memberOf(bytes, "xl/sharedStrings.xml"), />0143600</);
      },
      360,
    ));

  it("judges a whole prefecture on the map, wherever the file is dropped", () =>
    site.visit(`region-map?area=架空県&at=${at}`, async (page) => {
      assert.deepEqual((await page.locator(".names text").allTextContents()).sort(), [
        "模擬町",
        "見本町",
        "試験市",
      ]);
      await drop(
        page,
        { "値.csv": readFileSync(join(root, "samples/observations/grid.csv")) },
        "#map",
      );
      await page.locator("#findings").waitFor();
      assert.match(await text(page, "#findings"), /見本町.*レベル2大雨注意報/);
      assert.ok((await page.locator(".cells .unjudged").count()) > 0);
      await picture(page, "region-judged");
      const { bytes } = await download(page, "到達した格子（Excel）");
      assert.match(memberOf(bytes, "xl/sharedStrings.xml"), /レベル2大雨注意報/);
      await page.setViewportSize({ width: 360, height: 400 });
      await page.evaluate(() => scrollTo(0, 900));
      await drop(page, { "名簿.csv": "a,b\n1,2\n" }, "#map");
      await page.locator(".error").waitFor();
      await settled(page);
      assert.ok(await isInSight(page, ".error strong"));
    }));

  it("adds the criteria to a table of sites", () =>
    site.visit(`sites?at=${at}`, async (page) => {
      await drop(page, { "駅.csv": "駅名,mesh\n見本駅,49370011\n遠方駅,53394611\n" });
      await page.locator(".rows").waitFor();
      assert.match(await text(page), /2地点.*1地点は場所を特定できません.*見本駅.*見本町.*遠方駅/);
      await picture(page, "sites");
      assert.match(
        memberOf((await download(page, "Excel")).bytes, "xl/sharedStrings.xml"),
        /見本駅/,
      );
    }));

  it("explains a bad address in Japanese", async () => {
    for (const [address, cause] of [
      ["sheet?area=見本市", /架空県\/見本町ではありませんか/],
      ["sheet?area=見本町&at=2001-01-01", /最も古い版は2025-05-29/],
      ["sheet?area=見本町&at=2026-02-30", /日付を読み取れません/],
      [`eval?${town}&cell=53394611`, /判定できません.*53394611/],
      ["map?area=見本町&at=2025-06-01", /別紙.*取り込まれていません/],
      ["nothing", /このアドレスのページはありません/],
    ]) {
      await site.visit(address, async (page) => assert.match(await text(page), cause));
    }
  });

  const views = {
    home: "?",
    sheet: `sheet?${town}`,
    eval: `eval?${town}&wind_speed=21&snowfall_12h=12`,
    diff: "diff?area=見本町&from=2026-05-28&to=2026-11-26",
    compare: `compare?${town}&with=架空県/試験市&with=架空県/模擬町`,
    map: `map?${town}&cell=49370011`,
    "region-map": `region-map?area=架空県&at=${at}`,
    replay: `replay?${town}&zone=平地`,
    sql: "sql?q=SELECT * FROM thresholds LIMIT 9",
  };
  for (const [name, address] of Object.entries(views)) {
    it(`${name}: has its date and 出典 on a desk, a phone and paper, in both languages`, () =>
      site.visit(address, async (page) => {
        if (name === "replay") {
          await page.locator("#observations").setInputFiles(hourly);
        }
        assert.match(await text(page), /令和\d+年\d+月\d+日.*出典：気象庁|出典：気象庁.*令和/);
        await picture(page, name);

        await page.setViewportSize({ width: 690, height: 1000 });
        await page.emulateMedia({ media: "print" });
        assert.equal(
          await page.locator(":is(input, select, textarea, nav button):visible").count(),
          0,
        );
        assert.ok(await page.locator(".source").isVisible());
        await screenshot(page, `${name}-paper`);

        await page.setViewportSize({ width: 1280, height: 860 });
        await page.emulateMedia({ media: "screen" });
        await page.getByText("English").click();
        assert.match(await text(page, "#top"), /Weather warning criteria/);
        assert.equal(await text(page, ".error"), "");
        await screenshot(page, `${name}-english`);
      }));
  }

  function writtenAs(name, bytes) {
    writeFileSync(join(site.folder, name), bytes);
    return join(site.folder, name);
  }

  it("shows an import at once, and its text only as text", async () => {
    const markup = "<img src=x onerror=alert(1)>";
    const sheet = readFileSync(join(root, "samples/sheets/2026-05-28/shiken.tsv"), "utf8")
      .replaceAll("試験市", "新規市")
      .replace("落雷等により被害が予想される場合", markup.replace("<", "&lt;"));
    site.run("import", writtenAs("new.tsv", sheet));
    for (const view of ["sheet?original=1", "compare?with=試験市"]) {
      await site.visit(`${view}&area=新規市&at=${at}`, async (page) => {
        assert.ok((await page.locator("main").textContent()).includes(markup), view);
        assert.equal(await page.locator("main img").count(), 0);
      });
    }
  });
});
