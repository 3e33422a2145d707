import { describeWith } from "@orogen/tools/programs";
import { expect, it, vi } from "vitest";
import { openStudio } from "../testing/studio.js";

vi.setConfig({ testTimeout: 240_000 });

describeWith("chromium", "Typing numbers in Studio", () => {
  it("gives the range for one that is outside it, and changes nothing", async () => {
    const { menu, role, press, rows, click } = await openStudio();
    await menu("Filter", "Heights", "Terrace");
    await role("spinbutton", "Levels").fill("0");
    await press("Enter");
    expect(await role("dialog").textContent()).toMatch(/This must be from \d+ to \d+\./);
    expect([await rows(), await role("button", "Apply").isDisabled()]).toEqual([["1. Mountains"], true]);
    await role("spinbutton", "Levels").fill("5");
    await click("Apply");
    expect(await role("option", /Terrace/).textContent()).toContain("Levels 5");

    await menu("File", "Export…");
    await role("combobox", "Format").selectOption({ label: "OBJ" });
    await role("checkbox", /automatic/).uncheck();
    await role("dialog").locator("[role=spinbutton]:enabled").last().fill("-3");
    await click("Export");
    expect(await role("dialog").textContent()).toContain("This must be");
  });

  it("reads and shows them as German has them", async () => {
    const { page, menu, role, press, download } = await openStudio({ settings: { view: "shaded", language: "de" } });
    await menu("Filter", "Höhen", "Terrass");
    await role("checkbox", /automatisch/).uncheck();
    await role("spinbutton", /^Intervall/).fill("1.500");
    await role("spinbutton", "Schärfe").fill("0.3");
    await page.keyboard.press("Tab");
    expect(await role("spinbutton", "Schärfe").inputValue()).toBe("0,3");
    await role("spinbutton", "Schärfe").fill("0,4");
    await press("Enter");
    const { bytes } = await download(() => menu("Datei", "Rezept"));
    expect(JSON.parse(Buffer.from(bytes)).steps[1].with).toMatchObject({ interval: 1500, sharpness: 0.4 });
  });
});
