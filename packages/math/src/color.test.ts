import { Color } from "@orogen/math";
import { expectClose } from "@orogen/tools/property";
import * as three from "three";
import { expect, it } from "vitest";
import { forRandom } from "./testing/samples.js";

it.each([
  ["#336699", [0.2, 0.4, 0.6, 1], "#336699"],
  [" 369 ", [0.2, 0.4, 0.6, 1], "#336699"],
  ["#F003", [1, 0, 0, 0.2], "#ff000033"],
])("reads and writes %s", (text, components, written) => {
  expectClose(new Color().fromHex(text), components);
  expect(new Color(...components).toHex()).toBe(written);
});

it.each(["", "#12345", "red"])('refuses "%s"', (text) => {
  expect(() => new Color().fromHex(text)).toThrow("#rrggbb");
});

it("converts between sRGB and linear light as three does", () => {
  forRandom(({ numbers }) => {
    const [r, g, b] = numbers(3).map(Math.abs);
    const linear = new Color(r, g, b, 0.5).toLinear();
    expectClose(linear, [...new three.Color(r, g, b).convertSRGBToLinear().toArray(), 0.5], 1e-8);
    expectClose(linear.toSrgb(), [r, g, b, 0.5], 1e-7);
  });
});

it("mixes component by component", () => {
  const a = new Color(0.5, 1, 0, 0.5);
  const b = new Color(1, 0.5, -1, 1);
  expectClose(a.multiply(b), [0.5, 0.5, 0, 0.5]);
  expectClose(a.add(b).clamp(), [1, 1, 0, 1]);
  expectClose(a.lerp(b, 0.5), [0.75, 0.75, -0.5, 0.75]);
  expectClose(a.scale(2), [1, 2, 0, 0.5]);
});
