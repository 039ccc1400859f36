// The `…Many` methods count the rows that they change, where create, update and delete would throw.
import type { PreviewStorage } from 'next-tincture'
import type { DomainStorage } from 'next-tincture/domains'
import type { EditorStorage } from 'next-tincture/editor/server'
import { prisma } from './prisma'

const changesRow = async (write: Promise<{ count: number }>): Promise<boolean> => (await write).count === 1
const orderBy = { revision: 'desc' } as const

export const editorStorage: EditorStorage = {
  load: (tenant) => prisma.brand.findFirst({ where: { tenant }, orderBy }),
  save: (tenant, next) =>
    changesRow(
      prisma.brand.createMany({
        data: { ...next, tenant, brand: next.brand as object },
        skipDuplicates: true,
      }),
    ),
  history: {
    list: (tenant, { limit, offset }) =>
      prisma.brand.findMany({ where: { tenant }, orderBy, take: limit, skip: offset }),
    get: (tenant, revision) => prisma.brand.findFirst({ where: { tenant, revision } }),
  },
  async putAsset(_tenant, { name, type, bytes }) {
    await prisma.upload.createMany({
      data: { name, type, bytes: new Uint8Array(bytes) },
      skipDuplicates: true,
    })
  },
  getAsset: (name) => prisma.upload.findUnique({ where: { name } }),
}

export const previewStorage: PreviewStorage = {
  add: (tenant, preview) => prisma.preview.create({ data: { ...preview, tenant } }),
  get: (tenant, id) => prisma.preview.findFirst({ where: { tenant, id } }),
  list: (tenant) => prisma.preview.findMany({ where: { tenant }, omit: { draft: true } }),
  remove: (tenant, id) => prisma.preview.deleteMany({ where: { tenant, id } }),
}

export const domainStorage: DomainStorage = {
  load: (domain) => prisma.domain.findUnique({ where: { domain } }),
  list: (tenant) =>
    prisma.domain.findMany({ where: tenant ? { OR: [{ tenant }, { claimants: { has: tenant } }] } : {} }),
  insert: (data) => changesRow(prisma.domain.createMany({ data, skipDuplicates: true })),
  update: (data, version) =>
    changesRow(prisma.domain.updateMany({ where: { domain: data.domain, version }, data })),
  delete: (domain, version) => changesRow(prisma.domain.deleteMany({ where: { domain, version } })),
}
