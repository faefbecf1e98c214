// The yearly job with no terminal, from a database that does not exist yet; and the areas that
// only a database of some age has.
import assert from "node:assert/strict";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, before, describe, it } from "node:test";
import {
  download,
  drop,
  memberOf,
  picture,
  root,
  settled,
  startSite,
  text,
  texts,
} from "./site.js";

const shared = join(root, "../shared/data");

/** The files of some folders of samples/, by name. */
const samples = (...folders) =>
  Object.fromEntries(
    folders.flatMap((folder) =>
      readdirSync(join(root, "samples", folder)).map((name) => [
        name,
        readFileSync(join(root, "samples", folder, name)),
      ]),
    ),
  );
const sheet = readFileSync(join(root, "samples/sheets/2026-05-28/shiken.tsv"), "utf8");

const plan = `<!doctype html><meta charset="utf-8"><h1>見本町地域防災計画</h1>
<p>土砂災害警戒情報が発表されたときは、本部を置く。</p>
<p>町は、次の基準を参考に配備体制をとる。</p><h2>警報・注意報の発表基準</h2>
<table><tr><th>種類</th><th>発表基準</th></tr>
<tr><td>暴風警報</td><td>平均風速が陸上で20m/s以上、海上で25m/s以上になると予想される場合</td></tr>
<tr><td>波浪注意報</td><td>有義波高が2.5m以上になると予想される場合</td></tr>
<tr><td>強風注意報</td><td>平均風速が陸上で13m/s以上、海上で15m/s以上になると予想される場合</td></tr>
</table>`;

const wordText = ({ bytes }) => memberOf(bytes, "word/document.xml").replace(/<[^>]*>/g, "");

async function store(page) {
  await page.locator("#store").click();
  await page.getByText("取り込みました").waitFor();
}

