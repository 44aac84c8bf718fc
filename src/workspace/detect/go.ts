import type { Commands, Ecosystem, Project } from './types.ts';

async function detect({ top, text }: Project): Promise<Commands | undefined> {
  if (top.has('go.work')) {
    // `./...` stops at each module's edge, so the workspace's modules are named one by one.
    const test = "go test $(go list -m -f '{{.Path}}/...')";
    return {
      kind: 'go',
      setup: top.has('vendor') ? undefined : 'go mod download',
      test,
      evidence: 'go.work',
      holdsMembers: true,
    };
  }
  const manifest = await text('go.mod');
  if (manifest === undefined) return undefined;
  const downloads = /^\s*require\b/m.test(manifest) && !top.has('vendor');
  return { kind: 'go', setup: downloads ? 'go mod download' : undefined, test: 'go test ./...', evidence: 'go.mod' };
}

export const go: Ecosystem = {
  sources: /\.go$/,
  programs: /^(go|gotestsum|ginkgo)$/,
  dependencyFiles: /(^|\/)go\.(mod|sum|work|work\.sum)$/,
  detect,
};
