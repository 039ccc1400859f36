import { randomBytes } from 'node:crypto'
import { timeIn } from '../store/tenants/domains'
import type { NewPreview, PreviewStorage, StoredPreview } from '../tenant/preview-storage'
import { expectSame, type Rules, type Subject } from './rules'

const MAX_DRAFT_LENGTH = 256 * 1024

type Add = (tenant: string, fields?: Partial<NewPreview>) => Promise<NewPreview>

/** Times count to the second, which is all that some columns keep. */
function summaryOf({ id, author, createdAt, expiresAt }: Omit<StoredPreview, 'draft'>): unknown {
  return {
    id,
    author,
    createdAt: new Date(createdAt).toISOString(),
    expiresAt: new Date(expiresAt).toISOString(),
  }
}
const wholeSeconds = (seconds: number): string => timeIn(seconds).replace(/\.\d+/, '.000')

/** Gives a rule a way to add previews, and removes them afterwards. */
function withPreviews(
  check: (subject: Subject<PreviewStorage>, add: Add) => Promise<void>,
): Rules<PreviewStorage>[string] {
  return async (subject) => {
    const added: [string, string][] = []
    const add: Add = async (tenant, fields) => {
      const preview = {
        id: randomBytes(32).toString('hex'),
        draft: '{}',
        author: "zoë.o'brien@example.com",
        createdAt: wholeSeconds(-120),
        expiresAt: wholeSeconds(3600),
        ...fields,
      }
      added.push([tenant, preview.id])
      await subject.storage.add(tenant, preview)
      return preview
    }
    const remove = async ([tenant, id]: [string, string]): Promise<unknown> =>
      subject.storage.remove(tenant, id)
    // A fault in `remove` is for its own rule to report.
    await check(subject, add).finally(async () => {
      for (const one of added) await remove(one).catch(() => {})
    })
  }
}

export const PREVIEW_RULES: Rules<PreviewStorage> = {
  'get gives the preview that was added, with its draft as the same text': withPreviews(
    async ({ storage, tenants: [id] }, add) => {
      await add(id)
      // Keys out of order, since `jsonb` sorts them.
      const preview = await add(id, {
        draft: JSON.stringify({ zebra: 'é'.repeat(MAX_DRAFT_LENGTH / 2), a: 1 }),
      })
      const found = await storage.get(id, preview.id)
      expectSame('The preview', found && summaryOf(found), summaryOf(preview))
      expectSame('Its draft', found?.draft, preview.draft)
    },
  ),

  "list gives all of a tenant's previews, expired ones too": withPreviews(
    async ({ storage, tenants: [id] }, add) => {
      const added = [await add(id), await add(id, { expiresAt: wholeSeconds(-60) })]
      const listed = await storage.list(id)
      for (const preview of added)
        expectSame('The listing of one', listed.filter((one) => one.id === preview.id).map(summaryOf), [
          summaryOf(preview),
        ])
    },
  ),

  'Another tenant cannot get, list or remove a preview': withPreviews(
    async ({ storage, tenants: [id, other] }, add) => {
      const preview = await add(id)
      expectSame('What get gives it', (await storage.get(other, preview.id))?.id, undefined)
      expectSame(
        'Whether list has it',
        (await storage.list(other)).some((one) => one.id === preview.id),
        false,
      )
      await storage.remove(other, preview.id)
      expectSame('What is left after its remove', (await storage.get(id, preview.id))?.id, preview.id)
    },
  ),

  'remove ends one preview at once, and may be repeated': withPreviews(
    async ({ storage, tenants: [id] }, add) => {
      const [gone, kept] = [await add(id), await add(id)]
      await storage.get(id, gone.id)
      await storage.remove(id, gone.id)
      await storage.remove(id, gone.id)
      expectSame('The removed preview', (await storage.get(id, gone.id))?.id, undefined)
      expectSame('The other preview', (await storage.get(id, kept.id))?.id, kept.id)
    },
  ),
}
