import { accessSync, constants, existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { preview } from "vite";
import { afterAll, beforeAll, describe, expect, onTestFinished } from "vitest";

const ROOT = join(import.meta.dirname, "..");
const NAMES = ["chromium", "chromium-browser", "google-chrome", "chrome", "microsoft-edge"];
const PATIENCE = 90_000;

function isExecutable(file) {
  try {
    accessSync(file, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The browser that the settings name, or one on PATH, or none if that is allowed. */
export function findBrowser({ TRIPATH_BROWSER, TRIPATH_REQUIRE_BROWSER, PATH = "" }) {
  const names = TRIPATH_BROWSER ? [TRIPATH_BROWSER] : NAMES;
  const onPath = names.flatMap((name) => PATH.split(delimiter).map((dir) => join(dir, name)));
  const found = [TRIPATH_BROWSER, ...onPath].find((file) => file && isExecutable(file));
  if (found) return found;
  if (TRIPATH_BROWSER) throw new Error(`TRIPATH_BROWSER names no program: ${TRIPATH_BROWSER}`);
  if (TRIPATH_REQUIRE_BROWSER && TRIPATH_REQUIRE_BROWSER !== "0") {
    throw new Error("TRIPATH_REQUIRE_BROWSER is set, but there is no Chromium on PATH.");
  }
  return undefined;
}

let server;
let browser;

/** A suite that runs against the built page in a real browser. Without one it skips, and says so. */
export function describeInBrowser(title, tests) {
  const executablePath = findBrowser(process.env);
  if (!executablePath) {
    process.stderr.write(
      `NOT RUN: the browser tests of "${title}". No Chromium or Chrome is on PATH: ` +
        "install one, or name it in TRIPATH_BROWSER.\n",
    );
  }
  describe.skipIf(!executablePath)(title, () => {
    beforeAll(async () => {
      if (!existsSync(join(ROOT, "dist/index.html"))) throw new Error("Build the demo first.");
      // Under a sub-path, as on GitHub Pages.
      const base = "/some/folder/";
      server = await preview({ root: ROOT, base, preview: { host: "127.0.0.1", port: 0 } });
      browser = await chromium.launch({ executablePath });
    });
    afterAll(async () => {
      await browser?.close();
      await server?.close();
    });
    tests();
  });
}

/** Opens a view. The test then fails on any console error, dialog or request to another host. */
export async function openPage(hash = "", options = {}) {
  const [address] = server.resolvedUrls.local;
  const context = await browser.newContext({ reducedMotion: "reduce", ...options });
  const faults = [];
  context.setDefaultTimeout(PATIENCE);
  context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  context.on("weberror", (error) => faults.push(String(error.error())));
  context.on("dialog", (dialog) => {
    faults.push(`dialog: ${dialog.message()}`);
    return dialog.dismiss();
  });
  context.on("request", (request) => {
    if (new URL(request.url()).origin !== new URL(address).origin) faults.push(request.url());
  });
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  const page = await context.newPage();
  await page.goto(address + hash);
  return driverOf(page);
}

/** What a reader does and sees. */
function driverOf(page) {
  const button = (name) => page.getByRole("button", { name, exact: typeof name === "string" });
  return {
    page,
    button,
    click: (name) => button(name).click(),
    go: (name) => page.getByRole("link", { name }).click(),
    sees: (text) => page.getByText(text).first().waitFor(),
    choose: (field, label) => page.getByLabel(field, { exact: true }).selectOption({ label }),
    async type(field, value) {
      await page.getByLabel(field, { exact: true }).fill(String(value));
      await page.keyboard.press("Tab");
    },
    figure: async (name) =>
      Number((await page.getByLabel(name, { exact: true }).innerText()).replaceAll(",", "")),
    /** How many things the drawing shows in a role, at full strength. */
    drawn: (role) =>
      page
        .locator(`.drawing .${role}:not([opacity])`)
        .evaluateAll((marks) => marks.flatMap((m) => m.getAttribute("d").match(/M/g)).length),
    /** The middle of the vertex that has this short name. */
    async locate(name) {
      const box = await page.locator(".drawing").getByText(name, { exact: true }).boundingBox();
      return [box.x + box.width / 2, box.y + box.height / 2];
    },
    /** Drops a file at a fraction of the window's width. */
    drop: (name, content, across = 0.25) =>
      page.evaluate(dropFile, { name, base64: Buffer.from(content).toString("base64"), across }),
    async download(name) {
      const [file] = await Promise.all([page.waitForEvent("download"), button(name).click()]);
      return { name: file.suggestedFilename(), text: readFileSync(await file.path(), "utf8") };
    },
  };
}

function dropFile({ name, base64, across }) {
  const dataTransfer = new DataTransfer();
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  dataTransfer.items.add(new File([bytes], name));
  const init = { dataTransfer, clientX: across * innerWidth, bubbles: true, cancelable: true };
  for (const type of ["dragover", "drop"]) document.body.dispatchEvent(new DragEvent(type, init));
}

export function example(name) {
  return readFileSync(join(ROOT, "../../examples", name), "utf8");
}
