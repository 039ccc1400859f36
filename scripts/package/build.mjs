import { binOf, runNode } from '../setup/run.mjs'

// From Node 22.18, tsdown would have Node load its config, which cannot follow imports that have no extension.
await runNode(binOf('tsdown'), ['--config-loader', 'unrun'])
