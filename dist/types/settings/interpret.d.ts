import * as z from 'zod';
import { type TypedValue } from './typed-value.ts';
type Schema = z.core.$ZodType;
/** The value in the schema's types, checked against it. `name` is the dotted key, and '' at the top. */
export declare function interpret(schema: Schema, value: TypedValue, name: string): unknown;
export {};
