import { numberParameter, type Parameter } from "@orogen/heightmap";

export const latitudeParameter = (description: string): Parameter<number, undefined> =>
  numberParameter({ description, unit: "degrees", min: -90, max: 90 });

export const longitudeParameter = (description: string): Parameter<number, undefined> =>
  numberParameter({ description, unit: "degrees", min: -360, max: 360 });
