import { readAsset } from "@orogen/formats";
import { firefoxPage } from "@orogen/tools/firefox";
import { describeWith } from "@orogen/tools/programs";
import { expect, it } from "vitest";
import { serveStudio } from "../testing/studio.js";

describeWith("firefox", "Studio in Firefox", () =>
  describeWith("xvfb", "on software GL", () => {
    it("starts, and draws the land in 3D", { timeout: 180_000 }, async () => {
      const address = await serveStudio();
      const page = await firefoxPage();
      const errors = [];
      page.on("pageerror", (error) => errors.push(error.message));
      page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
      await page.goto(address);
      await page.waitForFunction(() => document.title.includes("–") && !document.querySelector("[aria-busy=true]"));

      async function colorsInView() {
        const viewport = await page.$(".viewport");
        const { picture } = await readAsset(await viewport.screenshot());
        return new Set(new Uint32Array(picture.data.buffer)).size;
      }
      await expect.poll(colorsInView, { timeout: 60_000 }).toBeGreaterThan(5000);
      // Without WebGL it would have fallen back on a map.
      expect([await page.$eval("select", ({ selectedOptions }) => selectedOptions[0].text), errors]).toEqual([
        "3D Lit",
        [],
      ]);
    });
  }),
);
