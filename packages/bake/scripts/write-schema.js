import { writeFileSync } from "node:fs";
import { builtInsWithLandforms } from "@orogen/landforms";
import { recipeJsonSchema } from "@orogen/recipe";

const schema = recipeJsonSchema(builtInsWithLandforms);
writeFileSync(new URL("../dist/schema.json", import.meta.url), `${JSON.stringify(schema, null, 2)}\n`);
