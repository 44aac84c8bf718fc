export const REPOSITORY = 'acme/shop';
export const BOT = 'github-actions[bot]';

export const TOKENS = {
  write: 'ghs_dummyWrite0000000000',
  readOnly: 'ghs_dummyReadOnly0000000',
  personal: 'ghp_dummyPersonal0000000',
  /** What actions/checkout leaves behind, when a test wants to tell it from the step's own. */
  checkout: 'ghs_dummyCheckout0000000',
  expired: 'ghs_dummyExpired00000000',
};

export const ACCOUNTS = {
  [TOKENS.write]: { login: BOT, writes: true },
  [TOKENS.checkout]: { login: BOT, writes: true },
  [TOKENS.readOnly]: { login: BOT, writes: false },
  [TOKENS.personal]: { login: 'maintainer', writes: true, isUser: true },
};

/** Any other login is no user at all. */
export const ROLES = { maintainer: 'maintain', writer: 'write', triager: 'triage', stranger: 'read' };
