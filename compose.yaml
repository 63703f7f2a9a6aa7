# Two servers that share their rooms, on ports 8080 and 8081 of this machine's loopback: see docs/hosting.md.
# Run it with: POSTGRES_PASSWORD=<letters and digits> docker compose up
x-server: &server
  build: .
  restart: unless-stopped
  environment:
    INKFOLD_DATABASE: postgres://inkfold:${POSTGRES_PASSWORD:?Choose a password}@postgres/inkfold
    INKFOLD_REDIS: redis://redis
    INKFOLD_CREATE_TOKEN: ${INKFOLD_CREATE_TOKEN:-}
    INKFOLD_TRUST_PROXY: ${INKFOLD_TRUST_PROXY:-}
  depends_on:
    postgres: { condition: service_healthy }
    redis: { condition: service_started }

services:
  first:
    <<: *server
    ports: ['127.0.0.1:8080:8080']
  second:
    <<: *server
    ports: ['127.0.0.1:8081:8080']
  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: inkfold
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Choose a password}
    volumes: ['rooms:/var/lib/postgresql/data']
    healthcheck:
      test: pg_isready --host 127.0.0.1 --username inkfold
      interval: 2s
      retries: 30
  redis:
    image: redis:7
    restart: unless-stopped
    # It only passes messages on, and has nothing to keep.
    command: redis-server --save ''

volumes:
  rooms:
