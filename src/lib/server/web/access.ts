import type { Role } from '../../core/roles.js';

/** The least role; or `service`: an account, a token, or a published workspace. */
export type Need = Role | 'service' | 'anyone';

export interface Access {
  methods: Partial<Record<string, Need>>;
  /** It only reads, whatever the method, so other origins may call it. */
  shared?: 'always' | 'unless-private';
}

const get = (need: Need): Access => ({ methods: { GET: need } });
const post = (need: Need): Access => ({ methods: { POST: need } });
const reconciling: Access = { methods: { GET: 'service' }, shared: 'always' };
const publishing: Access = { methods: { GET: 'service' }, shared: 'unless-private' };

/**
 * Who may call what. A route or a method that is not here is refused. What depends on the request's
 * content is in permissions.ts.
 */
export const ACCESS: Partial<Record<string, Access>> = {
  '/': get('reader'),
  '/login': { methods: { GET: 'anyone', POST: 'anyone' } },
  '/account': { methods: { GET: 'reader', POST: 'reader' } },

  '/api/jobs/[id]': { methods: { GET: 'reader', DELETE: 'reader' } },
  '/api/jobs/[id]/file': get('reader'),
  '/api/previews': post('admin'),
  '/api/unused': post('admin'),
  '/api/uploads': post('admin'),
  '/api/workspaces': post('admin'),
  '/api/workspaces/[name]': { methods: { POST: 'admin', DELETE: 'admin' } },
  '/api/copies': post('admin'),
  '/api/backups/[file]': { methods: { DELETE: 'admin' } },

  '/w/[name]': get('reader'),
  '/w/[name]/export': get('reader'),
  '/w/[name]/findings': get('reader'),
  '/w/[name]/findings/sample': get('reader'),
  '/w/[name]/findings/sheet': get('reader'),
  '/w/[name]/history': get('reader'),
  '/w/[name]/manage': get('reader'),
  '/w/[name]/map': get('reader'),
  '/w/[name]/mappings': get('reader'),
  '/w/[name]/proposals': get('reader'),

  '/w/[name]/desk/branch': get('reader'),
  '/w/[name]/desk/candidates': get('reader'),
  '/w/[name]/desk/changes': get('reader'),
  '/w/[name]/desk/children': get('reader'),
  '/w/[name]/desk/concept': get('reader'),
  '/w/[name]/desk/number': get('reader'),
  '/w/[name]/desk/pair': get('reader'),
  '/w/[name]/desk/search': get('reader'),
  '/w/[name]/desk/exports': post('reader'),
  '/w/[name]/desk/bulk': post('mapper'),
  '/w/[name]/desk/bulk/preview': post('mapper'),
  '/w/[name]/desk/decisions': post('mapper'),
  '/w/[name]/desk/propose': post('mapper'),
  '/w/[name]/desk/learn': post('mapper'),
  '/w/[name]/desk/samples': post('mapper'),
  '/w/[name]/desk/samples/skip': post('mapper'),
  '/w/[name]/desk/sheet': post('mapper'),
  '/w/[name]/desk/undo': post('mapper'),
  '/w/[name]/desk/add': post('admin'),
  '/w/[name]/desk/catalogues': { methods: { POST: 'admin', DELETE: 'admin' } },
  '/w/[name]/desk/base': post('admin'),
  '/w/[name]/desk/revision': post('admin'),
  '/w/[name]/desk/set': post('admin'),
  '/w/[name]/desk/backup': post('admin'),
  '/w/[name]/desk/publish': post('admin'),
  '/w/[name]/desk/upgrade': post('admin'),

  '/w/[name]/reconcile': { ...reconciling, methods: { GET: 'service', POST: 'service' } },
  '/w/[name]/reconcile/preview': reconciling,
  '/w/[name]/reconcile/suggest/entity': reconciling,
  // The same fixed list for every name. OpenRefine cannot add a token to this address.
  '/w/[name]/reconcile/properties': { ...reconciling, methods: { GET: 'anyone' } },
  '/w/[name]/concept': publishing,
  '/w/[name]/api/v1/[[operation]]': publishing
};
