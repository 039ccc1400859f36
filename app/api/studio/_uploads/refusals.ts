import { Refusal } from '@/app/api/_lib/respond'

export const unusable = (why: string): Refusal => new Refusal('invalid', why)
export const tooMuch = (why: string): Refusal => new Refusal('too-large', why)
