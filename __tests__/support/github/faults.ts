// Replies for `github.fail`.
const reply = (status, message, headers = {}) => ({ status, headers, body: { message } });

export const BAD_GATEWAY = reply(502, 'Server Error');

/** The request takes effect, and its answer is lost. */
export const LOST_ANSWER = { ...BAD_GATEWAY, afterApplying: true };
export const DROPPED_CONNECTION = { hangUp: true, afterApplying: true };

export const FORBIDDEN = reply(403, 'Resource not accessible by integration', { 'x-ratelimit-remaining': '999' });

export function secondaryRateLimit(status = 403) {
  return reply(status, 'You have exceeded a secondary rate limit.', { 'retry-after': '1' });
}

export function primaryRateLimit(secondsUntilReset) {
  return reply(403, 'API rate limit exceeded for installation.', {
    'x-ratelimit-remaining': '0',
    'x-ratelimit-reset': String(Math.floor(Date.now() / 1000) + secondsUntilReset),
  });
}
