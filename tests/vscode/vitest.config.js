export default {
  test: { include: ["tests/vscode/*.trial.js"], globalSetup: "tests/vscode/install.js", testTimeout: 300_000 },
};
