import { Dialog, type JsonSchema, MessageDialog, SchemaForm } from "../index.js";

export const SCHEMA: JsonSchema = {
  properties: {
    size: { format: "size", unit: "posts", default: 513, description: "Width and height" },
    relief: {
      type: "number",
      unit: "m",
      minimum: 1,
      maximum: 1e6,
      default: 1800,
      description: "From the lowest to the highest",
    },
    octaves: { type: "integer", minimum: 1, maximum: 12, default: 8 },
    seaLevel: { type: "number", unit: "m", minimum: -1e5, maximum: 1e5, description: "Draws water below this height" },
    climate: { enum: ["temperate", "desert", "barren"], default: "temperate" },
    tileable: { type: "boolean", default: false },
    water: { type: "string", format: "color", default: "#3584e4" },
    curve: {
      type: "array",
      default: [
        [0, 0],
        [1, 1],
      ],
      description: "Pairs of an old and a new height",
    },
  },
};

export async function showDialog(say: (text: string) => void): Promise<void> {
  const dialog = new Dialog({ title: "Properties", defaultWidth: 520, defaultResponse: "ok" });
  const form = dialog.contentArea.append(new SchemaForm(SCHEMA));
  form.connect("changed", () => dialog.setResponseSensitive("ok", form.isValid));
  dialog.addButton("_Cancel", "cancel");
  dialog.addButton("_Apply", "ok");
  const response = await dialog.run();
  say(response === "ok" ? JSON.stringify(form.values) : `Answered ${response}`);
}

export async function showMessage(say: (text: string) => void): Promise<void> {
  const secondaryText = "Changes that are not saved will be lost.";
  const dialog = new MessageDialog({
    messageType: "question",
    text: "Save the changes?",
    secondaryText,
    buttons: "cancel",
  });
  dialog.addButton("_Discard", "no").addCssClass("destructive-action");
  dialog.addButton("_Save", "yes");
  dialog.defaultResponse = "yes";
  say(`Answered ${await dialog.run()}`);
}
