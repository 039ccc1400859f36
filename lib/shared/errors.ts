/** One fault in some input, and the dotted path of the field that has it. */
export interface Issue {
  path: string
  message: string
}

/** Next bundles a module once per layer, so `instanceof` has to go by name and not by class identity. */
export class NamedError extends Error {
  static readonly id: string = 'Error'

  constructor(message: string, options?: ErrorOptions) {
    super(message, options)
    this.name = new.target.id
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof Error && value.name === this.id
  }
}

export class ValidationError extends NamedError {
  static override readonly id = 'ValidationError'

  constructor(
    subject: string,
    readonly issues: Issue[],
  ) {
    const lines = issues.map(({ path, message }) => `  ${path || '(root)'}: ${message}`)
    super(`Invalid ${subject}:\n${lines.join('\n')}`)
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}
