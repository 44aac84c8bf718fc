import { type Server } from 'node:http';
import { type Duplex } from 'node:stream';
import type { Environment } from '../../support/context.ts';
import { type HostPattern } from './hosts.ts';
/** An HTTP and CONNECT proxy that reaches the allowed hosts only, through the user's own proxy if `env` names one. */
export declare function createProxy(allowed: HostPattern[], env: Environment): Server;
/** Passes bytes both ways. Either side may finish sending first, and a failure of one ends both. */
export declare function joinSockets(client: Duplex, target: Duplex): void;
