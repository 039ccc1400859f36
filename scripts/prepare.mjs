// Builds dist/ for `npm pack` and for an install from a git URL. The app runs from source and can skip it.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { binOf, root, runNode } from './run.mjs'

const hasDevDependencies = existsSync(join(root, 'node_modules', 'tsdown'))
if (hasDevDependencies && !process.env.TINCTURE_SKIP_PREPARE) await runNode(binOf('tsdown'), [])
