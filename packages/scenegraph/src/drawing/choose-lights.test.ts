import { BoundingSphere } from "@orogen/bounding";
import { Color, Vector3 } from "@orogen/math";
import { Appearance, Box, DirectionalLight, LightState, Node, PointLight, SpotLight } from "@orogen/scenegraph";
import { forSeededNumbers } from "@orogen/tools/property";
import { expect, it } from "vitest";

function chosen(lights, spatial = new Box()) {
  spatial.setRenderState(new LightState({ lights }));
  return Appearance.of(spatial)
    .lightsFor(spatial)
    .map((light) => lights.indexOf(light));
}

const row = (count) =>
  Array.from({ length: count }, (_, at) => new PointLight({ location: new Vector3(10 * at, 0, 0) }));

it("leaves out no light that is brighter at the mesh than one that it takes", () => {
  forSeededNumbers((number) => {
    const place = () => new Vector3(number(20), number(20), number(20));
    const lights = Array.from(
      { length: 20 },
      () =>
        new PointLight({ location: place(), intensity: 2 + number(), linear: 1 + number(), quadratic: 1 + number() }),
    );
    const box = new Box().move(place());
    box.setModelBound(new BoundingSphere(Vector3.ZERO, 3));
    const strengths = lights.map(({ location, intensity, linear, quadratic }) => {
      const away = Math.max(location.distance(box.worldTranslation) - 3, 0);
      return intensity / (1 + linear * away + quadratic * away ** 2);
    });
    const taken = chosen(lights, box);
    expect(taken).toHaveLength(8);
    expect(Math.min(...taken.map((index) => strengths[index]))).toBeGreaterThanOrEqual(
      Math.max(...strengths.filter((_, index) => !taken.includes(index))) - 1e-12,
    );
  });
});

it("takes the nearest of lights that do not fade, and the sun", () => {
  for (const spatial of [new Box(), new Node()])
    expect(chosen([...row(12), new DirectionalLight()], spatial.move(110, 0, 0))).toEqual([5, 6, 7, 8, 9, 10, 11, 12]);
});

it("passes over what is black, off or aimed away, but not a cone that grazes the mesh", () => {
  const spot = (x) => new SpotLight({ location: new Vector3(x, 2, 0), angle: 0.1, intensity: 9 });
  const lights = [
    new PointLight({ color: Color.BLACK }),
    new PointLight({ enabled: false }),
    spot(3),
    spot(0.6),
    ...row(8),
  ];
  expect(chosen(lights)).toEqual([3, 4, 5, 6, 7, 8, 9, 10]);
  expect(chosen(lights.slice(0, 9))).toEqual([0, 2, 3, 4, 5, 6, 7, 8]);
});
