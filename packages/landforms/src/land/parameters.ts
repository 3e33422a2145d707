import { numberParameter, type Parameter } from "@orogen/heightmap";

/** A length whose default follows the land. */
export const lengthParameter = (description: string): Parameter<number, undefined> =>
  numberParameter({ description, unit: "m", min: 0.001, max: 1e6 });

export const levelParameter = (description: string): Parameter<number, undefined> =>
  numberParameter({ description, unit: "m", min: -1e5, max: 1e5 });

export const seaParameter = (description: string): Parameter<number, undefined> =>
  levelParameter(`${description}; by default 0, on land that lies both above and below that`);

export const shareParameter = (description: string, usual: number): Parameter<number> =>
  numberParameter({ description, min: 0, max: 1, default: usual });

/** A multiple of what is natural. */
export const amountParameter = (description: string): Parameter<number> =>
  numberParameter({ description, min: 0, max: 3, default: 1 });

export const bearingParameter = (description: string, usual: number): Parameter<number> =>
  numberParameter({
    description: `${description}, clockwise from north`,
    unit: "degrees",
    min: 0,
    max: 360,
    default: usual,
  });
