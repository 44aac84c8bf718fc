import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  listBuiltinTasks,
  readBuiltinTask
} from "./chunk-4WTHFZYK.js";
import "./chunk-C3IAPWYF.js";
import {
  renderTable
} from "./chunk-HBYJQ6XF.js";
import "./chunk-AVY7H4GY.js";
import {
  examples,
  formatOption,
  print,
  printJson
} from "./chunk-MD3NMZMT.js";
import "./chunk-ZLRVVXF5.js";

// src/cli/commands/tasks.ts
function register(program) {
  const tasks = program.command("tasks").description("list and show the built-in tasks").addHelpText("after", examples("patchrace tasks list", "patchrace tasks show lru-cache"));
  tasks.command("list").description("list the built-in tasks").addOption(formatOption("terminal", "json")).addHelpText("after", examples("patchrace tasks list --format json")).action(list);
  tasks.command("show").description("print a built-in task's prompt and starting files").argument("<name>", "a name from `patchrace tasks list`").addOption(formatOption("terminal", "json")).addHelpText("after", examples("patchrace tasks show lru-cache")).action(show);
}
async function list({ format }) {
  const overviews = (await listBuiltinTasks()).map(overview);
  if (format === "json") {
    printJson(overviews);
    return;
  }
  const rows = overviews.map(({ name, difficulty, language, summary }) => [name, difficulty, language, summary]);
  print(renderTable({ header: ["Task", "Difficulty", "Language", "Summary"], rows }));
}
async function show(name, { format }) {
  const task = await readBuiltinTask(name);
  const { description, test_command, timeout, allowed_paths, files = {} } = task;
  const about = overview(task);
  if (format === "json") {
    printJson({ ...about, description, test_command, timeout, allowed_paths, files });
    return;
  }
  const sections = [
    `${name} (${about.difficulty}, ${about.language})`,
    description.trimEnd(),
    ["Starting files:", ...Object.keys(files)].join("\n  "),
    `Run it:
  patchrace run --builtin ${name} --agent claude --agent codex`
  ];
  print(sections.join("\n\n"));
}
function overview({ name, difficulty = "unrated", description, files = {} }) {
  const [summary = ""] = description.split("\n");
  return { name, difficulty, language: "package.json" in files ? "JavaScript" : "Python", summary };
}
export {
  register
};
