import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  TomlDate,
  TomlError,
  dist_default,
  parse,
  stringify
} from "./chunk-36E5E6EN.js";
import "./chunk-ZLRVVXF5.js";
export {
  TomlDate,
  TomlError,
  dist_default as default,
  parse,
  stringify
};
