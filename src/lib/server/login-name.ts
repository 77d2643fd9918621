import { userInfo } from 'node:os';

/** The name for the history when nobody gives one. */
export function loginName(): string {
  try {
    return userInfo().username;
  } catch {
    // A container may run under a number that has no name.
    return 'anonymous';
  }
}
