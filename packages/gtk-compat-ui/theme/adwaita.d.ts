// TypeScript checks that an import exists, even one of a style sheet.
export {};
