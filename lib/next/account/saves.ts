import { messageOf } from '../../shared/errors'
import { warn } from '../../shared/log'
import { createLru, type Lru } from '../../shared/lru'
import type { AccountStorage } from '../../tenant/account'
import type { Field } from './merge'

/** How long the app's functions are given where no page is waiting. */
export const PATIENCE_SECONDS = 10

export interface Save {
  value: string
  /** When the request that brought it arrived, and when it ended, by `performance.now()`. */
  chosenAt: number
  endedAt: number
  isSaved: Promise<boolean>
}

const latestSaves = new WeakMap<AccountStorage, Lru<Save>>()

/** The result of `work`, or nothing if it takes longer. It is left running. */
export function within<Value>(seconds: number, work: Promise<Value>): Promise<Value | undefined> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => resolve(undefined), seconds * 1000)
    work.then(resolve, reject).finally(() => clearTimeout(timer))
  })
}

/** Calls one of the app's functions. Nothing, and a warning, if it throws or never answers. */
export async function attempt<Value>(
  name: 'load' | 'save',
  call: () => Value | Promise<Value>,
): Promise<{ value: Value } | undefined> {
  try {
    const result = await within(PATIENCE_SECONDS, (async () => ({ value: await call() }))())
    if (!result) throw new Error(`No answer within ${PATIENCE_SECONDS} s.`)
    return result
  } catch (error) {
    warn(`The choice stays on this device for now, since account.${name} failed: ${messageOf(error)}`)
  }
}

/** This process's latest save of a person's theme or palette. */
export function findSave(account: AccountStorage, id: string, field: Field): Save | undefined {
  return latestSaves.get(account)?.get(`${field} ${id}`)
}

/** Saves take turns, so that a slow one cannot land on a later choice. Resolves to whether this one was made. */
export function queueSave(
  account: AccountStorage,
  { id, field, value, chosenAt }: { id: string; field: Field } & Pick<Save, 'value' | 'chosenAt'>,
  write: () => unknown,
): Promise<boolean> {
  const previous = findSave(account, id, field)
  if (previous && previous.chosenAt > chosenAt) return Promise.resolve(false)
  async function takeTurn(): Promise<boolean> {
    await previous?.isSaved
    const isOutdated = (findSave(account, id, field)?.chosenAt ?? 0) > chosenAt
    const result = !isOutdated && (await attempt('save', write))
    save.endedAt = performance.now()
    return !!result
  }
  const save: Save = { value, chosenAt, endedAt: Infinity, isSaved: takeTurn() }
  if (!latestSaves.has(account)) latestSaves.set(account, createLru(10_000))
  latestSaves.get(account)!.set(`${field} ${id}`, save)
  return save.isSaved
}
