import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { BoundedOutput } from '../../src/process/bounded-output.ts';
import { LineSplitter } from '../../src/process/line-splitter.ts';

/** Feeds the text in chunks through one reused buffer, as a pipe's reader does. */
function feed(sink, text, size) {
  const bytes = Buffer.from(text);
  const chunk = Buffer.alloc(size);
  for (let start = 0; start < bytes.length; start += size) sink.write(chunk.subarray(0, bytes.copy(chunk, 0, start)));
}

test('lines are the same however the bytes are chunked', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'é', '😀', '\n', '\r\n'), maxLength: 60 });
  const property = fc.property(text, fc.integer({ min: 1, max: 40 }), (input, size) => {
    const lines = [];
    const splitter = new LineSplitter((line) => lines.push(line));
    feed(splitter, input, size);
    splitter.end();
    const expected = input.split(/\r?\n/);
    expect(lines).toEqual(expected.at(-1) === '' ? expected.slice(0, -1) : expected);
  });
  fc.assert(property, { seed: 1 });
});

test('output up to a mebibyte is kept whole', () => {
  const output = new BoundedOutput();
  const text = `x${'é'.repeat(512 * 1024 - 1)}x`;
  feed(output, text, 65_521);
  expect(output.text() === text).toBe(true);
});

test('longer output keeps whole lines from its start and its end', () => {
  const text = Array.from({ length: 300_000 }, (_, index) => `é ${index}\n`).join('');
  const property = fc.property(fc.integer({ min: 1000, max: 3_000_000 }), (size) => {
    const output = new BoundedOutput();
    feed(output, text, size);
    const [head, tail] = output.text().split('[… output left out …]');
    expect([text.startsWith(head), text.endsWith(tail)]).toEqual([true, true]);
    expect(Buffer.byteLength(head + tail) / 1024).toBeCloseTo(1024, 0);
  });
  fc.assert(property, { seed: 1, numRuns: 10 });
});
