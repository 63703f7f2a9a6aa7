# The full image has the compiler that better-sqlite3 needs where no binary of it can be downloaded.
FROM node:22-bookworm AS build
WORKDIR /source
COPY . .
RUN npm pack --pack-destination /tmp
WORKDIR /app
RUN npm init --yes \
  && npm install /tmp/inkfold-*.tgz yjs@13 @hocuspocus/server@4 ws@8 better-sqlite3@12 pg@8 ioredis@5

FROM node:22-bookworm-slim
COPY --from=build /app /app
RUN mkdir /data && chown node /data
USER node
VOLUME /data
ENV PATH=/app/node_modules/.bin:$PATH INKFOLD_HOST=0.0.0.0 INKFOLD_PORT=8080 INKFOLD_DATA=/data
EXPOSE 8080
HEALTHCHECK CMD node -e "fetch('http://127.0.0.1:' + process.env.INKFOLD_PORT + '/api/health').then(({ ok }) => process.exit(ok ? 0 : 1))"
ENTRYPOINT ["inkfold"]
CMD ["serve"]
