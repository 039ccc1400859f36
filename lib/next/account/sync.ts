import { fingerprint } from '../../shared/fingerprint'
import { warn } from '../../shared/log'
import type { AccountStorage } from '../../tenant/account'
import type { ResolvedTenant } from '../../tenant/tenant'
import type { Visit } from '../middleware/visit'
import { listPalettes } from '../palettes/styles'
import { getChoices } from '../tenant-styles'
import { type Choice, FIELDS, merge, type Receipt, toName, UNSAVED } from './merge'
import { attempt, findSave, queueSave, within } from './saves'

export type AccountVisit = Visit & { tenant: ResolvedTenant; account: AccountStorage }

/** What a browser holds in cookies. */
export interface Device extends Choice {
  receipt?: Receipt
}

export interface SyncOptions {
  /** What the visitor picks with this very request. */
  chosen?: Partial<Choice>
  /** In seconds. Without `saveWait`, saves are started and left to run. */
  loadWait: number
  saveWait?: number
}

type SignedIn = Choice & { id: string }

/** `null` where nobody is signed in, and `undefined` where that is not known. */
async function loadPerson({ account, request, tenant }: AccountVisit): Promise<SignedIn | null | undefined> {
  const loaded = await attempt('load', async () => {
    const person = await account.load(request, tenant)
    if (!person) return null
    if (!person.id && person.id !== 0) throw new Error('Return { id, theme, palette }, or null for nobody.')
    return { id: String(person.id), theme: toName(person.theme), palette: toName(person.palette) }
  })
  return loaded?.value
}

/** A choice made by nobody knows whom stays on the device, and must not pass for one by the receipt's owner. */
function keepOnDevice(device: Device, chosen: Partial<Choice>): Device {
  const receipt = device.receipt && { ...device.receipt }
  for (const field of FIELDS)
    if (receipt && field in chosen) receipt[field] = { ...receipt[field], device: chosen[field]! }
  return { ...device, ...chosen, receipt }
}

/** Merges the device with the person's account, and starts the saves. Each corrects the receipt once it is made. */
function meet(
  { account, config, tenant }: AccountVisit,
  device: Device,
  person: SignedIn | null,
  { chosen, arrivedAt }: { chosen: Partial<Choice>; arrivedAt: number },
): { device: Device; saving?: Promise<unknown> } {
  const owner = person && fingerprint(person.id)
  const last = device.receipt?.owner === owner ? device.receipt : undefined
  // A person's choice leaves with them.
  const choice = device.receipt && !last ? { theme: '', palette: '' } : { ...device }
  if (!person) return { device: { theme: choice.theme, palette: choice.palette, ...chosen } }

  const { id } = person
  const offered = { theme: getChoices(config, tenant), palette: listPalettes(tenant) }
  const receipt = { ...last, owner } as Receipt
  const saves = FIELDS.map(async (field) => {
    // What was loaded may be from before a save that overlaps this request.
    const recent = findSave(account, id, field)
    const overlapping = recent && recent.endedAt > arrivedAt ? recent : undefined
    if (overlapping && last && !(field in chosen)) return
    const { value, isUnsaved } =
      field in chosen
        ? { value: chosen[field]!, isUnsaved: true }
        : merge({ device: choice[field], account: overlapping?.value ?? person[field] }, last?.[field])
    const mustSave = isUnsaved && (!value || offered[field].includes(value))
    choice[field] = value
    receipt[field] = { device: mustSave ? UNSAVED : value, account: person[field] }
    const write = (): unknown => account.save(id, { [field]: value || null }, tenant)
    if (mustSave && (await queueSave(account, { id, field, value, chosenAt: arrivedAt }, write)))
      receipt[field] = { device: value, account: value }
  })
  return { device: { ...choice, receipt }, saving: Promise.all(saves) }
}

/** What the device should hold, once it has met the account. It never rejects, and never waits longer than it is told. */
export async function syncWithAccount(
  visit: AccountVisit,
  device: Device,
  { chosen = {}, loadWait, saveWait }: SyncOptions,
): Promise<Device> {
  const arrivedAt = performance.now()
  const meeting = loadPerson(visit).then(
    (person) => person !== undefined && meet(visit, device, person, { chosen, arrivedAt }),
  )
  visit.event?.waitUntil(meeting.then((met) => met && met.saving))

  const met = await within(loadWait, meeting)
  if (met === undefined) warn(`A page did not wait for account.load, which took over ${loadWait} s.`)
  if (!met) return keepOnDevice(device, chosen)
  if (saveWait && met.saving) await within(saveWait - (performance.now() - arrivedAt) / 1000, met.saving)
  return met.device
}
