export default { test: { include: ["tests/{unit,wasm}/*.test.ts"], testTimeout: 180_000 } };
