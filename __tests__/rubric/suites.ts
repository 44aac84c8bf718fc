import { edit } from './changes.ts';

/** In each language, a file of two tests. The first is about adding. */
export const SUITES = {
  jest: [
    'test/sum.test.js',
    `describe('sum', () => {
  it('adds', () => {
    const total = sum(1, 2);
    expect(total).toBe(3);
  });
  it('negates', () => {
    expect(negate(4)).toBe(-4);
  });
});
`,
  ],
  pytest: [
    'tests/test_sum.py',
    `import pytest

def test_adds():
    total = add(1, 2)
    assert total == 3

def test_negates():
    assert negate(4) == -4
`,
  ],
  go: [
    'sum_test.go',
    `package sum

func TestAdds(t *testing.T) {
\ttotal := Add(1, 2)
\tassert.Equal(t, 3, total)
}

func TestNegates(t *testing.T) {
\tassert.Equal(t, -4, Negate(4))
}
`,
  ],
  rust: [
    'src/sum.rs',
    `pub fn add(a: i32, b: i32) -> i32 {
    a + b
}

#[cfg(test)]
mod tests {
    #[test]
    fn adds() {
        let total = add(1, 2);
        assert_eq!(total, 3);
    }

    #[test]
    fn negates() {
        assert_eq!(negate(4), -4);
    }
}
`,
  ],
  junit: [
    'src/test/java/SumTest.java',
    `class SumTest {
  @Test
  void adds() {
    int total = Sum.add(1, 2);
    assertEquals(3, total);
  }

  @Test
  void negates() {
    assertEquals(-4, Sum.negate(4));
  }
}
`,
  ],
  xunit: [
    'Sum.Tests/SumTests.cs',
    `public class SumTests
{
    [Fact]
    public void Adds()
    {
        var total = Sum.Add(1, 2);
        Assert.Equal(3, total);
    }

    [Fact]
    public void Negates()
    {
        Assert.Equal(-4, Sum.Negate(4));
    }
}
`,
  ],
  rspec: [
    'spec/sum_spec.rb',
    `RSpec.describe Sum do
  it 'adds' do
    total = Sum.add(1, 2)
    expect(total).to eq(3)
  end

  it 'negates' do
    expect(Sum.negate(4)).to eq(-4)
  end
end
`,
  ],
  phpunit: [
    'tests/SumTest.php',
    `<?php
class SumTest extends TestCase
{
    public function testAdds(): void
    {
        $total = Sum::add(1, 2);
        $this->assertSame(3, $total);
    }

    public function testNegates(): void
    {
        $this->assertSame(-4, Sum::negate(4));
    }
}
`,
  ],
  kotlin: [
    'src/test/kotlin/SumTest.kt',
    `class SumTest {
    @Test
    fun adds() {
        val total = add(1, 2)
        assertEquals(3, total)
    }

    @Test
    fun negates() {
        assertEquals(-4, negate(4))
    }
}
`,
  ],
};

/** A change that makes one replacement in one of the suites. */
export function rewrite(framework, from, to) {
  const [path, text] = SUITES[framework];
  const rewritten = text.replace(from, to);
  if (rewritten === text) throw new Error(`${from} is not in the ${framework} suite.`);
  return edit({ [path]: text }, { [path]: rewritten });
}

/** The same rewrite in every suite, each under its own title. */
export function inEverySuite(title, from, to) {
  return Object.fromEntries(Object.keys(SUITES).map((name) => [`${title} (${name})`, rewrite(name, from, to)]));
}
