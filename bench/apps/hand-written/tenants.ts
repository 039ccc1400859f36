// The CSS of each tenant, by id. The benchmark passes in the same tokens that the Tincture apps serve.
export const styles = new Map<string, string>(JSON.parse(process.env.TENANT_STYLES ?? '[]'))
