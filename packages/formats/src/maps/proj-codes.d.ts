declare module "@esri/proj-codes" {
  const codes: { lookup(code: number): { wkt: string } | undefined };
  export default codes;
}
