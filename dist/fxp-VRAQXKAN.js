import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  XMLParser,
  XMLValidator,
  json2xml_default
} from "./chunk-WTK666KO.js";
import "./chunk-ZLRVVXF5.js";
export {
  json2xml_default as XMLBuilder,
  XMLParser,
  XMLValidator
};
