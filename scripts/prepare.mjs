// Builds dist/ for an install from a git URL. The app runs from source, so its own installs skip this.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { binOf, root, runNode } from './run.mjs'

const hasDevDependencies = existsSync(join(root, 'node_modules', 'tsdown'))
if (hasDevDependencies && !process.env.TINCTURE_SKIP_PREPARE) await runNode(binOf('tsdown'), [])
