import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  closest,
  distance
} from "./chunk-AVY7H4GY.js";
import "./chunk-ZLRVVXF5.js";
export {
  closest,
  distance
};
