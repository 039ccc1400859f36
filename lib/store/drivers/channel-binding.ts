import type pg from 'pg'
import { StoreError } from '../errors'

/** The methods with which `pg` answers a server's request to sign in. */
interface SignIn {
  saslSession?: { mechanism: string } | null
  _handleAuthCleartextPassword(message: unknown): void
  _handleAuthMD5Password(message: unknown): void
  _handleAuthSASLFinal(message: unknown): void
  _handleAuthSASLContinue(message: unknown): unknown
  _handleReadyForQuery(message: unknown): void
  connection: { emit(event: 'error', error: Error): void }
}

/**
 * A client for `channel_binding=require`. `pg` can only prefer it, so this refuses every other way in, before any
 * password is sent: https://node-postgres.com/features/ssl#channel-binding
 */
export function requiringChannelBinding({ Client }: typeof pg): typeof Client {
  const Base = Client as unknown as new (...options: unknown[]) => SignIn
  const message =
    'DATABASE_URL has channel_binding=require, but the connection has no channel binding. That takes TLS, a server ' +
    'that signs in by SCRAM, and pg 8.14 or later.'

  class BoundClient extends Base {
    private isBound = false
    private refuse(): void {
      this.connection.emit('error', new StoreError('incompatible', message))
    }
    override _handleAuthCleartextPassword(): void {
      this.refuse()
    }
    override _handleAuthMD5Password(): void {
      this.refuse()
    }
    override _handleAuthSASLContinue(answer: unknown): unknown {
      return this.saslSession?.mechanism === 'SCRAM-SHA-256-PLUS'
        ? super._handleAuthSASLContinue(answer)
        : this.refuse()
    }
    override _handleAuthSASLFinal(answer: unknown): void {
      super._handleAuthSASLFinal(answer)
      // The session is dropped once the server has proved itself.
      this.isBound = !this.saslSession
    }
    override _handleReadyForQuery(answer: unknown): void {
      if (this.isBound) super._handleReadyForQuery(answer)
      else this.refuse()
    }
  }
  return BoundClient as unknown as typeof Client
}
