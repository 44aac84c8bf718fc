import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);

// src/gate/rule-settings.ts
async function checkRules({ rubric }) {
  if (rubric?.rules === void 0) return;
  const { checkRuleNames } = await import("./assess-Z7AJPQAI.js");
  await checkRuleNames(Object.keys(rubric.rules));
}

export {
  checkRules
};
