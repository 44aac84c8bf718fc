import type * as z from 'zod';
import type { PatchraceError } from '../support/errors.ts';
import { type TypedValue } from './typed-value.ts';
/** The schema's complaint in plain words. Values are checked from the inside out, so one about a child is a missing key. */
export declare function describeIssue(issue: z.core.$ZodIssue, value: TypedValue, name: string): PatchraceError;
