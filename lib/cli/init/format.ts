import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { requireIn } from './packages'
import type { Project } from './project'
import type { Change } from './workspace'

interface Prettier {
  resolveConfig(file: string, options: object): Promise<object | null>
  format(text: string, options: object): Promise<string> | string
}

async function loadPrettier({ workspace, dependencies }: Project): Promise<Prettier | undefined> {
  if (!dependencies.prettier) return
  const entry = requireIn(workspace.folder).resolve('prettier')
  return ((await import(pathToFileURL(entry).href)) as { default: Prettier }).default
}

/**
 * Runs the project's own Prettier on the files that it had formatted, and on new ones. Where ESLint enforces it, a
 * line that has grown too long would fail the build. Without Prettier, or if it fails, the edits stand as they are.
 */
export async function formatChanges(project: Project, changes: Change[]): Promise<Change[]> {
  const prettier = await loadPrettier(project).catch(() => undefined)
  if (!prettier) return changes

  async function format(change: Change): Promise<Change> {
    const filepath = resolve(project.workspace.folder, change.path)
    const config = await prettier!.resolveConfig(filepath, { editorconfig: true })
    const run = async (text: string): Promise<string> => prettier!.format(text, { ...config, filepath })
    const wasFormatted = change.before === undefined ? !!config : (await run(change.before)) === change.before
    return wasFormatted ? { ...change, after: await run(change.after) } : change
  }
  return Promise.all(changes.map((change) => format(change).catch(() => change)))
}
