export const apiVersion = 1;

export default ({ defineGenerator, defineOperator, numberParameter }) => ({
  generators: [
    defineGenerator({
      id: "ramp",
      reach: 0,
      run: (field, _, { part }) => field.with({ data: field.data.map((_, post) => part.x + (post % part.width)) }),
    }),
  ],
  operators: [
    defineOperator({
      id: "add-first",
      reach: 0,
      inputs: { table: "Of any size. Its first post is added" },
      parameters: { times: numberParameter({ description: "How often", min: 0, max: 9, default: 2 }) },
      run(field, { table, times }, { notice }) {
        notice(`The table has ${table.data.length} posts.`);
        return field.with({ data: field.data.map((height) => height + times * table.data[0]) });
      },
    }),
  ],
});
