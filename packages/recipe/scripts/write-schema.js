import { writeFileSync } from "node:fs";
import { recipeJsonSchema } from "../dist/index.js";

writeFileSync(new URL("../dist/schema.json", import.meta.url), `${JSON.stringify(recipeJsonSchema(), null, 2)}\n`);
