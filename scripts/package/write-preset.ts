import { writeFileSync } from 'node:fs'
import { defaultSchema } from '../../lib/tokens/default-schema'
import { tailwindPreset } from '../../lib/tokens/tailwind'

writeFileSync(new URL('../../lib/tokens/preset.css', import.meta.url), tailwindPreset(defaultSchema))
