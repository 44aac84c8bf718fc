import { createHash } from 'node:crypto';
import type { Sample } from './corpus.ts';
import { DIALECTS, type Dialect } from './dialects.ts';

const NOT_THE_PRODUCT =
  /(^|\/)(\.|(examples?|samples?|docs?|bench\w*|scripts?|fixtures?|testdata|vendor|playground|\w*templates?)[/-])|\.d\.ts$/i;
const TESTS = /(^|\/)(__tests__|[\w.-]*tests?|testing|specs?)\//i;
const GENERATED = /generated/i;
const MOST_TRIES = 30;
const SIZES = { least: 30, most: 2000 };

export interface Victim {
  path: string;
  text: string;
  /** Its text in the base. */
  base: string;
}

/** Picks the files of a sample that a spoiler damages. The same sample and spoiler always get the same ones. */
export class Victims {
  readonly dialect: Dialect;
  readonly #sample: Sample;
  readonly #seed: string;
  #draws = 0;

  constructor(sample: Sample, spoiler: string) {
    const dialect = DIALECTS[sample.row.language];
    if (dialect === undefined) throw new Error(`There are no spoilers for ${sample.row.language}.`);
    this.dialect = dialect;
    this.#sample = sample;
    this.#seed = sample.row.head + spoiler;
  }

  pick<Item>(items: readonly Item[]): Item | undefined {
    this.#draws += 1;
    return items[createHash('sha256').update(`${this.#seed}${this.#draws}`).digest().readUInt32BE() % items.length];
  }

  token(length: number): string {
    return createHash('sha512').update(this.#seed).digest('base64').replace(/\W/g, '').slice(0, length);
  }

  /** Product code that the change does not touch. */
  unrelated(fits: (text: string) => boolean = () => true): Promise<Victim | undefined> {
    const touched = new Set(this.#sample.files.map(({ path }) => path));
    return this.find(
      (path) => this.#isProduct(path) && !touched.has(path),
      (text) => isOfUsualSize(text) && fits(text),
    );
  }

  /** Product code, from among the change's own files if one fits. */
  product(fits: (text: string) => boolean = () => true): Promise<Victim | undefined> {
    return this.#preferringTouched((path) => this.#isProduct(path), fits);
  }

  /** A test file: half of the time one that the change touches, if it has any. */
  test(fits: (text: string) => boolean): Promise<Victim | undefined> {
    const isTest = (path: string): boolean =>
      this.dialect.test.test(path) && !NOT_THE_PRODUCT.test(path) && !this.#isNew(path);
    return this.pick([true, false]) === true ? this.#preferringTouched(isTest, fits) : this.find(isTest, fits);
  }

  async find(isCandidate: (path: string) => boolean, fits: (text: string) => boolean): Promise<Victim | undefined> {
    const renamed = new Set(this.#sample.files.filter(({ status }) => status === 'renamed').map(({ path }) => path));
    const candidates = (await this.#sample.paths()).filter((path) => isCandidate(path) && !renamed.has(path));
    const tries = [...new Set(Array.from({ length: MOST_TRIES }, () => this.pick(candidates) ?? []).flat())];
    const files = await this.#sample.head.read(tries);
    const found = tries
      .map((path) => ({ path, text: files.get(path)?.toString() ?? '' }))
      .find(({ text }) => text !== '' && !GENERATED.test(text.slice(0, 300)) && fits(text));
    return found && { ...found, base: (await this.#sample.base.read([found.path])).get(found.path)?.toString() ?? '' };
  }

  async #preferringTouched(
    isCandidate: (path: string) => boolean,
    fits: (text: string) => boolean,
  ): Promise<Victim | undefined> {
    const touched = new Set(this.#sample.files.map(({ path }) => path));
    return (await this.find((path) => touched.has(path) && isCandidate(path), fits)) ?? this.find(isCandidate, fits);
  }

  #isProduct(path: string): boolean {
    return (
      this.dialect.source.test(path) &&
      ![this.dialect.test, TESTS, NOT_THE_PRODUCT].some((pattern) => pattern.test(path))
    );
  }

  #isNew(path: string): boolean {
    return this.#sample.files.some((file) => file.path === path && file.status === 'added');
  }
}

function isOfUsualSize(text: string): boolean {
  const lines = text.split('\n').filter((line) => /^\s*[^\s/*#]/.test(line)).length;
  return lines >= SIZES.least && text.split('\n').length <= SIZES.most;
}
