export class StoreError extends Error {
  name = 'StoreError';

  constructor(code, message, options) {
    super(message, options);
    this.code = code;
  }
}
