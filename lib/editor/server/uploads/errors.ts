import { HttpError } from '../../../http/respond'

export const invalidFile = (why: string): HttpError => new HttpError('invalid', why)
export const tooLarge = (why: string): HttpError => new HttpError('too-large', why)
