// A server of the test's own, on a database of its own, and a Chromium to visit it with.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { inflateRawSync } from "node:zlib";
import { chromium } from "playwright-core";

export const root = fileURLToPath(new URL("../..", import.meta.url));
const kijun = resolve(process.env.KIJUN ?? join(root, "build/kijun"));

/** The day that the tests look at, so that none depends on the clock. */
export const at = "2026-06-01";

function findChromium() {
  const names = ["chromium", "chromium-browser", "google-chrome"];
  const folders = process.env.PATH.split(delimiter);
  const path =
    process.env.CHROMIUM ??
    names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!path) {
    throw new Error("there is no chromium on PATH; install it, or name it in CHROMIUM");
  }
  return path;
}

/** With `importing`, there is no database yet and the page may import. Otherwise it has samples/. */
export async function startSite({ importing = false } = {}) {
  const folder = mkdtempSync(join(tmpdir(), "kijun-browser-"));
  const database = ["--db", join(folder, "kijun.db")];
  const run = (...words) =>
    execFileSync(kijun, [...words, ...database], { stdio: "pipe", maxBuffer: Infinity });
  if (!importing) {
    run("import", join(root, "samples"));
  }
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: ["--disable-gpu", "--disable-quic", "--disable-background-networking"],
    // Under a plain C locale, Chromium renames a download whose name is Japanese.
    env: { ...process.env, LC_ALL: "C.UTF-8" },
  });
  const options = importing ? ["--allow-import"] : [];
  const server = spawn(kijun, ["serve", "--port", "0", ...options, ...database]);
  const said = createInterface(server.stderr).on("line", (line) => console.error(line));
  const token = new Promise((done) =>
    said.on("line", (line) => line.includes("token=") && done(line.split("=")[1])),
  );
  process.on("exit", () => server.kill());
  const ended = once(server, "exit");
  const [url] = await Promise.race([
    once(createInterface(server.stdout), "line"),
    ended.then(() => Promise.reject(new Error("kijun serve did not start"))),
  ]);

  return {
    folder,
    run,
    database: database[1],
    token: importing ? await token : null,

    /**
     * Opens a view and runs `steps` on it. A script's error, a breach of the policy or a request
     * to anywhere else fails the test.
     */
    async visit(address, steps, width = 1280) {
      const page = await browser.newPage({ viewport: { width, height: 860 }, locale: "ja-JP" });
      const faults = [];
      page.on("pageerror", (error) => faults.push(error.stack));
      page.on("console", (message) => {
        if (message.type() === "error" && !message.text().includes("responded with a status")) {
          faults.push(message.text());
        }
      });
      page.on("request", (request) => {
        if (!request.url().replace("blob:", "").startsWith(url)) {
          faults.push(`a request to ${request.url()}`);
        }
      });
      try {
        await page.goto(`${url}#/${address}`);
        await settled(page);
        await steps(page);
      } finally {
        await page.close();
      }
      if (faults.length > 0) {
        throw new Error(faults.join("\n"));
      }
    },

    async stop() {
      await browser.close();
      server.kill("SIGINT"); // Ctrl-C, which Windows has too.
      const [status] = await ended;
      rmSync(folder, { recursive: true });
      if (status !== 0) {
        throw new Error(`kijun serve ended with status ${status}`);
      }
    },
  };
}

/** Waits until the page has drawn everything that it has asked for. */
export async function settled(page) {
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
  await page.locator("body:not(:has([aria-busy])) #language").waitFor({ state: "attached" });
}

/** Drops files, given by name, on the view's drop zone or on another element. */
export async function drop(page, files, target = ".drop") {
  const encoded = Object.entries(files).map(([name, content]) => [
    name,
    Buffer.from(content).toString("base64"),
  ]);
  const dataTransfer = await page.evaluateHandle((all) => {
    const transfer = new DataTransfer();
    for (const [name, base64] of all) {
      const binary = atob(base64);
      const bytes = new Uint8Array(binary.length).map((_, i) => binary.charCodeAt(i));
      transfer.items.add(new File([bytes], name));
    }
    return transfer;
  }, encoded);
  await page.locator(target).dispatchEvent("drop", { dataTransfer });
}

export async function download(page, label) {
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    page.getByText(label, { exact: true }).click(),
  ]);
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

/** The text of one file in a zip, found through the directory at the zip's end. */
export function memberOf(zip, name) {
  const entry = zip.lastIndexOf("PK\x01\x02", zip.lastIndexOf(name));
  const header = zip.readUInt32LE(entry + 42);
  const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
  const bytes = zip.subarray(start, start + zip.readUInt32LE(entry + 20));
  return (zip.readUInt16LE(entry + 10) === 0 ? bytes : inflateRawSync(bytes)).toString();
}

export const screenshot = (page, name) =>
  process.env.SCREENSHOTS &&
  page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`), fullPage: true });

/** Sees that a view is whole and fits a phone, and takes its picture at both widths. */
export async function picture(page, name) {
  assert.equal(await text(page, ".error"), "");
  assert.doesNotMatch(await text(page), /undefined|NaN|null|\[object/);
  await screenshot(page, `${name}-desk`);
  const desk = page.viewportSize();
  await page.setViewportSize({ width: 360, height: 740 });
  await screenshot(page, `${name}-phone`);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  await page.setViewportSize(desk);
}

/** The visible text of each match, with its white space made single. */
export async function texts(page, selector) {
  await settled(page);
  const found = await page.locator(selector).allInnerTexts();
  return found.map((text) => text.replace(/\s+/g, " ").trim());
}

export const text = async (page, selector = "main") => (await texts(page, selector)).join(" | ");
