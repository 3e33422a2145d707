import { readHeightfield, writeHeightfield } from "@orogen/formats";
import { ParameterError, parametersJsonSchema, terrace } from "@orogen/heightmap";
import { PluginError } from "@orogen/plugin-host";
import { describe, expect, it } from "vitest";
import { DIALECTS, hills, hostWith, native, site } from "../testing/hosts.js";

describe.each(Object.entries(DIALECTS))("a %s plugin", (_, pluginThat) => {
  it.each([
    ["throws", 'throw new Error("no luck")', /^plugin p\.js: line \d: no luck$/],
    ["throws later", 'await new Promise(() => setTimeout(() => { throw "late"; }))', "plugin p.js: late"],
    ["exits", "process.exit(3)", "plugin p.js: it exited with code 3"],
    ["loops for ever", "for (;;);", "plugin p.js: it reported no progress for 2 s"],
  ])("that %s changes nothing, and the host goes on", async (_, body, message) => {
    const host = await hostWith({ "p.js": pluginThat(body) }, { patience: 2 });
    const before = structuredClone(site);
    for (let round = 0; round < (body.includes("for") ? 1 : 2); round++) {
      const error = await host.run("p", site).catch((thrown) => thrown);
      expect(error).toBeInstanceOf(PluginError);
      expect(error.message).toMatch(message);
    }
    expect([structuredClone(site), host.lastCommand]).toEqual([before, undefined]);
  });

  it("reports progress, and is cancelled in the midst of a loop", async () => {
    const host = await hostWith({ "p.js": pluginThat("for (let n = 1; ; n++) progress(0.5 + 0.25 * (n % 2))") });
    const controller = new AbortController();
    const fractions = [];
    const onProgress = (fraction) => fractions.push(fraction) === 3 && controller.abort();
    await expect(host.run("p", site, { onProgress, signal: controller.signal })).rejects.toHaveProperty(
      "name",
      "AbortError",
    );
    expect(fractions.map((fraction) => [0.5, 0.75].includes(fraction))).toEqual([true, true, true]);
  });

  it("gives a landscape that shares what it has not changed", async () => {
    const { field, layers, plants } = await (await hostWith({ "p.js": pluginThat("") })).run("p", site);
    expect([field === site.field, layers === site.layers, plants === site.plants, field.get(0, 0)]).toEqual([
      false,
      true,
      true,
      expect.toBeOneOf([0, 9]),
    ]);
  });
});

