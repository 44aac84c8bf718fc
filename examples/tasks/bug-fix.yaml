# Fix a bug that a committed test already shows. Every test that fails at the start has to pass.
#   patchrace run bug-fix.yaml --agent claude --agent codex
name: fix-empty-cart-total
description: |
  `cartTotal([])` in src/cart.js throws a TypeError. An empty cart should cost 0.
  test/cart.test.js shows the failure. Fix the cause, and keep the function's signature.
setup_command: npm ci
test_command: npm test
lint_command: npm run lint
allowed_paths: [src/**, test/**]
timeout: 600
