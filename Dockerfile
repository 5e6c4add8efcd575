FROM node:24-bookworm-slim AS build
WORKDIR /source
COPY . .
RUN npm pack --pack-destination /tmp
# The image has its own Node.js, so the copy that the package brings is removed.
RUN npm install --global --prefix /opt/taskloom /tmp/taskloom-*.tgz \
  && rm -rf /opt/taskloom/lib/node_modules/taskloom/node_modules/node-linux-*

FROM node:24-bookworm-slim
# The first process must reap those that a crashed PostgreSQL leaves, or it cannot start again.
RUN apt-get update \
  && apt-get install --yes --no-install-recommends tini \
  && rm -rf /var/lib/apt/lists/* \
  && install --directory --owner node --group node --mode 700 /data
COPY --from=build /opt/taskloom /opt/taskloom

ENV PATH=/opt/taskloom/bin:$PATH TASKLOOM_HOST=0.0.0.0 TASKLOOM_PORT=3000 TASKLOOM_DATA=/data
USER node
WORKDIR /data
VOLUME /data
EXPOSE 3000
HEALTHCHECK --start-period=60s --timeout=10s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.TASKLOOM_PORT}/readyz`).then(({ ok }) => process.exit(ok ? 0 : 1))"]
ENTRYPOINT ["tini", "--", "taskloom"]
CMD ["serve"]