describe("the yearly job", () => {
  let site;
  before(async () => (site = await startSite({ importing: true })));
  after(() => site?.stop());
  const importing = (steps) => site.visit(`import?token=${site.token}`, steps);

  it("asks for the token, and takes no other", () =>
    site.visit("", async (page) => {
      await page.getByText("ファイルを取り込む").click();
      await page.locator("#token").fill("0".repeat(32));
      await page.keyboard.press("Enter");
      assert.match(await text(page, ".error"), /トークンが違います/);
      await page.locator("#token").fill(site.token);
      await page.keyboard.press("Enter");
      await page.locator(".drop").waitFor();
    }));

  it("imports dropped files, after a dry run that stores nothing", () =>
    importing(async (page) => {
      assert.ok(!page.url().includes(site.token));
      await drop(page, {
        ...samples("sheets/2026-05-28", "annexes/2026-05-28"),
        "area.json": readFileSync(join(root, "samples/annexes/area.json")),
      });
      assert.match(await text(page), /まだ何も保存していません.*4 ?新しい基準一覧表/);
      assert.match(await page.locator("#import-repairs").textContent(), /着水.*着氷/);
      assert.ok(!existsSync(site.database));
      await store(page);
      await page.locator("#import-sheets").getByText("見本町").click();
      assert.match(await text(page), /暴風警報 平均風速 陸上 20m\/s/);
    }));

  it("shows what revised files change before they are stored", () =>
    importing(async (page) => {
      const stored = readFileSync(site.database);
      await drop(page, samples("sheets/2026-11-26", "annexes/2026-11-26"));
      assert.match(await text(page, "#import-changes"), /見本町 令和8年5月28日 令和8年11月26日/);
      assert.match(await text(page, ".amendment"), /暴風警報 平均風速 陸上 20m\/s 18m\/s/);
      assert.deepEqual(readFileSync(site.database), stored);
      await picture(page, "import");
      await store(page);
      await drop(page, samples("sheets/2026-11-26"));
      assert.match(await text(page), /新しい内容はありません/);
    }));

  it("diffs the whole prefecture, as Word and as Excel", () =>
    site.visit("", async (page) => {
      await page.keyboard.type("架空県");
      await page.keyboard.press("Enter");
      await page.locator(".effects").waitFor();
      assert.match(
        await text(page, ".effects"),
        /見本町 暴風警報 平均風速 陸上 20m\/s 18m\/s 早く到達/,
      );
      assert.match(await text(page, ".effects"), /試験市 暴風警報/);
      await picture(page, "region");
      const word = await download(page, "新旧対照表（Word）");
      assert.equal(word.name, "架空県_新旧対照表.docx");
      assert.match(wordText(word), /試験市.*20m\/s18m\/s/);
      assert.match(wordText(word), /見本町.*20m\/s18m\/s/);
      assert.match(memberOf((await download(page, "Excel")).bytes, "xl/workbook.xml"), /見本町/);
    }));

  it("audits a dropped plan, and writes its 新旧対照表 in Word", () =>
    site.visit("audit?area=見本町&at=2026-12-01", async (page) => {
      await drop(page, { "計画.html": plan });
      assert.match(
        await text(page, "#differs"),
        /暴風警報.*陸上.*20m\/s.* 18m\/s 文書の方が遅く到達/,
      );
      assert.match(await page.locator("#same").textContent(), /強風注意報/);
      await picture(page, "audit");
      const word = await download(page, "新旧対照表（Word）");
      assert.equal(word.name, "見本町_計画_新旧対照表.docx");
      assert.match(wordText(word), /暴風警報.*20m\/s.*18m\/s/);
      assert.match(await text(page, "#names-renamed"), /土砂災害警戒情報 レベル4土砂災害危険警報/);
      await drop(page, { "議事録.txt": "本日の議題はありません。\n" });
      assert.match(await text(page, ".error"), /点検できません.*議事録\.txt/);
    }));

  it("revises a Word plan, with tracked changes", () =>
    site.visit("sheet?area=見本町&at=2026-06-01", async (page) => {
      const pasted = await download(page, "Word");
      await page.locator("#day").fill("2026-12-01");
      await page.locator("#show-day").click();
      await settled(page);
      await page.locator("#tab-audit").click();
      await drop(page, { "計画.docx": pasted.bytes });
      const { name, bytes } = await download(page, "修正案（変更履歴付き Word）");
      assert.equal(name, "見本町_計画_修正案.docx");
      assert.match(memberOf(bytes, "word/document.xml"), /<w:del .*?>20<.*?<w:ins .*?>18</s);
    }));

  it("replaces a revision only when told to, and shows its note wherever it applies", async () => {
    const note = "当分の間、暫定基準で運用します。";
    const name = "../<b>訂正<b>.tsv";
    await importing(async (page) => {
      await drop(page, { [name]: `${sheet.replace("20m/s", "17m/s")}※ ${note}\n` });
      assert.ok((await text(page, ".error")).includes(name));
      assert.equal(await page.locator("#store").count(), 0);
      await page.locator("#replace").check();
      assert.match(await text(page, ".amendment"), /20m\/s 17m\/s/);
      await store(page);
    });
    assert.deepEqual(readdirSync(site.folder), ["kijun.db"]);
    for (const view of ["sheet?", "eval?wind_speed=1&", "diff?from=2026-11-26&to=2026-05-28&"]) {
      await site.visit(`${view}area=試験市&at=2026-06-01`, async (page) =>
        assert.ok((await text(page, ".general-notes")).includes(note), view),
      );
    }
  });

  it("asks for the date of a file that has none", () =>
    importing(async (page) => {
      await drop(page, {
        "新規市.tsv": sheet.replaceAll("試験市", "新規市").replace(/令和.*?現在/, ""),
      });
      await page.locator("#as_of").fill("2026-06-01");
      await page.getByText("再確認").click();
      assert.match(await text(page, "#import-sheets"), /新規市.*令和8年6月1日 新規/);
      await store(page);
    }));

  it("tells of the other town's note in a comparison", () =>
    site.visit("compare?area=新規市&with=試験市&at=2026-06-01", async (page) =>
      assert.match(await text(page, ".general-notes"), /試験市.*暫定基準/),
    ));

  it("leads from a retired area to its successor", () => {
    site.run("retire", "模擬町", "--as-of", "2026-06-01", "--into", "新規市");
    return site.visit("sheet?area=模擬町&at=2026-07-01", async (page) => {
      assert.match(await text(page, "#retired"), /令和8年6月1日で廃止.*新規市/);
      assert.equal(await page.locator(".criteria").count(), 0);
      await page.locator("#retired a").click();
      assert.match(await text(page), /新規市.*前身の区域： ?模擬町/);
    });
  });

  it("finds the forecast areas of 北海道", async () => {
    const moved = (town, region) => sheet.replaceAll("試験市", town).replaceAll("架空県", region);
    await importing(async (page) => {
      await drop(page, {
        "a.tsv": moved("北見本町", "宗谷地方"),
        "b.tsv": moved("南見本町", "十勝地方"),
      });
      await store(page);
      await page.locator("#find").fill("北海道");
      assert.deepEqual((await texts(page, "[role=option] b")).slice(0, 2).sort(), [
        "十勝地方",
        "宗谷地方",
      ]);
    });
  });

  it("takes a dropped folder, and skips what is unrelated in it", () =>
    importing(async (page) => {
      const folder = join(site.folder, "jma");
      mkdirSync(join(folder, "inner"), { recursive: true });
      writeFileSync(join(folder, "inner/new.tsv"), sheet.replaceAll("試験市", "追加市"));
      writeFileSync(join(folder, "memo.txt"), "hello\n");
      // Only a drag that the browser itself makes has folders in it.
      const devTools = await page.context().newCDPSession(page);
      const { x, y } = await page.locator(".drop strong").boundingBox();
      const data = { items: [], files: [folder], dragOperationsMask: 1 };
      for (const type of ["dragEnter", "dragOver", "drop"]) {
        await devTools.send("Input.dispatchDragEvent", { type, x: x + 5, y: y + 5, data });
      }
      await page.locator("#store").waitFor();
      assert.match(await text(page), /1 ?対象外のファイル.*jma\/inner\/new\.tsv/);
    }));

  const skip = !existsSync(shared) && "../shared is not there";
  it("maps JMA's GRIB2 against a real 別添, which has no code and no sheet", { skip }, async () => {
    site.run("import", join(shared, "annexes/dosha_wakayama.csv"));
    const grib = readdirSync(shared).find((name) => name.startsWith("Z__C_RJTD"));
    await site.visit("", async (page) => {
      await page.keyboard.type("みなべ町");
      await page.keyboard.press("Enter");
      await page.getByText("格子図で基準値を見る").click();
      await settled(page);
      assert.equal(await page.locator(".cells rect").count(), 117);
      await page.locator("#mesh-values").setInputFiles(join(shared, grib));
      assert.deepEqual(await texts(page, ".legend li"), [
        "大雨警報（旧基準） 26",
        "大雨注意報（旧基準） 91",
      ]);
      assert.match(await text(page, ".notice"), /2023-06-02 09:00/);
      assert.doesNotMatch(await text(page, "#revision"), /現行/);
      await page.locator(".cells .warning").first().click();
      assert.match(await text(page, ".cell"), /大雨警報 ?旧基準 土壌雨量指数 \d+/);
      await picture(page, "grib2");
    });
  });
});
