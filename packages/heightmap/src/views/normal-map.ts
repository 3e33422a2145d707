import { gradientsOf } from "../analysis/gradient-kernel.js";
import { choiceParameter, numberParameter } from "../definition/parameters.js";
import { defineView } from "../definition/view.js";
import { paintPosts } from "./paint.js";

/** Unit normals as colours: red is east, blue is up, and level ground is (128, 128, 255). */
export const normalMap = defineView({
  id: "normals",
  title: "Normal map",
  description: "The ground's normals as colours, for a game engine",
  reach: 1,
  parameters: {
    green: choiceParameter({
      description: "North for OpenGL, Unity and Godot; south for DirectX and Unreal",
      choices: ["north", "south"],
      default: "north",
    }),
    strength: numberParameter({ description: "Multiplies the heights first", min: 0, max: 1e6, default: 1 }),
  },
  run(field, { green, strength }) {
    const { east, south } = gradientsOf(field);
    return paintPosts(field, (post, pixels, at) => {
      const x = -east[post]! * strength;
      const y = (green === "north" ? south[post]! : -south[post]!) * strength;
      const scale = 127.5 / Math.sqrt(x * x + y * y + 1);
      pixels[at] = 127.5 + x * scale;
      pixels[at + 1] = 127.5 + y * scale;
      pixels[at + 2] = 127.5 + scale;
    });
  },
});
