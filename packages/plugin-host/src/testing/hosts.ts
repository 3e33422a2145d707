import { builtInFormats, readAsset } from "@orogen/formats";
import { noise } from "@orogen/heightmap";
import { createLandscape } from "@orogen/landscape";
import { PluginHost } from "@orogen/plugin-host";
import { nodeWorkers } from "@orogen/plugin-host/node";
import { onTestFinished } from "vitest";

export const hills = noise({ size: [12, 9], spacing: 10, wavelength: 60 });

export const site = createLandscape(hills, {
  layers: [
    {
      id: "wood",
      style: "forest",
      polygons: [
        {
          rings: [
            [
              [0, 0],
              [90, 0],
              [90, 70],
            ],
            [
              [50, 9],
              [70, 9],
              [70, 30],
            ],
          ],
          properties: { a: 1 },
        },
      ],
    },
    {
      id: "way",
      style: "village",
      modelSize: 4,
      lines: [
        {
          points: [
            [1, 2],
            [3, 4],
          ],
        },
      ],
      models: [{ position: [5, 6] }],
    },
  ],
});

/** A host with these plugins loaded, by name and text. */
export async function hostWith(plugins, options) {
  const host = new PluginHost({ startWorker: nodeWorkers(), formats: builtInFormats, readAsset, ...options });
  onTestFinished(() => host.close());
  for (const [name, code] of Object.entries(plugins)) await host.load({ name, code });
  return host;
}

/** The text of a native plugin, from a function of the API. */
export const native = (make) => `export const apiVersion = 1;\nexport default ${make};`;

/** The text of a plugin in each dialect whose run has this body. */
export const DIALECTS = {
  native: (body) =>
    native(
      `() => ({ commands: [{ id: "p", async run(landscape, _, { progress }) { landscape.field.data.fill(0); ${body}; return landscape; } }] })`,
    ),
  terraineer: (body) =>
    `export default class { Register() {} async Run() { const progress = (f) => this.Host.ProgBar.FractionResp(f); this.Host.HMap.set(0, 0, 9); ${body}; } }`,
  genesis: (
    body,
  ) => `let g2; export const DescribePlugin = () => ({ description: "P", version: 2 }), InitPlugin = (given) => (g2 = given);
    export async function RunPlugin({ progress }) { g2.GLGSetPointHeight(0, 0, 9); ${body}; }`,
};
