ARG NODE_VERSION=24

FROM node:${NODE_VERSION}-slim AS build
WORKDIR /source
COPY package.json package-lock.json ./
RUN npm ci --include=dev --ignore-scripts --no-audit --no-fund
COPY . .
RUN npm run build

FROM node:${NODE_VERSION}-slim
WORKDIR /app
# Docker would set HOSTNAME to the container's name, and the server would then not listen on loopback.
ENV NODE_ENV=production HOSTNAME=0.0.0.0 PORT=3000
COPY --from=build /source/.next/standalone ./
RUN install -d -o node -g node data .next/cache
# The image's `node` user, by number so that Kubernetes can tell that it is not root.
USER 1000:1000
VOLUME /app/data
EXPOSE 3000
# 503 means that the database is down. The app then serves the tenants it has cached, which a restart would lose.
HEALTHCHECK --interval=15s --timeout=5s --start-period=30s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/api/health`).then(({ status }) => process.exit([200, 503].includes(status) ? 0 : 1))"]
CMD ["node", "server.js"]
