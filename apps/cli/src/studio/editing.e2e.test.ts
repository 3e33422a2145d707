import { erode, mountains, noise, terrace } from "@orogen/heightmap";
import { describeWith } from "@orogen/tools/programs";
import { expect, it, vi } from "vitest";
import { openStudio } from "../testing/studio.js";
import { dem, workspace } from "../testing/workspace.js";

vi.setConfig({ testTimeout: 240_000 });

const bytesOf = ({ data }) => Buffer.from(data.buffer, data.byteOffset, data.byteLength).toString("base64");

describeWith("chromium", "Editing in Studio", () => {
  it("generates, erodes, sculpts, undoes, edits an early step, recovers, and bakes to the same bytes", async () => {
    const { page, menu, click, fill, drag, press, rows, heights, role, idle, download, picture } = await openStudio();
    expect(bytesOf(await heights())).toBe(bytesOf(mountains({ size: 513, spacing: 30, seed: 7 })));
    await menu("Generate", "Fractal noise");
    const preview = await picture(".preview");
    await fill({ "Size (posts)": 97, Seed: 3 });
    expect(await picture(".preview")).not.toBe(preview);
    await click("Apply");
    await menu("Filter", "Erosion", "River erosion");
    await fill({ Steps: 8 });
    await click("Apply");
    const eroded = erode(noise({ size: 97, seed: 3 }), { steps: 8, seaLevel: 0 });
    expect(bytesOf(await heights())).toBe(bytesOf(eroded));

    await click("Raise");
    await drag([440, 400], [540, 400]);
    const sculpted = await heights();
    expect([sculpted.get(48, 48) > eroded.get(48, 48) + 10, sculpted.get(48, 20)]).toEqual([true, eroded.get(48, 20)]);
    await press("Control+z");
    expect(bytesOf(await heights())).toBe(bytesOf(eroded));
    await press("Control+Shift+z");
    expect(bytesOf(await heights())).toBe(bytesOf(sculpted));

    await click("Select an Ellipse");
    await drag([260, 170], [460, 370]);
    await menu("Filter", "Heights", "Terrace");
    await click("Apply");
    const masked = await heights();
    const terraced = terrace(sculpted);
    expect([masked.get(25, 25), masked.get(80, 80)]).toEqual([terraced.get(25, 25), sculpted.get(80, 80)]);
    await press("Control+f");
    expect(await rows()).toEqual(["1. Fractal noise", "2. River erosion", "3. Sculpt", "4. Terrace", "5. Terrace"]);
    await click("Delete");
    await click("Move Up");
    await click(/River erosion/, "option");
    await click("Switch On or Off");
    await role("option", /Fractal noise/).dblclick();
    await fill({ Seed: 4 });
    await click("Apply");
    const edited = await heights();
    expect(edited.get(80, 80)).toBe(noise({ size: 97, seed: 4 }).get(80, 80));

    await expect
      .poll(() => page.evaluate(() => dispatchEvent(new Event("beforeunload", { cancelable: true }))), {
        timeout: 30_000,
      })
      .toBe(true);
    await page.reload();
    await idle();
    expect(await rows()).toEqual(["1. Fractal noise", "2. River erosion", "3. Terrace", "4. Sculpt"]);
    expect([await page.title(), bytesOf(await heights())]).toEqual(["• Untitled – Orogen Studio", bytesOf(edited)]);
    await click(/River erosion/, "option");
    await click("Switch On or Off");
    const folder = workspace({ "recipe.json": (await download(() => menu("File", "Export Recipe"))).bytes.slice() });
    expect(folder.orogen("bake recipe.json --out out --quiet").stderr).toBe("");
    expect(bytesOf(await folder.field("out/height.tif"))).toBe(bytesOf(await heights()));
  });

  it("brings back unsaved work from a tab that has closed, before that of a tab that was saved", async () => {
    const { page } = await openStudio({ file: workspace().path("dem.tif") });
    const isKept = (tab) => tab.evaluate(() => dispatchEvent(new Event("beforeunload", { cancelable: true })));
    async function newTab() {
      const [tab] = await Promise.all([
        page.context().waitForEvent("page"),
        page.evaluate(() => void open("about:blank", "", "noopener")),
      ]);
      await tab.goto(address);
      await tab.waitForFunction(() => document.title.includes("–") && !document.querySelector("[aria-busy=true]"));
      return tab;
    }
    const address = page.url();
    const second = await newTab();
    await second.getByRole("menuitem", { name: "Filter" }).click();
    for (const name of ["Heights", "Invert"])
      await second.locator("[role^=menuitem]").filter({ hasText: name }).last().click();
    await second.getByRole("button", { name: "Apply" }).click();
    await expect.poll(() => second.title(), { timeout: 30_000 }).toMatch(/^•/);
    await expect.poll(() => isKept(second), { timeout: 30_000 }).toBe(true);
    await second.close();
    await page.route("**/away", (route) => route.fulfill({ contentType: "text/html", body: "" }));
    await page.goto(new URL("away", address).href);
    expect(await (await newTab()).title()).toBe("• Untitled – Orogen Studio");
  });

  it("cancels a long run, refuses wrong values and orders, and keeps the document", async () => {
    const { page, menu, click, fill, role, rows, idle, message, heights } = await openStudio();
    const before = await heights();
    await menu("Filter", "Erosion", "River erosion");
    await role("spinbutton", "Steps").fill("5000");
    await page.keyboard.press("Enter");
    await role("progressbar").waitFor();
    await click("Cancel");
    await idle();
    expect([await rows(), await page.title(), bytesOf(await heights())]).toEqual([
      ["1. Mountains"],
      "Untitled – Orogen Studio",
      bytesOf(before),
    ]);
    await menu("Filter", "Features", "Craters");
    await fill({ "Min radius": 0.4 });
    expect(await role("button", "Apply").isDisabled()).toBe(true);
    await fill({ "Min radius": 0.01 });
    await click("Apply");
    await click("Move Up");
    expect([await message(), await rows()]).toEqual([
      expect.stringContaining("needs land to work on"),
      ["1. Mountains", "2. Craters"],
    ]);
  });

  it("draws every view, and sculpts, floods and plants in 3D", async () => {
    const { page, press, picture, click, drag, rows, role, idle, menu, download, heights } = await openStudio({
      file: workspace().path("dem.tif"),
    });
    const seen = new Set();
    const expectNewPicture = async (what) => expect(seen.size < seen.add(await picture()).size, what).toBe(true);
    for (const key of "1234567") await press(key).then(() => expectNewPicture(key));
    await drag([400, 300], [430, 340]).then(() => expectNewPicture("orbit"));
    await click("Sea", "checkbox").then(() => expectNewPicture("sea"));
    await role("slider", "Sun")
      .press("PageDown")
      .then(idle)
      .then(() => expectNewPicture("sun"));
    await press("r");
    await drag([470, 280], [520, 290]);
    expect([await rows(), (await heights()).data.some((height, post) => height > dem.data[post])]).toEqual([
      ["1. dem.tif", "2. Sculpt"],
      true,
    ]);
    await page.mouse.move(490, 280);
    expect(await page.locator(".place").textContent()).toMatch(
      /^East 50[01],\d+ m +North 5,199,\d+ m +Height -?[\d.]+\sm$/,
    );
    await press("p");
    for (const corner of [
      [360, 260],
      [620, 240],
      [500, 330],
    ])
      await page.mouse.click(...corner);
    await press("Enter");
    await click("Add");
    await press("v");
    await click("Steps", "tab").then(() => expectNewPicture("forest"));
    expect((await download(() => menu("File", "Save View"))).bytes.slice(1, 4)).toEqual(
      new TextEncoder().encode("PNG"),
    );
    expect((await page.pdf()).toString("latin1")).toContain("/Subtype /Image");
  });

  it("works in 2D without WebGL2", async () => {
    const prepare = (page) =>
      page.route("**/worker-*.js", async (route) => {
        const response = await route.fetch();
        await route.fulfill({
          response,
          body: `OffscreenCanvas.prototype.getContext = () => null;${await response.text()}`,
        });
      });
    const { page, role, press, drag, rows } = await openStudio({ settings: {}, prepare });
    await page.getByText("has no WebGL2").waitFor();
    await press("7");
    await press("r");
    await drag([440, 400], [540, 400]);
    expect([await role("combobox", "View").inputValue(), await rows()]).toEqual([
      "shaded",
      ["1. Mountains", "2. Sculpt"],
    ]);
  });

  it("keeps its settings, and speaks German", async () => {
    const { page, menu, role, press, idle } = await openStudio();
    await press("3");
    await menu("View", "Theme", "Dark");
    await Promise.all([page.waitForEvent("load"), menu("View", "Language", "Deutsch")]);
    await idle();
    await menu("Filter", "Erosion", "Flusserosion");
    expect(await role("dialog").textContent()).toContain("Schneidet verzweigte Täler");
    expect(
      await page.evaluate(
        "[document.documentElement.lang, document.documentElement.dataset.colorScheme, document.querySelector('select').value]",
      ),
    ).toEqual(["de", "dark", "contour"]);
  });

  it.each(["light", "dark"])("gives axe nothing to find, %s", async (colorScheme) => {
    const { page, menu, click, press, violations } = await openStudio({
      file: workspace().path("dem.tif"),
      settings: { view: "shaded", colorScheme },
    });
    const scenes = [
      () => press("r"),
      () => menu("Filter", "Erosion"),
      () => menu("Gullies"),
      () => click("Apply").then(() => menu("Filter", "Two Lands", "Combine")),
      () => click("Cancel").then(() => click("Statistics", "tab")),
      () => press("p"),
      () => click("Add a Layer…"),
      () => click("Add"),
      () => click("Change…").then(() => click("Plants", "tab")),
      () => click("Buildings and Models", "tab"),
      () => click("Cancel").then(() => menu("File", "Export…")),
      () => click("Cancel").then(() => press("F1")),
      () => click("Close").then(() => page.mouse.click(400, 300, { button: "right" })),
    ];
    for (const scene of scenes) {
      await scene();
      expect(await violations(), String(scene)).toEqual([]);
    }
  });
});
