import {
  Accelerator,
  Adjustment,
  Catalog,
  CheckMenuItem,
  Color,
  escapeMnemonic,
  gettext,
  Menu,
  MenuItem,
  ngettext,
  ProgressBar,
  RadioMenuItem,
  SeparatorMenuItem,
  setCatalog,
} from "@orogen/gtk-compat-ui/model";
import { describe, expect, it, onTestFinished } from "vitest";

function heard(source, ...names) {
  const log = [];
  for (const name of names) source.connect(name, () => void log.push(name));
  return log;
}

describe("signals", () => {
  it("reach handlers in order with the source first, unless blocked or disconnected, even meanwhile", () => {
    const item = new MenuItem("a");
    const log = [];
    const first = item.connect(
      "activate",
      (source, ...args) => log.push([source === item, ...args]) && item.disconnect(second),
    );
    const second = item.connect("activate", () => log.push("never"));
    item.connect("activate", () => true);
    expect(item.emit("activate", 7)).toBe(true);
    item.handlerBlock(first);
    item.activate();
    item.handlerUnblock(first);
    item.activate();
    expect(log).toEqual([[true, 7], [true]]);
  });

  it("tell of a property only when it changes, and refuse a wrong name", () => {
    const item = new MenuItem();
    const log = heard(item, "notify::tooltip-text");
    for (const tooltipText of ["a", "a", "b"]) item.set({ tooltipText });
    expect(log).toHaveLength(2);
    expect(() => item.connect("activated", () => {})).toThrow('MenuItem has no signal "activated". It has activate');
    expect(() => new MenuItem({ lable: "a" })).toThrow('has no property "lable"');
  });
});

it("an adjustment keeps its value within its limits, whichever is set first", () => {
  const adjustment = new Adjustment({ value: 500, lower: 200, upper: 900, pageSize: 100 });
  const log = heard(adjustment, "changed", "value_changed");
  expect([adjustment.value, adjustment.set({ value: 1e4 }).value, adjustment.set({ upper: 400 }).value]).toEqual([
    500, 800, 300,
  ]);
  expect(log).toEqual(["value_changed", "changed", "value_changed"]);
  expect(() => (adjustment.value = NaN)).toThrow("takes numbers");
});

it("a progress bar pulses until it is given a fraction, even the same one", () => {
  const bar = new ProgressBar({ fraction: 7 });
  const log = heard(bar, "changed");
  bar.pulse();
  expect([bar.fraction, bar.isPulsing, bar.set({ fraction: 1 }).isPulsing, log.length]).toEqual([1, true, false, 2]);
});

describe("menus", () => {
  it("toggle checks, keep one radio item active, and ignore what is insensitive", () => {
    const check = new CheckMenuItem("c");
    const first = new RadioMenuItem("a");
    const second = new RadioMenuItem({ label: "b", group: first });
    const states = () => [check, first, second].map(({ active }) => +active).join("");
    const seen = [check, second, second, check.set({}), first].map((item, step) => {
      item.sensitive = step !== 4;
      item.activate();
      return states();
    });
    expect(seen).toEqual(["110", "101", "101", "001", "001"]);
  });

  it("hold an item in one place, and reach only what can be chosen", () => {
    const moved = new MenuItem("_Moved");
    const deep = new MenuItem(escapeMnemonic("a_b"));
    const other = new Menu([moved]);
    const menu = new Menu([
      new MenuItem({ submenu: new Menu([deep]) }),
      new SeparatorMenuItem(),
      new MenuItem({ submenu: new Menu([new MenuItem()]), sensitive: false }),
    ]);
    menu.prepend(moved);
    menu.append(new MenuItem({ submenu: menu }));
    expect([[...menu.reachable()].map(({ text }) => text), other.children]).toEqual([["Moved", "a_b"], []]);
  });

  it.each([
    ["<Primary><Shift>z", { key: "Z", ctrlKey: true, shiftKey: true }, "Ctrl+Shift+Z"],
    ["<Control>plus", { key: "+", ctrlKey: true, shiftKey: true }, "Ctrl++"],
    ["<Ctrl>s", { key: "ы", code: "KeyS", ctrlKey: true }, "Ctrl+S"],
    ["<Alt>Left", { key: "ArrowLeft", altKey: true }, "Alt+Left"],
    ["F5", { key: "F5" }, "F5"],
  ])("the accelerator %s matches its keys and no more", (text, press, label) => {
    const accelerator = new Accelerator(text);
    expect([accelerator.matches(press), accelerator.matches({ ...press, metaKey: true }), accelerator.label]).toEqual([
      true,
      false,
      label,
    ]);
  });

  it("use Command on a Mac, and refuse a malformed accelerator", () => {
    expect(new Accelerator("<Primary><Shift>z", { isMac: true }).label).toBe("⇧⌘Z");
    expect(() => new MenuItem({ accelerator: "Ctrl+S" })).toThrow("is no accelerator");
  });
});

it("colours are parsed as CSS and GDK write them", () => {
  const texts = ["#F80", "#ff8800", "#ffff88880000", " rgb(255, 136, 0)", "rgb(100% 136 0 / 1)"];
  expect(texts.map((text) => Color.parse(text).equals(Color.fromBytes(255, 136, 0)))).toEqual(texts.map(() => true));
  expect(
    ["rgba(0,0,255,0.5)", "#00f8", "orange", "#12345", "rgb(1,,2)"].map((text) => Color.parse(text)?.toString()),
  ).toEqual(["#0000ff80", "#0000ff88", undefined, undefined, undefined]);
  expect(() => new Color(255, 0, 0)).toThrow("Color.fromBytes");
});

describe("a catalogue", () => {
  const PO = String.raw`
msgid ""
msgstr "Plural-Forms: nplurals=3; plural=(n==1 ? 0 : n%10>=2 && n%10<=4 "
"&& (n%100<10 || n%100>=20) ? 1 : 2);\n"

#: menu.ts
msgid "Open {name}"
msgstr ""
"Otwórz \"{name}\""

#, fuzzy
msgid "Save"
msgstr "Źle"

msgctxt "verb"
msgid "File"
msgstr "Złóż"

msgid "{count} file"
msgid_plural "{count} files"
msgstr[0] "one"
msgstr[1] "few"
msgstr[2] "many"
`;

  it("reads .po files, with contexts and without what is fuzzy", () => {
    const catalog = Catalog.fromPo(`\uFEFF${PO.replaceAll("\n", "\r\n")}`);
    setCatalog(catalog);
    onTestFinished(() => setCatalog(new Catalog()));
    expect([
      gettext("Open {name}", { name: "$&" }),
      gettext("Save"),
      gettext("File"),
      catalog.pgettext("verb", "File"),
      ngettext("{count} hill", "{count} hills", 2),
    ]).toEqual(['Otwórz "$&"', "Save", "File", "Złóż", "2 hills"]);
    expect(() => Catalog.fromPo('msgid "a"\nmsgstr b')).toThrow("line 2");
    expect(() => new Catalog({}, "alert(1)")).toThrow("malformed");
  });

  it("chooses Polish plurals as Intl does", () => {
    const catalog = Catalog.fromPo(PO);
    const counts = [...Array(250).keys()];
    expect(counts.map((count) => catalog.ngettext("{count} file", "", count))).toEqual(
      counts.map((count) => new Intl.PluralRules("pl").select(count)),
    );
  });
});
