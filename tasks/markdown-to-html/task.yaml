name: markdown-to-html
difficulty: hard
description: |
  Render a defined subset of Markdown as safe HTML.

  Implement `render(markdown)` in `src/render.js`. Lines end in LF or CRLF. Return the blocks joined by
  "\n", with no final newline. A line that is empty or only spaces ends any block but a code block, and
  the start of any other block ends a paragraph.

  Blocks, whose markers start in the first column:
  - One to six `#` and a space: `<h1>text</h1>` to `<h6>`, the text trimmed.
  - A line of three or more `-` and nothing else: `<hr>`.
  - Three backticks and an optional language word open a code block, which runs to a line of exactly three
    backticks or to the end: `<pre><code class="language-js">lines</code></pre>`, with no class if there is
    no language. Its lines are joined by "\n", escaped and otherwise untouched.
  - Consecutive lines that start with `>`: drop the `>` and at most one space from each, render the rest as
    a document and wrap it in `<blockquote>` and `</blockquote>`.
  - Consecutive items that start with `- `, or with digits and `. `: `<ul><li>a</li><li>b</li></ul>`, or the
    same with `<ol>`. A change of kind starts a new list. An item's text is trimmed and inline only. The lines
    indented by two spaces that follow an item lose those two spaces, are rendered as a document, and go
    straight after its text: `<li>a<ul><li>b</li></ul></li>`.
  - Other consecutive lines, each trimmed and joined by one space: `<p>text</p>`.

  Inline text in headings, items and paragraphs, read from left to right:
  - A backslash before one of \ ` * [ ] # gives that character literally. Any other backslash stays.
  - Text between two backticks: `<code>text</code>`, escaped, with no markup or backslash escapes inside.
  - `**text**` is `<strong>` and `*text*` is `<em>`. The text is not empty, neither starts nor ends with a space,
    and may hold other markup, the other of these two included. Three asterisks in a row never occur.
  - `[text](url)`: `<a href="url">text</a>`. The text may hold other markup but no bracket. The URL has no spaces or
    parentheses, and no markup applies in it. If it starts with `javascript:`, in any case, render the text alone.
  - A marker with no partner is ordinary text.

  Everywhere, attributes included, `&`, `<`, `>` and `"` become `&amp;`, `&lt;`, `&gt;` and `&quot;`.

  Use the standard library alone; the code must run on Node 20. `node --test` runs the visible tests.
test_command: node --test
verify_command: node --test test/hidden.test.js
timeout: 900
test_timeout: 180
