import { type ClientRequest, type RequestOptions } from 'node:http';
import type { Environment } from '../../support/context.ts';
import { type Endpoint } from './hosts.ts';
/** The user's own proxy for an endpoint, by the variables that curl reads. */
export declare function upstreamFor(endpoint: Endpoint, scheme: 'http' | 'https', env: Environment): URL | undefined;
/** Starts a request to the user's proxy, with the credentials in its address. */
export declare function requestThrough(proxy: URL, options: RequestOptions): ClientRequest;
