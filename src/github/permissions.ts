import type { GitHub } from './client.ts';
import { explainFailure, statusOf } from './failures.ts';

export type Authorisation = { allowed: true } | { allowed: false; reason: string };

/** Whether someone may push to the repository. Being able to label is no proof of that: the triage role can too. */
export async function checkWriteAccess({ api, repo }: GitHub, login: string): Promise<Authorisation> {
  try {
    const { data } = await api.repos.getCollaboratorPermissionLevel({ ...repo, username: login });
    if (['admin', 'maintain', 'write'].includes(data.permission)) return { allowed: true };
    return { allowed: false, reason: `${login} has no write access to this repository` };
  } catch (error) {
    // So GitHub answers for an actor that is no user, such as Copilot.
    if (statusOf(error) === 404) {
      return { allowed: false, reason: `${login} is not authorised, since it is not a user with write access` };
    }
    throw explainFailure(error, `check whether ${login} has write access`, 'contents: read');
  }
}
