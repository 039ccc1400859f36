/** The request cannot be served until the operator changes how the server is run. The middleware shows the message. */
export class ServerSetupError extends Error {
  readonly status: number

  constructor(message: string, status = 500) {
    super(message)
    this.status = status
  }
}
