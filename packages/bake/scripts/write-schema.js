import { writeFileSync } from "node:fs";
import { recipeJsonSchema } from "@orogen/recipe";
import { fullCatalog } from "../dist/index.js";

const schema = recipeJsonSchema(fullCatalog);
writeFileSync(new URL("../dist/schema.json", import.meta.url), `${JSON.stringify(schema, null, 2)}\n`);
