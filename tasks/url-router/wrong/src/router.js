// Wrong: the first route added wins, and literal text is read as a regular expression.
export class Router {
  #routes = [];

  add(method, pattern, handler) {
    const source = pattern.replace(/\*(\w+)/, '(?<$1>.+)').replace(/:(\w+)/g, '(?<$1>[^/]+)');
    this.#routes.push({ method, expression: new RegExp(`^${source}$`), handler });
    return this;
  }

  match(method, url) {
    const route = this.#routes.find((each) => each.method === method && each.expression.test(url));
    return route
      ? { status: 200, handler: route.handler, params: { ...route.expression.exec(url).groups } }
      : { status: 404 };
  }
}

export function buildPath(pattern, params) {
  return pattern.replace(/[:*](\w+)/g, (_, name) => params[name]);
}
