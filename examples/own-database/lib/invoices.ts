import { randomInt } from 'node:crypto'

/** None that is easily taken for another. */
const LETTERS = '23456789ABCDEFGHJKMNPQRSTUVWXYZ'

export const newInvoiceCode = (): string =>
  Array.from({ length: 12 }, () => LETTERS[randomInt(LETTERS.length)]).join('')

export const formatMoney = (cents: number): string =>
  (cents / 100).toLocaleString('en', { style: 'currency', currency: 'EUR' })

export const formatDate = (date: Date): string => date.toLocaleDateString('en', { dateStyle: 'medium' })
