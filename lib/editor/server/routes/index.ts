import { domainRoutes } from '../../../domains/routes'
import type { Routes } from '../../../http/router'
import { previewRoutes } from '../../../previews/server/routes'
import { getState, publish } from './design'
import { getRevision, listRevisions, restoreRevision } from './history'
import { exportFiles, importFiles } from './import-export'
import type { EditorContext, EditorRoute } from './route'
import { uploadFont, uploadImage, uploadLogo } from './uploads'

/** Every route that needs a sign-in. protocol.ts says what each takes and answers. */
export const ROUTES: Routes<EditorRoute> = {
  '/': { GET: getState, PUT: publish },
  '/revisions': { GET: listRevisions },
  '/revisions/:revision': { GET: getRevision },
  '/revisions/:revision/restore': { POST: restoreRevision },
  '/logos': { POST: uploadLogo },
  '/images': { POST: uploadImage },
  '/fonts': { POST: uploadFont },
  '/import': { POST: importFiles },
  '/export': { POST: exportFiles },
  ...previewRoutes('', ({ tenant, author }: EditorContext) => ({ id: tenant, author })),
  ...domainRoutes('', ({ options, tenant, author, isOperator }: EditorContext) => ({
    domains: options.domains,
    id: tenant,
    actor: { author, isOperator },
  })),
}
