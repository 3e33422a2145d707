export default { base: "./", server: { host: "127.0.0.1" } };
