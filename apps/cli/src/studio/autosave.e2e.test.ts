import { readFileSync } from "node:fs";
import { readLandscape } from "@orogen/formats";
import { describeWith } from "@orogen/tools/programs";
import { expect, it, vi } from "vitest";
import { openStudio } from "../testing/studio.js";
import { workspace } from "../testing/workspace.js";

vi.setConfig({ testTimeout: 240_000 });

const onDem = (prepare) => openStudio({ file: workspace().path("dem.tif"), prepare });
const ready = (tab) =>
  tab.waitForFunction(() => document.title.includes("–") && !document.querySelector("[aria-busy=true]"));
const rowsOf = (tab) => tab.getByRole("listbox", { name: "Steps" }).locator("label:first-child").allTextContents();
const button = (tab, name) => tab.getByRole("button", { name, exact: typeof name === "string" }).last();

async function menu(tab, ...names) {
  for (const name of names) await tab.locator("[role^=menuitem]").filter({ hasText: name }).last().click();
}

async function applyAndKeep(tab, filter) {
  await menu(tab, "Filter", "Heights", filter);
  await button(tab, "Apply").click();
  await expect.poll(async () => (await rowsOf(tab)).at(-1), { timeout: 30_000 }).toContain(filter);
  const isKept = () => tab.evaluate(() => dispatchEvent(new Event("beforeunload", { cancelable: true })));
  await expect.poll(isKept, { timeout: 30_000 }).toBe(true);
}

/** With an opener, it gets a copy of the session storage, as a duplicated tab does. */
async function newTab(page, { features = "noopener", prepare } = {}) {
  const [tab] = await Promise.all([
    page.context().waitForEvent("page"),
    page.evaluate((given) => void open("about:blank", "", given), features),
  ]);
  await prepare?.(tab);
  await tab.goto(page.url());
  await ready(tab);
  return tab;
}

async function reloaded(tab) {
  await tab.reload();
  await ready(tab);
  return rowsOf(tab);
}

const withoutLocks = (tab) => tab.addInitScript(() => delete Navigator.prototype.locks);

describeWith("chromium", "Studio's autosave", () => {
  it("outlasts a recovery that is cancelled, until it is discarded in so many words", async () => {
    const { page, click, download, violations } = await onDem();
    await applyAndKeep(page, "Invert");
    async function cancelRecovery() {
      // With no worker, the recovery waits.
      await page.route("**/worker-*.js", () => undefined);
      await page.reload();
      await page
        .getByRole("progressbar", { name: /Bringing back/ })
        .or(page.getByText("Bringing back"))
        .waitFor();
      await page.unrouteAll({ behavior: "ignoreErrors" });
      await page.keyboard.press("Escape");
      await button(page, /^Open: dem/).waitFor();
    }
    await cancelRecovery();
    expect(await violations()).toEqual([]);
    await page.keyboard.press("Escape");
    await applyAndKeep(page, "Terrace");
    expect(await reloaded(page)).toEqual(["1. Mountains", "2. Terrace"]);
    const { bytes } = await download(() => click(/^Download: dem/));
    expect((await readLandscape(bytes)).recipe.text).toContain("invert");
    await click(/^Discard: dem/);
    await page.keyboard.press("Enter");
    await click(/^Open: dem/);
    await click("Discard");
    await expect.poll(() => rowsOf(page)).toEqual(["1. dem.tif", "2. Invert"]);

    await cancelRecovery();
    await click(/^Discard: dem/);
    await click("Discard");
    expect(await reloaded(page)).toEqual(["1. Mountains"]);
    await menu(page, "File", "Unsaved Work");
    await page.getByText("No unsaved work is waiting.").waitFor();
  });

  it.each([
    ["with locks", undefined],
    ["without locks", withoutLocks],
  ])("gives each tab its own work back, however slow it is, %s", async (_, prepare) => {
    const { page } = await onDem(prepare);
    await applyAndKeep(page, "Invert");
    const other = await newTab(page, { prepare });
    await applyAndKeep(other, "Terrace");
    const twin = await newTab(page, { features: "", prepare });
    await applyAndKeep(twin, "Terrace");
    expect(await reloaded(twin)).toEqual(["1. dem.tif", "2. Invert", "3. Terrace"]);
    await other.close();
    await twin.close();
    const session = await page.context().newCDPSession(page);
    await session.send("Emulation.setCPUThrottlingRate", { rate: 12 });
    expect(await reloaded(page)).toEqual(["1. dem.tif", "2. Invert"]);
    await session.send("Emulation.setCPUThrottlingRate", { rate: 1 });
    await button(page, /^Open: Untitled/).waitFor();
    expect(await page.getByRole("button", { name: /^Open: / }).count()).toBe(2);
  });

  it("opens what the first release kept", async () => {
    const project = [...readFileSync(new URL("../../../../released/stored/autosave.orogen", import.meta.url))];
    const { page } = await openStudio();
    await page.evaluate(async (bytes) => {
      const request = indexedDB.open("keyval-store");
      await new Promise((resolve) => (request.onsuccess = resolve));
      const transaction = request.result.transaction("keyval", "readwrite");
      transaction
        .objectStore("keyval")
        .put({ name: "old", isDirty: true, project: new Uint8Array(bytes) }, "autosave-1");
      await new Promise((resolve) => (transaction.oncomplete = resolve));
    }, project);
    expect(await (await newTab(page)).title()).toBe("• old – Orogen Studio");
  });

  it("says that the storage is full", async () => {
    const { page, click } = await openStudio();
    const session = await page.context().newCDPSession(page);
    await session.send("Storage.overrideQuotaForOrigin", { origin: new URL(page.url()).origin, quotaSize: 1000 });
    await menu(page, "Filter", "Heights", "Invert");
    await click("Apply");
    await page.getByText("Autosave failed, so save your work yourself: The browser's storage is full.").waitFor();
    expect(await page.evaluate(() => dispatchEvent(new Event("beforeunload", { cancelable: true })))).toBe(false);
  });
});
