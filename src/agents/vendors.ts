// The providers that a multi-provider CLI can be pointed at, so that it gets the chosen one's key and no other.
import type { Environment } from '../support/context.ts';
import { firstSet } from './provider.ts';

export interface Vendor {
  id: string;
  keyNames: [string, ...string[]];
  baseUrlNames: string[];
  hosts: string[];
  /** Matches the names of its own models. */
  models?: RegExp;
}

const VENDORS: Vendor[] = [
  {
    id: 'anthropic',
    keyNames: ['ANTHROPIC_API_KEY'],
    baseUrlNames: ['ANTHROPIC_BASE_URL', 'ANTHROPIC_API_BASE'],
    hosts: ['api.anthropic.com'],
    models: /^(claude|sonnet|opus|haiku)/,
  },
  {
    id: 'openai',
    keyNames: ['OPENAI_API_KEY'],
    baseUrlNames: ['OPENAI_BASE_URL', 'OPENAI_API_BASE'],
    hosts: ['api.openai.com'],
    models: /^(gpt|chatgpt|codex|o\d|4o)/,
  },
  {
    id: 'google',
    keyNames: ['GEMINI_API_KEY', 'GOOGLE_GENERATIVE_AI_API_KEY'],
    baseUrlNames: ['GOOGLE_GEMINI_BASE_URL', 'GEMINI_API_BASE'],
    hosts: ['generativelanguage.googleapis.com'],
    models: /^(gemini|flash)/,
  },
  { id: 'openrouter', keyNames: ['OPENROUTER_API_KEY'], baseUrlNames: [], hosts: ['openrouter.ai'] },
  {
    id: 'deepseek',
    keyNames: ['DEEPSEEK_API_KEY'],
    baseUrlNames: [],
    hosts: ['api.deepseek.com'],
    models: /^deepseek/,
  },
  { id: 'xai', keyNames: ['XAI_API_KEY'], baseUrlNames: [], hosts: ['api.x.ai'], models: /^grok/ },
  {
    id: 'mistral',
    keyNames: ['MISTRAL_API_KEY'],
    baseUrlNames: [],
    hosts: ['api.mistral.ai'],
    models: /^(mi|code|dev)stral/,
  },
  { id: 'groq', keyNames: ['GROQ_API_KEY'], baseUrlNames: [], hosts: ['api.groq.com'] },
];

export const VENDOR_KEY_NAMES = VENDORS.map(({ keyNames }) => keyNames[0]);
export const VENDOR_HOSTS = VENDORS.flatMap(({ hosts }) => hosts);

/** The vendor of `vendor/model` or of a well-known model. One that is not listed has the usual name for its key. */
export function vendorOfModel(model: string): Vendor | undefined {
  const [prefix = '', ...rest] = model.toLowerCase().split('/');
  if (rest.length === 0) return VENDORS.find(({ models }) => models?.test(prefix));
  const id = prefix === 'gemini' ? 'google' : prefix;
  const unlisted: Vendor = {
    id,
    keyNames: [`${id.toUpperCase().replace(/\W/g, '_')}_API_KEY`],
    baseUrlNames: [],
    hosts: [],
  };
  return VENDORS.find((vendor) => vendor.id === id) ?? unlisted;
}

/** The model's vendor or, with no model, the first whose key is set. */
export function chooseVendor(model: string | undefined, env: Environment): Vendor | undefined {
  return model === undefined ? VENDORS.find(({ keyNames }) => firstSet(env, keyNames)) : vendorOfModel(model);
}
