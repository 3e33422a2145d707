import { fileURLToPath } from "node:url";
import { blankPage } from "@orogen/tools/browser";
import { describeWith } from "@orogen/tools/programs";
import axe from "axe-core";
import { createServer } from "vite";
import { afterAll, afterEach, beforeAll, beforeEach, expect, it } from "vitest";

describeWith("chromium", "The gallery in Chromium", () => {
  let page, close, server;
  const errors = [];
  beforeAll(async () => {
    server = await (
      await createServer({
        root: fileURLToPath(new URL("..", import.meta.url)),
        server: { port: 0, host: "127.0.0.1" },
        logLevel: "silent",
      })
    ).listen();
    page = await blankPage((closing) => (close = closing));
    page.on("pageerror", (error) => errors.push(error));
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  });
  beforeEach(() => page.goto(`${server.resolvedUrls.local[0]}gallery/`));
  afterEach(() => expect(errors.splice(0)).toEqual([]));
  afterAll(() => Promise.all([close?.(), server?.close()]));

  const role = (kind, name) => page.getByRole(kind, { name, exact: true });
  const status = () => page.getByRole("status").textContent();
  const focused = () =>
    page.evaluate(
      () =>
        document.activeElement.ariaLabel ??
        document.activeElement.labels?.[0]?.textContent ??
        document.activeElement.textContent,
    );
  async function press(keys) {
    for (const key of keys.split(" ")) await page.keyboard.press(key);
    return status();
  }
  /** Runs a function with the package's exports. */
  const withGtk = (script) => page.evaluate(`import("/index.ts").then(${script})`);

  it.each(["light", "dark"])("has nothing that axe-core objects to, when %s", async (colorScheme) => {
    await page.emulateMedia({ colorScheme });
    await page.evaluate(axe.source);
    const steps = ["Shift", "Alt+r", "Alt+f r", "Escape Escape Alt+v", "Escape Alt+f p", "Escape Alt+f c", "Escape"];
    for (const keys of [...steps, "Shift+F10"]) {
      if (keys === "Shift+F10") await role("option", "Erode").focus();
      await press(keys);
      const { violations } = await page.evaluate(() => globalThis.axe.run());
      expect(
        violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)]),
        keys,
      ).toEqual([]);
    }
  });

  it("reaches every control by Tab, with one stop for a bar, a list or a group", async () => {
    const stops = [];
    for (let count = 0; count < 18; count++) stops.push((await press("Tab")) && (await focused()));
    expect(stops.join("|")).toBe(
      "File|New|Erode|Resize|Controls|Dialog…|Message…|2D|3D|Choose a File…|Metres|Wrap around|Some layers|Name|Style|Altitude|Sun|Colour",
    );
  });

  it("works its menus by keyboard, and gives the focus back", async () => {
    await role("textbox", "Name").focus();
    expect(await press("F10 ArrowDown ArrowRight End Enter")).toBe("Chose canyon.png");
    expect(await focused()).toBe("Name");
    expect(await press("Alt+e ArrowDown Enter")).toBe("Chose canyon.png");
    expect(await press("ArrowRight g")).toBe("Grid on");
    await press("Alt+v");
    expect([
      await role("menuitemcheckbox", "Show Grid").isChecked(),
      await role("menuitemradio", "System").isChecked(),
    ]).toEqual([true, true]);
    await press("d");
    expect(await page.locator(".gtk-window").evaluate((window) => getComputedStyle(window).backgroundColor)).toBe(
      "rgb(34, 34, 38)",
    );
    await press("Alt+f r ArrowLeft Escape");
    expect([await page.getByRole("menu").count(), await focused()]).toEqual([0, "Name"]);
  });

  it("works its menus by mouse, and a context menu both ways", async () => {
    await role("menuitem", "Edit").click();
    await role("menuitem", "File").hover();
    await role("menuitem", "Open Recent").hover();
    await role("menuitem", "alps.tif").click();
    expect(await status()).toBe("Chose alps.tif");
    await role("menuitem", "View").click();
    await page.mouse.click(700, 650);
    expect(await page.getByRole("menu").count()).toBe(0);
    await role("option", "Rivers").click({ button: "right" });
    await role("menuitem", "Delete").click();
    expect([await status(), await role("option", "Rivers").getAttribute("aria-selected")]).toEqual([
      "Chose Delete",
      "true",
    ]);
    expect([await press("ContextMenu Enter"), await focused()]).toEqual(["Chose Undo", "Rivers"]);
  });

  it("heeds accelerators, but not insensitive ones, nor under a dialog, nor those that a text needs", async () => {
    expect([await press("Control+Shift+Z"), await press("Control+z"), await press("Delete")]).toEqual([
      "Ready",
      "Chose Undo",
      "Chose Delete",
    ]);
    expect([await press("Alt+n a b Home Delete Enter"), await press("Control+z"), await press("Control+s")]).toEqual([
      "Named b",
      "Named b",
      "Chose Save",
    ]);
    expect(await press("Alt+f c Control+g")).toBe("Chose Save");
  });

  it("answers dialogs by Enter, Escape, mnemonic and click, and lets them be dragged", async () => {
    await role("button", "Message…").focus();
    for (const [keys, response] of [
      ["Enter", "yes"],
      ["Escape", "delete-event"],
      ["Alt+d", "no"],
      ["Shift+Tab Shift+Tab Enter", "cancel"],
    ]) {
      expect(await press(`Enter ${keys}`)).toBe(`Answered ${response}`);
      expect(await focused()).toBe("Message…");
    }
    await role("button", "Dialog…").click();
    const { x, y } = await page.getByRole("dialog").boundingBox();
    await page.mouse.move(x + 50, y + 20);
    await page.mouse.down();
    await page.mouse.move(150, 40);
    await page.mouse.up();
    expect(await page.getByRole("dialog").boundingBox()).toMatchObject({ x: 100, y: 20 });
    await role("button", "Close").click();
    expect(await page.getByRole("dialog").count()).toBe(0);
  });

  it("builds a form whose values keep to the schema", async () => {
    await role("button", "Dialog…").click();
    const dialog = page.getByRole("dialog");
    await press(
      "Control+a 6 5 Tab Tab Control+a 9 9 0 0 0 Tab Control+a 9 9 Tab Space Tab Control+a - 2 . 5 Tab d Tab Space",
    );
    await press("Enter");
    expect(await dialog.getByText("This must be from 1 to 12.").count()).toBe(1);
    await role("spinbutton", "Octaves").fill("12");
    await dialog.getByLabel("Curve").fill("[1,");
    expect([await role("button", "Apply").isDisabled(), await dialog.getByText("This must be JSON").count()]).toEqual([
      true,
      1,
    ]);
    expect(JSON.parse(await press("2 ] Enter"))).toEqual({
      size: 65,
      relief: 99000,
      octaves: 12,
      seaLevel: -2.5,
      climate: "desert",
      tileable: true,
      water: "#3584e4",
      curve: [1, 2],
    });
    await role("tab", "Form").click();
    await role("slider", "Octaves").click({ position: { x: 1, y: 10 } });
    expect(JSON.parse(await status())).toMatchObject({ octaves: 1, relief: 1800 });
    expect(await status()).not.toContain("seaLevel");
  });

  it("shares an adjustment between a spin button and a scale", async () => {
    expect([
      await press("Alt+a ArrowUp PageUp"),
      await press("Control+a 7 . 2 6 Enter"),
      await press("Control+a Delete Enter"),
    ]).toEqual(["Sun at 34.5", "Sun at 7.3", "Sun at 7.3"]);
    expect([
      await press("Alt+s ArrowLeft"),
      await press("End"),
      await role("spinbutton", "Altitude").inputValue(),
    ]).toEqual(["Sun at 6.8", "Sun at 90", "90.0"]);
    await role("button", "Less").click();
    expect(await role("slider", "Sun").inputValue()).toBe("89.5");
  });

  it("has buttons, choices, a colour and files", async () => {
    await role("button", "3D").dblclick();
    expect([await status(), await role("button", "2D").getAttribute("aria-pressed")]).toEqual(["3D", "false"]);
    await role("radio", "Metres").focus();
    expect([await press("ArrowRight"), await press("Alt+w"), await press("Alt+t ArrowDown")]).toEqual([
      "Feet on",
      "Wrap around off",
      "Style contour",
    ]);
    await page.getByLabel("Colour").fill("#123456");
    expect(await status()).toBe("Colour #123456");
    const [chooser] = await Promise.all([
      page.waitForEvent("filechooser"),
      role("button", "Choose a File…").press("Enter"),
    ]);
    await chooser.setFiles({ name: "<b>a_b.tif", mimeType: "image/tiff", buffer: Buffer.of(1) });
    expect([await status(), await role("button", "<b>a_b.tif").count()]).toEqual(["Got <b>a_b.tif", 1]);
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      withGtk(({ FileChooser }) => FileChooser.save("land.r16", "abc")),
    ]);
    expect(download.suggestedFilename()).toBe("land.r16");
  });

  it("moves through the toolbar, the list and the tabs, and resizes the panes", async () => {
    expect([
      await press("Tab Tab End Space"),
      await press("ArrowRight Enter"),
      await press("Tab ArrowDown"),
      await press("Home Enter"),
    ]).toEqual(["Clicked Undo", "Clicked New", "Selected Terrace", "Activated Mountains"]);
    await role("option", "Rivers").dblclick();
    expect(await status()).toBe("Activated Rivers");
    const width = async () => (await page.getByRole("listbox").boundingBox()).width;
    await press("Tab ArrowRight Tab ArrowRight");
    expect([await width(), await role("tabpanel", "Form").isVisible()]).toEqual([216, true]);
    await role("separator", "Resize").dragTo(page.locator("main"), { targetPosition: { x: 333, y: 200 } });
    expect(await width()).toBe(333);
  });

  it("draws, shows progress, stacks messages, and lets go of its models", async () => {
    expect(
      await page
        .locator("canvas")
        .evaluate((canvas) => [...canvas.getContext("2d").getImageData(5, canvas.height - 2, 1, 1).data]),
    ).toEqual([28, 113, 216, 255]);
    const seen = await withGtk(
      ({ Adjustment, Box, Label, Notebook, ProgressBar, ProgressBarView, Scale, Statusbar }) => {
        const bar = new ProgressBar();
        const adjustment = new Adjustment();
        const statusbar = new Statusbar();
        const notebook = new Notebook();
        const view = new ProgressBarView(bar);
        const scale = new Scale({ adjustment });
        const positions = [() => (bar.fraction = 0.25), () => bar.pulse()].map(
          (change) => [change(), view.control.position][1],
        );
        new Box({}, [view, scale]).destroy();
        adjustment.value = 9;
        const [a, b] = ["a", "b"].map((name) => statusbar.getContextId(name));
        for (const [context, text] of [
          [a, "1"],
          [b, "2"],
          [a, "3"],
        ])
          statusbar.push(context, text);
        const texts = [b, a].map((context) => [statusbar.pop(context), statusbar.text][1]);
        for (const label of "xyz") notebook.appendPage(new Label(label), label);
        notebook.page = 1;
        const pages = [1, 0].map(
          (index) =>
            [
              notebook.removePage(index),
              notebook.element.querySelector("[role=tabpanel]:not([hidden])").textContent,
            ][1],
        );
        return [positions, scale.control.value, texts, pages];
      },
    );
    expect(seen).toEqual([[0.25, -1], "0", ["3", "1"], ["z", "z"]]);
  });

  it("keeps a step's decimals, clears a form, and ends the run of a dialog that is closed", async () => {
    const seen = await withGtk(async ({ Adjustment, Dialog, SchemaForm, SpinButton }) => {
      const spin = new SpinButton({ adjustment: new Adjustment({ lower: 0, upper: 1, stepIncrement: 0.05 }) });
      spin.spin(0.05);
      const schema = { properties: { on: { type: "boolean" }, name: { type: "string" } }, required: ["name"] };
      const form = new SchemaForm(schema, { values: { on: true, name: "x" } });
      const dialog = new Dialog();
      const answer = dialog.run();
      dialog.close();
      return [spin.control.value, form.set({ values: {} }).values, await answer];
    });
    expect(seen).toEqual(["0.05", { on: false, name: "" }, "delete-event"]);
  });
});
