declare module "delatin" {
  export default class Delatin {
    constructor(heights: ArrayLike<number>, width: number, height: number);
    readonly triangles: number[];
    run(maxError: number): void;
  }
}
