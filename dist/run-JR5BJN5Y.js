import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  addRaceFlags,
  runRaceCommand
} from "./chunk-KLR6QQRW.js";
import "./chunk-LL7DAVLY.js";
import "./chunk-ANX5C3UK.js";
import "./chunk-SFK54HBI.js";
import "./chunk-GOTDHLRG.js";
import "./chunk-XUJNY5PU.js";
import "./chunk-OHLTOZFX.js";
import "./chunk-B6FIJLXR.js";
import "./chunk-6NL6W5MM.js";
import "./chunk-AHJ4KLBR.js";
import "./chunk-XDZANYQ4.js";
import "./chunk-XRMQA4Y6.js";
import "./chunk-QWZU4NB6.js";
import "./chunk-CRKG4SDW.js";
import "./chunk-D6PX3FU5.js";
import "./chunk-SIEWWMSU.js";
import "./chunk-VQWJ6TW4.js";
import "./chunk-C3IAPWYF.js";
import "./chunk-WHVNYWAZ.js";
import "./chunk-JCTNHXB5.js";
import "./chunk-VATUZ7VZ.js";
import "./chunk-KTDY2WPT.js";
import "./chunk-5QB4SAJM.js";
import "./chunk-EA56IH2Z.js";
import "./chunk-XEBCSEPN.js";
import "./chunk-VMXPWD62.js";
import "./chunk-JSU2OTER.js";
import "./chunk-JKBUF2AE.js";
import "./chunk-V7BZWISY.js";
import "./chunk-JPN4JYSB.js";
import "./chunk-FYF53IWO.js";
import "./chunk-36E5E6EN.js";
import "./chunk-WTK666KO.js";
import "./chunk-AVY7H4GY.js";
import "./chunk-LH3CMQUG.js";
import "./chunk-K3VPSSNJ.js";
import "./chunk-TVZSS2WK.js";
import "./chunk-64W6GMDB.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-KX7FDV7F.js";
import "./chunk-MEX3JSG3.js";
import "./chunk-J5P5SBCC.js";
import "./chunk-FJCXUZUO.js";
import {
  examples
} from "./chunk-RBAWBFAH.js";
import "./chunk-ZLRVVXF5.js";

// src/cli/commands/run.ts
function register(program) {
  addRaceFlags(program.command("run").description("race agents on a task file, a built-in task or a change")).option("--first-to-pass", "stop the rest once an entry is judged a pass").addHelpText(
    "after",
    examples(
      "patchrace run --base main -a claude -a codex",
      "patchrace run task.yaml --runs 3",
      "patchrace run --builtin lru-cache -a gemini"
    )
  ).action(runRaceCommand);
}
export {
  register
};
