import { normalize } from "@orogen/heightmap";
import { TerrMap } from "@orogen/plugin-host/terraineer";
import { describe, expect, it } from "vitest";
import { hills, hostWith, site } from "../testing/hosts.js";

function numbered(tileable) {
  const map = new TerrMap(5, 5, tileable);
  for (let post = 0; post < 25; post++) map.set(post % 5, Math.floor(post / 5), post);
  return map;
}

describe("a map", () => {
  it("holds the 5×5 example of the classic document", () => {
    const plain = numbered(false);
    const tileable = numbered(true);
    expect([
      plain.get(2, 3),
      plain.get(4, 4),
      plain.get(-3, 3),
      plain.get(8, 17),
      tileable.get(-3, 3),
      tileable.get(8, 17),
    ]).toEqual([17, 24, 15, 24, 19, 0]);
    tileable.set(-3, 3.9, 99);
    expect([tileable.get(4, 3), plain.SizeX, new TerrMap(2, 7).SizeY]).toEqual([99, 5, 7]);
  });

  it("averages, squeezes, and refuses what is no number", () => {
    const map = numbered(false);
    expect([map.Average(0, 0, false), map.Average(0, 0, true)]).toEqual([18 / 8, 18 / 9]);
    map.Squeeze();
    expect([map.get(0, 0), map.get(2, 2), map.get(4, 4)]).toEqual([0, 127.5, 255]);
    for (const wrong of [() => map.set(0, 0, 1 / 0), () => map.set(0, 0), () => map.get(NaN, 0)])
      expect(wrong).toThrow("a map");
  });

  it("draws lines and circles, over or onto what is there", () => {
    const map = new TerrMap(5, 5);
    map.DrawLine(0, 2, 9, 2, 1);
    map.DrawCircle(2, 2, 2, 3, true);
    map.DrawLine(2, 0, 2, 2, 7);
    expect(map.field.data.join("").match(/.{5}/g)).toEqual(["03730", "30703", "41714", "30003", "03330"]);
  });
});

describe("a plugin", () => {
  const code = `export default ${class {
    Register(nr) {
      const { Gtk, MGener, MFilter, MCols, MenBar } = this.Host;
      this.nr = nr;
      this.flips = new Gtk.CheckMenuItem({ label: "_Flip", accelerator: "<Primary>f" });
      MenBar.append(
        new Gtk.MenuItem({ label: "_Mine", submenu: new Gtk.Menu([this.flips, new Gtk.SeparatorMenuItem()]) }),
      );
      MGener.append(new Gtk.MenuItem({ label: "Soon", sensitive: false }));
      MFilter.append(new Gtk.MenuItem("_Go…")).connect("activate", () => this.Run());
      MCols.append(new Gtk.MenuItem("Red")).connect("activate", () => {
        this.Host.Cols[255] = Gtk.Color.fromBytes(255, 0, 0);
        this.Host.Update();
      });
    }

    async Run() {
      const { HMap, ProgBar } = this.Host;
      this.Host.Start(this.nr);
      ProgBar.PulseResp();
      await new Promise((resolve) => setTimeout(resolve, 50));
      ProgBar.FractionAddResp(0.5);
      for (let y = 0; y < HMap.SizeY; y++)
        for (let x = 0; x < HMap.SizeX; x++) if (this.flips.active) HMap.set(x, y, -HMap.get(x, y));
      this.Host.Update();
    }
  }}`;
  const squeezed = (sign) =>
    normalize(hills.with({ data: hills.data.map((height) => sign * height) }), { min: 0, max: 255 });

  it("puts items in menus, keeps its state from run to run, and is rerun by Run", async () => {
    const host = await hostWith({ "My Filter.js": code });
    const fractions = [];
    expect(host.commands[0].items.map(({ menu, labels, kind }) => [menu, ...labels, kind].join())).toEqual([
      "generate,Soon,plain",
      "filter,_Go…,plain",
      "colours,Red,plain",
      "bar,_Mine,_Flip,check",
    ]);
    expect(
      (await host.run("my-filter", site, { item: "go", onProgress: (fraction) => fractions.push(fraction) })).field,
    ).toEqual(squeezed(1));
    expect(fractions.slice(0, 2)).toEqual([undefined, 0.5]);
    expect((await host.run("my-filter", site, { item: 3 })).field).toBe(hills);
    expect([host.commands[0].items[3].active, (await host.rerun(site)).field]).toEqual([true, squeezed(-1)]);
    await expect(host.run("my-filter", site, { item: "Soon" })).rejects.toThrow("is switched off");
  });

  it("that changes only the colours leaves the heights in metres, each time", async () => {
    const host = await hostWith({ "p.js": code });
    const { field, palette } = await host.run("p", await host.run("p", site, { item: "red" }), { item: "red" });
    expect([field === hills, palette.length, palette[16], palette[255]]).toEqual([true, 256, "#101010", "#ff0000"]);
  });

  it("is awaited in a menu item's own handler, and cannot lose its work unnoticed", async () => {
    const doing = (body) => `export default class { Run() {} Register() { const { Host } = this;
      Host.MFilter.append(new Host.Gtk.MenuItem("Go")).connect("activate", async () => { await new Promise((done) => setTimeout(done, 20)); ${body} }); } }`;
    const host = await hostWith({
      "a.js": doing("Host.HMap.set(0, 0, 7)"),
      "b.js": doing("Host.HMap = new Host.Terr.Map(2, 2)"),
      "c.js": doing("Host.Cols[0].red = 1"),
    });
    expect((await host.run("a", site, { item: 0 })).field.get(0, 0)).toBe(7);
    for (const id of "bc") await expect(host.run(id, site, { item: 0 })).rejects.toThrow("read only");
  });
});
