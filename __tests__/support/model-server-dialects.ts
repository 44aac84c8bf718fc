// The four model APIs that the scripted model speaks.

let serial = 0;
const id = (prefix) => `${prefix}_${++serial}`;
const list = (value) => (Array.isArray(value) ? value : []);
const openaiError = (_, [message, , code]) => ({ error: { message, type: code, param: null, code } });

// A dialect reads the offered tools and the number of tool results from a request, and renders
// a step ({ call } or { text }, plus usage) as `whole` (plain JSON) and `events` (SSE).
const anthropic = {
  path: /\/messages$/,
  tools: (body) => list(body.tools),
  results: (body) =>
    list(body.messages)
      .flatMap((m) => list(m.content))
      .filter((c) => c.type === 'tool_result').length,
  error: (_, [message, type]) => ({ type: 'error', error: { type, message } }),
  render({ call, text, usage: u }, model) {
    const block = call
      ? { type: 'tool_use', id: id('toolu'), name: call.name, input: call.args }
      : { type: 'text', text };
    const usage = {
      input_tokens: u.input - u.cached - u.written, // excludes cache reads and writes
      cache_read_input_tokens: u.cached,
      cache_creation_input_tokens: u.written,
      output_tokens: u.output,
    };
    const stop = { stop_reason: call ? 'tool_use' : 'end_turn', stop_sequence: null };
    const whole = { id: id('msg'), type: 'message', role: 'assistant', model, content: [block], ...stop, usage };
    const delta = call
      ? { type: 'input_json_delta', partial_json: JSON.stringify(call.args) }
      : { type: 'text_delta', text };
    const events = [
      {
        type: 'message_start',
        message: { ...whole, content: [], stop_reason: null, usage: { ...usage, output_tokens: 1 } },
      },
      { type: 'content_block_start', index: 0, content_block: { ...block, ...(call ? { input: {} } : { text: '' }) } },
      { type: 'content_block_delta', index: 0, delta },
      { type: 'content_block_stop', index: 0 },
      { type: 'message_delta', delta: stop, usage },
      { type: 'message_stop' },
    ];
    return { whole, events };
  },
};

const responses = {
  path: /\/responses$/,
  // Newer Codex models send their tools inside `input`, possibly grouped in namespaces.
  tools: (body) =>
    [...list(body.tools), ...list(body.input).flatMap((item) => list(item.tools))].flatMap((tool) =>
      tool.type === 'namespace' ? tool.tools.map((inner) => ({ ...inner, namespace: tool.name })) : [tool],
    ),
  results: (body) => list(body.input).filter((item) => item.type?.endsWith('_call_output')).length,
  error: openaiError,
  render({ call, text, usage: u }, model) {
    const target = call && { call_id: id('call'), name: call.name, namespace: call.namespace };
    let item = {
      type: 'message',
      id: id('msg'),
      role: 'assistant',
      content: [{ type: 'output_text', text, annotations: [] }],
    };
    if (typeof call?.args === 'string') item = { type: 'custom_tool_call', id: id('ctc'), ...target, input: call.args };
    else if (call) item = { type: 'function_call', id: id('fc'), ...target, arguments: JSON.stringify(call.args) };
    item.status = 'completed';
    const usage = {
      input_tokens: u.input,
      input_tokens_details: { cached_tokens: u.cached },
      output_tokens: u.output,
      output_tokens_details: { reasoning_tokens: u.reasoning },
      total_tokens: u.input + u.output,
    };
    const whole = {
      id: id('resp'),
      object: 'response',
      created_at: 1,
      model,
      status: 'completed',
      output: [item],
      usage,
    };
    const events = [
      { type: 'response.created', response: { ...whole, status: 'in_progress', output: [], usage: null } },
      { type: 'response.output_item.added', output_index: 0, item: call ? item : { ...item, content: [] } },
      ...(call
        ? []
        : [{ type: 'response.output_text.delta', item_id: item.id, output_index: 0, content_index: 0, delta: text }]),
      { type: 'response.output_item.done', output_index: 0, item },
      { type: 'response.completed', response: whole },
    ];
    return { whole, events: events.map((event, sequence_number) => ({ ...event, sequence_number })) };
  },
};

const chat = {
  path: /\/chat\/completions$/,
  tools: (body) => list(body.tools).map((tool) => tool.function ?? tool.custom),
  results: (body) => list(body.messages).filter((m) => m.role === 'tool').length,
  error: openaiError,
  render({ call, text, usage: u }, model) {
    const fn = call && { name: call.name, arguments: JSON.stringify(call.args) };
    const message = call
      ? { role: 'assistant', content: null, tool_calls: [{ index: 0, id: id('call'), type: 'function', function: fn }] }
      : { role: 'assistant', content: text };
    const finish_reason = call ? 'tool_calls' : 'stop';
    const usage = {
      prompt_tokens: u.input,
      prompt_tokens_details: { cached_tokens: u.cached },
      completion_tokens: u.output,
      completion_tokens_details: { reasoning_tokens: u.reasoning },
      total_tokens: u.input + u.output,
    };
    const chunk = { id: id('chatcmpl'), object: 'chat.completion.chunk', created: 1, model };
    const whole = { ...chunk, object: 'chat.completion', choices: [{ index: 0, message, finish_reason }], usage };
    const events = [
      { ...chunk, choices: [{ index: 0, delta: message, finish_reason: null }] },
      { ...chunk, choices: [{ index: 0, delta: {}, finish_reason }] },
      { ...chunk, choices: [], usage },
      '[DONE]',
    ];
    return { whole, events };
  },
};

const gemini = {
  path: /:(streamG|g)enerateContent$/,
  tools: (body) => list(body.tools).flatMap((tool) => list(tool.functionDeclarations)),
  results: (body) =>
    list(body.contents)
      .flatMap((c) => list(c.parts))
      .filter((p) => p.functionResponse).length,
  error: (code, [message, , , status]) => ({ error: { code, message, status } }),
  render({ call, text, usage: u }, model) {
    const part = call ? { functionCall: { name: call.name, args: call.args } } : { text };
    const whole = {
      candidates: [{ index: 0, content: { role: 'model', parts: [part] }, finishReason: 'STOP' }],
      modelVersion: model,
      usageMetadata: {
        promptTokenCount: u.input,
        cachedContentTokenCount: u.cached,
        candidatesTokenCount: u.output - u.reasoning, // excludes thoughts
        thoughtsTokenCount: u.reasoning,
        totalTokenCount: u.input + u.output,
      },
    };
    return { whole, events: [whole] };
  },
};

export const DIALECTS = [anthropic, responses, chat, gemini];
