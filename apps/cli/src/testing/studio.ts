import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { readHeightfield } from "@orogen/formats";
import { blankPage } from "@orogen/tools/browser";
import axe from "axe-core";
import { expect, onTestFinished } from "vitest";
import { CLI } from "./workspace.js";

/** Runs `orogen studio` until the test ends, and gives its address. */
export async function serveStudio(...args) {
  const server = spawn(process.execPath, [CLI, "studio", "--port", "0", "--quiet", ...args]);
  onTestFinished(() => void server.kill());
  const [line] = await once(createInterface(server.stdout), "line");
  return line.split(" ").at(-1);
}

/** Studio in Chromium, and what a user can do to it. The test fails if the page logs an error or raises an alert. */
export async function openStudio({ file, settings = { view: "shaded" }, prepare } = {}) {
  const errors = [];
  // The server starts first and so ends last: the page may ask for a file until it closes.
  const address = await serveStudio(...(file ? [file] : []));
  const page = await blankPage();
  onTestFinished(() => page.unrouteAll({ behavior: "ignoreErrors" }));
  onTestFinished(() => expect(errors).toEqual([]));
  page.setDefaultTimeout(60_000);
  page.on("pageerror", (error) => errors.push(error.stack));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  page.on("dialog", (dialog) => (dialog.type() === "alert" && errors.push("alert"), dialog.accept()));
  await page.addInitScript((text) => (localStorage["orogen-studio-settings"] ??= text), JSON.stringify(settings));
  await prepare?.(page);
  await page.goto(address);

  const role = (kind, name) => page.getByRole(kind, { name, exact: typeof name === "string" }).last();
  async function idle() {
    for (let check = 0; check < 3; check++) {
      await page.waitForFunction(() => document.title.includes("–") && !document.querySelector("[aria-busy=true]"));
      await page.waitForTimeout(25);
    }
  }
  const click = (name, kind = "button") => role(kind, name).click().then(idle);
  async function menu(...names) {
    for (const name of names) await page.locator("[role^=menuitem]").filter({ hasText: name }).last().click();
    await idle();
  }
  async function download(act) {
    const [file] = await Promise.all([page.waitForEvent("download"), act()]);
    return { name: file.suggestedFilename(), bytes: new Uint8Array(readFileSync(await file.path())) };
  }
  async function exportAs(label) {
    await menu("File", "Export…");
    await role("combobox", "Format").selectOption({ label });
    return download(() => click("Export"));
  }
  await idle();
  return {
    page,
    role,
    idle,
    click,
    menu,
    download,
    exportAs,
    heights: async () => readHeightfield((await exportAs("GeoTIFF")).bytes),
    press: (keys) => page.keyboard.press(keys).then(idle),
    rows: (list = "Steps") => role("listbox", list).locator("label:first-child").allTextContents(),
    message: () => role("alertdialog").textContent(),
    picture: (selector = ".viewport") => page.locator(`${selector} canvas`).evaluate((canvas) => canvas.toDataURL()),
    async fill(values) {
      for (const [name, value] of Object.entries(values)) {
        await role("spinbutton", name).fill(String(value));
        await page.keyboard.press("Tab");
      }
      await idle();
    },
    async drag([x, y], to) {
      await page.mouse.move(x, y);
      await page.mouse.down();
      await page.mouse.move(...to, { steps: 6 });
      await page.mouse.up();
      await idle();
    },
    /** Drops files, given by name and content, on the page. */
    async drop(files) {
      const entries = Object.entries(files).map(([name, content]) => [name, Buffer.from(content).toString("base64")]);
      await page.evaluate((given) => {
        const dataTransfer = new DataTransfer();
        for (const [name, text] of given)
          dataTransfer.items.add(new File([Uint8Array.from(atob(text), (char) => char.charCodeAt(0))], name));
        document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
      }, entries);
      await idle();
    },
    async violations() {
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate("axe.run()");
      return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    },
  };
}
