export { config as default } from '../shared/next.config'
