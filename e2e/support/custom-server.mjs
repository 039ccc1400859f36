// Serves the built app in the working folder as a custom server does, which Next gives no address of its own.
import { createServer } from 'node:http'
import next from 'next'

const port = Number(process.argv.at(-1))
const app = next({ port })
await app.prepare()
createServer(app.getRequestHandler()).listen(port, () => console.log('Ready'))
