// A native operator: orogen apply sharpen dem.tif out.tif --plugin sharpen.js
export const apiVersion = 1;

export default ({ defineOperator, numberParameter, smooth }) => ({
  operators: [
    defineOperator({
      id: "sharpen",
      title: "Sharpen",
      description: "Makes ridges crisper and gullies deeper",
      reach: "global",
      parameters: {
        amount: numberParameter({ description: "How much detail to add", min: 0, max: 5, default: 1 }),
      },
      run(field, { amount }) {
        const blurred = smooth(field, { radius: 4 }).data;
        return field.with({ data: field.data.map((height, post) => height + amount * (height - blurred[post])) });
      },
    }),
  ],
});
