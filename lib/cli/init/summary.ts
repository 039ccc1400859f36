import { findUpwards } from './packages'
import type { Plan } from './plan'
import type { Project } from './project'
import type { Change } from './workspace'

const MAX_ROUTES_LISTED = 8

const INSTALL_COMMANDS = {
  'pnpm-lock.yaml': 'pnpm add',
  'yarn.lock': 'yarn add',
  'bun.lock': 'bun add',
  'bun.lockb': 'bun add',
}

const ADD_A_CONTROL =
  'To let visitors choose a theme, put <ThemeSwitcher /> from next-tincture/components on a page.'
const DARK_MODE_ADVICE: Record<NonNullable<Plan['darkMode']>, string> = {
  'next-themes':
    'Try your theme toggle. It now saves to a cookie, and choices that visitors have saved carry over.',
  os: ADD_A_CONTROL,
  daisy: ADD_A_CONTROL,
  marker: ADD_A_CONTROL,
  connected: 'Try your theme toggle. It now saves to a cookie, so the first byte has the right theme.',
  'own-switch':
    "The app switches to dark by itself, and tenants' colours follow it. To use the cookie instead, see docs/adopting.md.",
  never: 'The app has no dark styles, so it stays light. To add some, see docs/adopting.md.',
  always: 'The app has no light styles, so it stays dark. To add some, see docs/adopting.md.',
}

function describeRendering({ isStatic, dynamicRoutes, hasEmptyShell }: Plan): string[] {
  if (isStatic) return ['No page renders per request that did not before.']
  if (!dynamicRoutes.length) return []
  const more = dynamicRoutes.length - MAX_ROUTES_LISTED
  const list = dynamicRoutes.slice(0, MAX_ROUTES_LISTED).join(', ') + (more > 0 ? ` and ${more} more` : '')
  return [
    `These pages now render per request: ${list}.`,
    ...(hasEmptyShell
      ? [
          'With Cache Components, their prerendered shell is now empty, since the layout waits for the request.',
        ]
      : []),
    'To keep pages prerendered, use this instead: tincture init --write --static --tenants',
  ]
}

function listNextSteps(
  { dependencies, workspace }: Project,
  { darkMode, hasSampleTenant }: Plan,
  isWritten: boolean,
): string[] {
  const install =
    Object.entries(INSTALL_COMMANDS).find(([file]) => findUpwards(workspace.folder, file))?.[1] ??
    'npm install'
  return [
    !isWritten && 'Make these edits: run this again with --write, or pipe it to git apply.',
    !dependencies['next-tincture'] && `Install the package: ${install} next-tincture`,
    darkMode && DARK_MODE_ADVICE[darkMode],
    hasSampleTenant && 'Start the app, and open http://acme.localhost:3000 to see a tenant.',
  ].filter((step) => typeof step === 'string')
}

export function summarize(project: Project, plan: Plan, changes: Change[], isWritten: boolean): string {
  if (!changes.length) return 'Nothing is left to change.\n'
  const [created, edited] = isWritten ? ['Created', 'Edited'] : ['Would create', 'Would edit']
  const sections = [
    changes.map(({ path, before }) => `${before === undefined ? created : edited} ${path}`).sort(),
    describeRendering(plan),
    project.notes,
    listNextSteps(project, plan, isWritten).map(
      (step, index) => `${index ? '' : 'Next:\n'}  ${index + 1}. ${step}`,
    ),
  ]
  return sections
    .filter((lines) => lines.length)
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n')
}
