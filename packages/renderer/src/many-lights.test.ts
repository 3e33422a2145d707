import { describeWith } from "@orogen/tools/programs";
import { BLUE, GREEN, inBrowser, RED } from "./testing/in-browser.js";

describeWith("chromium", "More than eight lights", () => {
  inBrowser().shows(
    "each mesh is lit by those near it, and one with eight of its own keeps them",
    ({ add, at, root, xyz, rgb, LightState, PointLight, Quad }) => {
      const lamps = (x, color) => Array.from({ length: 8 }, () => new PointLight({ location: xyz(x, 0, 1), color }));
      root.setRenderState(new LightState({ lights: [...lamps(-0.7, rgb(1, 0, 0)), ...lamps(0.7, rgb(0, 1, 0))] }));
      root.queueBucket = "immediate";
      const own = { lightCombineMode: "replace", renderStates: [new LightState({ lights: lamps(0, rgb(0, 0, 1)) })] };
      const places = [
        [0, 0.7, own],
        [-0.7, 0],
        [0.7, 0],
        [0, -0.7, own],
        [0.7, 0.7],
      ];
      for (const [x, y, settings] of places) add(new Quad({ width: 0.4, height: 0.4, ...settings }).move(x, y, 0));
      return places.map(([x, y]) => at(x, y));
    },
    [BLUE, RED, GREEN, BLUE, GREEN],
  );
});