describe("native plugins", () => {
  const tools = native(({ defineGenerator, defineOperator, numberParameter, putLayer, terrace, Heightfield }) => ({
    generators: [
      defineGenerator({
        id: "ramp",
        title: "Ramp",
        reach: 0,
        run: (field) => field.with({ data: field.data.map((_, post) => post) }),
      }),
    ],
    operators: [
      defineOperator({
        id: "steps",
        parameters: terrace.parameters,
        run: (field, parameters) => terrace(field, parameters),
      }),
      defineOperator({
        id: "add",
        inputs: { other: "The other" },
        parameters: { times: numberParameter({ description: "How often", min: 0, max: 9, default: 1 }) },
        check: ({ times }) => (times === 7 ? ["times", "is unlucky"] : undefined),
        run: (field, { other, times }) =>
          field.with({ data: field.data.map((height, post) => height + times * other.data[post]) }),
      }),
    ],
    commands: [
      {
        id: "name",
        run: (landscape, _, { files }) => putLayer(landscape, { id: files[0].text + landscape.layers.length }),
      },
    ],
    formats: [
      {
        id: "row",
        extensions: [".ROW"],
        matches: (bytes) => bytes[0] === 77,
        read: (bytes, { name, sideCars }) =>
          new Heightfield({
            width: bytes.length - 1,
            height: 1,
            data: bytes.subarray(1),
            spacing: sideCars.get(`${name}.step`)[0],
          }),
        write: ({ data, spacing }, { name, sideCars }) =>
          sideCars.set(`${name}.step`, Uint8Array.of(spacing.x)) && Uint8Array.of(77, ...data),
      },
    ],
  }));

  it("add definitions that behave as the built-in ones do", async () => {
    const { catalog } = await hostWith({ "tools.js": tools });
    const ramp = catalog.generators.at(-1);
    const [steps, add] = catalog.operators.slice(-2);
    const mask = hills.with({ data: hills.data.map((_, post) => post % 2) });
    expect(parametersJsonSchema(steps.parameters)).toEqual(parametersJsonSchema(terrace.parameters));
    expect(await steps(hills, { levels: 3, mask })).toEqual(terrace(hills, { levels: 3, mask }));
    expect([...(await add(await ramp({ size: 2 }), { other: await ramp({ size: 2 }), times: 2 })).data]).toEqual([
      0, 3, 6, 9,
    ]);
    expect(() => add.parse({ times: 10 })).toThrow("must be a number from 0 to 9");
    await expect(add(hills, { other: hills, times: 7 })).rejects.toEqual(
      new ParameterError("add", "times", "is unlucky"),
    );
  });

  it("add formats, with signatures and side-cars", async () => {
    const host = await hostWith({ "tools.js": tools });
    const sideCars = new Map();
    const field = hills.with({ width: 2, height: 1, data: [4, 5] });
    const options = { name: "a.row", formats: host.formats, sideCars };
    const bytes = await writeHeightfield(field, options);
    expect([
      await readHeightfield(bytes, options),
      await host.recognise(bytes),
      await host.recognise(Uint8Array.of(1)),
    ]).toEqual([field, "row", undefined]);
    await expect(readHeightfield(bytes, { ...options, sideCars: new Map() })).rejects.toThrow("plugin tools.js: line");
  });

  it("add commands, of which the last can be run again", async () => {
    const host = await hostWith({ "tools.js": tools });
    await expect(host.rerun(site)).rejects.toThrow("no plugin has run yet");
    const once = await host.run("name", site, { files: [{ name: "a", bytes: Buffer.from("\uFEFFü", "utf16le") }] });
    expect([(await host.rerun(once)).layers.map(({ id }) => id), once.field === site.field]).toEqual([
      ["wood", "way", "ü2", "ü3"],
      true,
    ]);
  });

  it.each([
    ["undefined", "it is nothing with no Float32Array"],
    ["field.data", "and not a Heightfield"],
    ["({ ...field, width: 3 })", "a 3×9 field needs 27 heights"],
    ["field.with({ data: field.data.map(() => 1 / 0) })", "it has infinite heights"],
    ["({ ...field, georeference: { west: NaN } })", "its georeference needs"],
    ["({ ...field, extra() {} })", "is not plain data"],
  ])("may not return %s", async (result, message) => {
    const code = native(`({ defineOperator }) => ({
      operators: [defineOperator({ id: "bad", run: (field) => ${result} })],
      commands: [{ id: "bad", run: ({ field, ...rest }) => ({ ...rest, field: ${result} }) }] })`);
    const host = await hostWith({ "bad.js": code });
    await expect(host.catalog.operators.at(-1)(hills)).rejects.toThrow(new RegExp(`^plugin bad.js: .*${message}`));
    await expect(host.run("bad", site)).rejects.toThrow(PluginError);
  });

  it.each([
    [tools.replace("= 1", "= 2"), "it needs version 2 of the plugin API, and this Orogen has version 1"],
    [tools, 'it adds the generator or operator "ramp", which tools.js has added already'],
    [
      native(({ erode }) => ({ operators: [erode] })),
      'it adds the generator or operator "erode", which is built in already',
    ],
    [
      native(() => ({ formats: [{ id: "mine", extensions: [".tif"], read() {} }] })),
      "it adds a format for .tif, which is built in already",
    ],
    [native(() => ({ operator: [] })), 'Did you mean "operators"?'],
    [native(() => ({ operators: [{ id: "a", run() {} }] })), "operators[0] must be made by defineOperator"],
    [native(() => ({ commands: [{ id: "My command", run() {} }] })), "needs an id such as"],
    ["export default {}", "it is no plugin"],
    ["export default {", "Unexpected end of input"],
    ["process.exit(0)", "it exited"],
    ["MZ\u0090", "must be ported to JavaScript"],
  ])("are refused whole, by name: %#", async (code, message) => {
    const host = await hostWith({ "tools.js": tools });
    const { message: said } = await host.load({ name: "new.js", code }).catch((error) => error);
    expect([said.startsWith("plugin new.js: "), said, host.plugins.length]).toEqual([
      true,
      expect.stringContaining(message),
      1,
    ]);
  });
});

it("lets no plugin's signature take a built-in format's files, or fail others", async () => {
  const format = (id, matches) =>
    native(
      `() => ({ formats: [{ id: "${id}", title: "T", extensions: [".${id}"], read() {}, matches: ${matches} }] })`,
    );
  const host = await hostWith({
    "a.js": format("a", "() => null.x"),
    "b.js": format("b", "async () => false"),
    "c.js": format("c", "() => true"),
  });
  const png = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a);
  expect([await host.recognise(png), await host.recognise(new Uint8Array(8))]).toEqual([undefined, "c"]);
});

it("lets a plugin keep an id or extension that was built in after its API was released", async () => {
  const code = native(({ Heightfield }) => ({
    formats: [{ id: "mine", title: "Mine", extensions: [".nc"], read: () => new Heightfield({ width: 3, height: 1 }) }],
  }));
  const { formats } = await hostWith({ "old.js": code });
  const field = await readHeightfield(new TextEncoder().encode("CDF\x01"), { name: "a.nc", formats });
  expect([field.width, formats.some(({ id }) => id === "netcdf")]).toEqual([3, false]);
});
