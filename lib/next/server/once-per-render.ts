import * as React from 'react'

/** React's `cache`. Next's own copy of React has it, but the React 18 that an app's unit tests load does not. */
export const oncePerRender: typeof React.cache = React.cache ?? ((read) => read)
