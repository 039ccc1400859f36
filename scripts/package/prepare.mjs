// Builds dist/ after `npm install` in a clone, which is also how npm prepares an install from a git URL.
// It runs as `postprepare` because npm warns everyone who installs a tarball that has a `prepare` script.
// The app runs from source and can skip it.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../setup/run.mjs'

const hasDevDependencies = existsSync(join(root, 'node_modules', 'tsdown'))
if (hasDevDependencies && !process.env.TINCTURE_SKIP_PREPARE) await import('./build.mjs')
